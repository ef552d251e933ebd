"""The audit of the load path: reactions that rest on nothing, that are claimed twice, or that arrive by two routes."""

from collections.abc import Iterator
from typing import NamedTuple

from beambook.book.links.claims import Claims, Reaction
from beambook.calc.rounding import fixed
from beambook.document.blocks import capital, listed
from beambook.sheets.member import Member
from beambook.sheets.sheet import Sheet


class OpenReaction(NamedTuple):
    """A support that no member takes and that has no `rests_on`.

    Of a row, the forces are those of one member, in lb.
    """

    id: str
    support: int
    most: float
    least: float

    @property
    def size(self) -> float:
        return max(self.most, -self.least)


def left_open(count: int) -> str:
    """Says why a job fails although its members may all pass."""
    return f"The load path is not complete: {count} reaction{'s rest' if count > 1 else ' rests'} on nothing."


def open_reactions(sheet: Sheet, claims: Claims) -> list[OpenReaction]:
    member, below = sheet.member, claims.below(sheet.member)
    return [
        OpenReaction(member.id, number, support.most, support.least)
        for number, support in enumerate(sheet.supports[: member.support_count], 1)
        if not below[number] and not member.rests_on(number, is_carried=False)
    ]


def warnings(sheet: Sheet, claims: Claims, must_be_complete: bool) -> Iterator[str]:
    """An open reaction is told of only where it looks like a slip, unless the job has said that it has none."""
    member = sheet.member
    below = claims.below(member)
    columns = [(number, each) for number, some in below.items() for each in some if each.is_a_column]
    twice = [(number, some) for number, some in below.items() if len(some) > 1 and not member.spacing]
    for reaction in open_reactions(sheet, claims) if claims.are_all_known else ():
        numbered = f"Support {reaction.support}" if member.support_count > 1 else "Its base"
        which = capital(member.support_name(reaction.support)) or numbered
        told = f"{which}, {fixed(reaction.size)} lb, rests on nothing"
        fix = "Carry it on a member, or say what it `rests_on`."
        if member.must_be_carried:
            yield f"{told}. {fix}"
        elif twice:
            number, some = twice[0]
            yield f"{told}, while {listed(each.id for each in some)} take support {number}. Check each `support`."
        elif columns:
            number, column = columns[0]
            yield (
                f"{told}, while {column.id} takes support {number}. If that is typical, give it `support: each`. "
                "Or say what this `rests_on`."
            )
        elif must_be_complete or (member.is_a_column and claims.has_footings):
            yield f"{told}. {fix}"
    yield from _two_routes(member, claims)


def _two_routes(member: Member, claims: Claims) -> Iterator[str]:
    """A post passes on all that it takes, so a reaction that comes through one must not come any other way too."""
    direct = list(dict.fromkeys(claims.taken_by(member)))
    first: dict[Reaction, str] = {}
    for start in direct if len(direct) > 1 else ():
        for (carried, support), route in _through_posts(start, claims):
            if first.setdefault((carried, support), route) != route:
                routes = f"{first[carried, support]}, and {route}"
                yield (
                    f"Support {support} of {carried} reaches it twice: {routes}. "
                    "Unless there are two alike, remove one link."
                )
                break


def _through_posts(start: Reaction, claims: Claims) -> Iterator[tuple[Reaction, str]]:
    """Yields the reaction of each single member that is a part of `start`, and its route in words."""
    seen, waiting = {start}, [start]
    while waiting:
        reaction = waiting.pop()
        member = claims.member(reaction[0])
        if member is None or member.spacing:
            continue
        yield reaction, "directly" if reaction == start else f"through {start[0]}"
        above = set(claims.taken_by(member)) - seen if member.support_count == 1 else set()
        seen |= above
        waiting += sorted(above)
