"""The command that writes the pages for another site generator."""

import time
from contextlib import suppress
from pathlib import Path

import click

from beambook.book.source.locate import Place
from beambook.cli.common import one_book, paths_argument, print_errors, print_problems
from beambook.inputs.problems import InputError, Problem

_SECONDS_BETWEEN_LOOKS = 0.2


@click.command()
@paths_argument
@click.option(
    "-o", "--output", required=True, type=click.Path(file_okay=False, path_type=Path), help="The folder to fill."
)
@click.option("--watch", is_flag=True, help="Keep running, and follow each save. Input errors show on the pages.")
def export(paths: tuple[str, ...], output: Path, watch: bool) -> None:
    """Write the pages as plain Markdown. With their assets, they suit any site generator."""
    from beambook.publish.site import files
    from beambook.publish.site.export import export as write_export

    book = one_book(paths, valid=not watch)
    write_export(book, output)
    click.echo(f"Wrote {output}. Have the site load {files.STYLE} and {files.SCRIPT} from there.")
    if watch:
        click.echo("Watching for changes. Press Ctrl+C to stop.")
        with suppress(KeyboardInterrupt):
            _follow(book.place, output)


def _follow(place: Place, output: Path) -> None:
    """A file that cannot be written is reported once, and tried again until it can be."""
    from beambook.publish.site.export import export as write_export
    from beambook.publish.site.watching import LiveBook

    live = LiveBook()
    while True:
        book = live.read(place)
        print_errors(book)
        reported: tuple[Problem, ...] = ()
        is_written = False
        while live.change() is None:
            if not is_written:
                try:
                    write_export(book, output, live.memo)
                except InputError as error:
                    print_problems(problem for problem in error.problems if problem not in reported)
                    reported = error.problems
                else:
                    is_written = True
                    click.echo(f"{time.strftime('%H:%M:%S')} {output} is up to date.")
            time.sleep(_SECONDS_BETWEEN_LOOKS)
