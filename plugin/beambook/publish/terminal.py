"""Results for a terminal."""

import re
import shutil
import sys
import textwrap
from collections.abc import Iterable, Iterator, Sequence

import click

from beambook.book.book import Book, BookEntry
from beambook.book.links.audit import left_open
from beambook.calc.rounding import ratio_text
from beambook.sheets.design import Option
from beambook.sheets.findings import words_of

Row = Sequence[str]
_COLORS = {"OK": "green", "NG": "red", "Invalid": "yellow"}
_GAP = "  "
_NARROWEST_WRAP = 14


def _room() -> int:
    """In a pipe or a file a line may be of any length."""
    return shutil.get_terminal_size().columns - 1 if sys.stdout.isatty() else sys.maxsize


def _widths(rows: Sequence[Row]) -> list[int]:
    return [max(map(len, column)) for column in zip(*rows, strict=True)]


def _extent(widths: Sequence[int]) -> int:
    return sum(widths) + len(_GAP) * (len(widths) - 1)


def _lines(head: Row, rows: Sequence[Row | str]) -> Iterator[str]:
    cells = [row for row in rows if not isinstance(row, str)]
    widths = _widths([head, *cells])
    numeric = [all(re.fullmatch(r"[\d.,]*", row[index]) for row in cells) for index in range(len(head))]
    indent = _extent([*widths[:-1], 0])
    if _room() - indent >= _NARROWEST_WRAP:
        widths[-1] = min(widths[-1], _room() - indent)

    def line(row: Row) -> str:
        last, *more = textwrap.wrap(row[-1], widths[-1], break_on_hyphens=False) or [""]
        parts = []
        for cell, width, is_number in zip([*row[:-1], last], widths, numeric, strict=True):
            space = " " * (width - len(cell))
            shown = click.style(cell, fg=_COLORS[cell], bold=True) if cell in _COLORS else cell
            parts.append(space + shown if is_number else shown + space)
        return "\n".join([_GAP.join(parts).rstrip(), *(" " * indent + rest for rest in more)])

    yield click.style(line(head), bold=True)
    yield "-" * min(_extent(widths), _room())
    yield from (click.style(row, bold=True) if isinstance(row, str) else line(row) for row in rows)


def print_table(head: Row, rows: Iterable[Row | str]) -> None:
    """A row that is one text is a heading. Numbers align right, and the last column wraps to fit a terminal."""
    click.echo("\n".join(_lines(head, list(rows))))


def print_filled_columns(head: Row, rows: Sequence[Row]) -> None:
    """A table without the columns that are empty."""
    kept_head, *kept = zip(*(column for column in zip(head, *rows, strict=True) if any(column[1:])), strict=True)
    print_table(kept_head, kept)


def _print_advice(entries: Sequence[BookEntry], noun: str) -> None:
    """What each OK rests on, and then the fixes, which stand last because they are read first."""
    designs = [(entry.id, entry.design) for entry in entries if entry.design]
    needs = [(name, "; ".join(r.brief for r in d.requirements if r.brief)) for name, d in designs]
    if rows := [row for row in needs if row[1]]:
        click.echo()
        print_table([noun, "Requires"], rows)
    for name, design in designs:
        if design.advice:
            click.echo(f"\n{name}: {design.advice.reason}")
            for fix in design.advice.sentences:
                click.echo(f"  - {fix}")


def print_verdicts(books: Sequence[Book]) -> None:
    entries = [entry for book in books for entry in book.entries.values()]
    are_beams = all(entry.group.by_folder for entry in entries)
    noun, extent = ("Beam", "Spans") if are_beams else ("Name", "Spans or height")
    rows = [[noun, "Result", "Ratio", "Governs", extent, "Member"]]
    for entry in entries:
        about = [""] * 4
        if design := entry.design:
            about = [ratio_text(design.ratio), words_of(design.governing), design.extent, design.called_out]
        rows.append([entry.id, entry.verdict, *about])
    if _extent(_widths(rows)) > _room():
        rows = [[*row[:4], row[5]] for row in rows]  # the spans give way first
    if verdicts := [row[1] for row in rows[1:]]:
        print_table(rows[0], rows[1:])
        _print_advice(entries, noun)
        click.echo(f"\n{verdicts.count('OK')} OK, {verdicts.count('NG')} NG, {verdicts.count('Invalid')} invalid")
        if count := sum(len(book.open_reactions) for book in books if book.is_left_open):
            click.echo(f"NG: {left_open(count)}")


def print_options(options: Iterable[Option], weight_unit: str) -> None:
    rows = ([o.size, f"{o.weight:.1f}", ratio_text(o.ratio), words_of(o.governing)] for o in options)
    print_table(["Size", f"Weight, {weight_unit}", "Ratio", "Governs"], rows)
