"""The most axial load that a post can take. The interaction sum does not say: it is no ratio of loads."""

from beambook.calc.check import Check
from beambook.calc.expression import Given, Step, Term
from beambook.calc.rounding import NONE, POUND, Unit
from beambook.materials.column import buckled, has_buckled
from beambook.members.post.checks.limit_states import UPLIFT, axial_with_bending
from beambook.members.post.checks.trial import LoadedPost, PostCase
from beambook.sheets.findings import Finding

_CLOSE_ENOUGH = 0.01  # lb
_PRECISION = 1e-6
_FINE = Unit("", 4)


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


def as_a_ratio_of_loads(trial: LoadedPost, finding: Finding) -> Finding:
    """Past 1 the sum soars as the post nears buckling, and says nothing of how far over it is.

    A failing sum is therefore replaced by the factor by which all the loads of its case exceed those that would pass.
    """
    if finding.check.ok or UPLIFT in finding.place:
        return finding
    case = trial.case_of(finding)

    def passes(share: float) -> bool:
        moments = {axis: Given("M", share * moment.value) for axis, moment in case.moments.items()}
        scaled = axial_with_bending(trial, case._replace(moments=moments), Given("P", share * case.compression.value))
        return all(each.check.ok for each in scaled if each.place == finding.place)

    low, high = 0.5, 1.0
    while not passes(low):
        low, high = low / 2, low
    while high - low > _PRECISION * low:
        middle = (low + high) / 2
        low, high = (middle, high) if passes(middle) else (low, middle)
    share = Step("λ", Term(low), _FINE, "The part of these loads at which the sum is 1, by trial")
    ratio = Step("Σ_P", 1 / share, NONE, "Its load over the allowable load")
    check = (
        buckled(ratio) if has_buckled(finding.check) else Check(ratio, finding.check.capacity, finding.check.factors)
    )
    return finding._replace(check=check, before=(finding.check.demand,))
