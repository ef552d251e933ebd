"""Small jobs that the first release got wrong. The right figures are model-checked by a separate script."""

import shutil
from pathlib import Path

import pytest
import yaml
from pytest import approx

import beambook
from tests.support.beams import by_id, write
from tests.support.documents import book_of, facts, pages_of, sentences
from tests.support.fixes import applied, lines_of

JOBS = Path(__file__).parent / "0341e7a" / "jobs"


def keys_of(name):
    return yaml.safe_load((JOBS / f"{name}.yaml").read_text("utf-8"))


@pytest.fixture
def check(tmp_path):
    """Checks a beam of a job, with `changes` made to its file. None removes a key."""

    def run(name, **changes):
        job, _, beam_id = name.partition("/")
        folder = shutil.copytree(JOBS / job, tmp_path / job / "beams", dirs_exist_ok=True)
        keys = {key: value for key, value in (keys_of(name) | changes).items() if value is not None}
        return by_id(beambook.check(write(folder, {f"{beam_id}.yaml": yaml.safe_dump(keys)})))[beam_id]

    return run


def verdict(beam):
    ratios = [check["ratio"] for name, check in beam["checks"].items() if name != "slenderness" or not check["ok"]]
    return f"{'OK' if beam['ok'] else 'NG'} {max(ratios):.2f}"


def warns(beam, *words):
    return any(all(word in warning for word in words) for warning in beam["warnings"])


def test_snow_is_converted_across_editions(check):
    ridge, header = check("snow-across-editions/ridge"), check("snow-across-editions/header")
    assert (verdict(ridge), verdict(header)) == ("NG 1.11", "NG 1.16")
    assert ridge["supports"][0]["max"] == approx(9094, abs=0.5)
    assert verdict(check("snow-across-editions/ridge", code="NDS 2018")) == "NG 1.11"


def test_snow_under_nds_2024_is_warned_of_until_its_level_is_given(check):
    assert warns(check("snow-level/ridge-2024"), "snow_level: strength", "snow_level: service")
    service, strength = (check("snow-level/ridge-2024", snow_level=level) for level in ("service", "strength"))
    assert verdict(service) == verdict(check("snow-level/ridge-2018")) == "NG 1.29"
    assert (strength["ok"], strength["warnings"], service["warnings"]) == (True, [], [])


def test_a_lone_girder_does_not_inherit_the_repetitive_factor(check):
    assert verdict(check("repetitive/floor/girder")) == "NG 1.14"
    assert check("repetitive/floor/joist")["checks"]["bending"]["factors"]["Cr"] == 1.15


def test_a_lone_member_that_asks_for_the_repetitive_factor_is_warned(check):
    girder, search = check("repetitive/floor/girder", repetitive=True), check("repetitive/auto-plies")
    assert (verdict(girder), verdict(search)) == ("OK 0.99", "OK 0.98")
    assert warns(girder, "repetitive: false")
    assert warns(search, "repetitive: false")


@pytest.mark.parametrize(("name", "right"), [("southern-pine-values", "NG 1.26"), ("msr", "NG 1.24")])
def test_a_size_factor_that_was_not_asked_for_is_warned_of(check, name, right):
    name = f"own-values/{name}"
    assert warns(check(name), "1.3", "size_factor: 1")
    without, tabled = (check(name, values=keys_of(name)["values"] | {"size_factor": asked}) for asked in (1, "table"))
    assert (verdict(without), verdict(tabled)) == (right, verdict(check(name)))
    assert without["warnings"] == tabled["warnings"] == []


def test_a_bare_load_duration_says_what_it_did(check):
    assert warns(check("load-duration/roof-beam"), "_defaults.yaml", "leaves snow load at 1.15", "{snow: 1}")
    assert warns(check("load-duration/floor-and-roof"), "raises", "floor live load", "{live: 1.15}")
    assert check("load-duration/roof-beam", load_duration={"snow": 1})["warnings"] == []
    assert check("load-duration/floor-and-roof", load_duration={"live": 1.15})["warnings"] == []


def test_the_plate_is_checked_or_said_to_be_unchecked(check, tmp_path):
    on_plate = check("plate/lvl-on-plate", plate="Hem-Fir")
    assert (verdict(on_plate), on_plate["checks"]["plate"]["capacity"]) == ("NG 1.53", 405)
    assert on_plate["checks"]["bearing"]["ratio"] == approx(0.83, abs=0.005)
    blocks = pages_of(book_of(tmp_path, {"beam.yaml": yaml.safe_dump(keys_of("plate/lvl-on-plate"))}))["beam"].blocks
    assert facts(blocks)["Plate"].startswith("Not checked")
    assert "Not checked: what lies under the bearings" in sentences(blocks)


def test_wind_on_the_back_span_alone_sets_the_hold_down(check):
    beam = check("wind-uplift/porch-beam")
    assert beam["supports"][1]["min"] == approx(-165.5, abs=0.05)
    assert "Uplift at support 2: it needs a hold-down for 165.5 lb." in beam["requirements"]


def test_a_lone_span_takes_its_wind_whole(check):
    lone = check("wind-uplift/porch-beam", overhang=None, span=10, loads=[{"wind_up": "100 lb", "at": 5}])
    assert lone["supports"][0]["by_type"]["wind_up"] == approx({"max": -50, "min": -50})


def test_a_deep_single_ply_is_never_chosen_and_is_warned_of_if_typed(check):
    chosen = check("deep-single-ply/auto")
    assert (chosen["plies"], chosen["size"], chosen["warnings"]) == (2, "1.75x16", [])
    assert warns(check("deep-single-ply/auto", size="1.75x22", auto=None), "single ply", "14 in")
    assert not warns(check("deep-single-ply/auto", size="1.75x14", auto=None), "single ply")


def test_an_unknown_depth_exponent_is_the_steepest_published(check):
    beam = check("depth-exponent/lvl")
    assert (beam["ok"], beam["checks"]["bending"]["factors"]["CV"]) == (False, approx(0.5**0.2))


def test_a_load_that_stops_at_the_clear_span_is_warned_of(check):
    assert warns(check("load-stops-short/to-clear"), "stops 3 in short", "leave out `to`")
    assert check("load-stops-short/whole")["warnings"] == []


def test_uplift_that_relieves_a_girder_is_warned_of_on_the_girder(check):
    assert warns(check("uplift-as-relief/girder"), "Support 1 of joist lifts it", "relief")


def test_a_load_at_the_tip_stays_there_when_the_span_grows(check):
    floor, bay = keys_of("tip-load/before")["loads"]
    at_the_tip = [floor, bay | {"at": "tip"}]
    assert check("tip-load/after")["ok"]
    assert verdict(check("tip-load/after", loads=at_the_tip)) == verdict(check("tip-load/after-right")) == "NG 1.05"
    assert check("tip-load/before", loads=at_the_tip)["checks"] == check("tip-load/before")["checks"]


def test_a_steep_rafter_fails_as_it_does_when_typed_along_its_slope(check):
    assert verdict(check("steep-rafter/level")) == "OK 0.87"
    assert verdict(check("steep-rafter/level", pitch="12/12")) == verdict(check("steep-rafter/by-hand")) == "NG 1.02"


def test_a_tip_that_rises_does_not_fail_a_joist(check):
    short, long = check("overhang/joist-1ft"), check("overhang/joist-4ft")
    assert (verdict(short), verdict(check("overhang/joist-none")), short["warnings"]) == ("OK 0.97", "OK 0.97", [])
    assert long["ok"]
    assert warns(long, "overhang rises", "overhang: strict")
    assert not any(check(f"overhang/joist-{feet}ft", deflection={"overhang": "strict"})["ok"] for feet in (1, 4))


@pytest.mark.parametrize(
    ("name", "stands", "edge"),
    [
        ("garage-header", "NG 2.30", "top"),
        ("joist-2span", "NG 1.83", "bottom"),
        ("lvl-2span", "NG 2.37", "bottom"),
        ("lvl-ridge", "NG 1.07", "bottom"),
    ],
)
def test_a_beam_that_buckles_is_first_told_to_brace_that_edge(check, name, stands, edge):
    name = f"bottom-edge/{name}"
    beam = check(name)
    assert verdict(beam) == stands
    assert f"Brace the {edge} edge at" in beam["cures"][0]
    assert (lines_of(beam["cures"][1]) == {"plies_act_together": True}) == (beam["plies"] > 1)
    assert all(check(name, **applied({}, cure))["ok"] for cure in beam["cures"])


def test_the_two_span_joist_is_told_67_in(check):
    first = check("bottom-edge/joist-2span")["cures"][0]
    assert lines_of(first) == {"lateral_support": {"top": "braced", "bottom": "67 in"}}


def test_shear_is_measured_from_the_face_on_request(check):
    center, face = check("shear-face/header"), check("shear-face/header", shear_reduction="face")
    assert (verdict(center), lines_of(center["cures"][0])) == ("NG 1.11", {"shear_reduction": "face"})
    assert (verdict(face), face["values"]["V_reduced"]) == ("OK 0.77", approx(2998, abs=0.5))
