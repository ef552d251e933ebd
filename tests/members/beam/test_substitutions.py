"""Every printed substitution, keyed in as written, gives the printed result."""

import re

import pytest

from beambook.book.book import read_books
from beambook.book.pages.member import member_document, subjects
from beambook.calc.expression import Binary, Step, Unary
from beambook.calc.notation import LATEX, equation
from beambook.document.blocks import Working
from tests.members.beam.documents import page
from tests.support.beams import REPOSITORY, designed
from tests.support.calculator import keyed_in
from tests.support.random_beams import built, loaded
from tests.support.seeds import seeds

TEXTBOOK_LOADS = (
    [{"dead": "37.3 plf", "live": "211 plf", "snow": "97 plf"}],
    [{"dead": "450 lb", "roof_live": "1333 lb", "at": 6}],
    [{"dead": "20 plf", "wind_up": "310 plf"}, {"snow": "777 lb", "at": 6}],
    [{"dead": "0.3 plf", "live": "0.07 plf"}],
    [{"dead": "9 klf", "live": "31 klf"}],
)


def key_in_all(document):
    """Checks each line of working that has a formula, and gives their symbols."""
    symbols = set()
    for block in document.blocks:
        if not isinstance(block, Working):
            continue
        for line in [*block.lines, *([block.check.ratio] if block.check else [])]:
            if isinstance(line, Step) and isinstance(line.formula, Binary | Unary):
                *_, substitution, result = equation(line, LATEX)
                for unit, size in (("in", 1), ("lb", 1), ("ksi", 1000)):  # a calculation's figures have their units
                    substitution = substitution.replace(rf"\ \mathrm{{{unit}}}", rf" \times {size}")
                printed = re.match(r"-?[\d.]+", result.replace("{,}", ""))[0]
                last_digit = 10 ** -len(printed.partition(".")[2])
                # Trailing zeros are not printed, so "1" must not pass for 1.4: there are always three figures.
                allowed = (
                    last_digit if line.symbol.startswith("r") else min(last_digit, abs(float(printed)) / 100 + 1e-7)
                )
                assert abs(keyed_in(substitution) - float(printed)) <= allowed, (substitution, result)
                symbols.add(line.symbol)
    return symbols


def test_the_sample_house_and_the_reference_beams():
    books = read_books([REPOSITORY / "beams", REPOSITORY / "tests/verification/reference"])
    symbols = set().union(*(key_in_all(member_document(subject)) for book in books for subject in subjects(book)))
    assert symbols >= {"ρ", "w_self", "M", "f_b", "ℓ_e", "R_B", "C_L", "C_V", "F_b'", "V_r", "Δ_total", "C_b", "r"}


@pytest.mark.parametrize("seed", seeds(42, quick=14))
def test_random_beams_of_every_material(seed):
    assert len(key_in_all(page(designed(**built(seed), **loaded(seed))))) >= 20


@pytest.mark.parametrize("seed", seeds(35, quick=14))
def test_beams_that_have_textbook_formulas(seed):
    design = designed(**built(seed), loads=TEXTBOOK_LOADS[seed % 5], lateral_support="unbraced")
    assert key_in_all(page(design)) >= {"M", "R", "Δ_total"}


@pytest.mark.parametrize(
    ("latex", "value"),
    [
        (r"2 + 3 \times {4}^{2} - \frac{1{,}000}{8}", -75),
        (r"\min\left({\left(\frac{8}{2}\right)}^{\frac{1}{2}},\ 3\right) \times \left|\left(-1.5\right)\right|", 3),
        (r"9 - \left(4 - \sqrt{9}\right)", 8),
    ],
)
def test_the_calculator_reads_as_a_person_does(latex, value):
    assert keyed_in(latex) == value


@pytest.mark.parametrize(
    "latex", [r"{1 + 2}^{2}", r"2\,3", r"2 \times -3", r"F_b \times 2", r"2 \frac{1}{2}", r"\cos\left(30\right)"]
)
def test_the_calculator_refuses_what_a_person_could_misread(latex):
    with pytest.raises((AssertionError, ValueError)):
        keyed_in(latex)
