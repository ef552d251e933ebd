"""What the commands share: exit codes, reading a book, and printing what is wrong with it."""

import os
import sys
from collections.abc import Iterable
from pathlib import Path

import click

from beambook.book.book import Book, read_books
from beambook.inputs.problems import Problem

PASSES, FAILS, INVALID = 0, 1, 2
paths_argument = click.argument("paths", metavar="[PATH]...", nargs=-1)


def _shown(root: Path, file: str) -> str:
    """The path from the working folder, which a terminal or an editor can open."""
    return os.path.relpath(root / file) if root.anchor == Path.cwd().anchor else str(root / file)


def print_problems(problems: Iterable[Problem], root: Path | None = None) -> None:
    """Only a file in the beams folder `root` has lines. Other problems are with a whole path."""
    for file, line, message in problems:
        where = _shown(root, file) if root else file
        click.echo(f"error: {where}{f':{line}' if root and (root / file).is_file() else ''}: {message}", err=True)


def print_errors(book: Book) -> None:
    """One slip in a rafter leaves half of a house without a verdict. Those members share a line, after the causes."""
    blocked = {problem: entry.id for entry in book.entries.values() for problem in entry.blocked}
    if len(ids := dict.fromkeys(blocked.values())) < 3:
        print_problems(book.problems, book.place.root)
        return
    print_problems((problem for problem in book.problems if problem not in blocked), book.place.root)
    click.echo(f"No verdict until that is fixed, for the members below it: {', '.join(ids)}.", err=True)


def print_warnings(book: Book) -> None:
    for file, line, message in book.warnings:
        click.echo(f"warning: {_shown(book.place.root, file)}:{line}: {message}", err=True)
    for entry in book.entries.values():
        for warning in entry.sheet.warnings if entry.sheet else ():
            click.echo(f"warning: {_shown(book.place.root, entry.file)}: {warning}", err=True)


def one_book(paths: tuple[str, ...], valid: bool = True) -> Book:
    book, *others = read_books(paths)
    if others:
        raise click.UsageError("The paths lie in different beams folders. Name members of one project.")
    if valid and book.problems:
        print_errors(book)
        sys.exit(INVALID)
    return book
