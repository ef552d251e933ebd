"""The comparison that ends each check."""

from beambook.calc.expression import Given, Step
from beambook.calc.figures import RATIO


class Check:
    """A demand against a capacity. `factors` are the adjustments behind the capacity."""

    __slots__ = ("capacity", "demand", "factors", "ratio")

    def __init__(self, demand: Given, capacity: Given, factors: tuple[Given, ...] = ()) -> None:
        if demand.value < 0 or capacity.value <= 0:
            raise ArithmeticError(f"{demand.symbol} and {capacity.symbol} cannot be compared")
        self.demand = demand
        self.capacity = capacity
        self.factors = factors
        self.ratio = Step("r", demand / capacity, RATIO, "Ratio")

    @property
    def ok(self) -> bool:
        return self.ratio.value <= 1
