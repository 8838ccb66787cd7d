"""Writes a scene out. Each library is imported on the first drawing that needs it."""

import cmath
import io
import math
from xml.etree import ElementTree

from belt_mcp.drawing.scene import PAPER, Arc, Circle, Line, Scene, Shape, Text
from belt_mcp.errors import refusal

LARGEST_PNG = 150_000
_MARGIN = 20
_DXF_UNITS = {"in": 1, "ft": 2, "mm": 4, "cm": 5, "m": 6}
_CAP_HEIGHT = 0.6
"""CAD sizes text by its capitals, and its fonts run wider than Roboto."""


def to_svg(scene: Scene) -> bytes:
    bounds = scene.bounds(_MARGIN)
    width, height = (str(math.ceil(each)) for each in (bounds.size.real, bounds.size.imag))
    root = ElementTree.Element(
        "svg",
        {
            "xmlns": "http://www.w3.org/2000/svg",
            "width": width,
            "height": height,
            "viewBox": f"0 0 {width} {height}",
            "font-family": "Roboto, Helvetica, Arial, sans-serif",
            "stroke-linejoin": "round",
        },
    )
    ElementTree.SubElement(root, "rect", width=width, height=height, fill=PAPER)
    for shape in scene.shapes:
        _svg_shape(root, shape, complex(bounds.left, bounds.top))
    return ElementTree.tostring(root, encoding="unicode").encode()


def _svg_shape(root: ElementTree.Element, shape: Shape, origin: complex) -> None:
    def xy(point: complex) -> tuple[str, str]:
        return f"{point.real - origin.real:.2f}", f"{origin.imag - point.imag:.2f}"

    def pair(point: complex) -> str:
        return ",".join(xy(point))

    if isinstance(shape, Text):
        style = {"font-size": f"{shape.size:g}", "text-anchor": shape.align, "fill": shape.color}
        for point, line in shape.baselines():
            x, y = xy(point)
            ElementTree.SubElement(root, "text", style, x=x, y=y).text = line
        return
    pen = shape.pen
    style = {
        "stroke": pen.color or "none",
        "stroke-width": f"{pen.width:g}",
        "fill": pen.fill or "none",
    }
    style |= {"stroke-dasharray": "6 4"} if pen.dashed else {}
    if isinstance(shape, Line):
        ElementTree.SubElement(root, "polyline", style, points=" ".join(map(pair, shape.points)))
    elif isinstance(shape, Circle):
        x, y = xy(shape.center)
        ElementTree.SubElement(root, "circle", style, cx=x, cy=y, r=f"{shape.radius:.2f}")
    else:
        # In thirds, since an SVG arc near a half or a whole turn is ill-defined by its ends.
        start, *rest = (
            shape.center + cmath.rect(shape.radius, shape.start + shape.sweep * part / 3)
            for part in range(4)
        )
        arcs = (f"A{shape.radius:.2f},{shape.radius:.2f} 0 0 0 {pair(point)}" for point in rest)
        ElementTree.SubElement(root, "path", style, d=f"M{pair(start)} {' '.join(arcs)}")


def to_png(scene: Scene) -> bytes:
    """Render with the font that is installed beside us, as large as the size limit allows."""
    import font_roboto
    import resvg_py

    svg, size = to_svg(scene).decode(), scene.bounds(_MARGIN).size
    zoom = min(1.25, 1500 / max(size.real, size.imag))
    while True:
        png = resvg_py.svg_to_bytes(
            svg_string=svg,
            zoom=zoom,
            skip_system_fonts=True,
            font_files=[font_roboto.font_files["Roboto"]],
        )
        if len(png) < LARGEST_PNG:
            return png
        zoom *= 0.85


def to_dxf(scene: Scene, unit: str) -> bytes:
    """Write at full size in the user's unit, with the belt as lines and true arcs."""
    try:
        from ezdxf.colors import RGB
        from ezdxf.enums import TextEntityAlignment as Align
        from ezdxf.filemanagement import new
    except ImportError:
        raise refusal(
            "format",
            'dxf needs the dxf extra. In a clone of belt-mcp run `pip install ".[dxf]"`, or add '
            "it with `pip install ezdxf`; or ask for svg.",
        ) from None

    def xy(point: complex) -> tuple[float, float]:
        return point.real / scene.scale, point.imag / scene.scale

    document = new("R2010", units=_DXF_UNITS[unit])
    for layer in ("BELT", "PULLEYS", "NOTES"):
        document.layers.add(layer)
    space = document.modelspace()
    aligns = {"start": Align.LEFT, "middle": Align.CENTER, "end": Align.RIGHT}
    for shape in scene.shapes:
        style = {"layer": "NOTES" if isinstance(shape, Text) else shape.pen.layer}
        match shape:
            case Text():
                for point, line in shape.baselines():
                    text = space.add_text(
                        _literal(line),
                        height=shape.size * _CAP_HEIGHT / scene.scale,
                        dxfattribs=style,
                    )
                    text.set_placement(xy(point), align=aligns[shape.align])
            case Line([start, end]):
                space.add_line(xy(start), xy(end), style)
            case Line(points):
                space.add_lwpolyline(map(xy, points), dxfattribs=style)
            case Circle(center, radius):
                space.add_circle(xy(center), radius / scene.scale, style)
            case Arc(center, radius, begin, sweep, pen):
                angles = math.degrees(begin) % 360, math.degrees(begin + sweep) % 360
                arc = space.add_arc(xy(center), radius / scene.scale, *angles, dxfattribs=style)
                arc.rgb = RGB.from_hex(pen.color or PAPER)
    stream = io.StringIO()
    document.write(stream)
    return stream.getvalue().encode()


def _literal(text: str) -> str:
    r"""Spell out the characters with which CAD starts a control code.

    >>> print(_literal(r"%%d \P^J"))
    \U+0025\U+0025d \U+005CP\U+005EJ
    """
    return "".join(f"\\U+{ord(char):04X}" if char in "%\\^" else char for char in text)
