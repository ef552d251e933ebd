"""The keys of `building`."""

import re
from dataclasses import replace
from itertools import combinations, pairwise
from typing import Any

from beambook.inputs import fields, measures
from beambook.inputs.fields import Field, Log
from beambook.inputs.geometry.pitch import LEVEL, PITCH
from beambook.inputs.problems import Refusal, plain, quoted
from beambook.inputs.quantities.units import FOOT, Measure
from beambook.inputs.tree import Node, Pairs
from beambook.materials.sheathing.diaphragms import DIAPHRAGM
from beambook.site_loads.building import Building, ExtraWeight, Roof, RoofShape, Story
from beambook.site_loads.plan import TOUCHING, DeadLoad, Extent, PlanRectangle, is_connected
from beambook.site_loads.scope import TYPE_ALL, within_scope

MOST_STORIES = 3
_MOST_RECTANGLES = 12
_HEAVIEST = 200  # psf
_SIDES = (2, 400)  # ft
_SHAPES_NOT_COVERED = r"mansard|gambrel|curved|arch(ed)?|barrel|vault(ed)?|dome|sawtooth|butterfly|folded(plate)?"


def feet(least: float, most: float, example: str, bare: float = FOOT) -> Field:
    """A length, read in feet. A number without a unit is multiplied by `bare` inches."""
    read = measures.bounded(lambda typed: measures.signed_length(typed, bare) / FOOT, least, most, "ft")
    return fields.scalar(read, example)


def psf_of(typed: str) -> float:
    value, kind = measures.read_load(typed)
    if kind is not Measure.PRESSURE:
        raise Refusal(f"{quoted(typed)} is {kind}, but a load in psf is needed here.")
    return round(value * FOOT**2, 9)


def read_extent(typed: str) -> Extent:
    """`0 to 40`, or a length alone, which starts at zero."""
    parts = re.split(r"(?i)\s+to\s+", typed.strip(), maxsplit=1)
    if re.fullmatch(r"\d+ ?- ?\d+( ?ft)?", parts[0]):
        raise Refusal(f"{quoted(typed)} may be a subtraction. Write it like `0 to 40`.")
    start, end = [0.0, *(measures.signed_length(part, FOOT) / FOOT for part in parts)][-2:]
    if end <= start:
        raise Refusal(f"{quoted(typed)} must run from the lower coordinate to the higher, like `0 to 40`.")
    return Extent(start, end)


def _side(typed: str) -> Extent:
    extent = read_extent(typed)
    if not _SIDES[0] <= extent.length <= _SIDES[1]:
        raise Refusal(f"{quoted(typed)} is outside the range of {_SIDES[0]} to {_SIDES[1]} ft. Check its unit.")
    return extent


def _dead_load(typed: str) -> DeadLoad:
    if re.fullmatch(r"[-+(.\d].*(psf|plf|lbs?|kpa|[\d)])", typed.strip(), re.IGNORECASE):
        return DeadLoad(psf=measures.bounded(psf_of, 0, _HEAVIEST, "psf")(typed))
    return DeadLoad(name=" ".join(typed.split()))


def _with_line(field: Field) -> Field:
    return field._replace(read=lambda node, key, log: replace(field.read(node, key, log), line=node.line))


_DEAD_LOAD = _with_line(fields.scalar(_dead_load, "roof", "15 psf"))


def require(given: dict[str, Any], what: str, **examples: str) -> None:
    for key, example in examples.items():
        if key not in given:
            raise Refusal(f"{what} needs its `{key}`, like `{key}: {example}`.")


def _rectangle(given: dict[str, Any], node: Pairs) -> PlanRectangle:
    require(given, "A rectangle of the plan", x="0 to 40", y="0 to 28")
    return PlanRectangle(**given, line=node.line)


_RECTANGLE = fields.group(
    {
        "x": fields.scalar(_side, "40 ft", "0 to 40").described("Its length along x, or from where to where."),
        "y": fields.scalar(_side, "28 ft", "0 to 28").described("Its length along y, or from where to where."),
        "carries": _DEAD_LOAD.described("The load on top of this rectangle, if it is not the story's."),
        "diaphragm": DIAPHRAGM.described("The sheathing on top of this rectangle, if it is not the story's."),
    },
    _rectangle,
)
_RECTANGLES = fields.listed(_RECTANGLE, _MOST_RECTANGLES)


def _read_plan(node: Node, key: str, log: Log) -> tuple[PlanRectangle, ...]:
    plan = (_RECTANGLE.read(node, key, log),) if isinstance(node, Pairs) else _RECTANGLES.read(node, key, log)
    if not plan:
        raise log.add(node.line, "`plan` has no rectangle. Write it like `plan: {x: 40 ft, y: 28 ft}`.")
    for (m, first), (n, second) in combinations(enumerate(plan, 1), 2):
        if min(first.x.shared_with(second.x), first.y.shared_with(second.y)) > TOUCHING:
            cure = "Place each by its coordinates, like `{x: 40 to 62, y: 0 to 22}`."
            raise log.add(second.line, f"Rectangles {m} and {n} of `plan` overlap. {cure}")
    if not is_connected(plan):
        cure = "Close the gap, or give a detached building a lateral file with a `building` of its own."
        raise log.add(node.line, f"The rectangles of `plan` do not all join along their edges. {cure}")
    return plan


_PLAN = Field(_read_plan, {"anyOf": [_RECTANGLE.schema, _RECTANGLES.schema]})


def _shape(typed: str) -> RoofShape:
    if re.fullmatch(_SHAPES_NOT_COVERED, plain(typed[:80])):
        raise Refusal(f"Beambook does not work out the snow or the wind on a {typed.strip()} roof. {TYPE_ALL}")
    kin = {"shed": RoofShape.MONOSLOPE, "hipped": RoofShape.HIP, "gabled": RoofShape.GABLE}
    return RoofShape(fields.choose(typed, {str(shape): shape for shape in RoofShape}, kin))


def _check_roof(given: dict[str, Any], node: Pairs) -> dict[str, Any]:
    require(given, "`roof`", shape="gable")
    shape, rise = given["shape"], given.get("pitch", LEVEL).rise
    if shape is RoofShape.FLAT and rise > 0.5:
        raise Refusal("A flat roof slopes 1/2 in 12 at most. Make it a `gable`, a `hip` or a `monoslope`.", "pitch")
    if shape is not RoofShape.FLAT:
        require(given, f"A {shape} roof", pitch="6/12")
        if not rise:
            raise Refusal(f"A {shape} roof has a slope. For none, write `shape: flat`.", "pitch")
    if shape in (RoofShape.GABLE, RoofShape.MONOSLOPE):
        require(given, f"A {shape} roof", ridge="x")
    elif "rake" in given:
        raise Refusal(f"A {shape} roof has no rake: its `overhang` runs all around. Remove it.", "rake")
    return given | {"line": node.line}


_ROOF = fields.group(
    {
        "shape": fields.scalar(_shape, *RoofShape),
        "pitch": PITCH,
        "ridge": fields.choice({"x": "x", "y": "y"}).described("The axis that the ridge runs along."),
        "overhang": feet(0, 10, "2 ft").described("At the eaves, on plan."),
        "rake": feet(0, 10, "1 ft").described("The overhang at a gable."),
    },
    _check_roof,
)


def _extra_dead(typed: str) -> DeadLoad | float:
    if measures.read_load(typed).kind is Measure.FORCE:
        return measures.bounded(measures.read_pounds, 0, 1e6, "lb")(typed)
    return DeadLoad(psf=measures.bounded(psf_of, 0, _HEAVIEST, "psf")(typed))


def _extra(given: dict[str, Any], _: Pairs) -> ExtraWeight:
    if ("dead" in given) == ("load" in given):
        raise Refusal("Each of `extra` needs either `dead` or a named `load`, like `{dead: 5 psf, area: 1120}`.")
    weight, label = given.get("dead", given.get("load")), given.get("label", "")
    if isinstance(weight, DeadLoad):
        return ExtraWeight(label, load=weight, area=given["area"] / FOOT**2 if "area" in given else None)
    if "area" in given:
        raise Refusal("`area` goes only with a load in psf. Remove it.", "area")
    return ExtraWeight(label, pounds=given["dead"])


_EXTRA = fields.group(
    {
        "dead": fields.scalar(_extra_dead, "5 psf", "800 lb"),
        "load": _DEAD_LOAD.described("A named load, whose dead load counts."),
        "area": measures.AREA.described("By default, the story's whole plan."),
        "label": fields.text("Partitions"),
    },
    _extra,
)


def _story(given: dict[str, Any], node: Pairs) -> Story:
    require(given, "A story", height="9 ft")
    if given.get("floor_depth", 0) >= given["height"]:
        raise Refusal("`floor_depth` is part of the story's `height`, so it must be less.", "floor_depth")
    for key in ("carries", "extra"):
        if key in given and "weight" in given:
            raise Refusal(f"`weight` is the story's whole seismic weight, so `{key}` would not count. Keep one.", key)
    with_a_plan: dict[str, Any] = {"plan": (), **given}
    return Story("", **with_a_plan, line=node.line)


_STORY = fields.group(
    {
        "height": feet(1, 30, "9 ft").described("From floor to floor, or to the eave."),
        "floor_depth": feet(0, 4, "12 in", bare=1).described("The depth of the floor on top of the story."),
        "plan": _PLAN.described("Its own plan, if it is not the building's."),
        "carries": _DEAD_LOAD.described("The floor or roof on top of the story: a named load, or a dead load in psf."),
        "walls": _DEAD_LOAD.described("The weight of its outside walls: a named load, or a dead load in psf."),
        "extra": fields.listed(_EXTRA, 30).described("More seismic weight at its top, such as partitions."),
        "weight": fields.scalar(measures.bounded(measures.read_pounds, 100, 5e6, "lb"), "24 kip").described(
            "The whole seismic weight at its top, in place of the sum."
        ),
    },
    _story,
)


def _building(given: dict[str, Any], node: Pairs) -> Building:
    require(given, "`building`", roof="{shape: gable, pitch: 6/12, ridge: x}", stories="{main: {height: 9 ft}}")
    stories = []
    for name, story, _ in given["stories"]:
        if not story.plan and "plan" not in given:
            raise Refusal(f"The story {quoted(name)} has no plan. Add one, like `plan: {{x: 40 ft, y: 28 ft}}`.")
        stories.append(replace(story, name=name, plan=story.plan or given["plan"]))
    for upper, lower in pairwise(stories):
        if not any(one.area_shared_with(other) for one in upper.plan for other in lower.plan):
            raise Refusal(f"{quoted(upper.name)} does not stand over {quoted(lower.name)}. Check its plan.", "stories")
    top = stories[0].outline
    longer = "x" if top.x.length >= top.y.length else "y"
    roof = Roof(**{"ridge": longer} | given["roof"])
    if roof.shape is RoofShape.HIP and roof.ridge != longer and top.x.length != top.y.length:
        raise Refusal(f"A hip roof's ridge runs along the longer side, which is {longer}. Check `ridge`.", "roof")
    building = Building(roof, tuple(stories), node.line)
    if building.full_stories > MOST_STORIES:
        limit = f"Beambook covers {MOST_STORIES} stories, and cripple walls under them"
        raise Refusal(f"The building has {building.full_stories} stories. {limit}. {TYPE_ALL}", "stories")
    return building


BUILDING = within_scope(
    fields.group(
        {
            "plan": _PLAN.described("A rectangle, or a list of them."),
            "roof": within_scope(_ROOF),
            "stories": fields.named(within_scope(_STORY), 12, "main: {height: 9 ft}").described("From the top down."),
        },
        _building,
    )
).described("The plan, the roof and the stories, for the site's loads and the lateral system.")
"""It reads a `Building`, whose named dead loads `weights.with_dead_loads` then fills in."""
