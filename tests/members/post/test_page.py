from xml.etree import ElementTree

import pytest

from beambook.document import blocks as doc
from beambook.document.drawing import WIDTH, Picture
from tests.members.beam.test_substitutions import key_in_all
from tests.members.post.random_posts import random_post
from tests.support.documents import book_of, facts, lines, of_type, pages_of, rows, section, sentences
from tests.support.posts import STUDS, text

SIZERS_4X4 = {"species": "Hem-Fir", "height": 9.42, "loads": [{"dead": "1434 lb", "live": "3163 lb"}]}


def page(folder, brief=False, **keys):
    book = book_of(folder, {"post.yaml": text(**keys)})
    assert not book.problems
    return pages_of(book, brief)["post"]


def checks(document):
    return {row["Check"]: row for row in rows(section(document, None))}


def test_the_allowable_load_stands_beside_the_interaction_sum(tmp_path):
    combined = checks(page(tmp_path, **SIZERS_4X4))["Combined"]
    assert (combined["Ratio"], combined["Result"]) == ("1.39", "NG")  # 4597 / 3300
    assert "4597 lb" in combined["Demand"] and "allowable 3300 lb" in combined["Capacity"]


def test_a_centered_post_has_its_allowable_load_beside_compression(tmp_path):
    assert "allowable 4959 lb" in checks(page(tmp_path, **SIZERS_4X4, eccentricity=0))["Compression"]["Capacity"]


def test_a_buckled_post_prints_no_sum(tmp_path):
    document = page(tmp_path, loads=[{"live": "20000 lb"}])
    assert "buckled" in checks(document)["Combined"]["Demand"]
    assert "Σ" not in lines(document.blocks)
    assert rows(section(document, "Ratios by combination"))[-1]["Combined"] == "Buckled"


def test_a_wall_gives_its_reaction_for_one_stud_and_by_the_foot(tmp_path):
    stud, wall = rows(section(page(tmp_path, **STUDS, loads=[{"dead": "300 plf"}]), None), 1)
    assert (stud["D"], wall["D"]) == ("400", "300")


def test_every_input_is_on_the_brief_sheet(tmp_path):
    keys = {
        "size": "(3) 2x6",
        "fastening": "bolted",
        "Ke": 0.9,
        "bracing": {"weak": "3 ft"},
        "eccentricity": "1.25 in",
        "plate": "Hem-Fir",
        "wet": True,
        "incised": True,
        "side_loads": [{"wind": "20 psf", "width": 4}],
        "deflection": {"live": "L/180"},
        "notes": "At grid 3",
    }
    blocks = page(tmp_path, brief=True, **keys).blocks
    shown = " ".join([*facts(blocks).values(), sentences(blocks), *(row["As given"] for row in rows(blocks, 2))])
    for words in (
        "(3) 2x6",
        "Bolted",
        "0.9",
        "3'-0\"",
        "1-1/4 in",
        "Hem-Fir 405",
        "Wet",
        "incised",
        "L/180",
        "At grid 3",
    ):
        assert words in shown
    assert "wind 20 psf, over a width of 4 ft" in shown
    values = {next(iter(row.values())): row for row in rows(blocks, 3)}
    assert (values["F_c"]["Reference, psi"], values["F_c"]["C_M"], values["F_c"]["C_i"]) == ("1500", "0.8", "0.8")
    assert not of_type(blocks, doc.Working)


@pytest.mark.parametrize(
    ("keys", "told"),
    [
        ({"Ke": 2.1, "size": "6x6"}, "Fix its base against rotation"),
        ({"bracing": {"weak": 4}}, "Brace its weak axis at 4'-0\" o.c."),
        (STUDS, "Nail sheathing or gypsum board"),
        ({"eccentricity": 0}, "Center the load on it"),
        ({"plate": "Hem-Fir"}, "a plate of Hem-Fir or better"),
        ({"side_loads": [{"live": "200 lb", "at": 2}]}, "a side force of 50 lb at the top and 150 lb at the base"),
        ({}, "Not checked: bearing on what lies under it; wind or other load on its side"),
    ],
)
def test_the_sheet_says_what_an_ok_rests_on(tmp_path, keys, told):
    assert told in sentences(page(tmp_path, True, **keys).blocks)


def test_every_printed_line_keys_in_and_every_drawing_fits(tmp_path):
    book = book_of(tmp_path, {f"{seed}.yaml": text(**random_post(seed)[0]) for seed in range(40)})
    symbols = set()
    for document in pages_of(book).values():
        symbols |= key_in_all(document)
        svg = ElementTree.fromstring(of_type(document.blocks, Picture)[0].svg)
        height = float(svg.get("viewBox").split()[-1])
        for label in svg.iterfind("{*}text"):
            assert 0 < float(label.get("x")) < WIDTH and 10 < float(label.get("y")) < height
    assert symbols >= {
        "P",
        "T",
        "f_c",
        "F_cE1",
        "C_P",
        "C_P2,f",
        "Σ",
        "Σ_t",
        "r_b",
        "f_e2",
        "M_1",
        "Δ_1",
        "f_c⊥",
        "C_L",
    }
