"""Seeded properties: what is written reads back, and no damage to a file gets past the error messages."""

import json
import random

import pytest

from beambook import InputError, check_text
from tests.inputs.reading import OWN_VALUES, read, typed, with_load
from tests.support.beams import GLULAM, LVL
from tests.support.seeds import counts

# From the definitions of the inch (25.4 mm) and the pound-force (4.4482216152605 N).
METER, KILONEWTON = 1000 / 25.4, 1000 / 4.4482216152605
FEET = ["'", "’", "′", "ft", "ft.", "feet", "foot"]
INCHES = ['"', "”", "″", "''", "in", "in.", "inch", "inches"]
LENGTHS = dict.fromkeys(FEET, 12) | dict.fromkeys(INCHES, 1) | {"mm": METER / 1000, "cm": METER / 100, "m": METER}
FORCES = {"lb": 1, "lbs": 1, "pounds": 1, "kip": 1000, "kips": 1000, "k": 1000, "kN": KILONEWTON}
LINES = {"plf": 1 / 12, "klf": 1000 / 12} | {
    f"{force}{per}{length}": size / LENGTHS[length]
    for force, size in FORCES.items()
    for per in ("/", " / ", " per ")
    for length in ("ft", "foot", "in", "m")
}
AREAS = {"psf": 1 / 144, "ksf": 1000 / 144, "kPa": KILONEWTON / METER**2} | {
    f"{force}/{area}": size / square
    for force, size in FORCES.items()
    for area, square in {"ft2": 144, "ft²": 144, "sq ft": 144, "sf": 144, "m^2": METER**2}.items()
}
GLYPHS = {"1/2": "½", "1/4": "¼", "3/4": "¾", "1/8": "⅛", "3/8": "⅜", "5/8": "⅝", "7/8": "⅞"}


def figure(chance, whole):
    """A number from `whole` to the next, as its text and its value."""
    form = chance.choice(["whole", "decimal", "fraction", "glyph"])
    if form == "whole":
        return chance.choice([f"{whole}", f"{whole:,}"]), whole
    if form == "decimal":
        value = whole + chance.randrange(1000) / 1000
        return chance.choice([f"{value:.3f}", f"{value:,.3f}", f"{value:.12e}"]), value
    fraction = chance.choice([*GLYPHS, "11/16"] if form == "fraction" else [*GLYPHS])
    top, bottom = map(int, fraction.split("/"))
    tail = chance.choice(" -") + fraction if form == "fraction" else chance.choice(["", " "]) + GLYPHS[fraction]
    return f"{whole}{tail}", whole + top / bottom


def with_unit(chance, text, unit):
    return (
        text + chance.choice(["", " ", "  ", "\N{NO-BREAK SPACE}"]) + chance.choice([unit, unit.upper(), unit.title()])
    )


@pytest.mark.parametrize("count", counts(1000, quick=200))
def test_any_length_reads_back(count):
    chance = random.Random(1)
    for _ in range(count):
        unit, size = chance.choice([*LENGTHS.items()])
        text, value = figure(chance, int(chance.uniform(40, 900) / size))
        text = with_unit(chance, text, unit)
        assert read(typed(span=text)).spans == pytest.approx((value * size,), abs=1e-8), text


@pytest.mark.parametrize("count", counts(1000, quick=200))
def test_any_feet_and_inches_read_back(count):
    chance = random.Random(2)
    for _ in range(count):
        feet, (text, inches) = chance.randrange(1, 60), figure(chance, chance.randrange(12))
        parts = with_unit(chance, str(feet), chance.choice(FEET)), with_unit(chance, text, chance.choice(INCHES))
        text = chance.choice(["", " ", "-", " - ", "–"]).join(parts)
        assert read(typed(span=text)).spans == pytest.approx((12 * feet + inches,), abs=1e-8), text


@pytest.mark.parametrize(
    ("units", "more", "width"),
    [(FORCES, "at: 5 ft", 1), (LINES, "to: 5 ft", 1), (AREAS, "width: 5 ft", 60)],
    ids=["point", "line", "area"],
)
@pytest.mark.parametrize("count", counts(500, quick=100))
def test_any_load_reads_back(units, more, width, count):
    chance = random.Random(3)
    for _ in range(count):
        unit, size = chance.choice([*units.items()])
        sign, (text, value) = chance.choice(["", "+", "-", "−"]), figure(chance, int(10 ** chance.uniform(-1, 5)))
        text = sign + with_unit(chance, text, unit)
        (load,) = read(with_load(f"live: {text}\n    {more}")).loads
        expected = (1 if sign in ("", "+") else -1) * value * size * width
        assert load.amounts[0].first == pytest.approx(expected, rel=1e-12), text


VALID = [
    typed(title='"Ridge #2"', size="(2) 2x10", clear_span="11'-6\"", span=None, deflection="360|240", creep=1.5),
    with_load(
        "&a {dead: 15 psf, snow: [0 psf, 40 psf], width: 6 ft, from: 1 ft, to: 9 ft}",
        "{<<: *a, wind_up: 20 psf}",
        "live: 1,200 lb\n    at: 25 ft",
        **GLULAM,
        span="[12 ft, 11 ft]",
        bearing="[3, 5.5, 3]",
        overhang="{right: 2 ft}",
        lateral_support="{top: braced, bottom: 4 ft}",
    ),
    typed(**OWN_VALUES, exposure="wet", temperature="120 F", orientation="flat", load_duration="{live: 1.15}"),
    typed(**LVL | {"size": "auto"}, auto="{max_plies: 2, max_depth: 14 in, max_ratio: 0.9}", code="NDS 2024"),
]
SCRAPS = [*"0123456789" * 3, *" \t\n:,.-#'\"{}[]&*!|>?%/x\\\x00é½", "e9", "e-300", "000", "- ", ": ", "---\n", "<<: "]


def mutated(chance, text):
    for _ in range(chance.randint(1, 2)):
        if chance.random() < 0.3:
            lines = text.splitlines(keepends=True)
            at, other = chance.randrange(len(lines)), chance.choice(chance.choice(VALID).splitlines(keepends=True))
            lines[at] = chance.choice(["", other, lines[at] + other, " " + lines[at], lines[at].lstrip()])
            text = "".join(lines)
        else:
            digits = [at for at, character in enumerate(text) if character.isdigit()]
            at = chance.choice(chance.choice([digits, range(len(text))]))
            text = text[:at] + chance.choice(["", *SCRAPS]) + text[at + chance.choice([0, 1, 1, 5]) :]
    return text


@pytest.mark.parametrize("seed", range(len(VALID)))
@pytest.mark.parametrize("count", counts(600, quick=120))
def test_any_mutation_gives_a_result_or_a_located_error(seed, count):
    assert check_text(VALID[seed])["checks"]
    chance, outcomes = random.Random(seed), set()
    for _ in range(count):
        text = mutated(chance, VALID[seed])
        try:
            result = check_text(text)
        except InputError as error:
            outcomes.add("error")
            assert error.problems, text
            assert all(1 <= problem.line <= text.count("\n") + 1 and problem.message for problem in error.problems), (
                text
            )
        else:
            outcomes.add("result")
            json.dumps(result, allow_nan=False)
            assert all(check["ratio"] <= 1 for check in result["checks"].values()) or not result["ok"], text
    assert outcomes == {"error", "result"}
