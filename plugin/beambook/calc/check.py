"""The comparison that ends each check."""

import operator

from beambook.calc.expression import Given, Step
from beambook.calc.figures import RATIO

_RATIO = operator.truediv


class Check:
    """A demand against a capacity. `factors` are the adjustments behind the capacity."""

    __slots__ = ("capacity", "demand", "factors", "ok", "value")

    def __init__(self, demand: Given, capacity: Given, factors: tuple[Given, ...] = ()) -> None:
        if demand.value < 0 or capacity.value <= 0:
            raise ArithmeticError(f"{demand.symbol} and {capacity.symbol} cannot be compared")
        self.demand = demand
        self.capacity = capacity
        self.factors = factors
        self.value: float = _RATIO(demand.value, capacity.value)
        self.ok = self.value <= 1

    @property
    def ratio(self) -> Step:
        """`value` as a line of working, which few of a beam's checks are ever printed with."""
        return Step("r", _RATIO(self.demand, self.capacity), RATIO, "Ratio")
