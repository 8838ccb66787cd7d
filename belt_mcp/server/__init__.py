"""The MCP boundary: tools, resources, prompts and transports."""
