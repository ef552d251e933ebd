"""A section to scale, with its dimensions."""

from beambook.calc.expression import Given
from beambook.calc.rounding import quantity
from beambook.document.drawing import GRAY, WIDTH, Picture
from beambook.document.svg import canvas, text
from beambook.materials.steel.section import SteelSection
from beambook.materials.steel.shapes import Shape, ShapeKind

_LONGER_SIDE, _TOP, _GAP = 76, 32, 12  # pixels
_THINNEST = 1.5
_CENTER = WIDTH / 4  # so that a phone shows it without scrolling


def _rounded(x: float, y: float, width: float, depth: float, radius: float) -> str:
    """A rectangle with rounded corners, which at its roundest is a circle."""
    arc, across, down = f"a{radius:.2f},{radius:.2f} 0 0 1", width - 2 * radius, depth - 2 * radius
    r = f"{radius:.2f}"
    return (
        f"M{x + radius:.2f},{y:.2f}h{across:.2f}{arc} {r},{r}v{down:.2f}{arc} -{r},{r}"
        f"h{-across:.2f}{arc} -{r},-{r}v{-down:.2f}{arc} {r},-{r}z"
    )


def _outline(shape: Shape, left: float, scale: float) -> str:
    width, depth = shape.width * scale, shape.depth * scale
    t, flange = max(shape.t * scale, _THINNEST), max(shape.t_f * scale, _THINNEST)
    if shape.kind.is_hollow:
        radius = width / 2 if shape.kind.is_round else 2 * t
        inside = _rounded(left + t, _TOP + t, width - 2 * t, depth - 2 * t, radius - t)
        return _rounded(left, _TOP, width, depth, radius) + inside
    reach, web = (width - t) / (1 if shape.kind.is_channel else 2), depth - 2 * flange
    right_side = f"M{left:.2f},{_TOP}h{width:.2f}v{flange:.2f}h{-reach:.2f}v{web:.2f}h{reach:.2f}v{flange:.2f}"
    left_side = "" if shape.kind.is_channel else f"v{-flange:.2f}h{reach:.2f}v{-web:.2f}h{-reach:.2f}"
    return f"{right_side}h{-width:.2f}{left_side}z"


def _label(x: float, y: float, name: str, given: Given, anchor: str) -> str:
    return text(x, y, f"{name} {quantity(given.value, given.unit)}", anchor)


def section_picture(section: SteelSection) -> Picture:
    shape = section.shape
    scale = _LONGER_SIDE / max(shape.depth, shape.width)
    width, depth = shape.width * scale, shape.depth * scale
    left, right, middle = _CENTER - width / 2, _CENTER + width / 2, _TOP + depth / 2
    lines = [f"M{left - _GAP:.1f},{_TOP}v{depth:.1f}m-4,0h8m-8,{-depth:.1f}h8"]
    labels = [_label(left - _GAP - 8, middle + 4, "Diameter" if shape.kind.is_round else "Depth", section.depth, "end")]
    if not shape.kind.is_round:
        lines.append(f"M{left:.1f},{_TOP - _GAP}h{width:.1f}m0,-4v8m{-width:.1f},-8v8")
        labels.append(_label(_CENTER, _TOP - _GAP - 7, "Width", section.width, "middle"))
    if shape.kind.is_hollow:
        leaders = [(right, middle, "Design wall", section.t)]
    else:
        web = _CENTER + shape.t * scale / 2 if shape.kind is ShapeKind.W else left + shape.t * scale
        leaders = [(right, _TOP + shape.t_f * scale / 2, "Flange", section.t_f), (web, middle, "Web", section.t)]
    for x, y, name, given in leaders:
        lines.append(f"M{x + 2:.1f},{y:.1f}H{right + 2 * _GAP:.1f}")
        labels.append(_label(right + 2 * _GAP + 4, y + 4, name, given, "start"))
    parts = [
        f'<path d="{_outline(shape, left, scale)}" fill="{GRAY}" fill-rule="evenodd"/>',
        f'<path d="{"".join(lines)}" stroke="{GRAY}" fill="none"/>',
    ]
    return Picture(canvas(_TOP + depth + 6, [*parts, *labels]), f"The section of {shape}, to scale")
