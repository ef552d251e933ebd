"""The `beambook` command. Each command imports what it alone needs, so that `check` starts quickly."""

import io
import json
import os
import sys
from collections.abc import Iterable
from itertools import islice
from pathlib import Path
from typing import Any

import click

from beambook.book.book import Book, read_books
from beambook.design.sizing import passing
from beambook.model.problems import InputError, Problem
from beambook.report import terminal
from beambook.report.data import result_json, schedule_csv
from beambook.version import __version__

PASSES, FAILS, INVALID = 0, 1, 2
_SIZES_SHOWN = 15
paths_argument = click.argument("paths", metavar="[PATH]...", nargs=-1)


def _shown(root: Path, file: str) -> str:
    """The path from the working folder, which a terminal or an editor can open."""
    return os.path.relpath(root / file) if root.anchor == Path.cwd().anchor else str(root / file)


def _print_problems(problems: Iterable[Problem], root: Path | None = None) -> None:
    """Only a file in the beams folder `root` has lines. Other problems are with a whole path."""
    for file, line, message in problems:
        where = _shown(root, file) if root else file
        click.echo(f"error: {where}{f':{line}' if root and (root / file).is_file() else ''}: {message}", err=True)


def _print_warnings(book: Book) -> None:
    for entry in book.entries.values():
        for warning in entry.design.warnings if entry.design else ():
            click.echo(f"warning: {_shown(book.place.root, entry.file)}: {warning}", err=True)


class _Commands(click.Group):
    def invoke(self, ctx: click.Context) -> Any:
        for stream in (sys.stdout, sys.stderr):
            if isinstance(stream, io.TextIOWrapper):  # the same bytes under any system locale
                stream.reconfigure(encoding="utf-8", errors="replace")
        try:
            return super().invoke(ctx)
        except InputError as error:
            _print_problems(error.problems)
        except BrokenPipeError:
            raise
        except OSError as error:
            click.echo(f"error: {error.filename2 or error.filename}: {error.strerror}.", err=True)
        sys.exit(INVALID)


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(__version__, prog_name="beambook")
def main() -> None:
    """Check wood beams to the NDS. PATH is a beams folder or a beam file; by default, the project's beams folder."""


def _one_book(paths: tuple[str, ...], valid: bool = True) -> Book:
    book, *others = read_books(paths)
    if others:
        raise click.UsageError("The paths lie in different beams folders. Name beams of one project.")
    if valid and book.problems:
        _print_problems(book.problems, book.place.root)
        sys.exit(INVALID)
    return book


@main.command()
@click.argument("folder", metavar="DIR", type=click.Path(path_type=Path))
def new(folder: Path) -> None:
    """Start a project that builds at once. Never overwrites."""
    from beambook.scaffold.project import UNKNOWN_SOURCE, source, start_project

    start_project(folder)
    click.echo(f"Started a project in {folder}. There, run `mkdocs serve` and edit the files in beams/.")
    if source() == UNKNOWN_SOURCE:
        click.echo("Before you publish with GitHub Pages, put Beambook's git address in requirements.txt.")


@main.command()
@paths_argument
@click.option("--format", "form", type=click.Choice(["table", "json", "csv"]), default="table", show_default=True)
def check(paths: tuple[str, ...], form: str) -> None:
    """Check beams. Exit 0: all pass. 1: a check fails. 2: an input error."""
    books: list[Book] = []
    unplaced: tuple[Problem, ...] = ()
    try:
        books = read_books(paths)
    except InputError as error:
        unplaced = error.problems
    problems = [*unplaced, *(problem for book in books for problem in book.problems)]
    if form == "json":
        click.echo(json.dumps(result_json([d for book in books for d in book.designs], problems), indent=2))
    else:
        if form == "csv":
            click.echo(schedule_csv(books), nl=False)
        else:
            terminal.print_verdicts(books)
        _print_problems(unplaced)
        for book in books:
            _print_warnings(book)
            _print_problems(book.problems, book.place.root)
    sys.exit(INVALID if problems else PASSES if all(book.ok for book in books) else FAILS)


@main.command()
@click.argument("file", type=click.Path(dir_okay=False))
@click.option("--all", "every", is_flag=True, help=f"List every section, and not only the lightest {_SIZES_SHOWN}.")
def size(file: str, every: bool) -> None:
    """List the sections that pass, lightest first. Exit 1 if none does."""
    result = _one_book((file,)).designs[0].result
    # The result's own warnings are about one section, but those of the input hold for all.
    for warning in result.beam.warnings:
        click.echo(f"warning: {file}: {warning}", err=True)
    search = passing(result.beam)
    options = list(islice(search, None if every else _SIZES_SHOWN))
    if not options:
        click.echo(f"No standard section of {result.member.product} passes within the bounds.")
        sys.exit(FAILS)
    click.echo(f"{result.beam.name}: {result.member.product}\n")
    terminal.print_options(options)
    if next(search, None):
        click.echo("\nHeavier sections pass too. `--all` lists them.")


@main.command()
@click.argument("revision", metavar="REV")
@paths_argument
@click.option("--format", "form", type=click.Choice(["table", "markdown"]), default="table", show_default=True)
def diff(revision: str, paths: tuple[str, ...], form: str) -> None:
    """Show what changed in the results since a git revision. Exit 2 if the input has errors now."""
    from beambook.book.diff import changes_since
    from beambook.book.history import GitError
    from beambook.report import changes

    book = _one_book(paths, valid=False)
    try:
        found = changes_since(revision, book)
    except GitError as error:
        click.echo(f"error: {error}", err=True)
        sys.exit(INVALID)
    if form == "markdown":
        click.echo(changes.markdown(found, revision))
    elif found:
        terminal.print_table(changes.HEAD, changes.rows(found))
    else:
        click.echo(f"No result changed since {revision}.")
    _print_problems(book.problems, book.place.root)
    sys.exit(INVALID if book.problems else PASSES)


@main.command()
@paths_argument
@click.option(
    "-o", "--output", required=True, type=click.Path(dir_okay=False, path_type=Path), help="The PDF to write."
)
@click.option("--brief", is_flag=True, help="One sheet per beam.")
def pdf(paths: tuple[str, ...], output: Path, brief: bool) -> None:
    """Write the submittal."""
    from beambook.report.pdf.submittal import write_pdf

    book = _one_book(paths)
    with click.progressbar(
        length=len(book.entries), label="Beams", file=sys.stderr, hidden=not sys.stderr.isatty()
    ) as bar:
        write_pdf(book, output, brief, bar.update)
    failing = [entry.id for entry in book.entries.values() if entry.verdict == "NG"]
    click.echo(f"Wrote {output}." + (f" It shows beams that fail: {', '.join(failing)}." if failing else ""))


@main.command()
@paths_argument
@click.option(
    "-o", "--output", required=True, type=click.Path(file_okay=False, path_type=Path), help="The folder to fill."
)
def export(paths: tuple[str, ...], output: Path) -> None:
    """Write the pages as plain Markdown. With their assets, they suit any site generator."""
    from beambook.report.site import files
    from beambook.report.site.export import export as write_export

    write_export(_one_book(paths), output)
    click.echo(f"Wrote {output}. Have the site load {files.STYLE} and {files.SCRIPT} from there.")


@main.command()
@click.argument("words", metavar="[WORD]...", nargs=-1)
def materials(words: tuple[str, ...]) -> None:
    """Browse the catalogue. Values are in psi."""
    from beambook.materials.catalogue import COLUMNS, listing

    rows = listing(" ".join(words))
    if not rows:
        click.echo("Nothing in the catalogue matches. Try one word, like `glulam`, `lvl` or `fir`.", err=True)
        sys.exit(FAILS)
    terminal.print_filled_columns(COLUMNS, rows)


@main.command()
def schema() -> None:
    """Print the JSON Schema of a beam file, for editors."""
    from beambook.inputs.keys import schema as beam_schema

    click.echo(json.dumps(beam_schema(), indent=2))
