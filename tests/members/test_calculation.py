"""The engineer's own calculation: its arithmetic, its units, its links and its parser."""

import math
import random
import subprocess
import sys

import pytest
from pytest import approx

from beambook.book.pages.member import member_document, subjects
from beambook.calc.notation import LATEX, equation
from beambook.publish.data import result_json
from tests.book.books import in_memory, problems_of
from tests.members.lateral.houses import files_of, sheets_in
from tests.support.seeds import seeds

BEAM = """\
size: 4x12 DF-L No.2
span: 10 ft
bearing: 3 in
self_weight: false
lateral_support: braced
loads: [{dead: 200 lb, at: 5 ft}, {live: 1000 lb, wind_up: 800 lb, at: 5 ft}]
"""
SEAT = """\
type: calculation
steps:
  R: {reaction: B1, support: left}
  t: {value: 0.5 in, note: Plate thickness}
  S: 6 in * t^2 / 6
  f_b: {value: R * 2 in / S, unit: ksi, note: Bending stress, clause: AISC F11}
checks:
  bending: f_b <= 36 ksi / 1.67
"""


def typed(*steps, checks=()):
    lines = ["type: calculation", "steps:", *(f"  {step}" for step in steps), *(["checks:"] if checks else [])]
    return {"C1.yaml": "\n".join([*lines, *(f"  {check}" for check in checks)]) + "\n", "B1.yaml": BEAM}


def sheet_of(files):
    book = in_memory(files)
    assert not book.problems
    return book.entries["C1"].sheet


def test_a_seat_under_a_beam():
    result = result_json([in_memory({"B1.yaml": BEAM, "C1.yaml": SEAT})])
    (seat,) = result["calculations"]
    assert seat["values"] == approx({"R": 600, "t": 0.5, "S": 0.25, "f_b": 4800})
    assert seat["checks"]["bending"]["ratio"] == approx(4.8 * 1.67 / 36)
    assert len(result["open_reactions"]) == 2, "reading a reaction does not carry it"


def test_a_line_is_printed_with_its_units():
    step = sheet_of({"B1.yaml": BEAM, "C1.yaml": SEAT}).worked.steps["f_b"]
    plain = [
        side.replace(r"\mathrm", "").replace(r"\left", "").replace(r"\right", "") for side in equation(step, LATEX)
    ]
    assert plain[1:] == [
        r"\frac{R\,(2\ {in})}{S}",
        r"\frac{(600\ {lb}) \times (2\ {in})}{(0.25\ {in^3})}",
        r"4.8\ {ksi}",
    ]


@pytest.mark.parametrize(
    ("formula", "value"),
    [
        ("2 + 3 * 4", 14),
        ("-2^2", -4),
        ("2^3^2", 512),
        ("2**-1", 0.5),
        ("12 / 3 / 2", 2),
        ("10 - 4 - 3", 3),
        ("1/2 in", 0.5),
        ("1-1/2 in", 1.5),
        ("1 1/2in", 1.5),
        ("3 ft + 6 in", 42),
        ("2 kip-ft", 24000),
        ("120 lb/ft * 2 ft", 240),
        ("40 psf * 3 ft", 10),
        ("150 pcf * 2 ft^3", 300),
        ("(2 in)^2 + 2 in²", 6),
        ("25.4 mm", 1),
        ("1 kN", 224.80894),
        ("1 MPa", 145.03774),
        ("sqrt(9 in^2) + abs(-1 in)", 4),
        ("(8 in^3)^(1/3)", 2),
        ("max(1 ft, 5 in, 0) - min(1 ft, 5 in)", 7),
        ("sin(30 deg) + cos(60°) + tan(pi / 4 * 1 rad)", 2),
        ("2 * sqrt(2500 psi / 1 psi) * 1 psi", 100),
    ],
)
def test_arithmetic(formula, value):
    assert sheet_of(typed(f"x: {formula}")).values()["x"] == approx(value)


def test_letter_case_tells_names_apart_and_order_does_not_matter():
    sheet = sheet_of(typed("r: f_b / F_b'", "f_b: 600 psi", "F_b': 1.2 ksi"))
    assert (list(sheet.values()), sheet.values()["r"], sheet.verdict) == (["f_b", "F_b'", "r"], 0.5, "")


@pytest.mark.parametrize(
    ("step", "told"),
    [
        ("x: 1 in + 1 lb", "joins what is a length and what is a force"),
        ("x: t + 2", "a length and what is a plain number"),
        ("x: {value: t, unit: psi}", "cannot be given in psi"),
        ("x: tt", "No step is named `tt`"),
        ("x: t * ft", "A unit comes only after a number"),
        ("x: t in", "A unit comes only after a number"),
        ("x: 2 t", "a product needs its `*`"),
        ("x: 2 L", "`L` is not expected"),
        ("x: x + t", "in a loop: x → x"),
        ("x: t / 0", "divides by zero"),
        ("x: sqrt(-t)", "It has no value"),
        ("x: tan(90 deg)", "It has no value"),
        ("x: sin(0.5)", "takes an angle"),
        ("x: 2^t", "A power is a plain number"),
        ("x: 9^9^9", "too large"),
        ("x: 1e999", "outside the range"),
        ("x: max(1,200 lb, 5 lb)", "may be one number or two"),
        ("x: 3'-6", "like `3 ft + 6 in`"),
        ("x: 5 lb/ft*in", "before the `/`"),
        ("x: __import__('os')", "cannot stand in a formula"),
        ("x: " + "(" * 30 + "1" + ")" * 30, "nested more than 20 deep"),
        ("x: " + "1+" * 200 + "1", "limit of 300 characters"),
        ("k: 2 k", "both a unit and a step"),
        ("t: 1 in", "is repeated"),
        ("my load: 1 lb", "cannot name a step"),
        ("x: {value: 1 lb, support: left}", "goes only with `reaction`"),
        ("x: {reaction: B1}", "needs `support`"),
        ("x: {reaction: B1, support: 1, load: shear}", "is not a force of a reaction"),
    ],
)
def test_a_fault_is_an_error_at_its_line(step, told):
    (problem,) = problems_of(typed("t: 0.5 in", step))
    assert problem.startswith("C1.yaml:4:") and told in problem


@pytest.mark.parametrize(
    ("check", "told"),
    [
        ("t <= 1 lb", "compares what is a length"),
        ("-t <= 1 in", "Use `abs`"),
        ("t < 1 in", "Compare with `<=`"),
        ("t", "compares two"),
    ],
)
def test_a_fault_in_a_check(check, told):
    (problem,) = problems_of(typed("t: 0.5 in", checks=[f"fit: {check}"]))
    assert problem.startswith("C1.yaml:5:") and told in problem


def test_a_check_may_be_typed_either_way_round():
    sheet = sheet_of(typed("t: 0.5 in", "spare: 1 in", checks=["least: t >= 1 in", "most: t <= 1 ft"]))
    assert [finding.ratio for finding in sheet.checks.values()] == approx([2, 1 / 24])
    assert sheet.warnings == ("No step or check uses `spare`.",)


@pytest.mark.parametrize(
    ("load", "force"), [("dead", 100), ("live", 500), ("wind up", 400), ("uplift", 0.6 * 300), ("snow", 0)]
)
def test_a_link_gives_the_force_that_is_asked_for(load, force):
    assert sheet_of(typed(f"R: {{reaction: B1, support: each, load: {load}}}")).values()["R"] == approx(force)


def test_a_wall_lines_forces():
    asked = {
        "V": {"load": "shear"},
        "W": {"load": "wind"},
        "F": {"load": "collector"},
        "T": {"wall": 1, "load": "uplift"},
    }
    steps = {name: {"reaction": "lateral/A", "story": "main"} | keys for name, keys in asked.items()}
    steps["O"] = {"reaction": "lateral/B", "load": "shear"}
    files = files_of({"B": {"y": 20, "walls": "by others"}}, others={"C1": {"type": "calculation", "steps": steps}})
    assert sheets_in(files)["C1"].values() == approx(
        {"V": 1200, "W": 2000, "F": 900, "T": 12000 / (10 - 6.4 / 12), "O": 1200}
    )
    assert all(member_document(subject).blocks for subject in subjects(in_memory(files)))


@pytest.mark.parametrize("thickness", ["{value: 0.125 in, note: Plate thickness}", "1/8 in"])
def test_a_fix_changes_a_length_and_was_run(thickness):
    files = {"B1.yaml": BEAM, "C1.yaml": SEAT.replace("{value: 0.5 in, note: Plate thickness}", thickness)}
    (fix,) = sheet_of(files).advice.fixes
    assert math.sqrt(1200 * 1.67 / 36000) == approx(0.236, abs=1e-3) and ": 0.25 in` in" in fix.text
    assert sheet_of(files | {"C1.yaml": fix.file}).ok


def test_a_changed_reaction_reaches_the_diff_and_the_resubmittal(tmp_path):
    def beambook(*arguments):
        command = [sys.executable, "-m", "beambook", *arguments]
        return subprocess.run(command, cwd=tmp_path, capture_output=True, encoding="utf-8", check=False).stdout

    beams = tmp_path / "beams"
    beams.mkdir()
    words = typed(
        "Vmax: 2 kip", "phi_c: 0.75", "θ: 30 deg", "M_a_b': Vmax * phi_c * tan(θ) * -2 ft", "q: sqrt(2 in) / 3 lb"
    )
    for name, text in {"B1.yaml": BEAM, "C1.yaml": SEAT, "C2.yaml": words["C1.yaml"]}.items():
        (beams / name).write_text(text, "utf-8")
    assert "Issued revision A" in beambook("issue", "A")
    (beams / "B1.yaml").write_text(BEAM.replace("1000 lb", "1400 lb"), "utf-8")
    changes = " ".join(beambook("diff", "A").partition("C1: changed")[2].split())
    assert "from B1, R 600 lb 800 lb" in changes and "f_b = 4.8 ksi f_b = 6.4 ksi" in changes
    assert "2 of 3 members changed" in beambook("pdf", "--since", "A", "-o", "since.pdf")


def _random_formula(pick, depth=0):
    """Gives a formula in lengths, and its value by Python's own arithmetic."""
    if depth > 3 or pick.random() < 0.25:
        figure, (unit, size) = pick.randint(1, 40) / 4, pick.choice([("in", 1), ("ft", 12), ("mm", 1 / 25.4)])
        return f"{figure} {unit}", figure * size
    (a, x), (b, y), n = _random_formula(pick, depth + 1), _random_formula(pick, depth + 1), pick.randint(2, 9)
    return pick.choice(
        [
            (f"{a} + {b}", x + y),
            (f"{a} - ({b})", x - y),
            (f"{n} * ({a}) + ({b}) / {n}", n * x + y / n),
            (f"max({a}, {b})", max(x, y)),
            (f"sqrt(({a})^2 + abs({b})^2)", math.hypot(x, y)),
            (f"-({a}) * ({b}) / {n} in", -x * y / n),
        ]
    )


@pytest.mark.parametrize("seed", seeds(300, quick=30))
def test_a_random_formula_has_pythons_value(seed):
    pick = random.Random(seed)
    formula, value = next(pair for pair in iter(lambda: _random_formula(pick), None) if len(pair[0]) <= 300)
    assert sheet_of(typed(f"x: {formula}")).values()["x"] == approx(value, abs=1e-9)


_PIECES = [
    *"+-*/^(),'\\.<>=#:[{ ",
    "<=",
    "t",
    "x",
    "in",
    "lb",
    "deg",
    "min(",
    "sqrt(",
    "tan(",
    "0",
    "2",
    "1/0",
    "1e308",
    ".5",
    "²",
    "π",
    "٣",
]


@pytest.mark.parametrize("seed", seeds(200, quick=20))
def test_any_text_gives_an_error_or_a_finite_value_that_can_be_printed(seed):
    pick = random.Random(seed)
    for _ in range(20):
        text = _random_formula(pick, 3)[0]
        for _ in range(pick.randint(1, 3)):
            at = pick.randint(0, len(text))
            text = text[:at] + pick.choice(_PIECES) + text[at + pick.randint(0, 2) :]
        book = in_memory({"C1.yaml": typed("t: 0.5 in", f"x: {text}")["C1.yaml"]})
        if not book.problems:
            step = book.entries["C1"].sheet.worked.steps["x"]
            assert math.isfinite(step.value) and equation(step, LATEX)


@pytest.mark.parametrize("formula", ["2 * 3^2", "t * 2 * (1 / 3)", "2 * 12000", "2 * (3 * t)"])
def test_two_numbers_are_never_set_side_by_side(formula):
    assert r"2 \times " in equation(sheet_of(typed("t: 1 in", f"x: {formula}")).worked.steps["x"], LATEX)[1]
