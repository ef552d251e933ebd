"""Which member a `reaction` names: an id, else a mark, else a name in the same folder."""

import difflib
from collections import defaultdict
from functools import cached_property
from typing import NamedTuple

from beambook.book.source.folder import Folder
from beambook.book.source.names import id_key, natural_order
from beambook.inputs.problems import quoted
from beambook.sheets.member import LIKE_A_MARK

_MOST_LISTED = 8


class Carried(NamedTuple):
    """`remark` is a warning if there is an `id`, and otherwise says why there is none.

    `part` is the name of one of the sheets that the member's file gives, as the `A` of `lateral/A`.
    """

    id: str | None
    remark: str = ""
    part: str = ""


class Names:
    def __init__(self, folder: Folder) -> None:
        self._folder = folder

    @cached_property
    def _by_mark(self) -> dict[str, list[str]]:
        found = defaultdict(list)
        for member_id in self._folder.ids:
            if mark := self._folder.mark(member_id):
                found[id_key(mark)].append(member_id)
        return found

    def find(self, typed: str, carrier: str) -> Carried:
        by_id = self._folder.find(typed)
        neighbor = self._folder.find(f"{carrier.rpartition('/')[0]}/{typed}")
        marked = [] if by_id and "/" in typed else self._by_mark.get(id_key(typed), [])
        fitting = list(dict.fromkeys(filter(None, (*marked, neighbor))))
        # A member that shares a name with the one it carries does not mean itself.
        others = [other for other in fitting if other not in (carrier, by_id)]
        if by_id:
            doubt = f"It carries {by_id}, from the top of the beams folder. Was {others[0]} meant?" if others else ""
            return Carried(by_id, doubt or self._namesakes(typed, by_id, carrier))
        if not fitting:
            others = fitting = [other for other in self._named_as_a_mark(typed) if other != carrier]
        if len(others) > 1:
            listed = " or ".join(sorted(others, key=natural_order)[:_MOST_LISTED])
            return Carried(None, f"{quoted(typed)} may mean {listed}. Give its id: its path in the beams folder.")
        if fitting:
            found = (others or fitting)[0]
            return Carried(found, "" if found in marked else self._namesakes(typed, found, carrier))
        whole, _, part = typed.rpartition("/")
        if owner := whole and (self._folder.find(whole) or self._folder.find(f"{carrier.rpartition('/')[0]}/{whole}")):
            return Carried(owner, part=part)
        return Carried(None, f"there is no member {quoted(typed)}. {self._hint(typed, carrier)}")

    @cached_property
    def _by_name(self) -> dict[str, list[str]]:
        found = defaultdict(list)
        for member_id in self._folder.ids:
            found[id_key(member_id.rpartition("/")[2])].append(member_id)
        return found

    def _namesakes(self, typed: str, taken: str, carrier: str) -> str:
        """A file that is moved to another folder would take that folder's member of the same name, in silence."""
        others = [other for other in self._by_name.get(id_key(typed), ()) if other not in (taken, carrier)]
        if not others or "/" not in taken:
            return ""
        return (
            f"{quoted(typed)} is taken to be {taken}, but {others[0]} has that name too. "
            f"Write `{taken}` if it is meant."
        )

    def _named_as_a_mark(self, typed: str) -> list[str]:
        """A file such as `RB1.yaml` needs no `mark`. A name such as `joist` may be meant for a file that is gone."""
        if not LIKE_A_MARK.fullmatch(typed):
            return []
        return [other for other in self._by_name.get(id_key(typed), ()) if not self._folder.mark(other)]

    def _hint(self, typed: str, carrier: str) -> str:
        """A member with a like name may be any member, so none is chosen."""
        others = [other for other in self._folder.ids if other != carrier]
        names = [*others, *filter(None, map(self._folder.mark, others))]
        nearest = difflib.get_close_matches(typed[:80], list(dict.fromkeys(names)), n=_MOST_LISTED, cutoff=0.4)
        some = f" Some are: {', '.join(sorted(nearest, key=natural_order))}." if nearest else ""
        return f"Give a member's mark, or its id, which is its file's path in the beams folder.{some}"
