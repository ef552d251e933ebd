"""What the installed Beambook offers to programs, read through its public interface alone.

`freeze.py` records this for a release, and the tests compare today's with the record.
"""

import inspect
import re
import shutil

from click.testing import CliRunner

import beambook
from beambook.cli import main
from beambook.plugin import BeambookPlugin

ASSETS = ("assets/beambook/beambook.css", "assets/beambook/beambook.js")


def run(*arguments):
    return CliRunner().invoke(main, list(map(str, arguments)), catch_exceptions=False)


def names():
    """Returns each command's flags with their choices, each Python name's arguments, and the plugin's options."""
    public = {name: getattr(beambook, name) for name in beambook.__all__}
    return {
        "commands": {name: _flags(command) for name, command in main.commands.items()},
        "python": {
            name: list(inspect.signature(value).parameters) if inspect.isfunction(value) else []
            for name, value in public.items()
        },
        "plugin_options": {name: option.default for name, option in BeambookPlugin.config_scheme},
    }


def _flags(command):
    return {
        flag: list(getattr(parameter.type, "choices", []))
        for parameter in command.params
        for flag in parameter.opts
        if flag.startswith("-")
    }


def project(release_folder, job, folder):
    """Makes `folder` a project of one job, with the `mkdocs.yml` that the release's `beambook new` wrote."""
    shutil.copytree(release_folder / "jobs" / job, folder / "beams")
    shutil.copy(release_folder / "mkdocs.yml", folder)
    (folder / "docs").mkdir()
    (folder / "docs" / "index.md").write_text("# Home\n", "utf-8")
    return folder


def addresses(site):
    """Returns the address of each page and download of a built book, with the anchors of its headings."""
    files = [file for file in sorted((site / "beams").rglob("*")) if file.suffix in (".html", ".csv", ".pdf")]
    return {file.relative_to(site).as_posix(): _anchors(file) for file in files}


def _anchors(file):
    return re.findall(r'<h\d[^>]* id="([^"]+)"', file.read_text("utf-8")) if file.suffix == ".html" else []
