"""A pad in plan and in section, side by side and to one scale."""

from collections.abc import Iterator

from beambook.calc.rounding import fixed
from beambook.document.drawing import GRAY, LOAD, MOMENT, Picture
from beambook.document.svg import canvas, text
from beambook.members.footing.checks.findings import CheckName
from beambook.members.footing.checks.loading import heaviest
from beambook.members.footing.checks.result import FootingResult
from beambook.members.footing.pad import Pad, Rectangle
from beambook.standards.aci.materials import BARS, COVER

_HEIGHT = 196
_PLAN_X, _PLAN_Y, _SECTION_X = 150, 94, 470
_MOST_ACROSS, _MOST_DOWN, _MOST_DEEP = 200, 140, 84  # pixels for the length, the width, and the pad with its cover
_BASE = 156  # the underside of the pad in section
_STUB = 26  # of post, above the ground
_SOIL, _STEEL, _POST = "#9c8468", MOMENT, "#667080"  # a post may be of wood or steel
_BOLD = ' font-weight="bold"'


def picture(result: FootingResult) -> Picture:
    pad = result.pad
    size = pad.size
    scale = min(_MOST_ACROSS / size.length, _MOST_DOWN / size.width, _MOST_DEEP / (size.thickness + pad.soil_cover))
    svg = canvas(_HEIGHT, [*_plan(pad, scale), *_section(result, scale)])
    return Picture(svg, f"Plan and section of a {pad.callout}, under a {pad.post} in post")


def _inches(length: float) -> str:
    return f"{fixed(length, 2)} in"


def _box(left: float, top: float, wide: float, tall: float, color: str, opacity: float) -> str:
    outline = f"M{left:.1f},{top:.1f}h{wide:.1f}v{tall:.1f}h{-wide:.1f}z"
    return f'<path d="{outline}" stroke="{color}" fill="{color}" fill-opacity="{opacity}"/>'


def _lines(outline: str, color: str) -> str:
    return f'<path d="{outline}" stroke="{color}" fill="none"/>'


def _arrow(x: float, tail: float, tip: float) -> str:
    back = 6 if tail > tip else -6
    outline = f"M{x:.1f},{tail:.1f}V{tip + back:.1f}h-2.5l2.5,{-back}l2.5,{back}h-2.5"
    return f'<path d="{outline}" stroke="{LOAD}" fill="{LOAD}"/>'


def _upright_dimension(x: float, top: float, tall: float, words: str, anchor: str) -> Iterator[str]:
    yield _lines(f"M{x - 3:.1f},{top:.1f}h6h-3v{tall:.1f}h-3h6", GRAY)
    yield text(x + (6 if anchor == "start" else -6), top + tall / 2 + 4, words, anchor)


def _places(pad: Pad, side: float) -> list[float]:
    """The centers of the bars across a side, from its middle."""
    if not pad.bars:
        return []
    spread = max(side - 2 * COVER.value - BARS[pad.bars.number].diameter, 0)
    return [spread * (i / (pad.bars.each_way - 1) - 0.5) for i in range(pad.bars.each_way)]


def _plan(pad: Pad, scale: float) -> Iterator[str]:
    def centered(shape: Rectangle, color: str, opacity: float) -> str:
        wide, tall = shape.length * scale, shape.width * scale
        return _box(_PLAN_X - wide / 2, _PLAN_Y - tall / 2, wide, tall, color, opacity)

    yield text(_PLAN_X, 13, "Plan", more=_BOLD)
    yield centered(pad.size.plan, GRAY, 0.18)
    down, across = (max(side - 2 * COVER.value, 0) * scale for side in pad.size.plan)
    grid = [f"M{_PLAN_X + x * scale:.1f},{_PLAN_Y - down / 2:.1f}v{down:.1f}" for x in _places(pad, pad.size.length)]
    grid += [
        f"M{_PLAN_X - across / 2:.1f},{_PLAN_Y + y * scale:.1f}h{across:.1f}" for y in _places(pad, pad.size.width)
    ]
    if grid:
        yield _lines("".join(grid), _STEEL)
    if pad.base_plate:
        yield centered(pad.base_plate, GRAY, 0.25)
    yield centered(pad.post, _POST, 0.9)

    wide, tall = pad.size.length * scale, pad.size.width * scale
    left, under = _PLAN_X - wide / 2, _PLAN_Y + tall / 2 + 10
    yield _lines(f"M{left:.1f},{under - 3:.1f}v6v-3h{wide:.1f}v-3v6", GRAY)
    yield text(_PLAN_X, under + 15, f"L = {_inches(pad.size.length)}")
    yield from _upright_dimension(left + wide + 10, _PLAN_Y - tall / 2, tall, f"B = {_inches(pad.size.width)}", "start")


def _section(result: FootingResult, scale: float) -> Iterator[str]:
    pad = result.pad
    wide, tall, cover = pad.size.length * scale, pad.size.thickness * scale, pad.soil_cover * scale
    left, right, top = _SECTION_X - wide / 2, _SECTION_X + wide / 2, _BASE - tall
    head = top - cover - _STUB

    yield text(_SECTION_X, 13, "Section", more=_BOLD)
    if cover:
        yield _box(left, top - cover, wide, cover, _SOIL, 0.2)
        yield text(right + 16, top - cover / 2 + min(4, cover / 2), f"{_inches(pad.soil_cover)} of soil", "start")
    yield _box(left, top, wide, tall, GRAY, 0.18)
    yield from _upright_dimension(left - 10, top, tall, f"h = {_inches(pad.size.thickness)}", "end")
    yield _box(_SECTION_X - pad.post.length * scale / 2, head, pad.post.length * scale, top - head, _POST, 0.9)
    yield text(_SECTION_X + pad.post.length * scale / 2 + 6, head + 13, f"{pad.post} in post", "start")
    if pad.base_plate:
        yield _box(_SECTION_X - pad.base_plate.length * scale / 2, top - 3, pad.base_plate.length * scale, 3, GRAY, 1)
        yield text(_SECTION_X - pad.post.length * scale / 2 - 6, head + 13, f"{pad.base_plate} in plate", "end")

    level = _BASE - min(COVER.value * scale, tall - 5)
    if pad.bars:
        reach = max(wide - 2 * COVER.value * scale, 0)
        yield _lines(f"M{_SECTION_X - reach / 2:.1f},{level:.1f}h{reach:.1f}", _STEEL)
        for x in _places(pad, pad.size.length):
            yield f'<circle cx="{_SECTION_X + x * scale:.1f}" cy="{level - 2.2:.1f}" r="1.7" fill="{_STEEL}"/>'
    yield text(right + 16, _BASE - 2, f"{pad.bars} each way, 3 in clear" if pad.bars else "Plain concrete", "start")

    case = heaviest(result.loading.service)
    yield _arrow(_SECTION_X, head - 22, head - 1)
    yield text(_SECTION_X + 8, head - 10, f"{fixed(case.load.value)} lb ({case.combination.name})", "start")
    pull, combination = result.loading.anchorage
    if pull > 0:
        yield _arrow(_SECTION_X - 10, head - 1, head - 22)
        yield text(_SECTION_X - 18, head - 10, f"{fixed(pull)} lb up ({combination})", "end")
    count = max(round(wide / 20), 1)
    yield from (_arrow(left + wide * i / count, _BASE + 18, _BASE + 1) for i in range(count + 1))
    yield _lines(f"M{left:.1f},{_BASE + 18}h{wide:.1f}", LOAD)
    yield text(_SECTION_X, _BASE + 33, f"{fixed(result.checks[CheckName.SOIL].check.demand.value)} psf")
