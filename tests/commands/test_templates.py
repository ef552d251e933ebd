"""`beambook new --template`."""

from pathlib import Path

import pytest

import beambook
from beambook.book.book import read_books
from beambook.scaffold import TEMPLATES
from tests.support import sites


@pytest.mark.parametrize("template", TEMPLATES)
def test_a_template_passes_without_a_warning_and_reaches_the_soil(run, template):
    assert run("new", "job", "--template", template).exit_code == 0
    done = run("check", "job")
    assert (done.exit_code, done.stderr) == (0, "")
    assert beambook.check("job")["footings"]
    assert not Path("job/beams/joist.yaml").exists()
    assert all(design.member.mark for design in read_books(["job"])[0].designs)


def test_an_unknown_template_is_told_the_choices(run):
    done = run("new", "job", "--template", "barn")
    assert done.exit_code == 2 and all(name in done.stderr for name in TEMPLATES)
    assert not Path("job").exists()


def test_the_package_runs_as_a_module(tmp_path):
    done = sites.run(tmp_path, "beambook", "--help")
    assert done.returncode == 0 and done.stdout.startswith("Usage: beambook ")
