"""The entry point, of both `belt-mcp` and `python -m belt_mcp`."""

import gc
import sys


def main() -> int:
    # Imports make many objects and little garbage, so collecting among them only slows the start.
    gc.disable()
    from belt_mcp import cli

    gc.freeze()
    gc.enable()
    # A quick call changes threads several times, and beside a search each change waits this long.
    sys.setswitchinterval(0.0005)
    return cli.main()


if __name__ == "__main__":
    raise SystemExit(main())
