"""Running a fix: the member's file is edited, the edited text is read and checked, and the result is put in words."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from typing import Any, Generic, NamedTuple, Protocol, TypeVar, cast

from beambook.calc.rounding import ratio_text
from beambook.document.blocks import capital, listed
from beambook.inputs.decoding import in_the_manner_of, plain_text
from beambook.inputs.editing import Edit, Part, edited, on_one_line, parts_of
from beambook.inputs.fields import cut_grade
from beambook.inputs.problems import InputError, Refusal
from beambook.inputs.tree import Scalar
from beambook.sheets.findings import Governing, governing_of, words_of
from beambook.sheets.fixes.change import Change
from beambook.sheets.member import Member

Read = TypeVar("Read", bound=Member)


class Fix(NamedTuple):
    """`text` says what to do and what comes of it. `file` is the whole file as the fix would leave it."""

    text: str
    file: str


class Verdict(Protocol):
    ok: bool
    checks: Mapping[str, Governing]


class Trials(Generic[Read]):
    """Tries changes on one member. `check` gives the design of the member as it is read after a change."""

    def __init__(self, member: Read, check: Callable[[Any], Verdict]) -> None:
        self.member = member
        self._check = check
        self._origin = member.origin
        self._text = plain_text(member.origin.text)
        self._read: dict[tuple[Edit, ...], tuple[str, Read] | None] = {}

    def read(self, changes: Iterable[Change]) -> Read | None:
        """Gives the member as the changed file describes it, or None if that file would be refused."""
        found = self._after(changes)
        return found[1] if found else None

    def fix(self, *changes: Change) -> Fix | None:
        """Gives None unless the changed file passes."""
        if not (found := self._after(changes)):
            return None
        text, member = found
        try:
            design = self._check(member)
        except (InputError, Refusal):
            return None
        if not design.ok:
            return None
        governing = governing_of(design.checks)
        outcome = f"{words_of(governing)} {ratio_text(design.checks[governing].check.value)}"
        words = capital(listed(dict.fromkeys(change.words for change in changes if change.words)))
        sentence = f"{words}: {self._typing(text, [edit for change in changes for edit in change.edits])} ({outcome})."
        return Fix(sentence, in_the_manner_of(self._origin.text, text))

    def first(self, candidates: Iterable[Change | Sequence[Change]]) -> Fix | None:
        """Gives the first that passes. Each candidate is one change, or several that go together."""
        tried = (self.fix(each) if isinstance(each, Change) else self.fix(*each) for each in candidates)
        return next(filter(None, tried), None)

    def _after(self, changes: Iterable[Change]) -> tuple[str, Read] | None:
        edits = tuple(edit for change in changes for edit in change.edits)
        if edits not in self._read:
            try:
                text = edited(self._text, list(map(self._in_the_file, edits)))
                self._read[edits] = text, cast(Read, self._origin.read(text))
            except (InputError, LookupError):  # a path is not found where a key comes from a YAML anchor
                self._read[edits] = None
        return self._read[edits]

    def _in_the_file(self, edit: Edit) -> Edit:
        keys, (key, *inner) = self.member.keys, edit.path
        if not inner and isinstance(key, str) and key in keys.known:
            node = keys.entries[key].node if keys.is_own(key) else None
            tail = cut_grade(node) if isinstance(node, Scalar) and not node.text else ""
            edit = edit._replace(aliases=keys.known[key].aliases, tail=edit.tail or tail)
        return edit._replace(path=(*self._origin.within, *edit.path))

    def _typing(self, text: str, edits: Sequence[Edit]) -> str:
        """Says what to type. It is read from the edited text, and so cannot differ from what was run."""
        before, after = (parts_of(each).at(self._origin.within) for each in (self._text, text))

        def lines() -> Iterator[str]:
            for edit in edits:
                key, names = edit.path[0], (str(edit.path[0]), *self._in_the_file(edit).aliases)
                if edit.value is not None and len(edit.path) == 2 and _is_long(after.at(edit.path[:1])):
                    yield f"`{edit.path[1]}: {on_one_line(text, after.at(edit.path))}` in `{key}`"
                elif edit.value is not None and len(edit.path) > 2:
                    where = f"load {edit.path[1] + 1}" if isinstance(edit.path[1], int) else f"{edit.path[-2]}"
                    yield f"`{edit.path[-1]}: {on_one_line(text, after.at(edit.path))}` in {where}"
                elif pair := after.pair(names if len(edit.path) == 1 else [str(key)]):
                    yield f"`{pair[0].words}: {on_one_line(text, pair[1])}`"

        kept = {key.words for key, _ in after.pairs()}
        gone = [f"`{key.words}`" for key, _ in before.pairs() if key.words not in kept]
        written = list(dict.fromkeys(lines()))
        told = [f"take out {listed(gone)}"] if gone else []
        return ", and ".join([*told, *([f"write {listed(written)}"] if written else [])])


def _is_long(part: Part) -> bool:
    """Whether a group has a line for each of its keys, and too many to repeat for the sake of one."""
    return part.is_group and not part.is_in_brackets and len(part.children) > 6
