"""What holds for every post."""

import json
import math
from collections import Counter
from dataclasses import replace

import pytest
from pytest import approx

from beambook.members.post.design import PostDesign
from tests.members.post import second_opinion
from tests.members.post.random_posts import keys_of, random_post
from tests.support.posts import checked, designed
from tests.support.seeds import counts

CASES = [random_post(seed) for seed in range(500)]


@pytest.mark.parametrize("count", counts(500, quick=150))
def test_random_posts_agree_with_a_second_working(count):
    seen = Counter()
    for keys, post in CASES[:count]:
        design, expected = designed(**keys), second_opinion.ratios(post)
        ours = {name: case.ratio for name, case in design.checks.items() if name != "deflection_total" and case.ratio}
        if "combined" in ours:  # past 1, a finding holds the sum apart from its ratio
            sums = (each.before[0].value if each.before else each.ratio for each in design.result.findings["combined"])
            ours["combined"] = max(sums)
        if design.result.has_buckled:
            assert not design.checks["combined"].check.ok
            ours["combined"] = math.inf
        assert ours == approx({name: ratio for name, ratio in expected.items() if ratio}), keys
        seen.update(design.result.failing() or ["ok"])
        assert design.ok == all(case.ratio <= 1 for case in design.checks.values())
    assert seen.keys() >= {"ok", "compression", "combined", "bending", "plate", "slenderness", "deflection_live"}
    assert seen["ok"] > count / 5


def _never_recovers(verdicts):
    return verdicts == sorted(verdicts, reverse=True)


@pytest.mark.parametrize("count", counts(90, quick=15))
def test_more_load_never_turns_an_ng_into_an_ok(count):
    """But for uplift against gravity, where each does relieve the other."""
    for keys, post in CASES[:count]:
        post = post._replace(axial={kind: force for kind, force in post.axial.items() if kind != "wind_up"})
        for kind, force in post.axial.items():
            heavier = (post._replace(axial=post.axial | {kind: times * force}) for times in (1, 2, 5, 100))
            assert _never_recovers([designed(**keys | keys_of(one)).ok for one in heavier]), (keys, kind)


@pytest.mark.parametrize("count", counts(100, quick=15))
def test_more_uplift_or_side_load_never_turns_an_ng_into_an_ok(count):
    for keys, post in CASES[:count]:
        windier = (
            post._replace(
                axial={kind: force * (times if kind == "wind_up" else 1) for kind, force in post.axial.items()},
                side=tuple({kind: times * load for kind, load in loads.items()} for loads in post.side),
            )
            for times in (1, 2, 30)
        )
        assert _never_recovers([designed(**keys | keys_of(one)).ok for one in windier]), keys


@pytest.mark.parametrize("count", counts(100, quick=15))
def test_more_height_never_turns_an_ng_into_an_ok(count):
    for keys, _ in CASES[:count]:
        taller = (keys | {"height": f"{inches} in", "self_weight": True} for inches in (170, 200, 280, 600))
        unbraced = (keys | {"height": f"{inches} in", "bracing": None} for inches in (24, 60, 76, 110, 180))
        for posts in (taller, [] if keys["wall_stud_factor"] else unbraced):
            assert _never_recovers([designed(**one).ok for one in posts]), keys


@pytest.mark.parametrize("count", counts(100, quick=15))
def test_more_eccentricity_never_turns_an_ng_into_an_ok(count):
    for keys, _ in CASES[:count]:
        offsets = (0, "0.1 in", "1 in", "4 in", "40 in")
        assert _never_recovers([designed(**keys | {"eccentricity": offset}).ok for offset in offsets]), keys


def test_a_post_passes_just_under_its_allowable_load_and_fails_just_over():
    tried = 0
    for keys, _ in CASES[:80]:
        design = designed(**keys | {"loads": [{"live": "100 lb"}], "side_loads": None, "plate": "none"} | _NO_WIND)
        allowable, (load,) = design.values()["P_allowable"], design.member.loads
        for times in (0.999, 1.001) if allowable else ():
            amounts = (load.amounts[0]._replace(first=times * allowable),)
            assert PostDesign(replace(design.member, loads=(replace(load, amounts=amounts),))).ok == (times < 1), keys
            tried += 1
    assert tried > 100


_NO_WIND = {"wall_stud_factor": None}


@pytest.mark.parametrize("count", counts(25, quick=6))
def test_every_figure_is_finite_however_far_the_post_is_overloaded(count):
    for keys, _ in CASES[:count]:
        result = checked(**keys | {"loads": [{"dead": "900000 lb"}]})
        json.dumps(result, allow_nan=False)
        assert not result["ok"] and all(check["ratio"] >= 0 for check in result["checks"].values())
