"""Reading published tables. Nothing here extrapolates: off the table, the answer is None."""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Sequence

FUZZ = 1e-6
"""Values this close count as equal, so that a change of units cannot push one off a table."""


def within(low: float, value: float, high: float) -> bool:
    return low * (1 - FUZZ) <= value <= high * (1 + FUZZ)


def _bracket(axis: Sequence[float], at: float) -> tuple[int, int, float] | None:
    """Return the entries either side of a value, and how far along it lies between them."""
    above = bisect_left(axis, at * (1 - FUZZ))
    if above == len(axis):
        return None
    if axis[above] <= at * (1 + FUZZ):
        return above, above, 0.0
    if above == 0:
        return None
    return above - 1, above, (at - axis[above - 1]) / (axis[above] - axis[above - 1])


def interpolate(axis: Sequence[float], values: Sequence[float], at: float) -> float | None:
    """Read between the entries of a table in a straight line.

    >>> interpolate([1, 2], [10, 20], 1.5), interpolate([1, 2], [10, 20], 3)
    (15.0, None)
    """
    if not (found := _bracket(axis, at)):
        return None
    low, high, share = found
    value = values[low] + (values[high] - values[low]) * share
    return None if math.isnan(value) else value


def interpolate_grid(
    rows: Sequence[float],
    columns: Sequence[float],
    cells: Sequence[Sequence[float]],
    row: float,
    column: float,
) -> float | None:
    """Read a two-way table. A point beside an unrated cell is unrated too."""
    if not (found := _bracket(rows, row)):
        return None
    low, high, share = found
    below = interpolate(columns, cells[low], column)
    above = interpolate(columns, cells[high], column)
    return None if below is None or above is None else below + (above - below) * share


def band_from(starts: Sequence[float], at: float) -> int | None:
    """Return the index of the last band that starts at or below a value."""
    index = bisect_right(starts, at * (1 + FUZZ)) - 1
    return index if index >= 0 else None


def band_up_to(ends: Sequence[float], at: float) -> int | None:
    """Return the index of the first band that ends at or above a value."""
    index = bisect_left(ends, at * (1 - FUZZ))
    return index if index < len(ends) else None
