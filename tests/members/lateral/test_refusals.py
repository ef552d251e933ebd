"""What the method does not cover, and slips in the file."""

import pytest

from tests.book.books import in_memory
from tests.members.lateral.houses import ONE_STORY, TWO_STORIES, files_of, refusal_of, shaken, sheets_of


def with_openings(method, *openings, to=20):
    return [
        {
            "from": 0,
            "to": to,
            "method": method,
            "openings": [dict(zip(("from", "to", "height", "sill"), each, strict=False)) for each in openings],
        }
    ]


@pytest.mark.parametrize(
    ("walls", "told"),
    [
        (["0 to 10", "8 to 20"], "overlaps the wall from 0 to 10 ft"),
        (["30 to 44"], "leaves the plan. On this line the plan runs from 0 to 40 ft"),
        (["0 to 2.5"], "too slender: 10 ft high and 2.5 ft long, where 3.5 to 1 needs 2.86 ft"),
        (["5 to 5"], "must run from the lower coordinate"),
        ([{"from": 5, "to": 5}], "`from` must be less than `to`"),
        ([], "`walls` is empty"),
        ([8, 10], "does not say where the wall is"),
        (["0-8"], "does not say where the wall is"),
        ({"mian": ["0 to 8"]}, "has no story `mian`"),
        (with_openings("segmented", (4, 8, 4)), "needs `method: perforated`"),
        (with_openings("perforated"), "is for a wall with `openings`"),
        (with_openings("perforated", (2, 8, 4)), "an end pier is too slender"),
        (with_openings("perforated", (4, 8, 4), (6, 10, 4)), "Two openings overlap"),
        (with_openings("perforated", (14, 24, 4)), "leave a pier at each end"),
        (with_openings("perforated", (4, 8, 8, 3)), "reaches above the wall"),
        (with_openings("ftao", (4, 8, 4)), "needs the `sill`"),
        (with_openings("ftao", (4, 7, 6.7, 0)), "End the wall at a door"),
        (with_openings("ftao", (1.5, 7, 4, 3)), "under 2 ft long"),
        ([{"from": 0, "to": 2, "panel": "WSW"}], "its capacities are not known"),
        ([{"from": 0, "to": 9, "stepped": True}], "stepped cripple wall is not covered"),
        ([{"from": 0, "to": 9, "strap": "CS16"}], "with `method: ftao`"),
    ],
)
def test_a_wall(walls, told):
    assert told in refusal_of({"A": {"y": 0, "walls": walls}})


@pytest.mark.parametrize(
    ("line", "told"),
    [
        (None, "has one line along x"),
        ({"y": 7, "walls": ["0 to 10"]}, "runs 7 ft past line A. Over 6 ft it is an open front"),
        ({"y": 20, "walls": ["0 to 10"]}, "both stand at y = 20 ft"),
        ({"y": -3, "walls": "by others"}, "outside the plan"),
        ({"x": 0, "y": 0, "walls": ["0 to 10"]}, "A skewed one is not covered"),
        ({"y": 0, "angle": 30, "walls": ["0 to 10"]}, "A skewed line is not covered"),
        ({"y": 0, "rod_system": "ATS", "walls": ["0 to 10"]}, "rod system is not covered"),
        ({"y": 0, "walls": "by others", "sides": 2}, "`sides` is not used"),
        ({"y": 0, "walls": ["0 to 10"], "loads": [{"dead": "900 lb", "at": 15}]}, "on no shear wall"),
        ({"y": 0, "walls": ["0 to 10"], "loads": [{"dead": "900 lb", "at": "mid"}]}, "plan's coordinates"),
        ({"y": 0, "walls": ["0 to 10"], "loads": [{"dead": "15 psf"}]}, "needs its tributary `width`"),
        ({"y": 0, "walls": ["0 to 10"], "loads": [{"load": "roof", "trib": 4}]}, "roof"),
    ],
)
def test_a_line(line, told):
    assert told in refusal_of({"A": line})


@pytest.mark.parametrize(
    ("keys", "told"),
    [
        ({"sheathing": "7/16 OSB 16 ga staples"}, "Stapled sheathing is not covered"),
        ({"sheathing": "1/2 fiberboard 8d"}, "Only wood structural panels and gypsum"),
        ({"sheathing": "7/16 OSB 8d over gypsum"}, "Panels over gypsum"),
        ({"sheathing": "7/16 OSB 8d @ 5"}, "must be at 6, 4, 3 or 2 in"),
        ({"sheathing": "7/16 OSB 10d"}, "SDPWS lists no `7/16 OSB 10d`"),
        ({"sheathing": "7/16 OSB 8d as 15/32", "studs": "2x6 DF-L No.2 @ 24 in"}, "at most 16 in apart"),
        ({"sheathing": "1/2 gypsum 5d blocked", **shaken()}, "gypsum is for wind alone"),
        ({"sheathing": None}, "has no `sheathing`"),
        ({"studs": "2x6 @ 16 in"}, "needs a size, a species and a spacing"),
        ({"studs": "2x6 DF-L No.2 @ 32 in"}, "at most 24 in apart"),
        ({"studs": "2x6 Western Cedars No.2 @ 16 in"}, "no values for wood with a specific gravity of 0.36"),
        ({"diaphragms": None}, "The sheathing over `main` is missing"),
        ({"diaphragms": "23/32 OSB 10d with 2 in topping"}, "rigid floor"),
        ({"diaphragms": "23/32 OSB 10d high-load"}, "High-load diaphragms"),
        ({"diaphragms": "15/32 OSB 8d @ 4"}, "Add `blocked`"),
        ({"holdown": "HDU3"}, "not in the catalog"),
        ({"holdown": "MSTC40"}, "not listed for use on concrete"),
        ({"holdown": "HDUE13", "post": "(2) 2x6"}, "needs a larger post than a (2) 2x6"),
        ({"holdown": {"upper": "CS16"}, **shaken(stories=TWO_STORIES)}, "`elongation: 0.1 in`"),
        ({"post": "8x8"}, "does not fit in a wall of 2x6 studs"),
        ({"strap": "HDUE3"}, "not listed for use along a plate"),
        ({"anchor_bolts": "5/8 @ 8 ft"}, "outside the range"),
        ({"forces": None}, "Nothing loads the walls"),
        ({"forces": {"main": {"wind": {"x": "3 kip"}}}}, "no wind along y"),
        ({"forces": {"main": {"seismic": "3 kip"}}}, "needs the site's values"),
        ({"forces": {"main": {"wind": "30 psf"}}}, "a figure in lb or kip"),
        ({"stories": TWO_STORIES, "forces": {"upper": {"wind": "3 kip"}}}, "no wind along x for `main`"),
        ({"stories": dict.fromkeys("abcd", ONE_STORY["main"])}, "covers 3 stories"),
        ({"stories": {"main": ONE_STORY["main"] | {"rigid": True}}}, "flexible diaphragms"),
        ({"stories": TWO_STORIES, "sill": {"upper": "3x"}}, "upper has no wall on concrete"),
        ({"rigid": True}, "flexible diaphragms"),
        (
            {
                "plan": [
                    {"x": "0 to 40", "y": "0 to 4"},
                    {"x": "0 to 12", "y": "4 to 20"},
                    {"x": "28 to 40", "y": "4 to 20"},
                ],
                "lines": {"B": {"y": 20, "walls": ["0 to 12"]}},
            },
            "a notch or a court",
        ),
    ],
)
def test_a_file(keys, told):
    assert told in refusal_of(**keys)


def test_an_error_names_the_line_of_its_wall():
    files = files_of()
    files["lateral.yaml"] = files["lateral.yaml"].replace("[0 to 40]", "\n      - 0 to 20\n      - 10 to 40")
    (problem,) = in_memory(files).problems
    assert files["lateral.yaml"].splitlines()[problem.line - 1].strip() == "- 10 to 40"


def test_a_strap_with_no_listed_deflection_takes_the_users():
    assert sheets_of(holdown={"upper": "CS14"}, elongation="0.1 in", **shaken(stories=TWO_STORIES))["A"].ok


def test_a_lateral_file_may_have_a_building_of_its_own():
    shed = {"plan": {"x": 40, "y": 20}, "roof": {"shape": "flat"}, "stories": ONE_STORY}
    book = in_memory(files_of(building=shed, project={"building": shed}))
    assert book.ok and "`building` is not used" in book.warnings[0].message


def test_a_drift_with_no_snow_at_the_site_is_an_error_where_it_is_used():
    project = {"loads": {"drift": {"drift": {"step": "4 ft", "upper": "20 ft", "lower": "10 ft"}}}}
    assert "The site has no snow" in refusal_of(project=project, loads=[{"load": "drift", "distance": "0 to 4 ft"}])
