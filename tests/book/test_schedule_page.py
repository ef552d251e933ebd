from textwrap import dedent

import pytest

from beambook.book.book import read_books
from beambook.book.pages.criteria_page import criteria_document
from beambook.book.pages.schedule_page import schedule_document
from beambook.document import blocks as doc
from beambook.document.drawing import Picture
from beambook.materials.families import FAMILIES
from beambook.members.kinds import KINDS
from beambook.standards.asce7.load_types import LoadType
from tests.support.beams import LVL, REPOSITORY
from tests.support.documents import book_of, facts, links, of_type, rows, section, sentences


def _under(name):
    return {"loads": [{"reaction": name, "support": 1, "at": 0}]}


@pytest.fixture(scope="module")
def schedule(tmp_path_factory):
    floor = [{"label": "Floor", "dead": "10 psf", "live": "40 psf", "width": 6}]
    files = {
        "a.yaml": {"mark": "B10", "title": "Joist", "loads": floor},
        "b.yaml": {"mark": "B2", "span": 10, "overhang": {"right": 2}, "loads": [{"dead": "500 lb", "at": 12}]},
        "c.yaml": _under("a") | LVL | {"mark": "B11", "size": "1.75x12", "plies": 2},
        "porch/d.yaml": {"size": "2x6", "code": "NDS 2024"},
        "z.yaml": "span: [",
    }
    downloads = [doc.Download("CSV", "beams.csv"), doc.Download("PDF", "book.pdf")]
    return schedule_document(book_of(tmp_path_factory.mktemp("job"), files), downloads)


def test_it_opens_with_the_counts_the_errors_and_the_downloads(schedule):
    assert schedule.blocks[0] == doc.Banner("Invalid", "3 OK, 1 NG, 1 invalid.")
    assert [link.beam for link in links(section(schedule, None))] == ["porch/d"]
    assert "z.yaml:1" in sentences(section(schedule, None))
    assert "Download: CSV · PDF" in sentences(section(schedule, None))


def test_each_beam_has_a_row_that_links_to_its_page(schedule):
    levels = [section(schedule, level) for level in ("Beams", "Porch")]
    table = {link.beam: row for blocks in levels for link, row in zip(links(blocks), rows(blocks), strict=True)}
    assert [name for name in table if name in "abc"] == ["b", "a", "c"]  # B2 comes before B10
    member = "4x12 Douglas Fir-Larch No.2"
    assert list(table["a"].values()) == [
        "B10 · Joist",
        member,
        "OK",
        "0.89",
        "Bending",
        "12'-0\"",
        "1838",
        "Top braced",
    ]
    assert [table["b"][key] for key in ("Mark", "Spans", "Reaction, lb")] == [
        "B2 · B (see warnings)",
        "10'-0\" + (2'-0\")",
        "600 / -100",
    ]
    assert table["c"]["Member"].startswith("(2) 1-3/4 x 12 ")
    assert (table["porch/d"]["Mark"], table["porch/d"]["Result"]) == ("D", "NG")
    assert table["z"]["Result"] == "Invalid"


def test_the_criteria_are_those_of_the_beams(schedule):
    assert facts(section(schedule, "Design criteria"))["Standards"] == "NDS 2018, NDS 2024"
    assert facts(section(schedule, "Load combinations"))["Allowable stress"].split() == ["D", "·", "D", "+", "L"]
    assert rows(section(schedule, "Area loads")) == [
        {"Load": "Floor", "Figures": "Dead 10 psf, live 40 psf", "On": "B10"}
    ]
    assert rows(section(schedule, "Deflection limits"))[0]["Limits"] == "L/360 live and L/240 total"
    fir = rows(section(schedule, "Materials"))[0]["Reference design values"]  # NDS Supplement, Table 4A
    assert " ".join(fir.split()) == "F_b 900 psi, F_v 180 psi, F_c⊥ 625 psi, E 1,600,000 psi"


def test_the_criteria_have_the_projects_own_lines_and_each_named_load_with_its_take_off(tmp_path):
    project = """
        code: IBC 2021
        criteria: {Wind: "110 mph, exposure B", Seismic: {Category: D, S_DS: 0.95}}
        loads:
          roof: {dead: {Shingles: 3 psf, Framing: 4.5 psf}, snow: 25 psf}
          wall: {dead: 10 psf}
    """
    files = {"_project.yaml": dedent(project), "a.yaml": {"loads": [{"load": "roof", "trib": 4}]}}
    document = criteria_document(book_of(tmp_path, files))
    stated = facts(document.blocks)
    assert stated["Building code"] == "IBC 2021, ASCE 7-16"
    assert (stated["Wind"], stated["Seismic"]) == ("110 mph, exposure B", "Category: D; S_DS = 0.95")
    assert [[cell.strip() for cell in row.values()] for row in rows(section(document, "Loads"))] == [
        ["Roof", "7.5 psf", "25 psf"],
        ["Shingles", "3 psf", ""],
        ["Framing", "4.5 psf", ""],
        ["Wall", "10 psf", "–"],
    ]


def test_posts_and_footings_have_tables_of_their_own(tmp_path):
    files = {
        "beam.yaml": {"size": "P.T. 4x12", "incised": True, "loads": [{"dead": "1000 lb", "live": "2000 lb", "at": 0}]},
        "post.yaml": "type: post\nsize: 4x4 DF-L No.2\nheight: 8 ft\nself_weight: false\n"
        "loads: [{reaction: beam, support: 1}]",
        "pad.yaml": "type: footing\nsize: 24x24x10\nloads: [{reaction: post}]",
    }
    document = schedule_document(book_of(tmp_path, files))
    beam, post, pad = (rows(section(document, heading))[0] for heading in ("Beams", "Posts", "Footings"))
    assert beam["Member"] == "P.T. 4x12 Douglas Fir-Larch No.2"
    assert (post["Height"], post["Reaction, lb"], pad["Load, lb"]) == ("8'-0\"", "3000", "3000")
    combinations = facts(section(document, "Load combinations"))
    assert ["".join(names.split()) for names in combinations.values()] == ["D·D+L", "1.4D·1.2D+1.6L"]


def test_levels_follow_the_projects_order(tmp_path):
    files = {f"{level}/a.yaml": {} for level in ("attic", "floor", "roof")} | {"_project.yaml": "order: [roof, floor]"}
    headings = of_type(schedule_document(book_of(tmp_path, files)).blocks, doc.Heading)
    assert [heading.text for heading in headings][:3] == ["Roof", "Floor", "Attic"]


def test_the_load_path_and_the_take_off(schedule):
    (picture,) = of_type(section(schedule, "Load path"), Picture)
    assert picture.description == "B10 · Joist bears on B11 · C"
    stock = {row["Size"]: list(row.values())[2:] for row in rows(section(schedule, "Material take-off"))}
    assert stock["1-3/4 x 12"] == ["2", "24.5", "150"]  # 6.125 plf a ply
    assert stock["4x12"][:2] == ["2", "24.4"]


@pytest.mark.parametrize(("carried", "count"), [(lambda n: n - 1, 22), (lambda _: 0, 1)], ids=["long", "broad"])
def test_a_load_path_too_large_to_draw_is_a_table(tmp_path, carried, count):
    files = {"b0.yaml": {}} | {f"b{n}.yaml": _under(f"b{carried(n)}") for n in range(1, 23)}
    blocks = section(schedule_document(book_of(tmp_path, files), []), "Load path")
    assert not of_type(blocks, Picture)
    assert (len(rows(blocks)), len(links(blocks))) == (count, count + 22)


def test_the_sample_house_passes_and_shows_every_material_and_kind_of_load():
    (book,) = read_books([REPOSITORY / "beams"])
    assert {sheet.member.kind for sheet in book.sheets} >= set(KINDS)
    beams = [design.member for design in book.designs if design.member.kind == "beam"]
    loads = [load for beam in beams for load in beam.loads]
    assert book.ok
    assert {beam.keys.given["material"].name for beam in beams} == {family.name for family in FAMILIES}
    assert {amount.type for load in loads for amount in load.amounts} == set(LoadType)
    assert {(bool(load.link), load.is_point) for load in loads} == {
        (a, b) for a in (True, False) for b in (True, False)
    }
    assert any(load.width for load in loads)
    assert any(amount.first != amount.last for load in loads for amount in load.amounts)
    assert any(beam.size is None for beam in beams)
