"""The force at the top of each story, and how it is spread across the diaphragm there."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from beambook.calc.expression import Given, Term
from beambook.calc.rounding import NONE
from beambook.inputs.problems import Refusal
from beambook.members.lateral.model import Lateral
from beambook.site_loads.building import Story
from beambook.site_loads.plan import AXES, Axis, Extent, other_axis
from beambook.site_loads.weights import StoryWeight
from beambook.standards.asce7 import seismic
from beambook.standards.asce7.combinations import Combination
from beambook.standards.sdpws.capacity import Hazard
from beambook.statics.strips import Strip, point


class LevelForce(NamedTuple):
    """In pounds at strength level, before ρ. `force` goes to the walls, and the diaphragm takes `diaphragm` at least.

    `shape` is one pound of it, across the plan. It is more than one where its place is not fully known.
    """

    force: float
    diaphragm: float
    shape: tuple[Strip, ...]
    is_typed: bool


Case = tuple[str, Axis, Hazard]
"""A story's name, the direction of a force, and its cause."""
Levels = dict[Case, LevelForce]


def to_allowable(lateral: Lateral, hazard: Hazard, force: Term) -> Term:
    """Gives a force at strength level as allowable stress design takes it."""
    quake = lateral.site.earthquake
    return 0.7 * Given("ρ", quake.rho.value, NONE) * force if quake and hazard is Hazard.SEISMIC else 0.6 * force


def asd_factor(lateral: Lateral, hazard: Hazard) -> float:
    return to_allowable(lateral, hazard, Term(1)).value


def case_of(lateral: Lateral, hazard: Hazard) -> Combination:
    return Combination(f"{asd_factor(lateral, hazard):.4g}{hazard.letter}", ())


def level_forces(lateral: Lateral) -> Levels:
    """Raises a Refusal if there is no force, or if one that is typed leaves a story or a direction without."""
    typed = {(each.story, each.axis, each.hazard): each.force for each in lateral.forces}
    hazards = {hazard for _, _, hazard in typed}
    found: Levels = {}
    for axis in AXES:
        if lateral.site.wind or Hazard.WIND in hazards:
            found.update(_wind(lateral, axis, typed))
        if lateral.site.earthquake or Hazard.SEISMIC in hazards:
            found.update(_seismic(lateral, axis, typed))
    if not found:
        example = f"`forces: {{{lateral.building.stories[0].name}: {{wind: 3 kip}}}}`"
        raise Refusal(
            f"Nothing loads the walls. Give the project's `site` its `wind` or `seismic`, or add {example}.", "lines"
        )
    return found


def _wind(lateral: Lateral, axis: Axis, typed: dict[Case, float]) -> Iterator[tuple[Case, LevelForce]]:
    for story in lateral.building.stories:
        key, across = (story.name, axis, Hazard.WIND), story.outline.along(other_axis(axis))
        if key in typed:
            yield key, LevelForce(typed[key], typed[key], _scaled([Strip(*across, 1, 1)], 1), is_typed=True)
        elif lateral.site.wind:
            level = lateral.site.wind.level(story.name, axis)
            is_least = level.by_minimum.value > level.by_pressure.value
            forces = [
                face.area.value * max((face.minimum if is_least else face.pressure).value, 0) for face in level.faces
            ]
            shape = [
                strip
                for face, force in zip(level.faces, forces, strict=True)
                for strip in _scaled(face.outline, face.margin * force / sum(forces))
            ]
            yield key, LevelForce(level.force, level.diaphragm, _kept_on(across, shape), is_typed=False)
        else:
            raise Refusal(
                f"`forces` has no wind along {axis} for `{story.name}`, and the site has none. Add it.", "forces"
            )


def _seismic(lateral: Lateral, axis: Axis, typed: dict[Case, float]) -> Iterator[tuple[Case, LevelForce]]:
    loads = lateral.site.seismic
    if loads is None:
        example = "`site: {seismic: {SDS: 0.66, SD1: 0.52, S1: 0.39}}`"
        raise Refusal(
            f"A seismic force needs the site's values. Add them to `_project.yaml`, like {example}.", "forces"
        )
    shear = weight_above = 0.0
    for level in loads.levels:
        key, weight = (level.story.name, axis, Hazard.SEISMIC), level.weight.total
        force = typed.get(key, level.force.value)
        shear, weight_above = shear + force, weight_above + weight
        figures = map(Term, (shear, weight_above, weight, loads.earthquake.sds.value, force))
        on_the_diaphragm = force if lateral.category == "A" else seismic.diaphragm_force(*figures).value
        yield key, LevelForce(force, on_the_diaphragm, _by_weight(level.weight, level.story, axis), key in typed)


def _by_weight(weight: StoryWeight, story: Story, axis: Axis) -> tuple[Strip, ...]:
    shape: list[Strip] = []
    for item in weight.items:
        depths = [
            Strip(*r.along(other_axis(axis)), r.along(axis).length, r.along(axis).length) for r in item.on or story.plan
        ]
        shape += _scaled(depths, item.pounds / weight.total)
    return _kept_on(story.outline.along(other_axis(axis)), shape)


def _scaled(strips: Sequence[Strip], force: float) -> tuple[Strip, ...]:
    whole = sum(strip.force for strip in strips)
    return tuple(strip.times(force / whole) for strip in strips)


def _kept_on(across: Extent, strips: Sequence[Strip]) -> tuple[Strip, ...]:
    """What a wider story above puts beyond this one's plan is taken at the nearer edge."""
    kept = [part for strip in strips if (part := strip.within(*across))]
    for edge, beyond in ((across.start, (-1e9, across.start)), (across.end, (across.end, 1e9))):
        if force := sum(part.force for strip in strips if (part := strip.within(*beyond))):
            kept.append(point(edge, force))
    return tuple(kept)
