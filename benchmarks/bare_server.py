"""The baseline: the SDK's own server with one tool that does nothing."""

from mcp.server import MCPServer

server = MCPServer("bare")


@server.tool()
def noop(text: str = "") -> str:
    return text


if __name__ == "__main__":
    server.run()
