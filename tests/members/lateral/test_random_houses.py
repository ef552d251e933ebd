"""Seeded houses: equilibrium, symmetry, and sheets that can be made."""

import random
import re
from pathlib import Path

import pytest
from pytest import approx

from beambook.book.pages.member import member_document, subjects
from beambook.publish.data import result_json
from beambook.publish.site.markdown import to_markdown
from beambook.standards.sdpws.capacity import Hazard
from tests.book.books import in_memory
from tests.members.lateral.houses import BOX, files_of
from tests.support.beams import REPOSITORY
from tests.support.seeds import seeds

SITE = {"wind": {"speed": "120 mph", "exposure": "C"}, "seismic": {"SDS": 0.8, "SD1": 0.5, "S1": 0.4}}
FAR = 100


def _walls(pick, length):
    """Gives each wall's ends, its method and its opening."""
    cuts = sorted(pick.sample(range(0, length + 1, 4), 2 * pick.randint(1, 2)))
    for start, end in zip(cuts[::2], cuts[1::2], strict=True):
        method = pick.choice(["", "perforated", "ftao"]) if end - start >= 12 else ""
        yield (start, end), method, (start + 3, start + 7)


def house(seed, is_mirrored=False, is_turned=False):
    pick = random.Random(seed)
    long, wide, wing = pick.randrange(28, 52, 4), pick.randrange(20, 36, 4), pick.choice([0, 12, 20])
    names = ["third", "upper", "main"][-pick.randint(1, 3) :]
    x, y = "yx" if is_turned else "xy"

    def placed(axis, extent):
        return sorted(FAR - each for each in extent) if is_mirrored and axis == x else list(extent)

    def rectangle(**sides):
        return {axis: "{} to {}".format(*placed(axis, sides[name])) for axis, name in ((x, "along"), (y, "across"))}

    def line(across, coordinate, length, stories):
        along, walls = (x if across == y else y), {}
        for story in stories:
            walls[story] = [
                dict(zip(("from", "to"), placed(along, ends), strict=True))
                | (
                    {
                        "method": method,
                        "openings": [dict(zip(("from", "to"), placed(along, hole), strict=True), sill=3, height=3)],
                    }
                    if method
                    else {}
                )
                for ends, method, hole in _walls(pick, length)
            ]
        return {across: placed(across, [coordinate])[0], "walls": walls, "dead": f"{pick.randrange(20, 300)} plf"}

    stories = {name: {"height": pick.choice([8, 9, 10]), "carries": "15 psf", "walls": "10 psf"} for name in names}
    main = rectangle(along=(0, long), across=(0, wide))
    lines = {
        "A": line(y, pick.choice([0, 0, 3]), long, names),
        "B": line(y, wide, long, names),
        "1": line(x, 0, wide, names),
        "M": line(x, pick.randrange(8, long - 8), wide, pick.sample(names, pick.randint(1, len(names)))),
        "2": line(x, long, wide, names),
    }
    if wing:
        stories["main"]["plan"] = [main, rectangle(along=(long, long + wing), across=(0, 16))]
        lines["3"] = line(x, long + wing, 16, ["main"])
    roof = {"shape": pick.choice(["gable", "hip"]), "pitch": "6/12"}
    roof |= {"ridge": x} if roof["shape"] == "gable" else {}
    project = {"site": SITE, "building": {"plan": main, "roof": roof, "stories": stories}}
    book = in_memory(files_of(dict.fromkeys(BOX) | lines, project=project, forces=None))
    assert not book.problems
    return book


@pytest.mark.parametrize("seed", seeds(60, quick=6))
def test_line_shears_cover_the_story_shear_and_collectors_close(seed):
    sheet = house(seed).entries["lateral"].sheet
    site, overhangs = sheet.member.site, any(bay.is_cantilever for each in sheet.directions for bay in each.bays)
    for direction in sheet.directions:
        name = direction.story.name
        for hazard, level in (
            (Hazard.WIND, site.wind.level(name, direction.axis)),
            (Hazard.SEISMIC, site.seismic.level(name)),
        ):
            taken = sum(each[hazard].total for each in direction.shears.values())
            assert level.shear * (1 - 1e-9) <= taken <= level.shear * (1.05 if overhangs else 1 + 1e-9)
    for result in sheet.results:
        for name, story in result.stories.items():
            for hazard, collector in story.collectors.items():
                assert (collector.diagram[0][1], collector.diagram[-1][1]) == approx((0, 0), abs=1e-6)
                assert sum(wall.shears[hazard].force.value for wall in story.walls) == approx(
                    result.shears[name][hazard].total
                )


@pytest.mark.parametrize("seed", seeds(40, quick=4))
def test_a_mirrored_or_turned_plan_gives_the_same_results(seed):
    def results(book):
        return {
            (design.member.id, name): finding.ratio
            for design in book.designs
            for name, finding in design.checks.items()
        }

    plain = house(seed)
    for changed in (house(seed, is_mirrored=True), house(seed, is_turned=True)):
        assert results(changed) == approx(results(plain), rel=1e-6, abs=1e-9)
        assert [each.size for each in changed.open_reactions] == approx([each.size for each in plain.open_reactions])


@pytest.mark.parametrize("seed", seeds(12, quick=2))
def test_every_sheet_can_be_made_and_cites_us_standards_alone(seed):
    for subject in subjects(house(seed)):
        page = repr(to_markdown(member_document(subject), "page.md"))
        assert "SDPWS 2021" in page and "CSA" not in page


_SLIPS = (
    "0",
    "-4",
    "0.2",
    "99",
    "[]",
    "{}",
    "auto",
    "none",
    "foundation",
    "by others",
    "main",
    "3 in",
    "HDUE",
    "[0 to 3]",
    "x",
)


@pytest.mark.parametrize("seed", seeds(400, quick=30))
def test_a_slip_gives_an_error_or_a_result_and_never_a_crash(seed):
    pick = random.Random(seed)
    folder = pick.choice([Path(__file__).with_name("ell_house"), REPOSITORY / "beams"])
    files = {path.name: path.read_text("utf-8") for path in folder.glob("*.yaml")}
    files["_project.yaml"] = files["_project.yaml"].replace("  logo: logo.svg\n", "")
    name = pick.choice(["lateral.yaml"] * 4 + ["_project.yaml"])
    for _ in range(pick.randint(1, 2)):
        found = pick.choice(list(re.finditer(r"(?<=: )[^,\n{}\[\]]+|\d+|(?m:^.*\n)", files[name])))
        files[name] = (
            files[name][: found.start()]
            + ("" if "\n" in found[0] else pick.choice(_SLIPS))
            + files[name][found.end() :]
        )
    book = in_memory(files)
    assert book.problems or result_json([book])["wall_lines"]
    assert all(member_document(subject).blocks for subject in subjects(book))
