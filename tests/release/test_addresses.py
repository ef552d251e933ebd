"""The addresses of pages and downloads that each release made, and the anchors of their headings."""

import shutil

import pytest

from tests.release import interface
from tests.release.corrected import CORRECTIONS
from tests.release.frozen import FROZEN, HERE, folder_of, record
from tests.support import sites

RENAMED_BY_THE_SECOND_RELEASE = (
    "adjustment-factors",
    "beam-data",
    "beams",
    "options-and-assumptions",
    "reactions",
    "scope",
    "section-and-material",
)
QUICK_JOB = "76657bf/house"
JOBS = [f"{file.parents[1].name}/{file.stem}" for file in sorted(HERE.glob("*/addresses/*.json"))]


def links(job, addresses):
    pages = {f"{job}/{address}" for address in addresses}
    return pages | {f"{job}/{address}#{anchor}" for address, anchors in addresses.items() for anchor in anchors}


@pytest.mark.parametrize("job", [pytest.param(job, marks=[pytest.mark.slow] * (job != QUICK_JOB)) for job in JOBS])
def test_a_link_to_a_page_or_a_heading_still_leads_there(tmp_path, job):
    release, name = job.split("/")
    site = sites.build(interface.project(HERE / release, name, tmp_path))
    lost = links(job, record(f"{release}/addresses/{name}.json")) - links(job, interface.addresses(site))
    lost = {
        link for link in lost if release != "0341e7a" or link.partition("#")[2] not in RENAMED_BY_THE_SECOND_RELEASE
    }
    assert lost == {anchor for each in CORRECTIONS for anchor in each.anchors if anchor.startswith(f"{job}/")}


def test_the_plugins_options_place_the_book(tmp_path):
    options = {"beams_dir": "beams", "section": "calcs", "fail_on_ng": False, "pdf": True}
    job = "0341e7a/spellings"
    shutil.copytree(folder_of(job), sites.project(tmp_path, {}, options) / "beams", dirs_exist_ok=True)
    site = sites.build(tmp_path)
    pages = [f"calcs/{beam['id']}/index.html" for beam in FROZEN[job][0]["beams"]]
    for address in ("calcs/index.html", "calcs/schedule.csv", "calcs/calculations.pdf", *interface.ASSETS, *pages):
        assert (site / address).is_file(), address


def test_exported_addresses(tmp_path):
    assert interface.run("export", folder_of("0341e7a/new-job"), "-o", tmp_path).exit_code == 0
    for address in ("index.md", "schedule.csv", "girder.md", "joist.md", *interface.ASSETS):
        assert (tmp_path / address).is_file(), address
