"""A belt and its pulleys, to scale."""

import cmath
import math
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from belt_mcp.drawing.labels import Labeler
from belt_mcp.drawing.scene import (
    AMBER,
    FAINT,
    GREEN,
    INK,
    RED,
    Arc,
    Box,
    Circle,
    Line,
    Pen,
    Scene,
    Text,
)
from belt_mcp.geometry.path import Path, trace

_ROOM = 760 + 480j
_COLORS = {"good": GREEN, "marginal": AMBER, "poor": RED, "idler": FAINT}
_ROOMY = 16
"""The least radius, in pixels, of a pulley that holds its own rotation arrow."""


class Figure(NamedTuple):
    title: Sequence[str]
    path: Path
    """In the user's unit of length."""
    unit: str
    labels: Mapping[int, Sequence[str]]
    """By place in the path. A pulley that is met twice has one."""
    ratings: Sequence[str]
    center_distance: str | None = None


def draw(figure: Figure) -> Scene:
    wheels = figure.path.wheels
    size = Box.around(
        each for wheel in wheels for each in Box.around([wheel.center], wheel.radius).corners
    ).size
    scene = Scene(scale=min(_ROOM.real / size.real, _ROOM.imag / size.imag))
    scaled = [
        wheel._replace(center=wheel.center * scene.scale, radius=wheel.radius * scene.scale)
        for wheel in wheels
    ]
    path = trace(scaled, figure.path.direction, figure.path.closed)
    labeler = Labeler(scene, segments=[(span.start, span.end) for span in path.spans])

    for index in figure.labels:
        labeler.discs.append((scaled[index].center, _pulley(scene, path, index)))
    scene.add(*(Line([span.start, span.end], Pen(INK, 2, layer="BELT")) for span in path.spans))
    for index, wheel in enumerate(scaled):
        if wheel.radius and path.wraps[index] > 1e-9:
            pen = Pen(_COLORS[figure.ratings[index]], 4.5, layer="BELT")
            scene.add(
                Arc(wheel.center, wheel.radius, _wrap_start(path, index), path.wraps[index], pen)
            )
    if figure.center_distance:
        _dimension(labeler, path, figure.center_distance)
    for (index, lines), (center, radius) in zip(figure.labels.items(), labeler.discs, strict=True):
        labeler.place(Text(0, lines), center, radius, _outward(path, index))

    _frame(scene, figure)
    return scene


def _wrap_start(path: Path, index: int) -> float:
    """Return the angle at which a wheel's wrap starts, going counterclockwise."""
    point = path.spans[index - 1].end if path.turn(index) > 0 else path.spans[index].start
    return cmath.phase(point - path.wheels[index].center)


def _outward(path: Path, index: int) -> float:
    """Return the side of a wheel that faces out of the loop."""
    wheel = path.wheels[index]
    if not wheel.radius:
        # A clamp's label leans toward its own span, and so away from a clamp that faces it.
        span, lean = (path.spans[0], 1) if index == 0 else (path.spans[-1], 2)
        return span.heading - path.direction * lean * math.pi / 3
    facing_out = wheel.back and len(path.wheels) > 2
    return _wrap_start(path, index) + path.wraps[index] / 2 + math.pi * facing_out


def _pulley(scene: Scene, path: Path, index: int) -> float:
    """Draw a pulley or a clamp, and return the radius that it takes up."""
    center, radius, _ = path.wheels[index]
    if not radius:
        corners = [center + 5 * corner for corner in (1 + 1j, -1 + 1j, -1 - 1j, 1 - 1j, 1 + 1j)]
        scene.add(Line(corners, Pen(INK, fill=INK)))
        return 8
    scene.add(Circle(center, radius, Pen(FAINT, fill="#eef1f4", layer="PULLEYS")))
    mark = min(4, radius / 2)
    scene.add(*(Line([center - mark * way, center + mark * way], Pen(FAINT)) for way in (1, 1j)))
    reach = 0.6 * radius if radius >= _ROOMY else radius + 9
    middle = math.pi / 2 if radius >= _ROOMY else _outward(path, index)
    angles = [middle + path.turn(index) * step / 8 for step in range(-8, 9)]
    points = [center + cmath.rect(reach, angle) for angle in angles]
    scene.add(Line(points, Pen(FAINT, 1.3)), _arrowhead(points[-1], points[-1] - points[-2]))
    return max(radius + 2, reach + 4)


def _arrowhead(tip: complex, way: complex) -> Line:
    back = -7 * way / abs(way)
    tip -= back / 3
    return Line(
        [tip, tip + back * (1 + 0.45j), tip + back * (1 - 0.45j), tip], Pen(FAINT, fill=FAINT)
    )


def _dimension(labeler: Labeler, path: Path, words: str) -> None:
    one, two = path.wheels
    level = -1j * (max(one.radius, two.radius) + 32)
    left, right = one.center + level, two.center + level
    lines = [(left, right), (one.center - 6j, left - 6j), (two.center - 6j, right - 6j)]
    text = Text((left + right) / 2 - 8j, [words], 14, "middle")
    labeler.scene.add(*(Line(line, Pen(FAINT, 0.7)) for line in lines), text)
    labeler.scene.add(_arrowhead(left + 2, -1), _arrowhead(right - 2, 1))
    labeler.segments += lines
    labeler.boxes.append(text.box)


def _frame(scene: Scene, figure: Figure) -> None:
    """Put the title above everything, and the key and a scale bar below."""
    bounds = scene.bounds(14)
    notes = Text(
        complex(bounds.left + 14, bounds.top + 18 * len(figure.title[1:])),
        figure.title[1:],
        color=FAINT,
    )
    scene.add(Text(notes.at + 25j, figure.title[:1], 18), notes)
    used = [
        (color, name if name == "idler" else f"{name} contact")
        for name, color in _COLORS.items()
        if name in figure.ratings
    ]
    at = scene.key(complex(bounds.left + 14, bounds.bottom), used) + 12
    length = 10 ** math.floor(math.log10(160 / scene.scale))
    start, end = at - 11j, at + length * scene.scale - 11j
    scene.add(Line([start + 5j, start, end, end + 5j], Pen(FAINT)))
    scene.add(Text(complex(end.real + 7, at.imag), [f"{length:g} {figure.unit}"], 12, color=FAINT))
