"""The command that writes the submittal."""

import sys
from pathlib import Path

import click

from beambook.book.links.audit import left_open
from beambook.cli.common import one_book, paths_argument, print_warnings


@click.command()
@paths_argument
@click.option(
    "-o", "--output", required=True, type=click.Path(dir_okay=False, path_type=Path), help="The PDF to write."
)
@click.option("--brief", is_flag=True, help="One sheet per member.")
@click.option("--since", metavar="REV", help="Only what changed since this git revision.")
def pdf(paths: tuple[str, ...], output: Path, brief: bool, since: str | None) -> None:
    """Write the submittal."""
    from beambook.book.revisions.resubmittal import resubmittal
    from beambook.publish.pdf.submittal import write_pdf

    book = one_book(paths)
    revised = None if since is None else resubmittal(book, since)
    count = len(revised.members if revised else book.entries)
    with click.progressbar(length=count, label="Members", file=sys.stderr, hidden=not sys.stderr.isatty()) as bar:
        warnings = write_pdf(book, output, brief, bar.update, revised)
    print_warnings(book)  # the sheets leave them out
    for warning in warnings:
        click.echo(f"warning: {warning}", err=True)
    failing = [entry.id for entry in book.entries.values() if entry.verdict == "NG"]
    told = [f"Wrote {output}."]
    told += [f"{count} of {len(book.entries)} members changed since {since}."] if revised else []
    told += [f"It shows members that fail: {', '.join(failing)}."] if failing else []
    told += [left_open(len(book.open_reactions))] if book.is_left_open else []
    click.echo(" ".join(told))
