"""Each short form gives exactly the result of its long form."""

import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import beambook
from tests.book.books import errors_of, result_of
from tests.support.beams import by_id

few = settings(max_examples=12, deadline=None, derandomize=True)
WOOD = "size: 4x12 DF No.2\nbearing: 3\nlateral_support: braced\n"
JOIST = "size: 2x10 DF No.2\nbearing: 3\nlateral_support: braced\nspan: 12\n"
FEET = st.integers(4, 30)
PSF = st.integers(5, 100)


def figures(data):
    """Every number and verdict of a result. Warnings and cures quote what was typed."""
    if isinstance(data, dict):
        return {key: figures(value) for key, value in data.items() if key not in ("warnings", "cures", "fixes")}
    return [figures(item) for item in data] if isinstance(data, list) else data


def assert_same(short, long):
    assert figures(beambook.check_text(short)) == figures(beambook.check_text(long))


def numbers(data):
    children = data.values() if isinstance(data, dict) else data if isinstance(data, list) else ()
    return [data] if isinstance(data, float) else [n for child in children for n in numbers(child)]


def assert_close(short, long):
    """For forms whose factors are multiplied in another order, which may change a float's last digit."""
    assert numbers(short) == pytest.approx(numbers(long), rel=1e-9, abs=1e-9)
    assert short["ok"] == long["ok"]


@few
@given(FEET, FEET, PSF, PSF)
def test_other_names_and_arithmetic(a, b, dead, live):
    assert_same(
        f"{WOOD}spans: [({a} + {b}) / 2, 10]\ncantilever: {{right: 1 + 1}}\nwet: yes\n"
        f"loads: [{{DL: {dead} psf, L: {live} psf, trib: {a} / 4 + 2}}, {{SL: 9 plf, Lr: 8 plf, wind: -{dead} plf}}]",
        f"{WOOD}span: [{(a + b) / 2}, 10]\noverhang: {{right: 2}}\nexposure: wet\nloads: [{{dead: {dead} psf, "
        f"live: {live} psf, width: {a / 4 + 2}}}, {{snow: 9 plf, roof_live: 8 plf, wind_up: {dead} plf}}]",
    )


@few
@given(FEET, FEET, st.integers(1, 4))
def test_positions(a, b, out):
    beam = f"{WOOD}span: [{a}, {b}]\noverhang: {{right: {out}}}\nloads: "
    loads = "[{{D: 900 lb, at: {}}}, {{L: 700 lb, at: {}}}, {{S: 500 lb, at: {}}}, {{L: 90 plf, from: {}, to: {}}}]"
    assert_same(
        beam + loads.format("tip", "support 2 + 3 ft", "midspan 1", "start", "right support"),
        beam + loads.format(a + b + out, a + 3, a / 2, 0, a + b),
    )


@few
@given(PSF, FEET, FEET)
def test_a_varying_width_an_area_and_a_pitch(psf, a, b):
    beam, slope = f"{WOOD}span: 12\nloads: ", math.hypot(12, 5) / 12
    short = f"[{{S: {psf} psf, trib: [0, {a}]}}, {{L: {psf} psf, area: {a} * {b}, at: 3}}, {{D: 96 plf, pitch: 5/12}}]"
    long = f"[{{snow: [0 plf, {psf * a} plf]}}, {{live: {psf * a * b} lb, at: 3}}, {{dead: {96 * slope} plf}}]"
    assert_close(beambook.check_text(beam + short), beambook.check_text(beam + long))


@few
@given(st.sampled_from([12, 16, 19.2, 24, 32, 48]), PSF, st.integers(50, 300))
def test_spacing(spacing, psf, plf):
    short = f"spacing: {spacing}\nloads: [{{L: {psf} psf}}, {{D: {plf} plf, at: 4}}, {{D: 9 psf, height: 8, at: 7}}]"
    long = (
        f"repetitive: {spacing <= 24}\nloads: [{{live: {psf} psf, width: {spacing} in}}, "
        f"{{dead: {plf * spacing / 12} lb, at: 4}}, {{dead: {72 * spacing / 12} lb, at: 7}}]"
    )
    assert_close(beambook.check_text(JOIST + short), beambook.check_text(JOIST + long))


CALLOUTS = [
    (["4x12", "DF-L", "No.1"], "sawn, species: Douglas Fir-Larch, grade: No.1, size: 4x12"),
    (["(2)", "2x10", "HF #2"], "sawn, species: Hem-Fir, grade: No.2, size: 2x10, plies: 2"),
    (["2x10", "SYP#1", '@ 16" o.c.'], "sawn, species: Southern Pine, grade: No.1, size: 2x10, spacing: 16"),
    (["P.T.", "6x10", "Hem-Fir", "Sel Str"], "sawn, species: Hem-Fir, grade: SS, size: 6x10, treated: true"),
    (["DBL", "2x8", "SPF", "MSR 1650Fb-1.5E"], "sawn, species: SPF, grade: 1650f-1.5E, size: 2x8, plies: 2"),
    (["GLB", "5-1/8x12", "24F-V4", "DF/DF"], "glulam, grade: 24F-V4 DF/DF, size: 5.125x12"),
    (["5⅛ × 13¾", "24F-V3", "SP", "Glulam"], "glulam, grade: 24F-V3 SP/SP, size: 5.125x13.75"),
    (
        ["2 piece(s)", '1 3/4" x 11 7/8"', "2.0E", "Microllam®", "LVL"],
        "lvl, grade: Microllam 2.0E-2600Fb, size: 1.75x11.875, plies: 2",
    ),
    (["3.5x14", "VERSA-LAM", "2.0 3100"], "lvl, grade: Versa-Lam 2.1E 3100, size: 3.5x14"),
    (["5-1/4x14", "PSL", "2.2E"], "psl, grade: Parallam 2.2E, size: 5.25x14"),
    (["auto", "TimberStrand", "1.55E"], "lsl, grade: TimberStrand 1.55E, size: auto"),
]


@pytest.mark.parametrize(("parts", "long"), CALLOUTS)
@settings(few, max_examples=5)
@given(st.data())
def test_a_callout_in_any_order_and_case(parts, long, data):
    case = data.draw(st.sampled_from([str, str.upper, str.lower]))
    callout = case(" ".join(data.draw(st.permutations(parts))))
    rest = "span: 12, bearing: 3, lateral_support: braced, loads: [{dead: 90 plf, live: 120 plf}]"
    assert_same(f"{{size: '{callout}', {rest}}}", f"{{material: {long}, {rest}}}")


@settings(few, max_examples=6)
@given(PSF, PSF, PSF, st.sampled_from([12, 16, 24]), st.sampled_from([12, 16, 24]))
def test_named_loads_and_links_down_a_load_path(tmp_path_factory, a, b, snow, upper, lower):
    short = {
        "_project.yaml": f"code: IBC 2021\nloads: {{Roof: {{D: {{Tile: {a} psf, Deck: {b} psf}}, S: {snow} psf}}}}",
        "roof/rafter.yaml": f"{JOIST}mark: R1\nspacing: {upper}\nloads: [roof]",
        "floor/joist.yaml": f"{JOIST}spacing: {lower}\nloads: [{{reaction: r1, support: right, at: 3}}]",
        "floor/girder.yaml": f"{WOOD}span: 8\nloads: [{{reaction: joist, support: left}}]",
    }
    rafter = f"{JOIST}code: IBC 2021\nrepetitive: true\n"
    long = {
        "rafter.yaml": f"{rafter}loads: [{{dead: {a + b} psf, snow: {snow} psf, width: {upper} in}}]",
    }
    found = result_of(tmp_path_factory.mktemp("short"), short)
    assert errors_of(found) == []
    expected = by_id(result_of(tmp_path_factory.mktemp("long"), long))["rafter"]
    assert_close(by_id(found)["roof/rafter"], expected)
    by_type = expected["supports"][1]["by_type"]
    wall = ", ".join(f"{kind}: {by_type[kind]['max'] * lower / upper} lb" for kind in ("dead", "snow"))
    long = {
        "joist.yaml": f"{rafter}loads: [{{{wall}, at: 3}}]",
        "girder.yaml": f"{WOOD}span: 8\nloads: [{{reaction: joist, support: 1, spacing: {lower}}}]",
    }
    for name, beam in by_id(result_of(tmp_path_factory.mktemp("long"), long)).items():
        linked = by_id(found)[f"floor/{name}"]
        assert linked["checks"]["bending"]["ratio"] == pytest.approx(beam["checks"]["bending"]["ratio"], rel=1e-4)
        assert linked["supports"][0]["max"] == pytest.approx(beam["supports"][0]["max"], rel=1e-4)
