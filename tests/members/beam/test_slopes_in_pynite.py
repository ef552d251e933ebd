"""Random sloped beams, from the file to the JSON, against inclined members in Pynite."""

import math
import os
import random
from itertools import pairwise

import numpy as np
import pytest
from pytest import approx

from tests.members.beam.inclined import Inclined
from tests.support.beams import checked
from tests.support.random_beams import TYPES, built, loaded
from tests.support.seeds import seeds

SEEDS = seeds(int(os.environ.get("SLOPE_SEEDS", "20")), quick=5)
STIFFNESS = 1.6e6 * 3.5 * 11.25**3 / 12
BEARING = 3


class Rafter:
    """Dead load and one other type, each uniform, tapered and at a point, on up to three spans with overhangs."""

    def __init__(self, seed):
        rng = random.Random(seed)
        self.kind, self.rise = TYPES[1 + seed % 5], rng.choice([1, 3, 4, 6, 8, 12, 18])
        self.angle = math.atan2(self.rise, 12)
        self.spans = [rng.randint(60, 200) for _ in range(rng.randint(1, 3))]
        self.overhang = {end: rng.choice([0, rng.randint(12, 48)]) for end in ("left", "right")}
        self.supports = [self.overhang["left"] + sum(self.spans[:count]) for count in range(len(self.spans) + 1)]
        self.length = self.supports[-1] + self.overhang["right"]
        self.regions = list(pairwise(sorted({0, *self.supports, self.length})))
        self.lines, self.points = [], []
        for kind in ("dead", self.kind):
            start, end, at = rng.sample([x for x in range(3, self.length - 2, 6) if x not in self.supports], 3)
            self.lines.append((kind, 0, self.length, *[rng.randint(20, 150)] * 2))
            self.lines.append((kind, *sorted((start, end)), rng.randint(5, 200), rng.randint(5, 200)))
            self.points.append((kind, at, rng.randint(100, 1500)))

    def checked(self):
        loads = [{k: [f"{w} plf" for w in ws], "from": f"{a} in", "to": f"{b} in"} for k, a, b, *ws in self.lines]
        return checked(
            span=[f"{span} in" for span in self.spans],
            overhang={end: f"{length} in" for end, length in self.overhang.items()},
            pitch=f"{self.rise}/12",
            bearing=BEARING,
            loads=[*loads, *({kind: f"{force} lb", "at": f"{at} in"} for kind, at, force in self.points)],
            deflection={"overhang": "strict"},
            self_weight=True,
        )

    def in_pynite(self, self_weight, pinned):
        """Dead load is one case, and the other load is one case for each span and overhang."""
        lines, points = [], []
        for left, right in self.regions:
            for kind, start, end, *plf in (*self.lines, ("dead", 0, self.length, self_weight, self_weight)):
                case, sign = "dead" if kind == "dead" else f"from {left}", -1 if kind == "wind_up" else 1
                a, b = max(start, left), min(end, right)
                first, last = sign * np.interp((a, b), (start, end), plf) / 12
                lines += [(case, kind, a, b, first, last)] * (a < b)
                past = BEARING / 2 / (math.cos(self.angle) if kind == "dead" or "wind" in kind else 1)
                ends = {x for x in (a, b) if a < b and x in (0, self.length) and x in self.supports}
                points += [(case, kind, x, first * past) for x in ends]
            for kind, at, force in self.points:
                case, sign = "dead" if kind == "dead" else f"from {left}", -1 if kind == "wind_up" else 1
                points += [(case, kind, at, sign * force)] * (left < at < right)
        return Inclined(self.supports, self.length, self.angle, STIFFNESS, lines, points, pinned)

    def envelope(self, by_case):
        """The least and the most of the patterned load."""
        least = 1 if len(self.regions) == 1 and "live" not in self.kind else 0.5 if self.kind == "snow" else 0
        parts = [values for case, values in by_case.items() if case != "dead"]
        return [sum(pick(part, least * part) for part in parts) for pick in (np.minimum, np.maximum)]

    def deflection_ratio(self, x, sags, divisor):
        ratios = []
        for left, right in self.regions:
            gauge = (right - left) / math.cos(self.angle) * (1 if {left, right} <= {*self.supports} else 2)
            ratios += [np.abs(sag[(left < x) & (x < right)]).max() * divisor / gauge for sag in sags]
        return max(ratios)


@pytest.mark.parametrize("seed", SEEDS)
def test_moment_shear_and_deflection(seed):
    rafter = Rafter(seed)
    ours, is_wind = rafter.checked(), "wind" in rafter.kind
    frame = rafter.in_pynite(ours["values"]["self_weight"], 0)
    by_case = {case: frame.along(case) for case in frame.cases}
    dead, others = by_case["dead"], rafter.envelope(by_case)
    factors = [(1, 0), (1, 0.6), (0.6, 0.6)] if is_wind else [(1, 0), (1, 1)]
    _, moments, shears, sags = np.stack([d * dead + f * other for d, f in factors for other in others], axis=1)
    close = {"rel": 1e-3, "abs": 1e-3}
    assert ours["values"]["M_max"] == approx(max(moments.max(), 0), **close)
    assert ours["values"]["M_min"] == approx(min(moments.min(), 0), **close)
    assert ours["values"]["V_max"] == approx(np.abs(shears).max(), rel=1e-3)
    live = rafter.deflection_ratio(dead[0], [(0.42 if is_wind else 1) * other[3] for other in others], 360)
    total = rafter.deflection_ratio(dead[0], [dead[3]] if is_wind else sags, 240)
    assert ours["checks"]["deflection_live"]["ratio"] == approx(live, rel=1e-3)
    assert ours["checks"]["deflection_total"]["ratio"] == approx(total, rel=1e-3)


@pytest.mark.parametrize("seed", SEEDS)
def test_reactions(seed):
    """Under wind, each of ours is what that seat gets when another takes the horizontal force."""
    rafter = Rafter(seed)
    ours = rafter.checked()
    for pinned, compared in ((0, slice(1, None)), (-1, slice(1))):
        frame = rafter.in_pynite(ours["values"]["self_weight"], pinned)
        by_case = {case: frame.reactions(case)[compared] for case in frame.cases}
        by_type = [support["by_type"] for support in ours["supports"][compared]]
        assert [types["dead"]["max"] for types in by_type] == approx(by_case["dead"], rel=1e-3, abs=0.01)
        for end, theirs in zip(("min", "max"), rafter.envelope(by_case), strict=True):
            assert [types[rafter.kind][end] for types in by_type] == approx(theirs, rel=1e-3, abs=0.01)


@pytest.mark.parametrize("seed", [3, 4])
def test_the_horizontal_force_of_wind(seed):
    rafter = Rafter(seed)
    frame = rafter.in_pynite(0, 0)
    on_bearings = sum(x in rafter.supports for x in (0, rafter.length)) * rafter.lines[2][3] / 12 * BEARING / 2
    thrust = abs(sum(frame.thrust(case) for case in frame.cases)) - on_bearings * math.tan(rafter.angle)
    loads = [{k: [f"{w} plf" for w in ws], "from": f"{a} in", "to": f"{b} in"} for k, a, b, *ws in rafter.lines]
    loads += [{kind: f"{force} lb", "at": f"{at} in"} for kind, at, force in rafter.points]
    spans = [f"{right - left} in" for left, right in rafter.regions]
    ours = checked(size="12x24", span=spans, pitch=f"{rafter.rise}/12", loads=loads, bearing=5)
    assert f"Connect it for {math.ceil(0.6 * thrust)} lb of horizontal wind force (0.6W)." in ours["requirements"]


@pytest.mark.parametrize("seed", range(14))
def test_a_pitch_of_zero_is_exactly_level(seed):
    keys = built(seed) | loaded(seed, most_spans=2)
    pitched = checked(**keys, pitch=["0", "0/12", "0 deg"][seed % 3])
    assert pitched | {"fixes": None} == checked(**keys) | {"fixes": None}  # a fix holds the text of its own file
