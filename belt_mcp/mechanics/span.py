"""One span under tension: its note when plucked, and its stiffness when pushed."""

import math

DEFLECTION = 1 / 64
"""How far the middle of a span is pushed, as a share of its length."""
SHORTEST_PLUCK = 20
"""In tooth pitches. A shorter span is too stiff to ring like a string."""


def span_frequency(tension: float, span: float, mass_per_length: float) -> float:
    """Return the note of a plucked span in Hz: f = √(T/m) / 2t.

    >>> round(span_frequency(tension=19, span=0.262, mass_per_length=0.007569), 1)
    95.6
    """
    return math.sqrt(tension / mass_per_length) / (2 * span)


def span_tension(frequency: float, span: float, mass_per_length: float) -> float:
    """Return T = 4·m·t²·f²."""
    return 4 * mass_per_length * span**2 * frequency**2


def deflection_force(tension: float, stiffness: float) -> float:
    """Return F = (T + Y)/16, the push for 1/64 of the span. Y is the belt's own stiffness."""
    return 4 * DEFLECTION * (tension + stiffness)


def tension_from_force(force: float, stiffness: float) -> float:
    return force / (4 * DEFLECTION) - stiffness


def static_shaft_load(tension: float, wrap: float, belts: int) -> float:
    return 2 * belts * tension * math.sin(wrap / 2)
