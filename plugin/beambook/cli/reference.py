"""The commands that print what a file may hold."""

import json
import sys

import click

from beambook.cli.common import FAILS
from beambook.publish import terminal


@click.command()
@click.argument("words", metavar="[WORD]...", nargs=-1)
def materials(words: tuple[str, ...]) -> None:
    """Browse the catalog. Values are in psi."""
    from beambook.materials.families import listing

    tables = listing(" ".join(words))
    if not tables:
        click.echo("Nothing in the catalog matches. Try one word, like `glulam`, `lvl` or `fir`.", err=True)
        sys.exit(FAILS)
    for number, (head, rows) in enumerate(tables):
        if number:
            click.echo()
        terminal.print_filled_columns(head, rows)


@click.command()
@click.option("--project", is_flag=True, help="That of _project.yaml.")
def schema(project: bool) -> None:
    """Print the JSON Schema of a member's file, for editors."""
    from beambook.book.reading.vocabulary import schema as member_schema
    from beambook.book.source.project import schema as project_schema

    click.echo(json.dumps(project_schema() if project else member_schema(), indent=2))
