"""How a fix is told, for any kind of member."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from beambook.calc.rounding import ratio_text
from beambook.document.blocks import listed
from beambook.sheets.findings import Governing, governing_of, words_of
from beambook.sheets.member import Member

_USUAL_SPACINGS = (16, 12)


class Change(NamedTuple):
    """What to do, and the line of the file that says so. `long_form` is given where that line is a callout."""

    words: str
    line: str
    long_form: str = ""


def closer_spacings(member: Member, size: str, members: str) -> Iterator[tuple[int, Change]]:
    """Each usual spacing that is closer than the row's. One that is part of a callout must be changed there."""
    callout, is_in_callout, _ = member.keys.size_lines(size)[0].partition(" @ ")
    for spacing in _USUAL_SPACINGS:
        if spacing < (member.spacing or 0):
            line = f"spacing: {spacing} in"
            told = f"{callout} @ {spacing} in o.c." if is_in_callout else line
            yield spacing, Change(f"set {members} at {spacing} in o.c.", told, line)


def fix_sentence(changes: Sequence[Change], checks: Mapping[str, Governing]) -> str:
    """`checks` are those of the member after the changes."""
    words = listed(change.words for change in changes if change.words)
    lines = listed(f"`{change.line}`" for change in changes if change.line)
    governing = governing_of(checks)
    outcome = f"{words_of(governing)} {ratio_text(checks[governing].check.value)}"
    return f"{words[0].upper()}{words[1:]}: write {lines} ({outcome})."
