"""A post seen from both sides, with its loads and braces, and its section."""

import math
from collections.abc import Iterator

from beambook.calc.dimensions import feet_and_inches, inches
from beambook.calc.rounding import fixed
from beambook.document.drawing import GRAY, LOAD, WOOD, Picture
from beambook.document.svg import canvas, text
from beambook.loads.model import Load
from beambook.materials.column import Axis, Outline
from beambook.members.post.checks.result import PostResult
from beambook.members.post.model import SHEATHED
from beambook.members.post.page.inputs import across

# In pixels.
_HEIGHT, _TOP, _BASE = 164, 42, 144
_CENTERS = {Axis.STRONG: 170, Axis.WEAK: 420}
_SECTION_AT, _SECTION_SIDE = 620, 72
_WIDEST, _ARROW, _LINE = 18, 24, 13
_MOST_BRACES, _MOST_LABELS, _LONGEST_LABEL = 10, 6, 22


def picture(result: PostResult) -> Picture:
    parts = [*_height(result), *_axial_load(result), *_section(result)]
    for axis in Axis:
        parts += _elevation(result, axis)
    return Picture(canvas(_HEIGHT, parts), "The post from both sides, with its loads and braces, and its section")


def _line(outline: str, color: str = GRAY, width: float = 1) -> str:
    return f'<path d="{outline}" stroke="{color}" stroke-width="{width}" fill="none"/>'


def _shape(outline: str, color: str, opacity: float = 1) -> str:
    return f'<path d="{outline}z" stroke="{color}" fill="{color}" fill-opacity="{opacity}" fill-rule="evenodd"/>'


def _box(x: float, y: float, width: float, height: float) -> str:
    return f"M{x:.1f},{y:.1f}h{width:.1f}v{height:.1f}h{-width:.1f}"


def _color(result: PostResult) -> str:
    return WOOD if result.column.description.outline is Outline.SOLID else GRAY


def _half_width(result: PostResult, axis: Axis) -> float:
    return _WIDEST / 2 * result.column.side(axis).value / max(result.column.side(one).value for one in Axis)


def _y(result: PostResult, position: float) -> float:
    return _BASE - (_BASE - _TOP) * position / result.post.height


def _height(result: PostResult) -> Iterator[str]:
    x = _CENTERS[Axis.STRONG] + 76
    yield _line(f"M{x},{_TOP}V{_BASE}M{x - 4},{_TOP}h8M{x - 4},{_BASE}h8")
    yield text(x + 5, _TOP + 30, feet_and_inches(result.post.height), "start")


def _axial_load(result: PostResult) -> Iterator[str]:
    """The total of each type, at the base: the larger end of its range."""
    totals = [f"{kind.letters} {fixed(max(ends, key=abs))}" for kind, ends in result.trial.by_type.items()]
    if totals:
        words = f"Axial{f', on each {result.post.noun}' if result.post.spacing else ''}: {', '.join(totals)} lb"
        yield text(sum(_CENTERS.values()) / 2, 11, words)


def _elevation(result: PostResult, axis: Axis) -> Iterator[str]:
    x, half = _CENTERS[axis], _half_width(result, axis)
    plies = result.plies if axis is Axis.WEAK else 1
    for ply in range(plies):
        yield _shape(_box(x - half + ply * 2 * half / plies, _TOP, 2 * half / plies, _BASE - _TOP), _color(result), 0.6)
    fixity = "".join(f"M{x + dx},{_BASE}l-5,6" for dx in range(-15, 21, 7)) if result.post.ke != 1 else ""
    yield _line(f"M{x - 20},{_BASE}h40{fixity}", GRAY, 1 if fixity else 2)
    yield text(x, _HEIGHT - 3, f"Bending about the {axis} axis")
    if result.trial.by_type:
        yield from _load_on_top(result, axis)
    yield from _holds(result, axis)
    yield from _side_loads(result, axis)


def _load_on_top(result: PostResult, axis: Axis) -> Iterator[str]:
    offset = next((offsets[axis].value for offsets in result.trial.offsets if axis in offsets), 0.0)
    x = _CENTERS[axis] + min(2 * _half_width(result, axis) * offset / result.column.side(axis).value, _ARROW)
    yield _line(f"M{x:.1f},{_TOP - _ARROW}v{_ARROW - 8}", LOAD, 1.5)
    yield _shape(f"M{x:.1f},{_TOP - 2}l-4,-8h8", LOAD)
    if offset:
        yield text(x + 8, _TOP - 12, f"e = {fixed(offset, 2)} in", "start")


def _holds(result: PostResult, axis: Axis) -> Iterator[str]:
    """A triangle stands wherever the post is held sideways."""
    post, face = result.post, _CENTERS[axis] + _half_width(result, axis)
    unbraced = post.bracing.strong if axis is Axis.STRONG else post.bracing.weak
    bays = math.ceil(post.height / unbraced - 1e-9) if unbraced else 1
    places = [post.height * bay / bays for bay in range(1, bays)] if bays <= _MOST_BRACES else []
    for place in places + [post.height] * (post.ke <= 1) + [0.04 * post.height] * (post.ke == 1):
        yield _shape(f"M{face + 1:.1f},{_y(result, place):.1f}l8,-4v8", GRAY)
    if unbraced == SHEATHED or bays > _MOST_BRACES:
        yield _line(f"M{face + 3:.1f},{_TOP}V{_BASE}", GRAY, 3)
    if unbraced == SHEATHED or bays > 1:
        words = f"@ {feet_and_inches(unbraced)}" if unbraced else "sheathed"
        yield text(face + 12, (_TOP + _BASE) / 2 + 4, words, "start")
    if post.ke > 1:
        yield text(face + 8, _TOP + 10, "free", "start")


def _side_loads(result: PostResult, axis: Axis) -> Iterator[str]:
    """Each label stands beside its load, or as near as the labels below it allow."""
    face, lowest = _CENTERS[axis] - _half_width(result, axis) - 1, float(_BASE + _LINE)
    numbered = [
        (number, load)
        for number, (bends, load) in enumerate(result.post.side_loads, len(result.post.loads) + 1)
        if bends is axis
    ]
    numbered.sort(key=lambda item: item[1].start + item[1].end)
    for index, (number, load) in enumerate(numbered):
        yield from _side_load(result, load, face)
        if len(numbered) <= _MOST_LABELS:
            highest = _TOP + _LINE * (len(numbered) - 1 - index)
            lowest = max(min(_y(result, (load.start + load.end) / 2) + 4, lowest - _LINE), highest)
            words = across(load)
            yield text(face - _ARROW - 10, lowest, words if len(words) <= _LONGEST_LABEL else f"load {number}", "end")


def _side_load(result: PostResult, load: Load, face: float) -> Iterator[str]:
    start, end = _y(result, load.start), _y(result, load.end)
    first, last = (sum(abs(getattr(amount, side)) for amount in load.amounts) for side in ("first", "last"))
    longest = _ARROW + 6 * load.is_point
    first, last = (longest * size / (max(first, last) or 1) for size in (first, last))
    count = 0 if load.is_point else max(1, round((start - end) / 20))
    if count:
        yield _shape(f"M{face:.1f},{start:.1f}V{end:.1f}h{-last:.1f}L{face - first:.1f},{start:.1f}", LOAD, 0.14)
    for along in (step / (count or 1) for step in range(count + 1)):
        y, length = start + along * (end - start), first + along * (last - first)
        if length > 6:
            yield _line(f"M{face - length:.1f},{y:.1f}H{face - 5:.1f}", LOAD, 1 if count else 1.5)
            yield _shape(f"M{face - 1:.1f},{y:.1f}l-5,-2.5v5", LOAD)


def _section(result: PostResult) -> Iterator[str]:
    sides = [result.column.side(axis).value for axis in (Axis.WEAK, Axis.STRONG)]
    width, depth = (_SECTION_SIDE * side / max(sides) for side in sides)
    middle = (_TOP + _BASE) / 2
    left, top, outline = _SECTION_AT - width / 2, middle - depth / 2, result.column.description.outline
    if outline is Outline.SOLID:
        for ply in range(result.plies):
            yield _shape(_box(left + ply * width / result.plies, top, width / result.plies, depth), WOOD, 0.6)
    else:
        radius = width / 2 if outline is Outline.PIPE else 6
        frame = (
            f'x="{left + 2:.1f}" y="{top + 2:.1f}" width="{width - 4:.1f}" height="{depth - 4:.1f}" rx="{radius:.1f}"'
        )
        yield f'<rect {frame} stroke="{GRAY}" stroke-width="4" fill="none"/>'
    yield _line(f"M{left:.1f},{top - 10:.1f}h{width:.1f}m0,-4v8m{-width:.1f},-8v8")
    yield _line(f"M{left + width + 10:.1f},{top:.1f}v{depth:.1f}m-4,0h8m-8,{-depth:.1f}h8")
    yield text(_SECTION_AT, top - 17, f'{inches(sides[0])}"')
    yield text(left + width + 15, middle + 4, f'{inches(sides[1])}"', "start")
    yield text(_SECTION_AT, _HEIGHT - 3, "Section")
