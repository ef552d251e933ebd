"""The five reference beams: in the result, and on the page."""

import re

import pytest

from beambook.book.pages.member import member_document, subjects
from beambook.calc.notation import LATEX, equation
from beambook.document.blocks import Banner, Facts, Symbol, Table, Working, inlines
from beambook.standards.nds.design_values import Value
from tests.verification import medeek
from tests.verification.figure import agrees

# The line of working that gives each figure. The rest are in tables.
SYMBOLS = {
    **{"A": "A", "Sx": "S_x", "Sy": "S_y", "Ix": "I_x", "Iy": "I_y", "density": "ρ", "self_weight": "w_self"},
    **{"volume_total": "V_total", "volume_span": "V_span", "weight": "W_total", "weight_span": "W_span"},
    **{"M_max": "M", "le": "ℓ_e", "RB": "R_B", "Emin_adjusted": "E_min'", "FbE": "F_bE", "Fb_star": "F_b*"},
    **{"Fb_adjusted": "F_b'", "fb": "f_b", "V_max": "V_max", "V_reduced": "V_r", "Fv_adjusted": "F_v'"},
    **{"fv_reduced": "f_v", "fv_full": "f_v,full", "shear_ratio_full": "r_full", "E_adjusted": "E'"},
    **{"deflection_live": "Δ_live", "span_over_live": "N", "deflection_total": "Δ_total", "span_over_total": "N"},
    **{"reaction": "R", "bearing_area": "A_b", "Fc_perp_adjusted": "F_c⊥'", "fc_perp": "f_c⊥"},
    **{"bending_ratio": "r of f_b", "shear_ratio": "r of f_v", "bearing_ratio": "r of f_c⊥"},
    **{"CL": "C_L", "CV": "C_V", "CF": "C_F", "Cfu_listed_not_applied": "C_fu"},
    **{"span": "Design span", "M_x2_coefficient": "M(x)"},
}


def blocks_of(name):
    subject = next(subject for subject in subjects(medeek.book()) if subject.entry.id == name)
    return member_document(subject).blocks


def words(text):
    return "".join(part if isinstance(part, str) else str(part[0]) for part in inlines(text))


def number(text):
    return float(re.search(r"-?[\d.]+", re.sub(r"[{},]", "", text).replace("− ", "-"))[0])


def shown(blocks):
    """Each figure as it is printed, with its symbol or label."""
    for block in blocks:
        if isinstance(block, Working):
            yield from ((line.symbol, number(equation(line, LATEX)[-1])) for line in block.lines)
            if check := block.check:
                yield f"r of {check.demand.symbol}", number(equation(check.ratio, LATEX)[-1])
        elif isinstance(block, Facts):
            spans = (words(text) for label, text in block.rows if label == "Design span")
            yield from (("Design span", number(text.partition("(")[2])) for text in spans)
        elif isinstance(block, Table):
            for head, cell in zip(block.head, block.rows[0], strict=True):
                if isinstance(head, Symbol) and re.search(r"\d", words(cell)):
                    yield head.symbol, number(words(cell))
            for row in block.rows:
                if square := re.fullmatch(r"M\(x\) = .*(− [\d.]+) x²", words(row[-1])):
                    yield "M(x)", number(square[1])


@pytest.mark.parametrize("name", medeek.BEAMS)
def test_every_figure_agrees(name):
    figures = medeek.figures(name)
    assert len(figures) >= 35
    assert [figure for figure in figures if not figure.agrees] == []


@pytest.mark.parametrize("name", medeek.BEAMS)
def test_the_page_shows_every_figure(name):
    printed = list(shown(blocks_of(name)))
    for figure in medeek.figures(name):
        values = [value for symbol, value in printed if symbol == SYMBOLS[figure.name]]
        assert any(agrees(figure.published, value) for value in values), (figure, values)


@pytest.mark.parametrize("name", medeek.BEAMS)
def test_only_the_deck_beam_fails_and_in_bending_and_both_deflections(name):
    expected = ["Bending", "Live deflection", "Total deflection"] if name == "undersized-deck-beam" else []
    blocks = blocks_of(name)
    banner, summary = (next(block for block in blocks if isinstance(block, kind)) for kind in (Banner, Table))
    assert banner.verdict == ("NG" if expected else "OK")
    assert [words(row[0]) for row in summary.rows if words(row[1]) == "NG"] == expected


@pytest.mark.parametrize(
    ("name", "symbol", "row"),
    [
        ("undersized-deck-beam", "C_M", [0.85, 1, 0.97, 0.8, 0.67, 0.9]),
        ("undersized-deck-beam", "C_i", [0.8, 0.8, 0.8, 0.8, 1, 0.95]),
        ("undersized-deck-beam", "C_F", [1.2, 1.1, 1]),
        ("ridge-beam", "C_F", [1.1, 1.1, 1]),
    ],
)
def test_the_tables_of_factors_agree(name, symbol, row):
    member = medeek.design_of(name).result.section
    assert [factor.value for value in Value for factor in member.factors(value) if factor.symbol == symbol] == row
