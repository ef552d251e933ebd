"""What the drawings must show for a wall line's or a diaphragm's result to hold, and what is left to the engineer."""

from collections.abc import Iterable, Iterator, Mapping, Sequence

from beambook.calc.dimensions import inches
from beambook.calc.rounding import fixed
from beambook.document.blocks import capital, listed
from beambook.materials.hardware.holdowns import Place
from beambook.materials.section import Requirement
from beambook.members.lateral.checks.anchorage import Anchorage
from beambook.members.lateral.checks.building import LineResult
from beambook.members.lateral.checks.collector import increase_on
from beambook.members.lateral.checks.diaphragm import DiaphragmResult
from beambook.members.lateral.checks.ends import EndForces
from beambook.members.lateral.checks.fastening import WallType, clips_for
from beambook.members.lateral.checks.story import StoryResult, WallResult
from beambook.members.lateral.forces.distribution import Direction, LineShear
from beambook.members.lateral.forces.levels import asd_factor
from beambook.members.lateral.model import Bracing, Lateral, LineStory
from beambook.members.lateral.walls import Method, in_words
from beambook.site_loads.plan import Extent, other_axis
from beambook.standards.sdpws.capacity import Hazard


def _pounds(force: float) -> str:
    return f"{fixed(force)} lb"


def _at(ends: Iterable[EndForces]) -> str:
    return f"{listed(fixed(x, 2) for x in sorted({end.x for end in ends}))} ft"


def _design_forces(lateral: Lateral, forces: Mapping[Hazard, float]) -> str:
    told = (f"{_pounds(asd_factor(lateral, h) * force)} of {h} load" for h, force in forces.items())
    return f"{listed(told)} (ASD)"


def of_a_line(lateral: Lateral, result: LineResult, marks: Mapping[WallType, str]) -> Iterator[Requirement]:
    for braced in result.line.stories:
        name = braced.story.name
        if story := result.stories.get(name):
            yield from _of_a_story(lateral, story, result.shears[name], marks)
            if hanging := [end for wall in story.walls for end in wall.ends if not result.line.landing(braced, end.x)]:
                yield _over_nothing(lateral, name, hanging)
        elif name in result.shears:
            yield _left_to_others(lateral, braced, result.shears[name])
    on_concrete = [story for story in result.stories.values() if story.braced.is_on_concrete]
    if pulled := [end for story in on_concrete for end in story.ends if end.tension]:
        pull, factored = max(end.tension for end in pulled), max(end.tension_at_strength for end in pulled)
        rods = {held.device.anchor for story in on_concrete for held in story.anchorages if held.device}
        sizes = f" ({listed(inches(rod) for rod in sorted(filter(None, rods)))} in rod)" if any(rods) else ""
        yield Requirement(
            f"Anchor each end{sizes} for up to {_pounds(pull)} of uplift, which is {_pounds(factored)} at strength "
            "level. The anchorage in concrete, and the weight of the footing, are not checked here.",
            f"anchors for {_pounds(pull)}",
        )


def _over_nothing(lateral: Lateral, story: str, ends: Sequence[EndForces]) -> Requirement:
    couples = listed(f"{_pounds(max(end.couples[h].value for end in ends))} of {h} load" for h in ends[0].couples)
    quake = lateral.site.earthquake
    overstrength = f", and Ω₀ = {quake.omega.value:g} applies" if quake else ""
    return Requirement(
        f"{capital(story)}: no wall stands under the ends at {_at(ends)}. "
        f"Carry each, up and down, for up to {couples}. "
        f"That is at strength level{overstrength}.",
        f"carry wall ends in {story}",
    )


def _left_to_others(lateral: Lateral, braced: LineStory, shears: Mapping[Hazard, LineShear]) -> Requirement:
    name = braced.story.name
    if braced.bracing is Bracing.FOUNDATION:
        forces = _design_forces(lateral, {hazard: shear.added for hazard, shear in shears.items()})
        return Requirement(f"Fasten the floor over {name} to the foundation for {forces}. That is not checked.", "")
    forces = _design_forces(lateral, {hazard: shear.total for hazard, shear in shears.items()})
    return Requirement(
        f"{capital(name)} is not checked. Its bracing is by others, for {forces}, with its collector, its drift, "
        "and its overturning down to the soil.",
        f"{name} by others, not checked",
    )


def _of_a_story(
    lateral: Lateral, story: StoryResult, shears: Mapping[Hazard, LineShear], marks: Mapping[WallType, str]
) -> Iterator[Requirement]:
    name = capital(story.braced.story.name)
    if story.has_sheathing:
        alike: dict[str, list[EndForces]] = {}
        for held in story.anchorages:
            alike.setdefault(_end_in_words(held), []).extend(held.ends)
        ends = "; ".join(f"{words} at {_at(some)}" for words, some in alike.items())
        yield Requirement(f"{name}: {marks[story.wall_type]} walls, with {ends}.", "")
    for number, wall in enumerate(story.walls, 1):
        yield from _of_a_wall(f"{name}, wall {number}", wall, lateral)
    shear = max(_delivered(each, hazard, lateral) for hazard, each in shears.items())
    clips = clips_for(shear, story.wall_type.sheathed.gravity)
    passing = f"{fixed(shear)} plf" + (f" ({clips})" if clips else ", which is not checked")
    drags = story.splice.check.demand.value >= 0.5
    diagram = next(iter(story.collectors.values())).diagram
    run = f"Run a collector from {in_words(Extent(diagram[0][0], diagram[-1][0]))}, for {story.splice.force}"
    splices = f" {run}: a double top plate or its equal, spliced with {story.splice.in_words}." * drags
    yield Requirement(f"{name}: all along the line, pass {passing} from the diaphragm to the plate.{splices}", "")


def _end_in_words(held: Anchorage) -> str:
    if held.device is None:
        return f"a {held.post.piece} post and no hold-down"
    through = {Place.WALL: ", above and below the floor,", Place.BEAM: ", bolted through what carries it,"}
    return f"{held.device.name} on a {held.post.piece} post{through.get(held.place, '') * held.device.has_rod}"


def _delivered(shear: LineShear, hazard: Hazard, lateral: Lateral) -> float:
    """Gives the greatest unit shear from the bays on both sides."""
    middles = [x for strip in shear.delivered for x in (strip.start + 1e-6, strip.end - 1e-6)]
    most = max(sum(strip.first for strip in shear.delivered if strip.start <= x <= strip.end) for x in middles)
    increase = increase_on(hazard, lateral)
    return most * (increase.value if increase else 1)


def _of_a_wall(name: str, result: WallResult, lateral: Lateral) -> Iterator[Requirement]:
    wall = result.wall
    if wall.panel:
        shear = _pounds(max(each.allowable.value for each in result.shears.values()))
        pull, push = max(end.tension for end in result.ends), max(end.compression for end in result.ends)
        drift = " and its drift" if Hazard.SEISMIC in result.shears and not result.drift else ""
        yield Requirement(
            f"{name}: a {wall.panel.name} from {in_words(wall.along)}, rated for its height of "
            f"{fixed(wall.height, 2)} ft "
            f"and built to its maker's details. Its anchors{drift} are not checked: "
            f"it takes {shear} of shear, and up to "
            f"{_pounds(pull)} of uplift and {_pounds(push)} of bearing at each end.",
            f"{wall.panel.name} at {fixed(wall.along.start, 2)} ft",
        )
    elif wall.method is Method.PERFORATED:
        unit = max(each.at_the_plate.value for each in result.shears.values())
        yield Requirement(
            f"{name} is perforated: nail it alike over and under the openings. "
            "At each pier, anchor the bottom plate for "
            f"{fixed(unit)} plf of uplift, and give each end a post for {_pounds(unit * wall.height)}. "
            "These are not checked.",
            f"plate uplift {fixed(unit)} plf",
        )
    elif result.strap:
        device = result.strap.device
        yield Requirement(
            f"{name}: run a {device.name} strap on blocking at the head and the sill of the openings, for the whole "
            f"length of the wall, for {_pounds(result.strap.check.demand.value)}. "
            "Nail the sheathing alike all around them.",
            f"{device.name} at openings",
        )


def cautions(result: LineResult) -> Iterator[str]:
    for story in result.stories.values():
        straps = [each.device for each in (story.splice.strap, *(wall.strap for wall in story.walls)) if each]
        for device in (*(held.device for held in story.anchorages), *straps):
            yield from device.cautions if device else ()
        yield from story.wall_type.sheathed.cautions
    for braced in result.line.stories:
        if braced.bracing is Bracing.BY_OTHERS:
            yield (
                f"Its bracing in {braced.story.name} is by others, and is not checked. "
                "The verdict is of the other stories."
            )


def of_a_diaphragm(lateral: Lateral, result: DiaphragmResult, directions: Sequence[Direction]) -> Iterator[Requirement]:
    for sheathing in result.nailed.values():
        blocking = "Block all panel edges" if sheathing.is_blocked else "Stagger the panels"
        layout = f", and lay them so that force along {sheathing.case_1} is Case 1" if sheathing.case_1 else ""
        thick = " Use 3x framing at adjoining edges, with staggered nails." * (
            sheathing.needs_thick_framing or sheathing.framing > 2
        )
        yield Requirement(f"{sheathing.callout.words}: nail at {sheathing.nailing}. {blocking}{layout}.{thick}", "")
    for direction in directions:
        axis, bays = direction.axis, [each for each in result.bays if each.axis == direction.axis]
        chord = max((each.chord for each in bays), key=lambda splice: splice.check.demand.value)
        places = sorted({x for each in bays for x in (each.bay.edges[0].start, each.bay.edges[-1].end)})
        yield Requirement(
            f"Run a chord along {other_axis(axis)} at {axis} = {listed(fixed(x, 2) for x in places)} ft, for "
            f"{chord.force}: "
            f"a double top plate, spliced with {chord.in_words}.",
            "",
        )
        area = sum(each.bay.depth * each.bay.span.length for each in bays)
        if area < direction.story.area - 1:
            yield Requirement(
                f"For force along {axis}, {fixed(direction.story.area - area)} sq ft of the plan lies outside "
                "those chords. "
                "Tie that part in, and carry the chord past each inside corner. That is not checked.",
                "ties at inside corners",
            )
        for offset in direction.offsets:
            yield Requirement(
                f"Line {offset.line.label} stands on this floor with no wall under it. "
                "Block under its walls and across "
                f"the floor, to pass in {_design_forces(lateral, offset.shears)}. That drag is not checked.",
                f"drag under line {offset.line.label}",
            )
