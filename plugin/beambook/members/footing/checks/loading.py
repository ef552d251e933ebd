"""The load on a footing under each combination, made from its unfactored loads."""

from collections.abc import Iterable
from typing import NamedTuple

from beambook.calc.expression import Given, Step
from beambook.calc.rounding import POUND
from beambook.loads.model import Amount
from beambook.loads.reactions import Range
from beambook.loads.totals import factored, totals_by_type
from beambook.standards.asce7 import combinations, strength
from beambook.standards.asce7.combinations import Combination, Shaking
from beambook.standards.asce7.load_types import LoadType, SnowLevel

DEAD = LoadType.DEAD
_SUBSCRIPTS = {LoadType.WIND_DOWN: "Wd", LoadType.WIND_UP: "Wu"}


class FootingCase(NamedTuple):
    combination: Combination
    load: Step


class Lift(NamedTuple):
    """What one allowable stress combination pulls up with."""

    combination: Combination
    pull: Step

    @property
    def dead_factor(self) -> float:
        """On the weight that holds the pad down."""
        return dict(self.combination.factors)[DEAD]


class FootingLoading:
    """Every load is taken at its most for the downward cases, and at its least for the upward ones.

    A load other than dead may be absent, so it never offsets one of another type.
    Overstrength reaches the post's anchor, and not the pad or the soil.
    """

    def __init__(self, amounts: Iterable[Amount], asce7: str, snow: SnowLevel, shaking: Shaking | None = None) -> None:
        on_the_anchor, shaking = shaking, shaking and shaking._replace(has_overstrength=False)
        totals = {DEAD: Range(0.0, 0.0)} | totals_by_type(amounts)
        self.totals = {kind: total if kind is DEAD else _or_absent(total) for kind, total in totals.items()}
        down = {kind: _given("P", kind, total.most) for kind, total in self.totals.items() if total.most > 0}
        up = {kind: _given("U", kind, -total.least) for kind, total in self.totals.items() if total.least < 0}
        clause = f"ASCE 7 {strength.clause(asce7)}"

        self.steady = Given("P_D", max(self.totals[DEAD].least, 0), POUND, "Dead load that is always there")
        self.service = [
            FootingCase(c, Step("P_a", factored(down, c), POUND, "Service load", "ASCE 7 2.4.1"))
            for c in combinations.asd_combinations(frozenset(down), snow, shaking)
        ]
        self.factored = [
            FootingCase(c, Step("P_u", factored(down, c), POUND, "Factored load", clause))
            for c in strength.factored(frozenset(down), asce7, snow, shaking)
        ]
        self.lifts, self._pulls = (
            [
                Lift(c, Step("U_a", factored(up, c), POUND, "Uplift", "ASCE 7 2.4.1"))
                for c in combinations.asd_combinations(frozenset(up), snow, each)
            ]
            for each in (shaking, on_the_anchor)
        )
        self.factored_lifts = [
            FootingCase(
                c, Step("P_u", factored(up, c) - dict(c.factors)[DEAD] * self.steady, POUND, "Factored uplift", clause)
            )
            for c in strength.factored(frozenset(up), asce7, snow, shaking)
        ]

    @property
    def combinations(self) -> list[Combination]:
        """Those at service level, and then those at strength level."""
        cases: list[FootingCase | Lift] = [*self.service, *self.lifts, *self.factored, *self.factored_lifts]
        return list(dict.fromkeys(case.combination for case in cases))

    @property
    def anchorage(self) -> tuple[float, str]:
        """The most that the post pulls on the pad at service level, and the combination that does it."""
        pulls = (
            (lift.pull.value - lift.dead_factor * self.steady.value, lift.combination.name) for lift in self._pulls
        )
        return max(pulls, key=lambda pull: pull[0])


def heaviest(cases: Iterable[FootingCase]) -> FootingCase:
    return max(cases, key=lambda case: case.load.value)


def _or_absent(total: Range) -> Range:
    return Range(min(total.least, 0.0), max(total.most, 0.0))


def _given(letter: str, kind: LoadType, force: float) -> Given:
    return Given(f"{letter}_{_SUBSCRIPTS.get(kind, kind.letters)}", force, POUND, f"Unfactored {kind.words} load")
