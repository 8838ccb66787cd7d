"""The steps, warnings and results that more than one tool gives."""
