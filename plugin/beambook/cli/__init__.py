"""The `beambook` command. Each command imports what it alone needs, so that `check` starts quickly."""

import io
import sys
from typing import Any

import click

from beambook.book.collector import collecting_rarely
from beambook.book.revisions.history import GitError
from beambook.cli import check, diff, export, new, opening, pdf, reference
from beambook.cli.common import INVALID, print_problems
from beambook.inputs.problems import InputError
from beambook.version import __version__


class _Commands(click.Group):
    def invoke(self, ctx: click.Context) -> Any:
        for stream in (sys.stdout, sys.stderr):
            if isinstance(stream, io.TextIOWrapper):  # the same bytes under any system locale
                stream.reconfigure(encoding="utf-8", errors="replace")
        try:
            with collecting_rarely():
                return super().invoke(ctx)
        except InputError as error:
            print_problems(error.problems)
        except GitError as error:
            click.echo(f"error: {error}", err=True)
        except BrokenPipeError:
            raise
        except OSError as error:
            click.echo(f"error: {error.filename2 or error.filename}: {error.strerror}.", err=True)
        sys.exit(INVALID)


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(__version__, prog_name="beambook")
def main() -> None:
    """Check beams, posts and footings. PATH is a folder or a member's file; by default, the project's beams folder."""


for command in (
    opening.open_job,
    new.new,
    check.check,
    check.size,
    diff.diff,
    pdf.pdf,
    pdf.issue,
    export.export,
    reference.materials,
    reference.schema,
):
    main.add_command(command)
