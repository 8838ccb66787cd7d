"""Exact belt geometry: floats in, floats out, in any one unit of length and in radians."""
