"""Every key is used, and has the default that the manual gives."""

import pytest

from beambook.book.reading.vocabulary import keys_of
from beambook.materials.wood.sawn.family import SAWN
from beambook.members.beam.kind import KIND as BEAM
from tests.inputs.reading import read, typed, with_load
from tests.support.beams import LVL, checked

OVERHUNG = {"overhang": {"right": "3 ft"}}
VALUES = {"Fb": 1200, "Fv": 180, "Fc_perp": 625, "E": 1.6e6, "Emin": 580_000}
OWN = {"species": None, "grade": None}
# Each key: a value that is not the default, and what else the beam needs for the key to matter.
EFFECTS = {
    "title": ("Ridge", {}),
    "mark": ("B1", {}),
    "material": ("psl", LVL | OWN | {"values": VALUES, "size": "3.5x14"}),
    "species": ("Hem-Fir", {}),
    "grade": ("No.1", {}),
    "values": (VALUES | {"G": 0.5}, {}),
    "size": ("4x10", {}),
    "auto": ({"max_ratio": 0.5}, {"size": "auto"}),
    "plies": (2, {}),
    "incising_factor": (False, {"size": "6x12", "incised": True}),
    "span": ("11 ft", {}),
    "clear_span": ("11 ft", {"span": None, "clear_span": "12 ft"}),
    "total_span": ("11 ft", {"span": None, "total_span": "12 ft"}),
    "overhang": ({"left": "2 ft"}, {}),
    "bearing": (["3 in", "2 in"], {}),
    "loads": ([{"dead": "90 plf"}], {}),
    "self_weight": (False, {"self_weight": None}),
    "load_duration": (1.15, {}),
    "lateral_support": ("braced", {"lateral_support": None}),
    "plies_act_together": (True, {"plies": 2, "lateral_support": None}),
    "deflection": ("480|360", {}),
    "creep": (True, {}),
    "shear_reduction": (False, {}),
    "exposure": ("wet", {}),
    "temperature": ("130 F", {}),
    "orientation": ("flat", {}),
    "incised": (True, {}),
    "repetitive": (True, {}),
    "code": ("NDS 2024", {"loads": [{"snow": "200 plf"}]}),
    "snow_level": ("strength", {"loads": [{"snow": "200 plf"}]}),
    "plate": ("Hem-Fir", {}),
    "spacing": ("16 in", {}),
    "treated": (True, {}),
    "pitch": ("6/12", {}),
    "hip": ({"run": 8, "pitch": "6/12"}, {"span": None, "hip": {"run": 8, "pitch": "5/12"}}),
    "valley": ({"run": [8, 9], "pitch": "6/12"}, {"span": None, "valley": {"run": 8, "pitch": "6/12"}}),
}


@pytest.mark.parametrize("key", sorted(keys_of(BEAM, SAWN).keys() - {"notes", "report", "type", "grades", "rests_on"}))
def test_a_key_changes_the_result(key):
    value, setting = EFFECTS[key]
    assert checked(**setting | {key: value}) != checked(**setting)


@pytest.mark.parametrize("key", [*VALUES, "Fb_neg", "G", "density", "depth_exponent"])
def test_each_of_the_users_values_changes_the_result(key):
    beam = LVL | OWN | OVERHUNG | {"size": "1.75x16", "lateral_support": None, "loads": [{"dead": "90 lb", "at": 15}]}
    value = {"Fb_neg": 900, "G": 0.5, "density": 30, "depth_exponent": 0.1}.get(key) or 0.9 * VALUES[key]
    assert checked(**beam, values=VALUES | {key: value}) != checked(**beam, values=VALUES)


@pytest.mark.parametrize(
    ("key", "value"), [("max_depth", "10 in"), ("width", "3.5 in"), ("max_plies", 3), ("max_ratio", 0.5)]
)
def test_each_bound_changes_the_search(key, value):
    heavy = {"size": "auto", "loads": [{"dead": "200 plf", "live": "200 plf"}]}
    bounds = {"width": 6} if key == "width" else {"width": 2} if key == "max_plies" else {}
    free, bound = checked(**heavy, auto=bounds), checked(**heavy, auto=bounds | {key: value})
    assert (free["size"], free["plies"]) != (bound["size"], bound["plies"])


@pytest.mark.parametrize(
    ("key", "value"),
    [("length", 2), ("plate", "Hem-Fir"), ("hanger", True), ("birdsmouth", True), ("notch", {"bottom": 1})],
)
def test_each_key_of_a_bearing_changes_the_result(key, value):
    assert checked(pitch="6/12", bearing={"length": 3, key: value}) != checked(pitch="6/12", bearing={"length": 3})


def test_defaults():
    spelled_out = {
        "plies": 1,
        "self_weight": True,
        "lateral_support": "unbraced",
        "plies_act_together": False,
        "deflection": {"live": "L/360", "total": "L/240"},
        "creep": False,
        "shear_reduction": True,
        "exposure": "dry",
        "temperature": "100 F",
        "orientation": "vertical",
        "incised": False,
        "repetitive": False,
        "code": "NDS 2018",
        "pitch": 0,
    }
    assert checked(**spelled_out) == checked(**dict.fromkeys(spelled_out))
    assert read(typed()).code == "NDS 2018"


@pytest.mark.parametrize(
    ("keys", "spans"),
    [
        ({"span": "12 ft", "bearing": "[2, 6]"}, (144,)),
        ({"clear_span": "12 ft", "bearing": "[2, 6]"}, (148,)),
        ({"total_span": "12 ft", "bearing": "[2, 6]"}, (140,)),
        ({"clear_span": "[12 ft, 10 ft]", "bearing": "[2, 6, 4]"}, (148, 125)),
    ],
)
def test_the_design_span_runs_between_the_centers_of_bearings(keys, spans):
    assert read(typed(**{"span": None} | keys)).spans == spans


def test_positions_start_at_the_tip_of_a_left_overhang():
    beam = read(with_load("{dead: 80 plf}", "{dead: 80 plf, from: 3}", "{dead: 80 plf, to: 3}", overhang="{left: 2}"))
    assert beam.supports == (24, 168)
    assert [(load.start, load.end) for load in beam.loads] == [(0, 168), (36, 168), (0, 36)]


def test_a_position_within_a_hundredth_of_an_inch_is_on_the_support():
    beam = read(
        with_load("{dead: 80 lb, at: 10.333}", "{dead: 80 lb, at: 10.334}", "{dead: 80 lb, at: 10.33}", span="10'-4\"")
    )
    assert [load.start for load in beam.loads] == [124, 124, pytest.approx(123.96)]


def test_a_varying_load_and_the_sign_of_wind():
    (load,) = read(with_load("{snow: [0 plf, 120 plf], wind_up: 24 psf, wind_down: 12 plf, width: 2 ft}")).loads
    amounts = {str(amount.type): (amount.first, amount.last) for amount in load.amounts}
    assert amounts == {"snow": (0, 10), "wind_up": pytest.approx((-4, -4)), "wind_down": (1, 1)}
