"""Input that was misread, or refused for the wrong reason."""

import random
import re

import pytest
from pytest import approx

from beambook.book.pages.member import member_document, subjects
from beambook.document.blocks import Link
from tests.book.books import in_memory, verdicts_of
from tests.cases.jobs import errors, files_of, job, needs, ratio, warnings
from tests.support.seeds import seeds

BEAM = "size: 4x12 DF-L No.1\nspan: 10 ft\nbearing: 3 in\nlateral_support: braced\n"
LOADED = BEAM + "loads: [{dead: 50 plf}]\n"


@pytest.mark.parametrize(
    "project",
    [
        None,
        "loads:\n  roof:\n    dead: 15 psf\n  snow: 90 psf",
        "loads: [",
        "firm:\n  code: IBC 2024\nloads: {roof: {dead: 9 psf}}",
    ],
)
def test_a_slip_in_the_project_file_takes_the_verdicts_that_it_could_reach(project):
    assert verdicts_of(job("project-file-slip", **({"_project": project} if project else {}))) == {"rafter": "Invalid"}


def test_a_slip_in_the_title_block_reaches_no_member():
    assert verdicts_of(in_memory({"_project.yaml": "name: [a]", "b.yaml": LOADED})) == {"b": "OK"}


@pytest.mark.parametrize(
    "project", ["criteria:\n  Wind: 110 mph\n  code: IBC 2024", "disclaimer: |\n  None.\n  code: IBC 2024"]
)
def test_a_key_that_the_project_only_prints_is_warned_of(project):
    assert "`code` stands inside" in in_memory({"_project.yaml": project, "b.yaml": LOADED}).warnings[0].message


def test_a_text_that_swallows_a_load():
    book = job("text-swallows-load")
    assert verdicts_of(book) == {f"after-{key}": "Invalid" for key in ("label", "mark", "notes", "title")} | {
        "clean": "NG"
    }
    assert errors(book).count("YAML joins the `- ` line below") == 4
    assert ratio(book, "clean", "bending") == approx(1.12, abs=0.005)


def test_a_list_inside_notes_is_read_with_a_warning_that_a_bar_settles():
    assert "start the text with `|`" in warnings(in_memory({"b.yaml": LOADED + "notes: Old\n  - verify it"}), "b")
    assert warnings(in_memory({"b.yaml": LOADED + "notes: |\n  Old\n  - verify it"}), "b") == ""


@pytest.mark.parametrize("name", ["live", "LL", "Snow load"])
def test_another_type_in_a_breakdown_of_dead_load(name):
    book = job("takeoff-misread", ("_project.yaml", "      live:", f"      {name}:"))
    assert [member for member, verdict in verdicts_of(book).items() if verdict == "Invalid"] == ["floor2", "indented"]
    assert f"_project.yaml:24: `{name}` would be summed as dead load" in errors(book)
    assert [(each.line, "has two figures" in each.message) for each in book.warnings] == [(8, True)]


@pytest.mark.parametrize(("comment", "verdict"), [("# 3", "Invalid"), ("# 2 HF", "Invalid"), ("# 3 of these", "OK")])
def test_a_grade_after_a_hash_and_a_space(comment, verdict):
    book = job("hash-space-grade", ("spaced.yaml", "# 3", comment))
    assert verdicts_of(book)["spaced"] == verdict
    assert ("start of a comment" in errors(book)) == (verdict == "Invalid")


@pytest.mark.parametrize("dash", "–—−")
def test_a_line_that_starts_with_any_dash_is_not_subtracted(dash):
    book = job("en-dash-continuation", ("endash.yaml", "–", dash), ("span.yaml", "–", dash))
    assert errors(book).count("YAML joins") == 3


@pytest.mark.parametrize("change", [("10 ft", "12·5 ft"), ("50 plf", "7·5 plf")])
def test_a_raised_dot_between_digits_is_refused(change):
    assert "raised dot" in errors(in_memory({"a.yaml": LOADED.replace(*change)}))


def test_each_copy_of_the_defaults_is_named_and_a_lock_file_is_skipped():
    book = in_memory(files_of("defaults-copy-ignored") | {"~$c.yaml": "\0", "_project - Copy.yaml": "code: IBC 2024"})
    assert not book.problems
    for copy in ("_defaults-ENG-PC02.yaml", "deck/_defaults (1).yaml", "_project - Copy.yaml"):
        assert f"{copy} seems to be a copy" in warnings(book, "deck/a")
    assert "porch/_defaults - Copy.yaml" in warnings(book, "porch/a")
    assert "c-ENG-PC02.yaml" in warnings(book, "c") and "MacBook" in warnings(book, "c")


def test_an_own_page_prints_figures_as_typed():
    files = files_of("own-page-alters-figures")
    files["n.md"] += "\n## Lift 500#\n\nA = b*d*h, and *this* stands out.\n"
    page = in_memory(files).project.pages[0].content
    for typed in (
        '#5 dowels at 24" o.c.',
        "15*8*2 = 240",
        "12*4 + 40*4",
        "#4 bars",
        "#2 DF-L",
        "Lift 500#",
        "b*d*h, and this stands",
    ):
        assert typed in page.text
    parts = [part for part in page.children if not isinstance(part, str)]
    assert [(part.tag, part.detail) for part in parts if part.tag in ("h1", "h2", "ol")] == [
        ("ol", ""),
        ("ol", "4"),
        ("h2", ""),
    ]


def test_forms_that_were_refused_for_the_wrong_reason_are_read():
    book = job("messages", merge=f"{BEAM}loads:\n<<<<<<< HEAD\n  - floor\n=======\n  - roof\n>>>>>>> main\n")
    assert [str(problem)[:44] for problem in book.problems] == ["merge.yaml:6: Git has left a merge conflict "]
    assert book.entries["defl"].sheet.member.deflection.total.divisor == 1000
    assert book.entries["fc"].design.product == "3000 psi concrete"
    assert "HUCQ412-SDS w/ 1/4 x 2-1/2 SDS screws" in needs(book, "hanger")
    assert [book.entries[name].sheet.member.loads[0].amounts[0].first for name in ("paren", "pound")] == approx(
        [100, 100]
    )
    assert "mean a negative" in warnings(book, "paren")


@pytest.mark.parametrize("model", ["LSCZ", "H2.5A", "MiTek JUS26"])
def test_any_hangers_model(model):
    assert f"hanger ({model})" in needs(job("hanger-model", ("S1.yaml", "LSCZ", model)), "S1")


@pytest.mark.parametrize("size", ["4x4x1/4 HSS", "4 x 4 x 1/4 TS A500 Gr. B"])
def test_a_tubes_name_may_come_last(size):
    assert job("hss-name-last", ("post.yaml", "4x4x1/4 HSS", size)).entries["post"].design.size == "HSS4x4x1/4"


@pytest.mark.parametrize("slip", ["loads: [{dead: 9 plf", "\tloads: []"])
def test_a_member_that_cannot_be_parsed_is_still_found_by_its_mark(slip):
    header = f"mark: H1\n{BEAM}loads: [{{reaction: RB1, support: 1, at: 3}}]"
    book = in_memory({"a-header.yaml": header, "ridge.yaml": f"mark: RB1\n{BEAM}{slip}"})
    assert [problem.file for problem in book.problems] == ["ridge.yaml", "a-header.yaml"]
    assert "Fix ridge.yaml first" in errors(book)
    page = member_document(next(subjects(book)))
    assert page.title.startswith("H1") and repr(Link("ridge", "ridge")) in repr(page)


JOB = {
    "_project.yaml": """\
name: Slips
criteria:
  Wind: 110 mph
code: IBC 2021
firm:
  name: Firm name
loads:
  roof:
    dead:
      Roofing: 10 psf
      Framing: 8 psf
    dead_min: 14 psf
    snow: 30 psf
    wind_up: 30 psf
    pitch: 8/12
  floor:
    dead: 12 psf
    live: 40 psf
""",
    "_defaults.yaml": """\
species: Hem-Fir
grade: No.2
deflection:
  live: L/480
  total: L/360
creep: true
bearing: 3 in
lateral_support:
  top: braced
  bottom: braced
plate: SPF
exposure: wet
""",
    "rafter.yaml": """\
title: Rafter
size: 2x12
spacing: 16 in
mark: R1
span: 10 ft
notes: See the plan
incised: true
loads:
  - roof
  - label: Ceiling
    dead: 5 psf
  - floor
""",
    "lower.yaml": """\
temperature: 120 F
members:
  B1:
    size: 8x16
    span: 7 ft
    bearing: 5.5 in
    loads:
      - reaction: R1
        support: left
        count: 2
      - load: floor
        trib: 4 ft
      - live: 500 lb
        at: 3 ft
    incised: true
  P1:
    type: post
    size: 6x8
    height: 9 ft
    eccentricity: 2 in
    loads:
      - reaction: B1
        support: each
    side_loads:
      - wind: 30 plf
  F1:
    type: footing
    size: 40x40x14
    soil: 1000 psf
    loads:
      - reaction: P1
      - dead: 300 lb
""",
}


def _slips(line, rng):
    yield from (" " * more + line for more in (1, 2, 4))
    yield from (line[less:] for less in (1, 2, 4, 6) if line.startswith(" " * less))
    for word in re.finditer(r"[A-Za-z_]{3,}", line):
        at = rng.randrange(word.start(), word.end() - 1)
        swapped = line[:at] + line[at + 1] + line[at] + line[at + 2 :]
        yield rng.choice([line[:at] + line[at + 1 :], line[:at] + line[at] + line[at:], swapped])


@pytest.mark.parametrize("seed", seeds(6, quick=1))
@pytest.mark.parametrize("file", JOB)
def test_no_slip_of_one_line_gives_a_quiet_ok_on_less_load_or_more_capacity(file, seed):
    clean, rng, lines, caught = in_memory(JOB), random.Random(seed), JOB[file].splitlines(), 0
    assert clean.ok and not clean.warnings
    for number, line in enumerate(lines):
        for slipped in _slips(line, rng):
            book = in_memory(JOB | {file: "\n".join([*lines[:number], slipped, *lines[number + 1 :]])})
            caught += bool(book.problems)
            for name, entry in book.entries.items():
                before = clean.entries[name].design if entry.verdict == "OK" else None
                if before and not book.warnings and set(entry.sheet.warnings) <= set(before.warnings):
                    for check in before.checks:
                        assert ratio(book, name, check) >= ratio(clean, name, check) - 1e-9, (slipped, name, check)
                    for was, now in zip(before.supports, entry.sheet.supports, strict=True):
                        assert now.most >= was.most - 1e-6 and now.least <= was.least + 1e-6, (slipped, name)
    assert caught > 2 * len(lines)
