"""Runs a tool call, and turns whatever happens into a reply that a model can use."""

import base64
import json
import logging
from typing import Any

import anyio.to_thread
from mcp import types

from belt_mcp.errors import BeltError, did_you_mean, quote
from belt_mcp.report import markdown
from belt_mcp.report.answer import Picture
from belt_mcp.tools.definition import TOOLS, Tool

LARGEST_REQUEST = 256_000
_ADDED_BY_HOSTS = "wait_for_previous"
"""Gemini CLI adds this to every call."""
_FILE_TYPES = {"svg": "image/svg+xml", "dxf": "image/vnd.dxf"}
_WORKERS = 2
"""Slow calls share the interpreter with quick ones, so more at once would only starve those."""

logger = logging.getLogger(__name__)


class Caller:
    def __init__(self) -> None:
        self._workers = anyio.CapacityLimiter(_WORKERS)

    async def call(self, name: str, arguments: dict[str, Any]) -> types.CallToolResult:
        if (tool := TOOLS.get(name)) is None:
            return _error(
                f"{quote(name)} is not a tool.{did_you_mean(name, TOOLS)} The tools are "
                f"{', '.join(TOOLS)}."
            )
        if tool.slow:
            return await anyio.to_thread.run_sync(_run, tool, arguments, limiter=self._workers)
        # A hop to a thread would cost as much as the whole calculation.
        return _run(tool, arguments)


def _run(tool: Tool[Any], arguments: dict[str, Any]) -> types.CallToolResult:
    try:
        if len(json.dumps(arguments)) > LARGEST_REQUEST:
            return _error(
                f"The arguments are over {LARGEST_REQUEST // 1000} kB. Send only the values."
            )
        answer = tool.call(
            {name: value for name, value in arguments.items() if name != _ADDED_BY_HOSTS}
        )
        if isinstance(answer, Picture):
            return types.CallToolResult(content=[_text(answer.caption), _file(answer)])
        structure = answer.structure()
        return types.CallToolResult(
            content=[_text(markdown.render(structure))], structured_content=structure
        )
    except BeltError as error:
        return _error(str(error))
    except Exception:
        logger.exception("%s failed", tool.name)
        return _error(
            f"{tool.name} met a fault of its own with these arguments, and has no answer. Check "
            "that the sizes are realistic. The server's log has the details to report."
        )


def _text(text: str) -> types.TextContent:
    return types.TextContent(type="text", text=text)


def _error(text: str) -> types.CallToolResult:
    return types.CallToolResult(content=[_text(text)], is_error=True)


def _file(picture: Picture) -> types.ContentBlock:
    if picture.format == "png":
        return types.ImageContent(
            type="image", data=base64.b64encode(picture.data).decode(), mime_type="image/png"
        )
    contents = types.TextResourceContents(
        uri=f"belt://drawings/drive.{picture.format}",
        mime_type=_FILE_TYPES[picture.format],
        text=picture.data.decode(),
    )
    return types.EmbeddedResource(type="resource", resource=contents)
