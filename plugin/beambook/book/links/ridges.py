"""Unbalanced snow at a ridge, which is leeward on one side while it is windward on the other."""

from collections.abc import Mapping, Sequence

from beambook.loads.model import Load, ReactionLink
from beambook.loads.reactions import Range, Support
from beambook.standards.asce7.load_types import LoadType

Linked = tuple[ReactionLink, Support]


def with_one_leeward_side(linked: Mapping[Load, Linked]) -> dict[Load, Linked]:
    """Two rows of rafters whose high ends land on the same length are taken as the two sides of a ridge.

    They pass on their balanced snow, and half each of what the unbalanced load adds. Any other row passes its worst.
    """
    found = dict(linked)
    rows = [load for load, (_, support) in linked.items() if support.ridge_snow]
    for extent in {(load.start, load.end) for load in rows}:
        sides = [load for load in rows if (load.start, load.end) == extent for _ in range(linked[load][0].alike)]
        if len(sides) == 2:
            found |= dict(zip(sides, _shared([linked[load] for load in sides]), strict=True))
    return found


def _shared(sides: Sequence[Linked]) -> list[Linked]:
    each = [link.factor / link.alike for link, _ in sides]
    (b1, l1, w1), (b2, l2, w2) = (
        [factor * force for force in support.ridge_snow or ()] for factor, (_, support) in zip(each, sides, strict=True)
    )
    more = max(l1 + w2, l2 + w1, b1 + b2) - b1 - b2
    shared = []
    for (link, support), factor, balanced in zip(sides, each, (b1, b2), strict=True):
        snow = Range(support.by_type[LoadType.SNOW].least, (balanced + more / 2) / factor)
        shared.append((link, support._replace(by_type=support.by_type | {LoadType.SNOW: snow})))
    return shared
