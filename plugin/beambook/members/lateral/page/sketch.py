"""The strokes that the plans and elevations are drawn with. Places are in pixels."""

from collections.abc import Iterable

from beambook.document.drawing import GRAY

_SHADES = ((0.7, "#2e9e5b"), (1.0, "#d08a12"))
_FAILS = "#e0453a"
KEY = "Green is a ratio up to 0.70, amber up to 1.00, and red fails."


def color_of(ratio: float | None) -> str:
    return GRAY if ratio is None else next((color for most, color in _SHADES if ratio <= most), _FAILS)


def stroke(points: Iterable[tuple[float, float]], color: str = GRAY, width: float = 1, more: str = "") -> str:
    path = " ".join(f"{x:.1f},{y:.1f}" for x, y in points)
    filled = "" if "fill=" in more else ' fill="none"'
    return f'<polyline points="{path}" stroke="{color}" stroke-width="{width}"{filled}{more}/>'


def dashed(points: Iterable[tuple[float, float]], color: str = GRAY, width: float = 0.8) -> str:
    return stroke(points, color, width, ' stroke-dasharray="5 3"')


def box(left: float, top: float, right: float, bottom: float, color: str, opacity: float, has_edge: bool = True) -> str:
    return (
        f'<rect x="{left:.1f}" y="{top:.1f}" width="{right - left:.1f}" height="{bottom - top:.1f}" '
        f'stroke="{color if has_edge else "none"}" fill="{color}" fill-opacity="{opacity}"/>'
    )


def dot(x: float, y: float, radius: float, fill: str = "currentColor") -> str:
    return f'<circle cx="{x:.1f}" cy="{y:.1f}" r="{radius}" fill="{fill}" stroke="currentColor" stroke-width="0.7"/>'
