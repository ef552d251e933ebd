"""Which member takes each support of a job. It is known from the files alone, before any member is solved."""

from collections import defaultdict
from collections.abc import Iterator
from contextlib import suppress
from functools import cached_property

from beambook.book.links.carried import Names
from beambook.book.source.folder import Folder
from beambook.book.source.names import id_key
from beambook.inputs.problems import Refusal
from beambook.sheets.member import Member

Reaction = tuple[str, int]
"""A member's id, and the number of one of its supports."""


class Claims:
    """Only files that speak of a `reaction` are read for it, so that one beam among many costs little."""

    def __init__(self, folder: Folder, names: Names) -> None:
        self._folder = folder
        self._names = names

    def member(self, member_id: str | None) -> Member | None:
        found = self._folder.beam(member_id) if member_id and self._folder.find(member_id) else None
        return found if isinstance(found, Member) else None

    def taken_by(self, carrier: Member) -> Iterator[Reaction]:
        """A link that has an error takes nothing. Its own member tells of the error."""
        for link in (load.link for load in carrier.linked_loads if load.link and not carrier.only_reads_links):
            found = self._names.find(link.beam, carrier.id)
            other = self.member(found.id)
            if other and found.part:
                other = next(
                    (part for part in other.parts if id_key(part.id) == id_key(f"{found.id}/{found.part}")), None
                )
            if other:
                with suppress(Refusal):
                    yield from ((other.id, number) for number in other.supports_named(link))

    @cached_property
    def _linking(self) -> list[Member | None]:
        """The members whose files may link to others. One with an error is None."""
        return list(map(self.member, self._folder.ids_that_say("reaction")))

    @cached_property
    def _carriers(self) -> dict[Reaction, dict[str, Member]]:
        found: dict[Reaction, dict[str, Member]] = defaultdict(dict)
        for carrier in filter(None, self._linking):
            for reaction in self.taken_by(carrier):
                found[reaction][carrier.id] = carrier
        return found

    def below(self, member: Member) -> dict[int, list[Member]]:
        """Gives the members that take each support, by its number."""
        numbers = range(1, member.support_count + 1)
        return {number: list(self._carriers.get((member.id, number), {}).values()) for number in numbers}

    def without_plates(self, member: Member) -> Member:
        """Gives a member without its default plate wherever all that carry it need none."""
        if not member.keys.default_from("plate"):
            return member
        below = self.below(member)
        return member.off_the_plate([n for n, some in below.items() if some and all(c.needs_no_plate for c in some)])

    @cached_property
    def are_all_known(self) -> bool:
        """A file with an error may take any support."""
        return all(self._linking)

    @cached_property
    def has_footings(self) -> bool:
        return any(member.is_on_soil for member in filter(None, map(self.member, self._folder.ids)))
