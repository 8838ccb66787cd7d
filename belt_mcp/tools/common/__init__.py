"""The working that tools show: steps, warnings and results, one subject a module."""
