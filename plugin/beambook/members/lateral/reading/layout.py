"""Holding walls against the plan and the standard's limits. Each function raises a Refusal for the first fault."""

from collections.abc import Sequence

from beambook.calc.rounding import fixed
from beambook.inputs.problems import Refusal
from beambook.materials.sheathing.walls import WallSheathing
from beambook.members.lateral.walls import Method, Wall, in_words
from beambook.site_loads.building import Story
from beambook.site_loads.plan import TOUCHING, Axis, Extent, cut_along
from beambook.standards.sdpws import force_transfer, perforated, shear_walls


def is_in_the_plan(along: Extent, story: Story, axis: Axis, coordinate: float) -> bool:
    cuts = cut_along(story.plan, axis, coordinate)
    return any(cut.shared_with(along) > along.length - TOUCHING for cut in cuts)


def check_place(wall: Wall, others: Sequence[Wall], story: Story, axis: Axis, coordinate: float) -> None:
    if not is_in_the_plan(wall.along, story, axis, coordinate):
        cuts = " and ".join(map(in_words, cut_along(story.plan, axis, coordinate)))
        plan = f"On this line the plan runs from {cuts}." if cuts else "The line is outside this story's plan."
        raise Refusal(f"it leaves the plan. {plan} Check its ends, and whether the line has an `x` or a `y`.")
    if other := next((each for each in others if each.along.shared_with(wall.along) > TOUCHING), None):
        raise Refusal(f"it overlaps the wall from {in_words(other.along)}.")


def check_proportions(wall: Wall, sheathing: WallSheathing) -> None:
    if wall.method is Method.PANEL:
        return
    if not sheathing.is_blocked and not sheathing.is_gypsum and wall.height > shear_walls.TALLEST_UNBLOCKED:
        raise Refusal(f"an unblocked wall is at most {shear_walls.TALLEST_UNBLOCKED:g} ft high. Block it.")
    if wall.method is Method.SEGMENTED:
        _check_aspect(
            "it", wall.height, wall.along.length, sheathing.most_aspect, "Lengthen it, leave it out, or use a `panel`."
        )
        return
    if sheathing.is_gypsum or not sheathing.is_blocked:
        raise Refusal(f"a {wall.method} wall needs blocked wood structural panels.")
    if any((opening.sill or 0) + opening.height > wall.height + TOUCHING for opening in wall.openings):
        raise Refusal(f"an opening reaches above the wall, which is {fixed(wall.height, 2)} ft high without the floor.")
    (_check_perforated if wall.method is Method.PERFORATED else _check_force_transfer)(wall)


def _check_aspect(what: str, height: float, length: float, most: float, fix: str) -> None:
    if height > most * length + 1e-9:
        sides = f"{fixed(height, 2)} ft high and {fixed(length, 2)} ft long"
        raise Refusal(
            f"{what} is too slender: {sides}, where {most:g} to 1 needs {fixed(height / most + 0.005, 2)} ft. {fix}"
        )


def _check_perforated(wall: Wall) -> None:
    if wall.height > perforated.TALLEST:
        raise Refusal(f"a perforated wall is at most {perforated.TALLEST:g} ft high.")
    for pier in (wall.piers[0], wall.piers[-1]):
        fix = "End the wall at a longer pier."
        _check_aspect("an end pier", wall.height, pier.length, shear_walls.MOST_ASPECT_BLOCKED, fix)


def _check_force_transfer(wall: Wall) -> None:
    least = force_transfer.LEAST_SHEATHING
    if any(opening.sill is None for opening in wall.openings):
        raise Refusal("force transfer needs the `sill` of each opening, like `sill: 3`.")
    if min(wall.band.start, wall.height - wall.band.end) < least - TOUCHING:
        raise Refusal("force transfer needs 12 in of sheathing over and under each opening. End the wall at a door.")
    for pier in wall.piers:
        if pier.length < force_transfer.SHORTEST_PIER - TOUCHING:
            raise Refusal(f"the pier from {in_words(pier)} is under {force_transfer.SHORTEST_PIER:g} ft long.")
        _check_aspect("a pier", wall.band.length, pier.length, shear_walls.MOST_ASPECT_BLOCKED, "Lengthen it.")
    _check_aspect("it", wall.height, wall.along.length, shear_walls.FULL_STRENGTH_ASPECT, "Lengthen it.")
