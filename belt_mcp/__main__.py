"""The entry point, of both `belt-mcp` and `python -m belt_mcp`."""

import gc


def main() -> int:
    # Imports make many objects and little garbage, so collecting among them only slows the start.
    gc.disable()
    from belt_mcp import cli

    gc.freeze()
    gc.enable()
    return cli.main()


if __name__ == "__main__":
    raise SystemExit(main())
