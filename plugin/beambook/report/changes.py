"""A design diff, as rows for a terminal or as Markdown for a pull request."""

import re
from collections.abc import Iterator, Sequence

from beambook.book.diff import Change

HEAD = ("Beam", "Status", "What", "Before", "After")


def rows(changes: Sequence[Change]) -> Iterator[list[str]]:
    for change in changes:
        status = change.status if change.file_changed else "changed; own file the same"
        for index, fact in enumerate(change.facts):
            yield [*(("", "") if index else (change.id, status)), *fact]


def _cell(text: str) -> str:
    return "**NG**" if text == "NG" else re.sub(r"[\\`*_\[\]<>&|~$@#]", r"\\\g<0>", text)


def markdown(changes: Sequence[Change], revision: str) -> str:
    title = f"### Beam results since {_cell(revision)}\n\n"
    if not changes:
        return title + "No result changed."
    table = [HEAD, ["---"] * len(HEAD), *([_cell(cell) for cell in row] for row in rows(changes))]
    return title + "\n".join(f"| {' | '.join(row)} |" for row in table)
