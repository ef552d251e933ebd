"""The pictures of the site's sheets: snow on a roof and at a step, and a section with its forces."""

from collections.abc import Iterator, Sequence

from beambook.calc.rounding import fixed
from beambook.document.drawing import WIDTH, Picture
from beambook.document.svg import canvas, text
from beambook.site_loads.building import Building
from beambook.site_loads.plan import Axis
from beambook.site_loads.surcharges import Ramp

Point = tuple[float, float]
_FRAME, _LOAD = "#868e99", "#6f74c9"
_TALLEST = 130


def _shape(points: Sequence[Point], color: str = _FRAME, fill: float = 0.12) -> str:
    corners = " ".join(f"{x:.1f},{y:.1f}" for x, y in points)
    return f'<polygon points="{corners}" stroke="{color}" fill="{color}" fill-opacity="{fill}"/>'


def _box(left: float, right: float, top: float, bottom: float, color: str = _FRAME, fill: float = 0.12) -> str:
    return _shape([(left, top), (right, top), (right, bottom), (left, bottom)], color, fill)


def _arrow(tail: float, tip: float, y: float) -> str:
    """It points to the right."""
    return _shape([(tail, y), (tip - 7, y), (tip - 7, y - 3), (tip, y), (tip - 7, y + 3), (tip - 7, y)], _LOAD, 1)


def snow_cases(
    cases: Sequence[tuple[str, Sequence[tuple[float, float, float]]]], rise: float, is_gable: bool
) -> Picture:
    """Each case has blocks from a start to an end, as parts of the roof's width, with their psf."""
    parts, each = [], WIDTH / len(cases)
    scale = 45 / (max((psf for _, blocks in cases for *_, psf in blocks), default=0) or 1)
    for index, (name, blocks) in enumerate(cases):
        half = min(each / 2 - 14, 110)
        left = each * (index + 0.5) - half
        ridge = left + half * (1 if is_gable else 2)
        parts.append(_shape([(left, 112), (ridge, 112 - min(half * rise / 12, 38)), (left + 2 * half, 112)]))
        for start, end, psf in blocks:
            parts.append(_box(left + 2 * half * start, left + 2 * half * end, 68 - psf * scale, 68, _LOAD, 0.25))
            parts.append(text(left + half * (start + end), 64 - psf * scale, fixed(psf, 1)))
        parts.append(text(left + half, 128, name))
    return Picture(canvas(134, parts), "Each case of snow on the roof, in psf on plan")


def step(ramps: Sequence[Ramp], balanced: float, length: float) -> Picture:
    """The surcharge stands on the balanced snow of a lower roof of that `length`."""
    wall, roof, across = 200.0, 100.0, 300 / length
    scale = 75 / (balanced + max((ramp.first for ramp in ramps), default=0) or 1)
    top = roof - balanced * scale
    parts = [_box(110, wall, 8, 116), _box(wall, wall + 300, roof, 116), _box(wall, wall + 300, top, roof, _LOAD)]
    parts += [text(wall + 306, roof - 3, f"balanced, {fixed(balanced, 1)} psf", "start"), text(155, 66, "Upper roof")]
    for near, far, first, last in ramps:
        x0, x1 = wall + near * across, wall + far * across
        parts.append(_shape([(x0, top), (x0, top - first * scale), (x1, top - last * scale), (x1, top)], _LOAD, 0.35))
    if ramps:
        parts.append(text(wall + 5, top - ramps[0].first * scale - 5, f"+{fixed(ramps[0].first, 1)} psf", "start"))
        end = ramps[-1]
        parts.append(text(wall + end.far * across, 130, f"+{fixed(end.last, 1)} psf at {fixed(end.far, 1)} ft"))
    return Picture(canvas(136, parts), "The snow on the lower roof, from the step")


def sections(
    building: Building, views: Sequence[tuple[str, Axis, Sequence[tuple[str, str]]]], description: str
) -> Picture:
    """Each view has a title, the axis that runs across it, and for each story the words at its top and inside it."""
    each, height = WIDTH / len(views), building.eave_height + building.roof_rise
    widest = max(story.outline.along(axis).end for _, axis, _ in views for story in building.stories)
    nearest = min(story.outline.along(axis).start for _, axis, _ in views for story in building.stories)
    up, across = _TALLEST / height, min(each - 140, 260) / (widest - nearest)

    def view(left: float, title: str, axis: Axis, words: Sequence[tuple[str, str]]) -> Iterator[str]:
        ground = _TALLEST + 14
        for story, (at_the_top, inside) in zip(building.stories, words, strict=True):
            x0, x1 = (left + (x - nearest) * across for x in story.outline.along(axis))
            top = ground - building.top_of(story) * up
            yield _box(x0, x1, top, top + story.height * up)
            yield _arrow(x0 - 34, x0 - 2, top)
            yield text(x0 - 38, top + 4, at_the_top, "end")
            yield text((x0 + x1) / 2, top + story.height * up / 2 + 4, inside)
            if story is building.stories[0] and building.roof_rise:
                ridge, is_across = top - building.roof_rise * up, axis != building.roof.ridge
                inset = (
                    (x1 - x0) / 2 if is_across else 0 if building.roof.has_gables else building.wall_to_ridge * across
                )
                inset = min(inset, (x1 - x0) / 2)
                yield _shape([(x0, top), (x0 + inset, ridge), (x1 - inset, ridge), (x1, top)])
        yield text(left + (widest - nearest) * across / 2, ground + 16, title)

    lefts = (each * (index + 0.5) - (widest - nearest) * across / 2 + 45 for index in range(len(views)))
    parts = [part for left, one in zip(lefts, views, strict=True) for part in view(left, *one)]
    return Picture(canvas(_TALLEST + 36, parts), description)
