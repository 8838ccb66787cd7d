"""A stdio client that does so little that the times measured are the server's."""

import itertools
import json
import subprocess
import sys
import time
from collections.abc import Mapping
from pathlib import Path
from typing import Any, Self

OURS = ("-m", "belt_mcp")
BARE = (str(Path(__file__).with_name("bare_server.py")),)
_HELLO = {
    "protocolVersion": "2025-11-25",
    "capabilities": {},
    "clientInfo": {"name": "benchmark", "version": "1"},
}


class Peer:
    """A server process, from its spawn to the reply to `tools/list`, ready for calls."""

    def __init__(self, arguments: tuple[str, ...]) -> None:
        self._ids = itertools.count()
        started = time.perf_counter()
        self._process = subprocess.Popen(
            [sys.executable, "-P", *arguments], stdin=subprocess.PIPE, stdout=subprocess.PIPE
        )
        self.request("initialize", _HELLO)
        self._write({"method": "notifications/initialized"})
        self.tools = self.request("tools/list", {})["tools"]
        self.start_up = time.perf_counter() - started

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self._process.communicate()

    def _write(self, message: dict[str, Any]) -> None:
        assert self._process.stdin
        self._process.stdin.write(json.dumps({"jsonrpc": "2.0"} | message).encode() + b"\n")
        self._process.stdin.flush()

    def send(self, method: str, params: Mapping[str, object]) -> int:
        self._write({"id": (number := next(self._ids)), "method": method, "params": params})
        return number

    def receive(self) -> dict[str, Any]:
        assert self._process.stdout
        return dict(json.loads(self._process.stdout.readline()))

    def request(self, method: str, params: Mapping[str, object]) -> Any:
        self.send(method, params)
        return self.receive()["result"]

    def call(self, name: str, arguments: Mapping[str, object]) -> Any:
        return self.request("tools/call", {"name": name, "arguments": arguments})

    def time(self, name: str, arguments: Mapping[str, object]) -> float:
        """Return the round trip of a call that must succeed, in seconds."""
        started = time.perf_counter()
        result = self.call(name, arguments)
        elapsed = time.perf_counter() - started
        if result.get("isError"):
            raise RuntimeError(result["content"][0]["text"])
        return elapsed

    @property
    def memory(self) -> float:
        """Resident memory, in MB."""
        kilobytes = subprocess.check_output(["ps", "-o", "rss=", "-p", str(self._process.pid)])
        return int(kilobytes) / 1024
