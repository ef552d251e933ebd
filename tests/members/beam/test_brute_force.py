"""Whole checks of random beams against trying every pattern of every combination.

The beam is a Douglas Fir-Larch No.2 4x12: Fb 900 psi with CF 1.1, Fv 180, Fc_perp 625, E 1,600,000, Emin 580,000.
"""

from functools import cache, partial
from itertools import product

import numpy as np
import pytest

from beambook.publish.data import member_json
from tests.members.beam.brute_force import GRAVITY, HAIR, LIVE, STRENGTH, BruteForce
from tests.support.beams import checked, designed
from tests.support.random_beams import loaded
from tests.support.seeds import seeds

B, D = 3.5, 11.25
pytestmark = pytest.mark.parametrize("seed", seeds(40, quick=8))


@cache
def both(seed):
    design = designed(**loaded(seed))
    return design.result, member_json(design), BruteForce(design.result.beam)


def assert_covers(exact, on_a_grid):
    """A grid can only fall short of a peak, and only by a little."""
    assert on_a_grid * (1 - 1e-6) - 1e-9 <= exact <= on_a_grid * 1.001 + 1e-9


def stability(beam, unbraced, star):
    """C_L by NDS 3.3.3, with the uniform row or footnote 1 of Table 3.3.3."""
    if not unbraced:
        return 1
    uniform = beam.is_simple and len(beam.loads) == 1
    long = unbraced / D > 14.3 and not uniform
    effective = 2.06 * unbraced if unbraced / D < 7 else 1.84 * unbraced if long else 1.63 * unbraced + 3 * D
    a = 1.2 * 580_000 / (effective * D / B**2) / star
    return (1 + a) / 1.9 - (((1 + a) / 1.9) ** 2 - a / 0.95) ** 0.5


def test_reactions_and_bearing(seed):
    _, ours, slow = both(seed)
    _, least, most = zip(*slow.bounds(lambda *loads: slow.solve(*loads).reactions, STRENGTH), strict=True)
    least, most = np.min(least, axis=0), np.max(most, axis=0)
    assert [support["min"] for support in ours["supports"]] == pytest.approx(list(least), abs=1e-4)
    assert [support["max"] for support in ours["supports"]] == pytest.approx(list(most), abs=1e-4)
    assert sum("Uplift" in warning for warning in ours["warnings"]) == sum(least <= -10)
    lengths, centers = np.array(slow.beam.bearings), np.array(slow.beam.supports)
    beyond = np.minimum(centers, slow.beam.length - centers) - lengths / 2
    counted = np.where((lengths < 6) & (beyond >= 3), lengths + 0.375, lengths)
    assert ours["checks"]["bearing"]["ratio"] == pytest.approx(max(most / (B * counted * 625)))


def test_bending(seed):
    _, ours, slow = both(seed)
    ratios, moments = [], [0]
    for start, end in slow.regions:
        grid = slow.grid(start, end)
        for duration, least, most in slow.bounds(lambda *loads, x=grid: slow.solve(*loads).moment(x), STRENGTH):
            star = 900 * 1.1 * duration
            moments += [least.min(), most.max()]
            for moment, braces in zip((most.max(), -least.min()), slow.beam.lateral_support, strict=True):
                ratios.append(moment / (B * D**2 / 6) / (star * stability(slow.beam, min(braces, end - start), star)))
    assert_covers(ours["checks"]["bending"]["ratio"], max(ratios))
    assert ours["values"]["M_max"] == pytest.approx(max(moments), rel=1e-3, abs=0.01)
    assert ours["values"]["M_min"] == pytest.approx(min(moments), rel=1e-3, abs=0.01)


def test_shear(seed):
    _, ours, slow = both(seed)
    beam = slow.beam
    grid = np.concatenate([slow.grid(*region) for region in slow.regions])
    full = list(slow.bounds(lambda *loads: slow.solve(*loads).shear(grid), STRENGTH))
    assert_covers(ours["values"]["V_max"], max(max(most.max(), -least.min()) for _, least, most in full))

    def pressing(lines, points, start, end, sense):
        """Shear of one sign in a region. One reduced figure stands for all within d of the support pressed on."""
        center = start if sense > 0 else end
        if center not in beam.supports:
            return sense * slow.solve(lines, points).shear(slow.grid(start, end))
        reach = center + sense * min(D, end - start - 2 * HAIR)
        low, high = sorted((center, reach))
        scaled = [(x, p * min(abs(x - center) / D, 1) if start <= x <= end else p) for x, p in points]
        reduced = sense * slow.solve(lines, scaled).shear(center + sense * HAIR)
        for a, b, first, last in lines:
            if (width := min(b, high) - max(a, low)) > 0:
                reduced -= width * np.interp(max(a, low) + width / 2, (a, b), (first, last))
        rest = slow.grid(*((reach, end) if sense > 0 else (start, reach))) if end - start > D else []
        return [reduced, *(sense * slow.solve(lines, points).shear(rest))]

    # A support that some pattern lifts may lose its reduction for the whole combination. No other may.
    reactions = [least for _, least, _ in slow.bounds(lambda *loads: slow.solve(*loads).reactions, STRENGTH)]
    lower, upper = [], []
    for (start, end), sense in product(slow.regions, (1, -1)):
        inside, center = (grid > start) & (grid < end), start if sense > 0 else end
        reduced = slow.bounds(partial(pressing, start=start, end=end, sense=sense), STRENGTH)
        for (duration, _, shears), (_, *whole), least in zip(reduced, full, reactions, strict=True):
            lifted = center in beam.supports and least[beam.supports.index(center)] < 0
            capacity = 180 * duration * B * D / 1.5
            unreduced = (sense * whole[sense > 0][inside]).max()
            lower.append((min(shears.max(), unreduced) if lifted else shears.max()) / capacity)
            upper.append((max(shears.max(), unreduced) if lifted else shears.max()) / capacity)
    assert max(lower) * (1 - 1e-6) <= ours["checks"]["shear"]["ratio"] <= max(upper) * 1.001


@pytest.mark.parametrize("strict", [False, True])
@pytest.mark.parametrize(("name", "combinations", "divisor"), [("live", LIVE, 360), ("total", GRAVITY, 240)])
def test_deflection(seed, name, combinations, divisor, strict):
    _, ours, slow = both(seed)
    if strict:
        ours = checked(**loaded(seed), deflection={"overhang": "strict"})
    ratios = []
    for start, end in slow.regions:
        grid = slow.grid(start, end)
        is_span = {start, end} <= set(slow.beam.supports)
        allowed = (end - start) / divisor if is_span else max(2 * (end - start) / divisor, 0 if strict else 0.2)
        for _, least, most in slow.bounds(lambda *loads, x=grid: slow.solve(*loads).deflection(x), combinations):
            rise = -least.min() if is_span or strict else 0
            ratios.append(max(most.max(), rise) / (1_600_000 * B * D**3 / 12) / allowed)
    assert_covers(ours["checks"][f"deflection_{name}"]["ratio"], max(ratios))


def test_the_pattern_that_is_reported_gives_the_moment_that_is_reported(seed):
    result, _, slow = both(seed)
    finding = result.checks["bending"]
    factors, moment = dict(finding.combination.factors), 0
    for case, multiple in zip(result.loaded.loading.cases, finding.pattern(), strict=True):
        moment += factors.get(case.group, 0) * multiple * slow.solve(case.lines, case.points).moment(finding.x)
    assert moment == pytest.approx(finding.effect.value)
