"""The working on a beam's page. The base beam is a 4x12 (S 73.83 in³) under 100 + 200 plf over 12 ft."""

import re

import pytest

from beambook.book.book import read_books
from beambook.calc.expression import Step, steps_behind
from beambook.calc.notation import TYPST, equation
from beambook.document import blocks as doc
from tests.support.beams import GLULAM, REPOSITORY
from tests.support.documents import lines, number, of_type, page, pages_of, rows, section, sentences

SIX_TYPES = dict.fromkeys(("dead", "live", "roof_live", "snow", "wind_down", "wind_up"), "100 plf")


def test_a_simple_span_is_worked_by_the_textbook_formulas(tmp_path):
    document = page(tmp_path)
    bending, shear, deflection = (lines(section(document, name)) for name in ("Bending", "Shear", "Deflection"))
    assert equation(bending["M"], TYPST)[2] == "frac(25 times attach(144, tr: 2), 8)"
    assert (shear["V_r"].value, shear["V_max"].value) == pytest.approx((1800 - 25 * 11.25, 1800))
    sag = 5 * 25 * 144**4 / (384 * 1.6e6 * 3.5 * 11.25**3 / 12)
    assert (deflection["Δ_total"].value, deflection["Δ_live"].value) == pytest.approx((sag, sag * 2 / 3))
    assert "384" in equation(deflection["Δ_total"], TYPST)[1]
    assert f"L/{144 / sag:.0f}" in deflection["N"].name


def test_a_figure_from_the_solver_comes_with_its_place_combination_and_pattern(tmp_path):
    blocks = section(page(tmp_path, span=[12, 12, 12]), "Bending")
    told = sentences(blocks)
    assert re.search(r"D \+ L, span \d, .+, at x = (12|24)'-0. \(live on span \d, span \d only\)", told)
    moment = lines(blocks)["M"]
    assert "from the solver" in moment.name
    assert moment.value == pytest.approx(-(100 / 10 + 200 * 7 / 60) * 12**2 * 12)  # three equal spans
    places = {row["Worst at each place"]: number(row["M, in-lb"]) for row in rows(blocks)}
    assert len(places) == 6
    assert places["Span 2, positive moment"] == (0.025 * 100 + 0.075 * 200) * 12**2 * 12


def test_places_are_in_feet_and_inches(tmp_path):
    places = {row["Worst at each place"]: row["x"] for row in rows(section(page(tmp_path, span=[12.5] * 2), "Bending"))}
    assert places["Span 1, negative moment"] == "12'-6\""


def test_shear_that_takes_no_reduction_is_not_worked_twice(tmp_path):
    assert "V_max" not in lines(section(page(tmp_path, bearing={"length": 3, "notch": {"bottom": 1}}), "Shear"))


def test_the_limit_on_a_slope_starts_from_the_sloped_length(tmp_path):
    working = of_type(section(page(tmp_path, pitch="9/12"), "Deflection"), doc.Working)
    lengths = [line.value for block in working for line in block.lines if line.symbol == "L_s"]
    assert lengths == pytest.approx([144 * 5 / 4])


def test_stability_is_worked_in_full_and_the_page_says_which_factor_governs(tmp_path):
    blocks = section(page(tmp_path, **GLULAM, span=15, lateral_support="unbraced"), "Bending")
    assert {"ℓ_u", "ℓ_e", "R_B", "E_min'", "F_bE", "F_b*", "C_L", "C_V", "F_b'"} <= lines(blocks).keys()
    assert lines(blocks)["ℓ_e"].value == pytest.approx(1.63 * 180 + 3 * 15)
    assert "Of C_L and C_V, C_L governs." in sentences(blocks)
    assert "C_V governs." in sentences(page(tmp_path, **GLULAM, span=30).blocks)


@pytest.mark.parametrize(
    ("keys", "told"),
    [
        ({}, "since the compression edge is braced throughout"),
        ({"size": "6x6", "lateral_support": "unbraced"}, "since the depth is no more than the width"),
        ({"size": "(3) 2x12", "lateral_support": "unbraced"}, "takes the width of one ply"),
        ({"size": "(3) 2x12", "lateral_support": "unbraced", "plies_act_together": True}, "takes their full width"),
    ],
)
def test_the_page_says_what_the_stability_factor_rests_on(tmp_path, keys, told):
    assert told in sentences(section(page(tmp_path, **keys), "Bending"))


def test_a_check_that_does_not_apply_says_why(tmp_path):
    told = sentences(page(tmp_path, loads=[{"dead": "50 plf"}], deflection={"total": "none"}).blocks)
    assert "Live deflection is not checked: the beam has dead load only." in told
    assert "Total deflection is not checked: its limit is set to none." in told


def test_shear_and_moment_are_written_piece_by_piece(tmp_path):
    document = page(tmp_path, loads=[{"dead": "120 plf"}, {"dead": "900 lb", "at": 4}])  # R1 = 720 + 600 lb
    assert [list(row.values()) for row in rows(section(document, "Diagrams"))] == [
        ["0 to 48", "V(x) = 1320 − 10 x", "M(x) = 1320 x − 5 x²"],
        ["48 to 144", "V(x) = −60 − 10 u", "M(x) = 51,840 − 60 u − 5 u²"],
    ]


def test_every_combination_has_its_ratios_and_the_governing_ones_are_bold(tmp_path):
    document = page(tmp_path, loads=[SIX_TYPES], creep=True)
    blocks = section(document, "Ratios by combination")
    table = {row["ASCE 7, 2.4.1"]: row for row in rows(blocks)}
    assert len(table) == 16
    for name, plf, duration in (("D", 100, 0.9), ("D + S", 200, 1.15), ("D + 0.75L + 0.45W(down) + 0.75Lr", 295, 1.6)):
        assert number(table[name]["C_D"]) == duration
        assert table[name]["Bending"] == f"{plf * 216 / 73.828 / (990 * duration):.2f}"
    sag = 5 / 12 * 144**4 / (384 * 1.6e6 * 415.28)  # under 1 plf
    assert table["D + 0.6W(up)"]["Live deflection"] == f"{42 * sag / 0.4:.2f}"
    assert table["D + S"]["Total deflection"] == f"{250 * sag / 0.6:.2f}"
    assert (table["D"]["Live deflection"], table["D + 0.6W(up)"]["Total deflection"]) == ("–", "–")
    columns = list(zip(*of_type(blocks, doc.Table)[0].rows, strict=True))[2:]
    bold = [cell.text for column in columns for cell in column if isinstance(cell, doc.Strong)]
    assert bold == [row["Ratio"] for row in rows(section(document, None)) if row["Check"] != "Slenderness"]


def test_each_support_has_its_bearing_checked(tmp_path):
    table = rows(section(page(tmp_path, span=[12, 12], bearing=[3, 6, 4]), "Bearing"))
    assert [row["ℓ_b, in"] for row in table] == ["3", "6", "4"]
    middle = table[1]  # 1.25 w L
    assert (middle["R, lb"], middle["f_c⊥, psi"], middle["ℓ_req, in"]) == ("4500", "214.29", "2.057")


def test_in_the_sample_house_no_line_uses_a_step_that_the_page_has_not_shown():
    (book,) = read_books([REPOSITORY / "beams"])
    for name, document in pages_of(book).items():
        shown, checks = {}, []
        for block in of_type(document.blocks, doc.Working):
            for line in [*block.lines, *([block.check.ratio] if block.check else [])]:
                for step in _used_by(line):
                    assert shown.get(step.symbol) == pytest.approx(step.value), (name, line.symbol, step.symbol)
                shown[line.symbol] = line.value
            checks += [block.check] if block.check else []
        design = book.entries[name].design
        assert set(checks) >= {f.check for f in (design.checks.values() if design else ()) if f.ratio}, name


def _used_by(line):
    """The steps that stand in a line's own formula."""
    if not isinstance(line, Step):
        return []
    behind = list(steps_behind([line.formula]))
    return [step for step in behind if step in steps_behind([line.formula], set(behind) - {step})]
