"""The most axial load that a post can take. The interaction sum does not say: it is no ratio of loads."""

from beambook.calc.expression import Given
from beambook.calc.rounding import POUND
from beambook.members.post.checks.limit_states import axial_with_bending
from beambook.members.post.checks.trial import LoadedPost, PostCase

_CLOSE_ENOUGH = 0.01  # lb


def governing_load(trial: LoadedPost) -> tuple[PostCase, float]:
    """The case whose compression is the largest part of its allowable load, and that load."""
    loads = [(case, allowable_load(trial, case)) for case in trial.cases]
    return max(loads, key=lambda pair: pair[0].compression.value / max(pair[1], _CLOSE_ENOUGH))


def allowable_load(trial: LoadedPost, case: PostCase) -> float:
    """In pounds, with the case's duration, eccentricity and side loads, whatever the plate under it can take.

    A post that is too slender is allowed none.
    """

    def passes(pounds: float) -> bool:
        return all(finding.check.ok for finding in axial_with_bending(trial, case, Given("P", pounds, POUND)))

    if not all(check.ok for check in trial.column.slenderness().values()):
        return 0.0
    centered = 1 / trial.column.compression(Given("P", 1, POUND), case.acting).value
    if passes(centered):
        return centered
    low, high = 0.0, centered
    while high - low > _CLOSE_ENOUGH:
        middle = (low + high) / 2
        low, high = (middle, high) if passes(middle) else (low, middle)
    return low
