"""Results for a terminal."""

import sys
from collections.abc import Iterable, Sequence

from rich.box import SIMPLE_HEAD
from rich.console import Console
from rich.table import Table
from rich.text import Text

from beambook.book.book import Book
from beambook.calc.figures import ratio_text
from beambook.report import phrases

_STYLES = {"OK": "bold green", "NG": "bold red", "Invalid": "bold yellow"}


def print_table(head: Sequence[str], rows: Iterable[Sequence[str]]) -> None:
    """Cells are plain text, never rich's markup. In a pipe or a file no line is wrapped."""
    table = Table(box=SIMPLE_HEAD, show_edge=False, pad_edge=False)
    for title in head:
        table.add_column(title, overflow="fold")
    for row in rows:
        table.add_row(*(Text(cell, _STYLES.get(cell, "")) for cell in row))
    Console(width=None if sys.stdout.isatty() else 1000).print(table)


def print_verdicts(books: Sequence[Book]) -> None:
    rows, warnings = [], []
    for entry in (entry for book in books for entry in book.entries.values()):
        if entry.design is None:
            rows.append([entry.id, "", "", "", "", entry.verdict])
            continue
        result = entry.design.result
        about = [str(result.member), phrases.spans(result.beam), result.governing.words, ratio_text(result.ratio)]
        rows.append([entry.id, *about, entry.verdict])
        warnings += [f"warning: {entry.file}: {warning}" for warning in entry.design.warnings]
    if rows:
        print_table(["Beam", "Member", "Spans", "Governs", "Ratio", "Result"], rows)
        verdicts = [row[-1] for row in rows]
        print(
            "",
            *warnings,
            ", ".join(f"{verdicts.count(word)} {word}" for word in _STYLES).replace("Inv", "inv"),
            sep="\n",
        )
