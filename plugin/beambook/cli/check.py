"""The commands that check and size members."""

import json
import sys
from itertools import islice

import click

from beambook.book.book import Book, read_books
from beambook.cli.common import (
    FAILS,
    INVALID,
    PASSES,
    one_book,
    paths_argument,
    print_errors,
    print_problems,
    print_warnings,
)
from beambook.inputs.problems import InputError, Problem
from beambook.publish import terminal
from beambook.publish.data import result_json, schedule_csv
from beambook.sheets.design import Design

_SIZES_SHOWN = 15


@click.command()
@paths_argument
@click.option("--format", "form", type=click.Choice(["table", "json", "csv"]), default="table", show_default=True)
def check(paths: tuple[str, ...], form: str) -> None:
    """Check members. Exit 0: all pass. 1: a check fails. 2: an input error."""
    books: list[Book] = []
    unplaced: tuple[Problem, ...] = ()
    try:
        books = read_books(paths)
    except InputError as error:
        unplaced = error.problems
    problems = [*unplaced, *(problem for book in books for problem in book.problems)]
    if form == "json":
        click.echo(json.dumps(result_json(books, unplaced), indent=2))
    else:
        if form == "csv":
            click.echo(schedule_csv(books), nl=False)
        else:
            terminal.print_verdicts(books)
        print_problems(unplaced)
        for book in books:
            print_warnings(book)
            print_errors(book)
    sys.exit(INVALID if problems else PASSES if all(book.ok for book in books) else FAILS)


@click.command()
@click.argument("file", type=click.Path(dir_okay=False))
@click.option("--all", "every", is_flag=True, help=f"List every section, and not only the lightest {_SIZES_SHOWN}.")
def size(file: str, every: bool) -> None:
    """List the sections that pass, lightest first. Exit 1 if none does."""
    design = one_book((file,)).sheets[0]
    if design.member.origin.within:
        raise click.UsageError("This file has several members. Give one `size: auto`, and run `check`.")
    if not isinstance(design, Design) or (search := design.passing()) is None:
        raise click.UsageError(f"A {design.member.kind} has no size to search for.")
    # The design's own warnings are about one section, but those of the input hold for all.
    for warning in design.member.warnings:
        click.echo(f"warning: {file}: {warning}", err=True)
    options = list(islice(search, None if every else _SIZES_SHOWN))
    if not options:
        click.echo(f"No standard section of {design.product} passes within the bounds.")
        sys.exit(FAILS)
    click.echo(f"{design.member.name}: {design.product}\n")
    terminal.print_options(options, design.weight_unit)
    if next(search, None):
        click.echo("\nHeavier sections pass too. `--all` lists them.")
