"""The commands that write the submittal."""

import os
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

import click

from beambook.book.book import Book
from beambook.book.schedule import shortfalls
from beambook.cli.common import INVALID, one_book, paths_argument, print_warnings
from beambook.inputs.problems import Refusal


@click.command()
@paths_argument
@click.option(
    "-o", "--output", required=True, type=click.Path(dir_okay=False, path_type=Path), help="The PDF to write."
)
@click.option("--brief", is_flag=True, help="One sheet per member.")
@click.option("--since", metavar="REV", help="Only what changed since this revision, issued or of git.")
def pdf(paths: tuple[str, ...], output: Path, brief: bool, since: str | None) -> None:
    """Write the submittal."""
    from beambook.book.revisions.resubmittal import resubmittal
    from beambook.publish.pdf.submittal import write_pdf

    book = one_book(paths)
    revised = None if since is None else resubmittal(book, since)
    count = len(revised.members if revised else book.entries)
    with _progress(count) as advance:
        warnings = write_pdf(book, output, brief, advance, revised)
    told = [f"Wrote {output}."]
    told += [f"{count} of {len(book.entries)} members changed since {since}."] if revised else []
    _report(book, warnings, told)


@click.command()
@click.argument("revision")
@click.argument("description", default="")
@click.option("--brief", is_flag=True, help="One sheet per member.")
def issue(revision: str, description: str, brief: bool) -> None:
    """Add a revision to the project's table, and keep its inputs, results and PDF in issued/. Never overwrites."""
    from beambook.publish import issuing
    from beambook.publish.saving import ChangedMeanwhile

    book = one_book(())
    try:
        with _progress(len(book.entries)) as advance:
            book, folder, warnings = issuing.issue(book.place, revision, description, brief, advance)
    except (Refusal, ChangedMeanwhile) as refusal:
        click.echo(f"error: {refusal}", err=True)
        sys.exit(INVALID)
    _report(book, warnings, [f"Issued revision {folder.name}, in {os.path.relpath(folder)}."])


@contextmanager
def _progress(count: int) -> Iterator[Callable[[int], object]]:
    with click.progressbar(length=count, label="Members", file=sys.stderr, hidden=not sys.stderr.isatty()) as bar:
        yield bar.update


def _report(book: Book, warnings: list[str], told: list[str]) -> None:
    print_warnings(book)  # the sheets leave them out
    for warning in warnings:
        click.echo(f"warning: {warning}", err=True)
    click.echo(" ".join([*told, *shortfalls(book)]))
