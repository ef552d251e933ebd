"""A design diff, as rows for a terminal or as Markdown for a pull request."""

import re
from collections.abc import Iterator, Sequence
from itertools import takewhile

from beambook.book.revisions.diff import CHANGED, MemberChange
from beambook.document.blocks import shortened

HEAD = ("What", "Before", "After")
_LONGEST_IN_A_TERMINAL = 60
_LEAD = 20  # letters that are kept before the first change


def _status(change: MemberChange) -> str:
    if not change.now_fails:
        return change.status
    return "now fails" if change.status == CHANGED else f"{change.status}, and fails"


def _facts(change: MemberChange) -> Iterator[tuple[str, str, str]]:
    for what, before, after, file in change.inputs:
        yield f"Input {what}{f' (in {file})' if file else ''}", before, after
    yield from (fact[:3] for fact in change.results)


def _where_they_differ(texts: Sequence[str]) -> list[str]:
    """Long texts lose the words that they both begin with, so that the change itself is not cut off."""
    before, after = texts
    alike = len(list(takewhile(bool, map(str.__eq__, before, after))))
    if max(map(len, texts)) > _LONGEST_IN_A_TERMINAL and (start := before[:alike][:-_LEAD].rfind(" ")) > 0:
        texts = ["…" + text[start + 1 :] for text in texts]
    return [shortened(text, _LONGEST_IN_A_TERMINAL) for text in texts]


def rows(changes: Sequence[MemberChange]) -> Iterator[Sequence[str] | str]:
    """A heading for each member, and under it a row for each thing that changed."""
    for change in changes:
        yield f"{change.entry.id}: {_status(change)}"
        for what, *texts in _facts(change):
            yield [f"  {what}", *_where_they_differ(texts)]


def _cell(text: str) -> str:
    return "**NG**" if text == "NG" else re.sub(r"[\\`*_\[\]<>&|~$@#]", r"\\\g<0>", text)


def markdown(changes: Sequence[MemberChange], period: str) -> str:
    """`period` is such as "since main"."""
    title = f"### Beam results {_cell(period)}\n\n"
    if not changes:
        return title + "No result changed."
    table = [["Beam", "Status", *HEAD], ["---"] * (2 + len(HEAD))]
    for change in changes:
        for index, fact in enumerate(_facts(change)):
            opening = ("", "") if index else (change.entry.id, _status(change))
            table.append([_cell(cell) for cell in (*opening, *fact)])
    return title + "\n".join(f"| {' | '.join(row)} |" for row in table)
