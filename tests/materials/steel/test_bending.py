"""C_b on continuous beams, against trying every pattern in every segment.

The brute force shares no statics and no clause with the program: it solves by stiffness, and takes strengths from
pyaisc360.
"""

import random
from itertools import pairwise, product

import numpy as np
import pytest
from pyaisc360 import chapter_f

from beambook.materials.steel.names import shape_named
from beambook.statics import segment
from tests.support.seeds import seeds
from tests.support.steel import checked, designed, working

E, FY = 29_000, 50


def allowable(shape, unbraced, c_b):
    """In in-lb, of a compact W shape."""
    plastic, torsion = FY * shape.z_x, (shape.j, 1, shape.s_x, shape.h_o)
    l_p, l_r = chapter_f.Lp_F2(shape.r_y, E, FY), chapter_f.Lr_F2(shape.r_ts, E, FY, *torsion)
    if unbraced > l_r:
        buckling = chapter_f.Fcr_F2(c_b, unbraced, shape.r_ts, E, *torsion) * shape.s_x
    else:
        buckling = c_b * (plastic - (plastic - 0.7 * FY * shape.s_x) * (unbraced - l_p) / (l_r - l_p))
    return 1000 * (plastic if unbraced <= l_p else min(plastic, buckling)) / 1.67


def moments(spans, uniform, points):
    """The moment as a function of x, by the slope-deflection equations. `points` has a place and force in each span."""
    count = len(spans)
    stiffness, fixed = np.zeros((count + 1, count + 1)), []
    loads = np.zeros(count + 1)
    for i, (length, w, (a, p)) in enumerate(zip(spans, uniform, points, strict=True)):
        b = length - a
        fixed.append(
            np.array([-w * length**2 / 12 - p * a * b**2 / length**2, w * length**2 / 12 + p * a**2 * b / length**2])
        )
        stiffness[i : i + 2, i : i + 2] += np.array([[4, 2], [2, 4]]) / length
        loads[i : i + 2] -= fixed[i]
    turns = np.linalg.solve(stiffness, loads)

    def at(i, x):
        length, w, (a, p) = spans[i], uniform[i], points[i]
        left, right = fixed[i] + np.array([[4, 2], [2, 4]]) / length @ turns[i : i + 2]
        simple = w * x * (length - x) / 2 + p * np.minimum(x * (length - a), a * (length - x)) / length
        return simple + left * (1 - x / length) - right * x / length

    return at


def brute_force(shape, spans, dead, live, points, braces):
    """The worst ratio of each flange in each span. Live load is on or off by spans."""
    worst = {}
    for pattern in product((0, 1), repeat=len(spans)):
        uniform = [dead + on * live for on in pattern]
        at = moments(spans, uniform, [(a, on * p) for (a, p), on in zip(points, pattern, strict=True)])
        for (i, length), sense in product(enumerate(spans), (1, -1)):
            for start, end in pairwise([0, *braces[sense][i], length]):
                along = at(i, np.append(np.linspace(start, end, 801), np.clip(points[i][0], start, end)))
                a, b, c = abs(along[[200, 400, 600]])
                c_b = 12.5 * abs(along).max() / (2.5 * abs(along).max() + 3 * a + 4 * b + 3 * c)
                ratio = (sense * along).max() / allowable(shape, end - start, c_b)
                worst[i, sense] = max(worst.get((i, sense), 0), ratio)
    return worst


@pytest.mark.parametrize("seed", seeds(30, quick=10))
def test_each_flange_of_each_span_has_the_worst_ratio_of_any_pattern(seed):
    rng = random.Random(seed)
    shape = shape_named(rng.choice(["W8x13", "W10x15", "W12x19", "W14x22", "W8x18"]))
    spans = [rng.randrange(100, 300) for _ in range(rng.randint(2, 5))]
    starts = [sum(spans[:i]) for i in range(len(spans))]
    dead, live = rng.randint(1, 20), rng.randint(5, 50)
    points = [(rng.randrange(10, length - 10), rng.randrange(100, 6000)) for length in spans]
    braces = {s: [sorted(rng.sample(range(20, n - 20), rng.choice([0, 0, 1, 2]))) for n in spans] for s in (1, -1)}

    def typed(sense):
        return [f"{start + x} in" for start, own in zip(starts, braces[sense], strict=True) for x in own] or "unbraced"

    design = designed(
        size=shape.name,
        span=[f"{length} in" for length in spans],
        lateral_support={"top": typed(1), "bottom": typed(-1)},
        loads=[
            {"dead": f"{12 * dead} plf", "live": f"{12 * live} plf"},
            *({"live": f"{p} lb", "at": f"{start + a} in"} for start, (a, p) in zip(starts, points, strict=True)),
        ],
    )
    expected = brute_force(shape, spans, dead, live, points, braces)
    ours = dict.fromkeys(expected, 0)
    for finding in design.result.findings("bending"):
        key = int(finding.place.split()[1].strip(",")) - 1, 1 if finding.effect.value > 0 else -1
        ours[key] = max(ours[key], finding.ratio)
    assert ours == pytest.approx(expected, rel=1e-4, abs=1e-6)


TWO_SPANS = {"size": "W10x15", "span": [20, 20], "loads": [{"dead": "20 plf", "live": "300 plf"}]}


def test_trap_c_b_is_not_that_of_the_envelope_or_of_the_largest_moment():
    """The short span has its largest moment with live load on it. Without, its moment is less, but nearly uniform."""
    design = designed(**TWO_SPANS | {"span": [20, 12, 20]})
    middle = max((f for f in design.result.findings("bending") if "span 2" in f.place), key=lambda f: f.ratio)
    assert -middle.effect.value < -design.values()["M_min"] * 0.95
    assert middle.check.factors[-1].value < 1.05


def test_too_many_patterns_fall_back_on_the_envelope_with_no_c_b(monkeypatch):
    searched = checked(**TWO_SPANS)["checks"]["bending"]["ratio"]
    monkeypatch.setattr(segment, "MOST_TRIALS", 1)
    design = designed(**TWO_SPANS | {"title": "Unsearched"})
    found = working(design, "bending")
    assert (found["C_b"], found["M_a"]) == pytest.approx((1, 320 / 12 * 240**2 / 8))
    assert design.checks["bending"].ratio > searched
