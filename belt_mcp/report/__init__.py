"""The answer: its parts, how a tool builds one, and its text form."""
