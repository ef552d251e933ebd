"""The command that compares revisions."""

import sys

import click

from beambook.cli.common import INVALID, one_book, paths_argument, print_errors
from beambook.publish import terminal


@click.command()
@click.argument("revision", metavar="[REV]", default="HEAD")
@paths_argument
@click.option("--format", "form", type=click.Choice(["table", "markdown"]), default="table", show_default=True)
def diff(revision: str, paths: tuple[str, ...], form: str) -> None:
    """Show which inputs and results changed since a revision, or between two given as A..B.

    REV is an issued revision or one of git, and by default HEAD. Exit 2 if the files as they are now are compared, and
    have errors.
    """
    from beambook.book.revisions.diff import changes
    from beambook.book.revisions.earlier import job_at
    from beambook.publish import changes as written

    book = one_book(paths, valid=False)
    first, is_range, last = revision.partition("..")
    if is_range:
        first, last = first or "HEAD", last or "HEAD"
    then = job_at(first, book.place)
    found = changes(then.book, job_at(last, book.place).book if is_range else book, then.summaries)
    period = f"from {first} to {last}" if is_range else f"since {first}"
    if form == "markdown":
        click.echo(written.markdown(found, period))
    elif found:
        terminal.print_table(written.HEAD, written.rows(found))
    else:
        click.echo(f"No result changed {period}.")
    if book.problems and not is_range:
        print_errors(book)
        sys.exit(INVALID)
