"""Text to SI floats and back. Speeds of rotation are in turns a second."""
