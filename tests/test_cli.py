"""The belt-mcp command."""

import json
import tomllib

import pytest
from mcp import Client, StdioServerParameters

from belt_mcp.cli import main
from belt_mcp.server.hosts import HOSTS
from belt_mcp.tools.definition import TOOLS

DRIVE = ["driver_pulley=100mm", "driven_pulley=250mm", "center_distance=400mm"]


@pytest.fixture
def run(capsys):
    return lambda *words: (main([str(word) for word in words]), *capsys.readouterr())


def test_call_prints_the_explained_answer(run):
    status, out, _ = run("call", "belt_length", *DRIVE)
    assert status == 0
    for words in ("1363.9 mm", "158.4°", "straight_spans: 2C = 2 × 400 = 800 mm"):
        assert words in out


def test_json_may_stand_anywhere(run):
    _, out, _ = run("call", "belt_length", DRIVE[0], "--json", *DRIVE[1:])
    assert json.loads(out)["results"]["belt_length"] == {"value": 1363.883, "unit": "mm"}


@pytest.mark.parametrize(
    ("suffix", "start"), [("png", b"\x89PNG"), ("svg", b"<svg"), ("dxf", b"  0\nSECTION")]
)
def test_output_saves_a_drawing_in_the_format_of_its_name(run, tmp_path, suffix, start):
    path = tmp_path / f"drive.{suffix}"
    assert run("call", "draw_drive", *DRIVE, "--output", path)[0] == 0
    assert path.read_bytes().startswith(start)


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (["call", "belt_length", *DRIVE, "belt_type=\x1b[2J"], "belt_type: `[2J`"),
        (["call", "belt_length", "driver_pulley=100", "mm"], "Quote a value with spaces"),
        (["call", "belt_length", *DRIVE, DRIVE[0]], "given twice"),
        (["call", "draw_drive", *DRIVE, "format=svg", "--output", "a.png"], "Make them agree"),
        (["call", "draw_drive", *DRIVE, "--output", "no/such/folder.svg"], "cannot be written"),
        (["tools", "wrap"], "is not a tool"),
        (["config", "emacs"], "claude-desktop"),
        (["serve", "--port", "80"], "--http: is required"),
        (["serve", "--http", "--allow-host", "*"], "is not a host name"),
    ],
)
def test_a_refusal_goes_to_stderr_with_status_1(run, words, message):
    status, out, err = run(*words)
    assert (status, out) == (1, "")
    assert message in err


def test_tools_lists_every_tool_and_argument(run):
    listed = run("tools")[1].splitlines()
    for name, tool in TOOLS.items():
        assert name in listed
        starts = {line.split()[0] for line in run("tools", name)[1].splitlines() if line}
        assert tool.arguments.fields.keys() <= starts


def launch(host, text):
    if host == "codex":
        return tomllib.loads(text)["mcp_servers"]["belt-mcp"]
    entry = json.loads(text)["servers" if host == "vscode" else "mcpServers"]["belt-mcp"]
    return {key: entry[key] for key in ("command", "args")}


async def test_the_configuration_of_every_host_starts_the_server(run, tmp_path):
    first, *others = (launch(host, run("config", host)[1]) for host in HOSTS)
    assert others == [first] * 5
    (tmp_path / "json.py").write_text("raise SystemExit('the working folder was imported')")
    async with Client(StdioServerParameters(**first, cwd=tmp_path)) as client:
        assert len((await client.list_tools()).tools) == len(TOOLS)
