"""The sample house, as a whole job."""

import re
import shutil
from pathlib import Path

import pytest

import beambook
from tests.commands.test_diff import commit, git
from tests.support.beams import REPOSITORY

pytestmark = pytest.mark.usefixtures("no_git_settings")
HOUSE = REPOSITORY / "beams"


def members(result):
    return {member["id"]: member for kind in ("beams", "posts", "footings", "calculations") for member in result[kind]}


def test_every_member_passes():
    result = beambook.check(HOUSE)
    assert result["ok"]
    assert len(members(result)) == len(list(HOUSE.glob("*/[a-z]*.yaml")))


def test_every_area_load_stands_in_the_project_file_alone(run):
    assert run("new", "job").exit_code == 0
    for folder in (HOUSE, Path("job/beams")):
        files = [path for path in folder.rglob("*.yaml") if re.search(r"(?m)^(?!soil:).*\d psf", path.read_text())]
        assert files == [folder / "_project.yaml"]


def test_a_typical_header_is_five_lines_and_one_for_what_it_rests_on():
    assert len((HOUSE / "roof/window-header.yaml").read_text().splitlines()) <= 6


@pytest.fixture
def more_snow(run):
    shutil.copytree(HOUSE, "beams")
    git("init")
    commit()
    project = Path("beams/_project.yaml")
    project.write_text(project.read_text().replace("ground: 39 psf", "ground: 58 psf"))
    return members(beambook.check(HOUSE)), members(beambook.check("beams"))


def test_more_snow_resizes_a_footing_and_the_diff_says_so(run, more_snow):
    before, after = (result["foundation/girder-pad"] for result in more_snow)
    assert after["ok"]
    assert after["values"]["B"] > before["values"]["B"]
    told = run("diff", "HEAD").stdout.partition("foundation/girder-pad: changed")[2]
    line = next(line for line in told.splitlines() if "Member" in line)
    for pad in (before, after):
        assert f"{pad['values']['B']:g} x {pad['values']['L']:g}" in line


def test_more_snow_leaves_the_members_that_are_not_under_the_roof(more_snow):
    before, after = more_snow
    assert {name for name in before if before[name] == after[name]} == {
        *("deck/beam", "deck/joist", "deck/landing-beam", "deck/tread"),
        *("floor/joist", "floor/stair-header", "floor/trimmer", "floor/steel-girder"),
        *("foundation/pipe-post", "foundation/pipe-pad", "foundation/cap-plate"),
    }
