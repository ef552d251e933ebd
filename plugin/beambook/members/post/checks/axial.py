"""The force along a post's axis: by type of load, and in each combination."""

from collections.abc import Iterable

from beambook.calc.expression import Given, Step, Term
from beambook.calc.rounding import POUND
from beambook.loads.model import Amount, Load
from beambook.loads.reactions import Range
from beambook.loads.totals import factored, totals_by_type
from beambook.standards.asce7.combinations import Combination
from beambook.standards.asce7.load_types import LoadType

_NOISE = 1e-6  # lb


def by_type(loads: Iterable[Load], own_weight: float) -> dict[LoadType, Range]:
    """Gives the totals at the base, in pounds, downward positive."""
    weight = Amount(LoadType.DEAD, own_weight, own_weight)
    return totals_by_type([weight, *(amount for load in loads for amount in load.amounts)])


def symbol_for(letter: str, kind: LoadType) -> str:
    """`P_D`, `P_Lr` and their like."""
    return f"{letter}_{kind.subscript}"


def _forces(figures: dict[LoadType, float]) -> dict[LoadType, Given]:
    return {kind: Given(symbol_for("P", kind), force, POUND) for kind, force in figures.items()}


def compression(totals: dict[LoadType, Range], combination: Combination) -> Step:
    """The most that the combination can press, which is nothing if it always lifts."""
    total = factored(_forces({kind: both.most for kind, both in totals.items()}), combination)
    return Step("P", total if total.value > 0 else Term(0.0), POUND, "Axial compression")


def tension(totals: dict[LoadType, Range], own_weight: float, combination: Combination) -> Step:
    """The most that the combination can lift. That is at the top, where the post's own weight is no help."""
    least = {kind: both.least for kind, both in totals.items()}
    least[LoadType.DEAD] = least.get(LoadType.DEAD, 0.0) - own_weight
    total = factored(_forces(least), combination)
    return Step("T", abs(total) if total.value < -_NOISE else Term(0.0), POUND, "Axial tension")
