"""Imports point one way, and what is heavy is loaded late."""

import ast
import subprocess
import sys

import pytest

from tests.support import ROOT

BELOW_TOOLS = {"errors", "geometry", "units", "catalog", "mechanics", "report", "drawing"}
MAY_IMPORT = {
    "geometry": {"errors"},
    "units": {"errors", "pint"},
    "catalog": {"errors", "units"},
    "mechanics": {"errors", "units", "geometry", "catalog"},
    "report": {"errors", "units", "catalog", "mechanics"},
    "drawing": {"errors", "units", "geometry"},
    "tools": BELOW_TOOLS,
    "server": BELOW_TOOLS | {"tools", "mcp"},
}


def imported(path):
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            yield node.module


@pytest.mark.parametrize("layer", MAY_IMPORT)
def test_a_layer_imports_only_those_below_it(layer):
    used = {
        name.removeprefix("belt_mcp.").partition(".")[0]
        for path in (ROOT / "belt_mcp" / layer).rglob("*.py")
        for name in imported(path)
    }
    assert used & {*MAY_IMPORT, "cli", "mcp", "pint"} <= MAY_IMPORT[layer] | {layer}


@pytest.mark.parametrize(
    ("code", "absent"),
    [
        ("import belt_mcp", {"mcp"}),
        (
            "import belt_mcp.cli; belt_mcp.server.schemas.listing()",
            {"pint", "resvg_py", "ezdxf", "font_roboto"},
        ),
    ],
)
def test_what_is_not_needed_is_not_loaded(code, absent):
    command = [sys.executable, "-c", f"{code}; import sys; print(*sys.modules)"]
    assert absent.isdisjoint(subprocess.check_output(command, text=True).split())
