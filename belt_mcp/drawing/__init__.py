"""A drive or a chart as a scene of plain shapes, and a scene as PNG, SVG or DXF."""
