"""Standing a shear wall on a member: the forces at its ends from wind and from earthquakes."""

from collections.abc import Iterator
from dataclasses import replace

from beambook.inputs.problems import Refusal
from beambook.loads.model import Amount, Load, ReactionLink
from beambook.loads.reactions import Support, typical
from beambook.sheets.member import Member
from beambook.sheets.sheet import Sheet

MOST_COUPLES = 4
"""Each line's walls reverse on their own, so each line doubles the cases of the member that carries it."""


def wall_ends(carrier: Member, load: Load, link: ReactionLink, line: Sheet) -> Iterator[Load]:
    """Yields a load for each end of a whole wall, or else one load that may be anywhere in its range."""
    if load.bearing_plate or load.travel:
        raise Refusal("a wall's end has one place, and stands on the wall's own plate. Give `at` alone.")
    supports = [line.supports[number - 1] for number in link.supports]

    def at_end(numbers: tuple[int, ...], support: Support, amounts: tuple[Amount, ...]) -> Load:
        ranges = tuple(Amount(kind, r.most, r.most, r.least) for kind, r in support.by_type.items())
        return replace(
            load,
            amounts=tuple(amount.times(link.alike) for amount in amounts or ranges),
            reaction=ranges,
            link=link._replace(supports=numbers, names=tuple(map(line.member.support_name, numbers))),
            footprint=None if carrier.has_span else support.footprint,
            has_overstrength=load.has_overstrength or (support.has_overstrength and not carrier.is_on_soil),
        )

    if not link.wall or link.wall.end:
        yield at_end(link.supports, typical(supports), ())
        return
    first, last = (support.position or 0.0 for support in supports)
    places = load.start, carrier.position_of_far_end(load.start + last - first)
    for number, support, x, sign in zip(link.supports, supports, places, (1, -1), strict=True):
        forces = {kind: sign * max(r.most, -r.least) for kind, r in support.by_type.items()}
        amounts = tuple(Amount(kind, force, force) for kind, force in forces.items())
        yield replace(at_end((number,), support, amounts), start=x, end=x, couple=line.member.id)
