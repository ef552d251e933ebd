"""The details that a maker's values rest on, as requirements: stiffeners, blocking and how loads reach the joist."""

import math
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise, product

from beambook.calc.dimensions import feet_and_inches, inches
from beambook.calc.rounding import fixed
from beambook.materials.demands import Force
from beambook.materials.i_joist.joist import Joist
from beambook.materials.i_joist.reactions import support_of
from beambook.materials.section import Requirement
from beambook.materials.service import Service

_MOST_UNSTIFFENED_LOAD = 1500  # lb, on one joist
_MOST_HUNG_LOAD = 500
_LONGEST_OVERHANG = 1 / 3  # of the span behind it


def _reactions_and_loads(forces: Sequence[Force]) -> tuple[list[Force], list[Force]]:
    """The heaviest at each place, from the left."""
    heaviest = {force.place: force for force in sorted(forces, key=lambda force: force.given.value)}
    along = sorted(heaviest.values(), key=lambda force: force.x)
    reactions = [force for force in along if force.is_reaction]
    loads = [force for force in along if not force.is_reaction and force.given.value > 0]
    return reactions, loads


def beside_a_support(forces: Sequence[Force]) -> Iterator[str]:
    """A hint for each point load that stands over a bearing, but off its center."""
    reactions, loads = _reactions_and_loads(forces)
    for load, reaction in product(loads, reactions):
        if reaction.seat and 0 < abs(load.x - reaction.x) <= reaction.seat.half:
            yield f"The joist carries {load.place}. If squash blocks do, write `at: {reaction.place}`."


def details(
    joist: Joist, plies: int, forces: Sequence[Force], service: Service, is_girder: bool
) -> Iterator[Requirement]:
    """`forces` are the reactions and the point loads, under every combination."""
    reactions, loads = _reactions_and_loads(forces)
    in_span = [load for load in loads if not _is_over(load, reactions)]
    yield from _of_supports(joist, reactions)
    yield from _squash_blocks(reactions, loads, service)
    yield from _of_overhangs(reactions, in_span)
    yield from _of_point_loads(plies, in_span)
    if is_girder or in_span:
        yield Requirement("Fit a backer block behind any hanger on its side.", "")
    if plies > 1:
        text = (
            f"Join the {plies} joists with filler blocks, as their maker details, so that they share the load equally."
        )
        yield Requirement(text, "filler blocks")


def _of_supports(joist: Joist, reactions: Sequence[Force]) -> Iterator[Requirement]:
    supports = {number: support_of(joist, force) for number, force in enumerate(reactions, 1)}
    if stiffened := [number for number, support in supports.items() if support.has_stiffeners]:
        text = f"Fit web stiffeners on both sides at {_supports(stiffened)}, as its maker details."
        yield Requirement(text, f"web stiffeners at {_and(f'R{number}' for number in stiffened)}")
    hung = [n for n, force in enumerate(reactions, 1) if force.seat and force.seat.hanger and n not in stiffened]
    if hung:
        text = f"At {_supports(hung)}, fit web stiffeners if the hanger needs them or does not hold the top flange."
        yield Requirement(text, "")
    by_length: dict[float, list[int]] = {}
    for number, support in supports.items():
        by_length.setdefault(support.least, []).append(number)
    least = _and(f"{inches(length)} in at {_supports(numbers)}" for length, numbers in by_length.items())
    text = (
        "Hold its ends upright with rim board, blocking or hangers, and carry any wall or post above a support on "
        f"blocking or squash blocks. Its maker allows no cut in a flange, and no bearing under {least}."
    )
    yield Requirement(text, "")


def _of_overhangs(reactions: Sequence[Force], loads: Sequence[Force]) -> Iterator[Requirement]:
    for left, right in pairwise(reactions[0].analysis.regions):
        if not (left.is_overhang or right.is_overhang):
            continue
        overhang, span, side = (left, right, "left") if left.is_overhang else (right, left, "right")
        number = 1 if left.is_overhang else len(reactions)
        yield Requirement(f"Block between the joists at support {number}, for the overhang.", f"block at R{number}")
        doubts = []
        if overhang.length > _LONGEST_OVERHANG * span.length + 1e-6:
            doubts.append("is longer than a third of the span behind it")
        if any(overhang.start <= load.x <= overhang.end for load in loads):
            doubts.append("carries a wall or a point load")
        if doubts:
            text = f"The {side} overhang {_and(doubts)}. Confirm it with the maker, and reinforce it as the maker asks."
            yield Requirement(text, f"maker to confirm {side} overhang")


def _squash_blocks(reactions: Sequence[Force], loads: Sequence[Force], service: Service) -> Iterator[Requirement]:
    for (number, reaction), load in product(enumerate(reactions, 1), loads):
        if _is_over(load, [reaction]):
            force, plate = load.given.value, reaction.seat.plate if reaction.seat else None
            pounds = f"{fixed(math.ceil(force))} lb"
            area = f", with {math.ceil(force / plate.capacity(service)[0].value)} sq in on the plate" if plate else ""
            text = f"Carry the load over support {number} down to it on squash blocks or blocking, sized for {pounds}"
            yield Requirement(f"{text}{area}.", f"squash blocks R{number}, {pounds}")


def _of_point_loads(plies: int, in_span: Sequence[Force]) -> Iterator[Requirement]:
    def places(chosen: Iterable[Force]) -> str:
        return _and(feet_and_inches(load.x) for load in chosen)

    if large := [load for load in in_span if load.given.value > plies * _MOST_UNSTIFFENED_LOAD]:
        text = f"Fit web stiffeners under the load at {places(large)} from the left, tight to the top flange."
        yield Requirement(text, f"web stiffeners at {places(large)}")
    if heavy := [load for load in in_span if load.given.value > _MOST_HUNG_LOAD]:
        text = f"Do not hang the load at {places(heavy)} from the left on the bottom flange."
        yield Requirement(text, "")


def _is_over(load: Force, reactions: Sequence[Force]) -> bool:
    return any(load.x == force.x for force in reactions if force.seat and not force.seat.hanger)


def _supports(numbers: Sequence[int]) -> str:
    return f"support{'s' * (len(numbers) > 1)} {_and(numbers)}"


def _and(words: Iterable[object]) -> str:
    *most, last = map(str, words)
    return f"{', '.join(most)} and {last}" if most else last
