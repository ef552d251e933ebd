"""Loads that act along one line, as on a post or a footing: their totals by type, and in a combination."""

from collections.abc import Iterable, Mapping

from beambook.calc.expression import Given, Term, total
from beambook.loads.model import Amount
from beambook.loads.reactions import Range
from beambook.standards.asce7.combinations import Combination
from beambook.standards.asce7.load_types import LoadType, Patterning


def totals_by_type(amounts: Iterable[Amount]) -> dict[LoadType, Range]:
    """Gives the total of each type that is there, in pounds, downward positive.

    Typed loads of one type act together, and seismic ones reverse together.
    A linked reaction may be anywhere in its own range, whatever the others do.
    """
    amounts = list(amounts)
    totals = {}
    for kind in LoadType:
        own = [amount for amount in amounts if amount.type is kind]
        typed = sum(amount.first for amount in own if amount.least is None)
        sure = sum(amount.first * amount.sure for amount in own if amount.least is None)
        least = -typed if kind.patterning is Patterning.REVERSING else sure
        ranges = [(least, typed), *((amount.least, amount.first) for amount in own if amount.least is not None)]
        absent = [0.0] if kind.patterning is Patterning.FULL_OR_ABSENT else []
        whole = Range(sum(min([*ends, *absent]) for ends in ranges), sum(max([*ends, *absent]) for ends in ranges))
        if any(whole):
            totals[kind] = whole
    return totals


def factored(forces: Mapping[LoadType, Given], combination: Combination) -> Term:
    """Gives the sum of the forces, each times its factor in the combination."""
    terms = [
        forces[kind] if factor == 1 else factor * forces[kind]
        for kind, factor in combination.factors
        if kind in forces and forces[kind].value
    ]
    return total(terms)
