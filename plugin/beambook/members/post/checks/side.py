"""What side loads do to a post about one axis, as on a simple span between its ends."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from beambook.calc.expression import Given, Step, Term
from beambook.calc.rounding import IN_LB, INCH, LB_PER_IN, POUND, Unit
from beambook.loads.model import Amount, Load
from beambook.loads.totals import factored
from beambook.materials.column import Axis, Stiffness
from beambook.members.post.checks.axial import symbol_for
from beambook.members.post.model import shape_of
from beambook.standards.asce7.combinations import Combination
from beambook.standards.asce7.load_types import WIND, LoadType, Patterning
from beambook.statics.curves import Effect
from beambook.statics.structure import Case, Line, Point, regions_of
from beambook.statics.superposition import Analysis


class Ends(NamedTuple):
    """The side forces that hold a post, in pounds."""

    base: float
    top: float


class Side:
    """The side loads that bend one axis. Each figure is the largest of either sign.

    A load that is uniform over the whole height takes the closed forms, which a page can print. Any other is solved.
    """

    def __init__(self, axis: Axis, loads: Sequence[Load], height: float) -> None:
        self._axis = axis.number
        self._height = Given("h", height, INCH)
        self._is_uniform = shape_of(loads, height) == "uniform"
        self._regions = regions_of((0.0, height), height)
        self._cases = tuple(_case(load, a) for load in loads for a in load.amounts if a.first or a.last)
        self._forces = Analysis(self._regions, self._cases)
        self.present = frozenset(LoadType(case.group) for case in self._cases)

    def moment(self, combination: Combination) -> Given:
        symbol, name = f"M_{self._axis}", "Moment from side load"
        if self._is_uniform:
            return Step(symbol, self._line_load(combination) * self._height**2 / 8, IN_LB, name)
        return _solved(symbol, self._largest(self._forces, Effect.MOMENT, combination), IN_LB, name)

    def shear(self, combination: Combination) -> Given:
        symbol, name = f"V_{self._axis}", "Shear from side load"
        if self._is_uniform:
            return Step(symbol, self._line_load(combination) * self._height / 2, POUND, name)
        return _solved(symbol, self._largest(self._forces, Effect.SHEAR, combination), POUND, name)

    def deflection(self, combination: Combination, stiffness: Stiffness) -> Given:
        symbol, (bending, shear) = f"Δ_{self._axis}", stiffness
        if self._is_uniform:
            load = self._line_load(combination)
            formula = 5 * load * self._height**4 / (384 * bending)
            return Step(
                symbol, formula + load * self._height**2 / (8 * shear) if shear else formula, INCH, "Deflection"
            )
        analysis = Analysis(self._regions, self._cases, bending.value / shear.value) if shear else self._forces
        inches = self._largest(analysis, Effect.DEFLECTION, combination) / bending.value
        return _solved(symbol, inches, INCH, "Deflection")

    def end_forces(self, combination: Combination) -> Ends:
        base, top = (
            max(abs(end.extreme(way.factors, sense)) for way in self._winds(combination) for sense in (1, -1))
            for end in self._forces.reactions
        )
        return Ends(base, top)

    def _winds(self, combination: Combination) -> Iterator[Combination]:
        """The combination with each wind that is typed on the side, in place of its own wind on the roof."""
        for wind in sorted(self.present & WIND) or [LoadType.WIND_DOWN]:
            factors = tuple((wind if kind in WIND else kind, factor) for kind, factor in combination.factors)
            yield Combination(combination.name, tuple(pair for pair in factors if pair[0] in self.present))

    def _largest(self, analysis: Analysis, effect: Effect, combination: Combination) -> float:
        envelope = analysis.envelope(effect, 0)
        return max(
            (abs(envelope.largest(way.factors).value) for way in self._winds(combination) if way.factors), default=0.0
        )

    def _line_load(self, combination: Combination) -> Step:
        totals = [factored(self._intensities(sense), way) for way in self._winds(combination) for sense in (1, -1)]
        return Step(f"w_{self._axis}", max(totals, key=lambda total: total.value), LB_PER_IN, "Side load")

    def _intensities(self, sense: int) -> dict[LoadType, Given]:
        """The most of each type that can push the way of `sense`."""
        totals: dict[LoadType, float] = defaultdict(float)
        for case in self._cases:
            load = sense * case.lines[0].first
            totals[LoadType(case.group)] += max(case.low * load, case.high * load)
        return {kind: Given(symbol_for("w", kind), total, LB_PER_IN) for kind, total in totals.items()}


def _solved(symbol: str, value: float, unit: Unit, name: str) -> Step:
    return Step(symbol, Term(value), unit, f"{name}, from the solver")


def _case(load: Load, amount: Amount) -> Case:
    """Wind and seismic load may act either way, and live load may be absent, whatever any other load does."""
    reverses = amount.type in WIND or amount.type.patterning is Patterning.REVERSING
    low = -1.0 if reverses else 0.0 if amount.type.patterning is Patterning.FULL_OR_ABSENT else 1.0
    if load.is_point:
        return Case(amount.type, 0, (Point(load.start, amount.first),), (), low)
    return Case(amount.type, 0, (), (Line(load.start, load.end, amount.first, amount.last),), low)
