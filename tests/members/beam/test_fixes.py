"""An NG says why, and each cure that it offers passes when it is typed into the file."""

import os
import random

import pytest
import yaml

import beambook
from tests.support.beams import BASE, LVL, checked, write
from tests.support.fixes import applied, lines_of, promised_ratio
from tests.support.random_beams import built, loaded
from tests.support.seeds import seeds

SEEDS = seeds(int(os.environ.get("FIX_SEEDS", "25")), quick=8)
_MAY_BE_INHERITED = ("lateral_support", "bearing", "plies", "plate", "shear_reduction", "repetitive", "auto")


def failing_job(seed, folder):
    """The keys of a beam that fails, though not hopelessly. It inherits some keys, and may carry another beam."""
    rng = random.Random(seed)
    while True:
        number = rng.randrange(10**6)
        keys = BASE | built(number) | loaded(number, most_spans=2)
        options = {"plate": rng.choice(["Hem-Fir", "335 psi"]), "shear_reduction": "face", "plies": 2}
        keys |= {key: value for key, value in options.items() if rng.random() < 0.3}
        if rng.random() < 0.3:
            keys["lateral_support"] = {"top": rng.choice(["braced", "auto", ["3 ft"]]), "bottom": "auto"}
        if rng.random() < 0.2:
            keys |= {"span": None, "clear_span": keys["span"]}
        if rng.random() < 0.15:
            keys |= {"size": "auto", "auto": {"max_depth": 9.5, "max_ratio": rng.choice([0.8, 1])}}
        if rng.random() < 0.3:
            keys["loads"] = [*keys["loads"], {"reaction": "joist", "support": 1, "spacing": 24}]
        if rng.random() < 0.6:  # or deflection would nearly always call for another section
            keys["deflection"] = "none"
        inherited = {
            key: keys.pop(key)
            for key in _MAY_BE_INHERITED
            if key in keys and "['" not in str(keys[key]) and rng.random() < 0.3
        }
        write(folder, {"joist.yaml": {}, "upper/_defaults.yaml": yaml.safe_dump(inherited or {"creep": False})})
        keys = dict.fromkeys(inherited) | keys
        try:
            result = in_job(folder, keys)
        except beambook.InputError:
            continue
        if not result["ok"] and result["fixes"]:
            return keys, result


def in_job(folder, keys):
    return beambook.check_beam(write(folder, {"upper/beam.yaml": keys}) / "upper" / "beam.yaml")


@pytest.mark.parametrize("seed", SEEDS)
def test_each_cure_of_a_random_beam_passes_at_the_ratio_that_it_promises(tmp_path, seed):
    keys, result = failing_job(seed, tmp_path / "beams")
    assert result["requirements"] == []
    for cure in result["cures"]:
        cured = in_job(tmp_path / "beams", applied(keys, cure))
        assert (cured["ok"], cured["cures"]) == (True, []), cure
        if applied(keys, cure)["size"] != "auto":  # a search may then find a lighter section
            ratio = max(check["ratio"] for name, check in cured["checks"].items() if name != "slenderness")
            assert ratio == pytest.approx(promised_ratio(cure), abs=0.0051), cure


UNBRACED_PLIES = LVL | {"size": "(2) 1.75x14", "span": 16, "lateral_support": None}
POST_NEAR_THE_END = {"size": "4x10", "span": 5, "bearing": 5.5, "loads": [{"live": "5200 lb", "at": "9 in"}]}
POST_ON_THE_END = {"span": 4, "bearing": 2, "loads": [{"dead": "3500 lb", "at": 0}]}


@pytest.mark.parametrize(
    ("keys", "why", "cheap"),
    [
        (UNBRACED_PLIES, "Its top edge can buckle", [{"lateral_support"}, {"plies_act_together"}]),
        (POST_NEAR_THE_END, "It fails in shear", [{"shear_reduction"}]),
        (POST_ON_THE_END | {"bearing": 1.5}, "It fails in bearing", [{"bearing"}]),
        (POST_ON_THE_END | {"plate": "Hem-Fir"}, "It fails in plate", [{"bearing"}, {"plate"}]),
        (POST_NEAR_THE_END | {"bearing": [5.5, 0.25]}, "bearing", [{"shear_reduction", "bearing"}]),
        ({"size": "4x10"}, "It fails in bending (1.20)", []),
    ],
)
def test_fixes_that_keep_the_section_come_first(keys, why, cheap):
    cures = checked(**keys)["cures"]
    assert why in cures[0]
    named = [set(lines_of(cure)) for cure in cures]
    assert named[: len(cheap)] == cheap
    assert all({"size", "grade"} & set(others) for others in named[len(cheap) :])


def test_the_first_section_offered_keeps_the_width():
    """M is 64,800 in-lb. A 4x10 allows 53,900 and a 4x12 73,090. The 3x16 is lighter, but fits no wall."""
    assert lines_of(checked(size="4x6")["cures"][0]) == {"size": "4x12"}


JOISTS = {"span": 14, "lateral_support": "braced", "loads": [{"dead": "10 psf", "live": "40 psf"}]}
CALLED_OUT = {"material": None, "species": None, "grade": None}


@pytest.mark.parametrize(
    ("size", "closer"),
    [
        ({"size": "2x10", "spacing": "24 in"}, {"spacing": "16 in"}),
        (CALLED_OUT | {"size": "2x10 DF No.2 @ 24 in o.c."}, {"size": "2x10 DF No.2 @ 16 in o.c."}),
        ({"size": "2x8", "spacing": "24 in"}, {"spacing": "12 in"}),
    ],
)
def test_joists_may_be_set_closer(size, closer):
    """IRC Table R502.3.1(2) lets a 2x10 span 15'-7" at 16 in. A 2x8 spans 12'-9" at 16 in, and 14'-2" at 12 in."""
    cure = checked(**JOISTS | size)["cures"][0]
    assert lines_of(cure) == closer
    cured = checked(**applied(JOISTS | size, cure))
    assert max(check["ratio"] for check in cured["checks"].values()) == pytest.approx(promised_ratio(cure), abs=0.0051)


def test_closer_joists_each_take_less_of_a_row_that_lands_across_them(tmp_path):
    write(tmp_path / "beams", {"rafter.yaml": {"spacing": 24, "loads": [{"live": "60 plf"}]}})
    keys = JOISTS | {"size": "2x10", "spacing": 24, "loads": [{"reaction": "rafter", "support": 1, "at": 7}] * 2}
    cure = in_job(tmp_path / "beams", keys)["cures"][0]
    assert lines_of(cure) == {"spacing": "16 in"}
    cured = in_job(tmp_path / "beams", applied(keys, cure))
    assert cured["checks"]["bending"]["ratio"] == pytest.approx(promised_ratio(cure), abs=0.0051)


def test_a_steel_beam_whose_flange_bends_on_a_wood_plate_may_bear_on_steel():
    keys = CALLED_OUT | {"size": "W10x22", "span": [14, 14], "bearing": 3.5, "plate": "625 psi"}
    cures = checked(**keys, lateral_support="braced", loads=[{"dead": "690 plf"}])["cures"]
    assert cures[0].startswith("It fails in flange bending")
    assert lines_of(cures[1]) == {"plate": "none"}


def test_a_beam_on_hangers_is_never_told_to_reduce_its_shear():
    assert not any("shear_reduction" in cure for cure in checked(**POST_NEAR_THE_END, shear_reduction=False)["cures"])


def test_a_hopeless_beam_says_why_and_offers_no_key():
    (cure,) = checked(loads=[{"dead": "90 klf"}])["cures"]
    assert cure.startswith("It fails in bending")
    assert lines_of(cure) == {}
