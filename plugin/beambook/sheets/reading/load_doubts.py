"""Warnings about loads that any kind of member may need."""

from collections.abc import Iterator

from beambook.sheets.member import Member
from beambook.standards.asce7.load_types import LoadType, SnowLevel

_LIGHTEST = 10  # lb


def of_snow_level(member: Member) -> Iterator[str]:
    """Linked snow is converted from the level of the member that it comes from, so only typed snow is in doubt."""
    typed = any(amount.type is LoadType.SNOW for load in member.loads if not load.link for amount in load.amounts)
    if not typed or member.snow is not SnowLevel.STRENGTH:
        return
    file = member.keys.from_farther("snow_level", "code")
    if member.snow_level is None:
        yield (
            f"Under {member.code} its snow is taken to be at strength level, and counts 0.7. If it is, write "
            "`snow_level: strength`. For a figure from an earlier map, write `snow_level: service`."
        )
    elif file and not member.code.has_strength_level_snow:
        yield f"{file} takes 0.7 of its snow, which {member.code} does not. Give `snow_level` in its own file."


def of_axial_loads(member: Member) -> Iterator[str]:
    if not member.loads:
        yield f"The {member.kind} has no loads."
    for number, load in enumerate(member.loads, 1):
        for amount in () if load.link else load.amounts:
            if amount.type.is_usually_downward and amount.first < 0:
                yield f"Load {number} has a negative {amount.type.words} load, which acts upward."
            if 0 < abs(amount.first) < _LIGHTEST:
                yield f"Load {number} has a {amount.type.words} load under {_LIGHTEST} lb. Were kips meant?"
