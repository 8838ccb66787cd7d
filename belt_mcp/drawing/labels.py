"""Finds room for labels, so that none lies on another or on the drawing."""

import cmath
import math
from dataclasses import dataclass, field
from itertools import count

from belt_mcp.drawing.scene import FAINT, Box, Line, Pen, Scene, Text

_CLEARANCE = 4
_STEP = 16
_TURNS = sorted((math.tau * step / 24 for step in range(-11, 13)), key=abs)
_TIDY_RINGS = 40
"""Beyond this many steps out, a leader may cross another label rather than go on looking."""


def cuts(start: complex, end: complex, box: Box) -> bool:
    """Return whether a segment passes through a box."""
    if not box.meets(Box.around([start, end], 1e-9)):
        return False
    corners = [complex(x, y) for x in (box.left, box.right) for y in (box.bottom, box.top)]
    sides = [((corner - start) * (end - start).conjugate()).imag for corner in corners]
    return min(sides) <= 0 <= max(sides)


@dataclass
class Labeler:
    scene: Scene
    within: Box | None = None
    """The frame that labels must stay in. With none, the picture grows to hold them."""
    discs: list[tuple[complex, float]] = field(default_factory=list)
    segments: list[tuple[complex, complex]] = field(default_factory=list)
    boxes: list[Box] = field(default_factory=list)

    def place(
        self, text: Text, center: complex, radius: float, toward: float, rings: int = 0
    ) -> None:
        """Put a label as near a disc as there is room, by preference on the side `toward`.

        With `rings`, a label that finds no room within that many steps is left out.
        """
        size = text.box.size
        for ring in range(rings) if rings else count():
            for turn in _TURNS:
                way = cmath.rect(1, toward + turn)
                reach = (abs(way.real) * size.real + abs(way.imag) * size.imag) / 2
                middle = center + way * (radius + 2 * _CLEARANCE + ring * _STEP + reach)
                label = text._replace(at=middle + 0.5j * size.imag, align="middle")
                end = label.box.nearest(center)
                start = center + cmath.rect(radius, cmath.phase(end - center))
                tidy = ring > _TIDY_RINGS or not any(cuts(start, end, box) for box in self.boxes)
                if tidy and self._free(label.box):
                    self.scene.add(label, Line([start, end], Pen(FAINT, 0.6)))
                    self.boxes.append(label.box)
                    self.segments.append((start, end))
                    return

    def _free(self, box: Box) -> bool:
        box = Box.around(box.corners, _CLEARANCE)
        if self.within and any(self.within.nearest(corner) != corner for corner in box.corners):
            return False
        return not (
            any(box.meets(other) for other in self.boxes)
            or any(abs(box.nearest(center) - center) < radius for center, radius in self.discs)
            or any(cuts(start, end, box) for start, end in self.segments)
        )
