"""The solver against Pynite, an independent finite element program."""

from itertools import pairwise

import pytest

from beambook.statics.curves import Effect
from tests.statics.readings import at, reactions
from tests.support import pynite
from tests.support.random_beams import structure
from tests.support.seeds import seeds

STIFFNESS = 2e9


@pytest.mark.parametrize("seed", seeds(30, quick=10, start=100))
def test_reactions_shear_moment_and_deflection_agree_to_a_thousandth(seed):
    beam = structure(seed, most_spans=12 if seed % 5 == 0 else 4)
    lines, points = ([("D", *load) for load in loads] for loads in (beam.lines, beam.points))
    frame, nodes = pynite.model(beam.supports, beam.length, STIFFNESS, lines, points, {"C": {"D": 1}})
    frame.analyze_linear(check_stability=False)
    analysis = beam.analysis()
    theirs = [frame.nodes[f"N{nodes.index(x)}"].RxnFY["C"] for x in beam.supports]
    assert reactions(analysis) == pytest.approx(theirs, rel=1e-3, abs=1e-6)
    places = [
        (frame.members[f"M{index}"], left, part * (right - left))
        for index, (left, right) in enumerate(pairwise(nodes))
        for part in (0.013, 0.31, 0.52, 0.77, 0.991)
    ]
    readings = {
        Effect.SHEAR: lambda member, x: member.shear("Fy", x, "C"),
        Effect.MOMENT: lambda member, x: -member.moment("Mz", x, "C"),
        Effect.DEFLECTION: lambda member, x: -member.deflection("dy", x, "C") * STIFFNESS,
    }
    for effect, read in readings.items():
        theirs = [read(member, x) for member, _, x in places]
        ours = [at(analysis, effect, left + x) for _, left, x in places]
        assert ours == pytest.approx(theirs, rel=1e-3, abs=1e-8 * max(map(abs, theirs)))
