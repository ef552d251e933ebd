"""A post of one section under its loads: what every check starts from, and what each gives back."""

from collections.abc import Iterable, Iterator, Mapping
from typing import NamedTuple

from beambook.calc.expression import Given, Step, Term
from beambook.calc.rounding import INCH, POUND
from beambook.materials.column import Axis, Column, has_buckled
from beambook.members.post.checks import axial
from beambook.members.post.checks.side import Side
from beambook.members.post.model import Offset, Post
from beambook.sheets.findings import Finding
from beambook.standards.asce7 import combinations
from beambook.standards.asce7.combinations import Combination
from beambook.standards.asce7.load_types import WIND, Acting, LoadType

Offsets = Mapping[Axis, Given]


class PostCase(NamedTuple):
    """One combination. `moments` has only the axes that it bends."""

    combination: Combination
    acting: Acting
    compression: Step
    tension: Step
    moments: Mapping[Axis, Given]


def worst(findings: Iterable[Finding]) -> Finding:
    """A post that has buckled is worse off than one that has not, whatever their figures."""
    return max(findings, key=lambda finding: (has_buckled(finding.check), finding.ratio))


def on_the_side(combination: Combination, *winds: LoadType) -> Combination:
    """Wind that is on the side alone is neither up nor down."""
    name = combination.name
    for wind in winds:
        name = name.replace(wind.letters, "W")
    return combination._replace(name=name)


class LoadedPost:
    def __init__(self, post: Post, column: Column) -> None:
        self.post = post
        self.column = column
        weight = column.self_weight * Given("h", post.height, INCH) / 12
        self.weight = Step("W_self", weight, POUND, "Total self-weight")
        self.own_weight = self.weight.value if post.self_weight else 0.0
        self.by_type = axial.by_type(post.loads, self.own_weight)
        self.sides = {axis: Side(axis, loads, post.height) for axis in Axis if (loads := post.side_loads_about(axis))}
        self.plate = post.plate or (column.own_plate if post.is_stud and not post.keys.is_own("plate") else None)
        self.offsets = list(self._offsets())
        on_side = frozenset(kind for side in self.sides.values() for kind in side.present)
        self.present = frozenset(self.by_type) | (on_side - WIND)
        if on_side & WIND:  # it acts with wind up on the roof, with wind down, and with none
            self.present |= WIND if WIND & self.by_type.keys() else {LoadType.WIND_DOWN}
        self.cases = [
            self._case(on_the_side(combination, *WIND - self.by_type.keys()))
            for combination in combinations.asd_combinations(self.present, post.snow, post.shaking)
        ]

    def case_of(self, finding: Finding) -> PostCase:
        return next(case for case in self.cases if case.combination == finding.combination)

    def _case(self, combination: Combination) -> PostCase:
        moments = {axis: side.moment(combination) for axis, side in self.sides.items()}
        return PostCase(
            combination,
            frozenset(kind for kind, _ in combination.factors) & self.present,
            axial.compression(self.by_type, combination),
            axial.tension(self.by_type, self.own_weight, combination),
            {axis: moment for axis, moment in moments.items() if moment.value > 0},
        )

    def _offsets(self) -> Iterator[Offsets]:
        """Each way in which the load is tried off the axis. A centered load has one, which is empty."""
        eccentricity = self.post.eccentricity
        if not isinstance(eccentricity, Offset):
            yield {axis: self._offset(offset, axis) for axis, offset in eccentricity if offset.size}
        elif not eccentricity.size:
            yield {}
        elif self.post.is_stud:  # along a wall, the load has no center to be off
            yield {Axis.STRONG: self._offset(eccentricity, Axis.STRONG)}
        else:
            axes = self.column.offset_axes if eccentricity.is_part else tuple(Axis)
            yield from ({axis: self._offset(eccentricity, axis)} for axis in axes)

    def _offset(self, offset: Offset, axis: Axis) -> Step:
        formula = self.column.side(axis) / round(1 / offset.size, 9) if offset.is_part else Term(offset.size)
        return Step(f"e_{axis.number}", formula, INCH, "Eccentricity")
