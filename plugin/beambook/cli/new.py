"""The command that starts a project."""

from pathlib import Path

import click

from beambook.scaffold import TEMPLATES


@click.command()
@click.argument("folder", metavar="DIR", type=click.Path(path_type=Path))
@click.option("--template", type=click.Choice(list(TEMPLATES)), help="A whole small job, in place of two sample beams.")
def new(folder: Path, template: str | None) -> None:
    """Start a project that builds at once. Never overwrites."""
    from beambook.scaffold.project import UNKNOWN_SOURCE, source, start_project

    start_project(folder, template)
    click.echo(f"Started a project in {folder}. There, run `beambook open`, or `mkdocs serve` beside your own editor.")
    if source() == UNKNOWN_SOURCE:
        click.echo("Before you publish with GitHub Pages, put Beambook's git address in requirements.txt.")
