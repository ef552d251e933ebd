"""Arithmetic in a length or a load gives the figure worked by hand, or is refused with its readings."""

from fractions import Fraction

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from beambook.inputs import fields, measures, tree
from beambook.inputs.problems import Refusal
from beambook.inputs.quantities.units import FOOT, INCH, Measure, written


def feet(typed):
    return measures.read_length(typed, FOOT) / FOOT


@pytest.mark.parametrize(
    ("expected", "spellings"),
    [
        (9, ["14/2 + 2", "14/2+2", "14'/2 + 2'", "14 ft / 2 + 24 in", "14/2 + 2 ft", "=14/2+2", "14'/2 + 2", "20/2-1"]),
        (14, ["(16+12)/2", "(16 + 12)/2 ft", "(16' + 12') ÷ 2", "0.5 * (16 + 12) ft", "28/2", "28/2'", "(30 - 2)/2"]),
        (6.25, ["12'-6\"/2", "12' 6\" / 2", "6' + 3\"", "12 1/2 ft / 2", "25 / 4", "7 ft - (9 in)", '6\'-6" - 3"']),
        (10.5, ["21 / 2", "21'/2", "(21)/2", "12 ft - 1.5 ft", "12 - 1.5", "12 - 3/2", "22'/2 - 6\""]),
        (1, ['2 * 5-1/8" + 1-3/4"', "304.8 mm * 1", "40 plf / 40 psf"]),
    ],
)
def test_lengths(expected, spellings):
    for spelling in spellings:
        assert feet(spelling) == pytest.approx(expected), spelling


def test_a_plain_result_is_in_the_unit_of_its_key():
    assert measures.read_length("2 * 1.5", INCH) == measures.read_length("1.5 + 1.5 in", INCH) == 3


@pytest.mark.parametrize(
    ("expected", "spellings"),
    [
        ("64 plf", ["8 psf * 8 ft", "8 psf x 8'", "8psf×96in", "8*8 plf", "8 lb/ft2 * 8 ft", "8 psf * 16/2 ft"]),
        ("120 plf", ["100 + 20 plf", "(100 + 20) plf", "15 psf * 6 ft + 30 lb/ft", "480 lb / 4 ft", "150 - 30 plf"]),
        ("50 psf", ["150 pcf * 4 in", "(10 + 40) psf", "100 psf / 2", "2 * 25 lbs per sq. ft."]),
        ("1200 lb", ["40 psf * 5 ft * 6 ft", "40 psf * 30 sf", "40 psf * 30 ft²", "1 k + 200#", "2,400 lb/2"]),
        ("-60 plf", ["-10 psf * 6 ft", "6 ft * -10 psf", "-(40 + 20) plf"]),
    ],
)
def test_loads(expected, spellings):
    for spelling in spellings:
        assert written(measures.read_load(spelling)) == expected, spelling


@pytest.mark.parametrize(
    ("typed", "words"),
    [
        ("31/2", ["`3 1/2`", "15.5", "`31 / 2`"]),
        ("21/2 + 2", ["`2 1/2`", "10.5"]),
        ('117/8"', ["`11 7/8`"]),
        ("12-6", ["feet and inches, or a subtraction"]),
        ("12 - 6", ["feet and inches, or a subtraction"]),
        ("(16-2)/2", ["`16-2`", "feet and inches"]),
        ("12'-6'", ["feet and inches, or a subtraction"]),
        ('12"-6"', ["feet and inches, or a subtraction"]),
        ("12'-6 + 2", ["feet and inches, or a subtraction"]),
        ("(12' - 6\")/2", ["feet and inches, or a subtraction"]),
        ("14-1/2 + 2", ["`14 1/2`", "`14 - (1/2)`"]),
        ("24/3/4", ["divide twice"]),
        ("100 + 44 in", ["100 ft or 100 in"]),
        ("2x6", ["looks like a size"]),
        ("2 x 12 ft", ["count of lengths"]),
        ("12 / 0", ["divides by zero"]),
        ("12 / (3 - 3)", ["divides by zero"]),
        ("1e9 * 1e9", ["too large"]),
        ("1 / 1e-320", ["too large"]),
        ("3 ft * 4 ft", ["an area", "a length is needed"]),
        ("12 ft / 4 ft", ["units cancel"]),
        ("12 ft + 4 lb", ["adds a length and a point load"]),
        ("(12 + 4", ["not closed"]),
        ("12 + 4)", ["without its `(`"]),
        ("12 + 4 +", ["lacks a figure at its end"]),
        ("2 ** 3", ["lacks a figure before `*`"]),
        ("2(3 + 4)", ["before `(`"]),
        ("(3 ft + 4 ft) in", ["inside and after"]),
        ("14/2 = 7", ["not both"]),
        ("2^3 + 1", ["`^`"]),
        ("__import__('os').getpid() + 1 + 1", ["`_`"]),
        ("(" * 11 + "1 + 1" + ")" * 11, ["limit of 10"]),
        ("1 + " * 50 + "1", ["limit of 200"]),
        ("2 ft - 3 ft", ["more than zero"]),
        ("L/360", ["deflection limit"]),
        ("6:12", ["a pitch"]),
        ("about 12 ft", ["rough figure"]),
        ("twelve", ["no number"]),
    ],
)
def test_refused_lengths(typed, words):
    with pytest.raises(Refusal) as refused:
        feet(typed)
    assert all(word in str(refused.value) for word in words), refused.value


@pytest.mark.parametrize(
    ("typed", "words"),
    [
        ("15 * 6", "has no unit"),
        ("40-50 psf", "a range, or a subtraction"),
        ("100 plf * 6/2 ft", "300 lb or 300 psf"),
        ("15 psf + 20 plf", "adds an area load and a line load"),
        ("10 + 15 psf * 8 ft", "Give each term its unit"),
        ("1 k + 200 lb + 5", "Give each term its unit"),
        ("100 lb * 4 ft", "a moment"),
        ("40 psi * 2", "unit of stress"),
        ("40 kg * 2", "`kg`"),
    ],
)
def test_refused_loads(typed, words):
    with pytest.raises(Refusal, match=words):
        measures.read_load(typed)


def test_the_limits_themselves_are_read():
    assert feet("(" * 10 + "1 + 1" + ")" * 10) == 2
    assert feet("1 + " * 49 + "1.00") == 50


def readings(text):
    log = fields.Log("beam.yaml")
    keys = {"span": fields.listed(measures.length(FOOT, "12 ft"), 3).also("spans")}
    return fields.entries(keys, tree.parse(text.encode(), "beam.yaml"), "a file", log)["span"].readings


def test_an_entry_keeps_what_was_typed_with_its_result():
    (reading,) = readings("spans: [12 ft, 14/2  + 2]")
    assert (reading.key, str(reading), reading.doubt) == ("spans", "14/2 + 2 = 9 ft", "")


@pytest.mark.parametrize("typed", ["12 ft - 6 in", "12 - 1/2", "12-6/12"])
def test_one_figure_that_looks_like_a_subtraction_stays_one_figure_with_a_doubt(typed):
    (reading,) = readings(f"span: [{typed}]")
    assert reading.result == "12.5 ft" and "To subtract" in reading.doubt


def test_the_forms_of_drawings_raise_no_doubt():
    assert readings("span: [12' - 6\", 12-1/2, 12 ft 6 in]") == ()


def _combined(parts):
    (left, a), operator, (right, b) = parts
    if operator == "/" and not b:
        operator = "+"
    exact = a + b if operator == "+" else a - b if operator == "-" else a * b if operator == "*" else a / b
    return f"({left} {operator} {right})", exact


NUMBERS = st.integers(1, 400).map(lambda n: (f"{n / 4}", Fraction(n, 4)))
SUMS = st.recursive(NUMBERS, lambda s: st.tuples(s, st.sampled_from("+-*/"), s).map(_combined), max_leaves=4)


@settings(max_examples=200, deadline=None, derandomize=True)
@given(SUMS, st.integers(1, 99))
def test_any_arithmetic_agrees_with_exact_fractions(worked, psf):
    text, exact = worked
    assert measures.signed_length(text, FOOT) == pytest.approx(float(exact * 12), abs=1e-8)
    value, kind = measures.read_load(f"{psf} psf * {text} ft")
    assert (value, kind) == (pytest.approx(float(exact * psf / 12), abs=1e-8), Measure.LINE)
