"""Belt length and wrap against center distance."""

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from belt_mcp.drawing.labels import Labeler
from belt_mcp.drawing.scene import (
    AMBER,
    BLUE,
    FAINT,
    GRID,
    INK,
    PAPER,
    RED,
    Box,
    Circle,
    Line,
    Pen,
    Scene,
    Text,
)
from belt_mcp.geometry.two_pulley import Layout, Pair
from belt_mcp.units.display import quoted, with_unit

_SAMPLES = 80
_TERM_COLORS = ("#b9d8f7", "#dcebfa", "#f3c677")
_MOST_NAMED = 9


class Chart(NamedTuple):
    """Lengths are in the user's unit."""

    title: Sequence[str]
    unit: str
    pair: Pair
    center: float
    closest: float
    furthest: float
    good_wrap: float
    stock: Sequence[tuple[str, float]]
    """Each stock belt's name and center distance."""


class _Panel(NamedTuple):
    frame: Box
    """On the page."""
    data: Box

    def at(self, x: float, y: float) -> complex:
        across = (x - self.data.left) / self.data.size.real * self.frame.size.real
        up = (y - self.data.bottom) / self.data.size.imag * self.frame.size.imag
        return self.frame.corners[0] + complex(across, up)


def draw(chart: Chart) -> Scene:
    scene, width = Scene(), chart.furthest - chart.closest
    layouts = [
        chart.pair.at(chart.closest + width * (step / _SAMPLES) ** 1.5)
        for step in range(_SAMPLES + 1)
    ]
    scene.add(Text(-60 + 660j, chart.title[:1], 18), Text(-60 + 635j, chart.title[1:], color=FAINT))
    _lengths(scene, chart, layouts)
    _wraps(scene, chart, layouts)
    scene.add(Text(400 - 26j, [f"Center distance ({chart.unit})"], align="middle"))
    return scene


def _lengths(scene: Scene, chart: Chart, layouts: list[Layout]) -> None:
    panel = _Panel(
        Box(0, 240, 800, 560), Box(chart.closest, 0, chart.furthest, layouts[-1].length * 1.15)
    )
    here = chart.pair.at(chart.center)
    levels = [
        (0, each.wrap_arcs, each.wrap_arcs + each.straight_spans, each.length) for each in layouts
    ]
    edges = [
        [panel.at(each.center, level[term]) for each, level in zip(layouts, levels, strict=True)]
        for term in range(4)
    ]
    for color, (lower, upper) in zip(_TERM_COLORS, pairwise(edges), strict=True):
        scene.add(Line([*lower, *upper[::-1]], Pen(None, fill=color)))
    _axes(scene, panel, f"Belt length ({chart.unit})")
    terms = {
        "wrap arcs": here.wrap_arcs,
        "straight spans": here.straight_spans,
        "diameter correction and remainder": here.diameter_correction + here.exact_remainder,
    }
    words = (f"{name} {with_unit(value, chart.unit)}" for name, value in terms.items())
    scene.key(130 + 583j, zip(_TERM_COLORS, words, strict=True))

    labeler = _curve(
        scene,
        panel,
        edges[-1],
        panel.at(chart.center, here.length),
        with_unit(here.length, chart.unit),
    )
    points = [(name, panel.at(center, chart.pair.length(center))) for name, center in chart.stock]
    for _, point in points:
        scene.add(Circle(point, 3 if len(points) < 60 else 2, Pen(INK, 0.8, fill=PAPER)))
    named: list[complex] = []
    for name, point in sorted(
        points, key=lambda each: abs(each[1] - panel.at(chart.center, here.length))
    ):
        # Name the two nearest, and after them only belts that stand well apart.
        if len(named) < 2 or (
            len(named) < _MOST_NAMED and all(abs(point - each) > 85 for each in named)
        ):
            named.append(point)
            labeler.place(Text(0, [name], 11, color=FAINT), point, 3, math.pi / 2, rings=4)


def _wraps(scene: Scene, chart: Chart, layouts: list[Layout]) -> None:
    wraps, good = [math.degrees(each.wrap_small) for each in layouts], math.degrees(chart.good_wrap)
    panel = _Panel(
        Box(0, 0, 800, 180),
        Box(chart.closest, max(min(*wraps, good) - 20, 0), chart.furthest, max(*wraps, 180) + 10),
    )
    _axes(scene, panel, "Wrap on the small pulley (degrees)")
    limit = panel.at(chart.closest, good), panel.at(chart.furthest, good)
    scene.add(
        Line(limit, Pen(AMBER, 1.5, dashed=True)),
        Text(limit[1] + 6 + 9j, [f"{good:.0f}°"], color=AMBER),
    )
    wrap = math.degrees(chart.pair.at(chart.center).wrap_small)
    points = [panel.at(each.center, value) for each, value in zip(layouts, wraps, strict=True)]
    _curve(scene, panel, points, panel.at(chart.center, wrap), with_unit(wrap, "deg"), limit)


def _curve(
    scene: Scene,
    panel: _Panel,
    points: list[complex],
    here: complex,
    words: str,
    *avoid: tuple[complex, complex],
) -> Labeler:
    """Draw a curve, with the drive's own point marked on it."""
    scene.add(Line(points, Pen(BLUE, 2)), Circle(here, 5, Pen(RED, fill=RED)))
    labeler = Labeler(scene, panel.frame, [(here, 5)], [*pairwise(points), *avoid])
    labeler.place(Text(0, [words], color=RED), here, 5, -math.pi / 2, rings=8)
    return labeler


def _axes(scene: Scene, panel: _Panel, name: str) -> None:
    data, grid = panel.data, Pen(GRID, 0.6)
    for x in _ticks(data.left, data.right, 9):
        foot = panel.at(x, data.bottom)
        scene.add(
            Line([foot, panel.at(x, data.top)], grid),
            Text(foot - 4j, [quoted(x)], 12, "middle", FAINT),
        )
    for y in _ticks(data.bottom, data.top, 6):
        foot = panel.at(data.left, y)
        scene.add(
            Line([foot, panel.at(data.right, y)], grid),
            Text(foot - 7 + 11j, [quoted(y)], 12, "end", FAINT),
        )
    origin = panel.at(data.left, data.bottom)
    scene.add(
        Line([panel.at(data.left, data.top), origin, panel.at(data.right, data.bottom)], Pen(FAINT))
    )
    scene.add(Text(complex(-60, panel.frame.top + 29), [name]))


def _ticks(low: float, high: float, most: int) -> list[float]:
    """Return round values between two limits.

    >>> _ticks(175, 800, 9)
    [200, 300, 400, 500, 600, 700, 800]
    """
    decade = 10 ** math.floor(math.log10((high - low) / most))
    step = next(decade * each for each in (1, 2, 5, 10) if (high - low) / (decade * each) <= most)
    return [step * index for index in range(math.ceil(low / step), math.floor(high / step) + 1)]
