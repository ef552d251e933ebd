"""A beam of one section under its loads: what every check starts from."""

from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property

from beambook.calc.expression import Given, Step, Term, cos
from beambook.calc.rounding import POUND
from beambook.materials.demands import NEGATIVE, POSITIVE, Edge
from beambook.materials.section import Section
from beambook.members.beam.checks import moving, ways
from beambook.members.beam.checks.loading import is_central, is_uniform, loading_of
from beambook.members.beam.model import Beam
from beambook.standards.asce7 import combinations
from beambook.standards.asce7.combinations import Combination
from beambook.standards.nds.bending import LoadShape
from beambook.statics.curves import Effect
from beambook.statics.envelope import Peak
from beambook.statics.stops import StopAnalysis
from beambook.statics.superposition import Analysis

_SOLVED = "Vertical shear, from the solver"


def weight_on_plan(beam: Beam, section: Section) -> float:
    """In lb/in."""
    return beam.pitch.slope_factor * section.self_weight.value / 12 if beam.self_weight else 0.0


def stiffness_of(beam: Beam, section: Section) -> float:
    """EI of the level beam that stands for it."""
    return section.bending_stiffness.value / beam.pitch.slope_factor**2


def flexibility_of(beam: Beam, section: Section) -> float:
    """That EI over the shear stiffness, or 0 where shear deflection is not counted apart."""
    shear = section.shear_stiffness
    return stiffness_of(beam, section) / shear.value if shear else 0.0


def _ends_of_relief(beam: Beam, section: Section) -> Iterator[float]:
    """Yields where a point load first counts in full in the shear at a support, from its center or from its face."""
    depth = (section.shear_relief or 0.0) / beam.pitch.slope_factor
    for x, seat in zip(beam.supports, beam.seats, strict=True):
        yield from (x + side * (depth + face + 1e-6) for side in (-1, 1) for face in (0.0, seat.half))


class LoadedBeam:
    """A sloped beam is solved as a level one of its length on plan, whose EI is multiplied by cos²θ.

    That gives its moments, its vertical reactions and its deflections square to itself.
    `acting` has the types of load that act in each combination for strength. `rows` are those combinations as the
    standard lists them, before any moving load is placed.
    """

    def __init__(self, beam: Beam, section: Section) -> None:
        self.beam = beam
        self.section = section
        marks = _ends_of_relief(beam, section)
        self.loading = loading = loading_of(beam, weight_on_plan(beam, section), section.width.value, marks)
        self.regions = loading.regions
        self.forces = self._analysis(0.0)
        self.rows = combinations.asd_combinations(loading.present, beam.snow, beam.shaking)
        self.combinations = self.placed(self.rows)
        self.live_combinations = self.placed(combinations.for_live_deflection(loading.present, beam.snow))
        self.total_combinations = self.placed(
            combinations.for_total_deflection(loading.present, beam.snow, beam.creep_factor)
        )
        self.acting = {c: loading.present.intersection(dict(c.base.factors)) for c in self.combinations}
        self.stiffness = stiffness_of(beam, section)

    def _analysis(self, flexibility: float) -> Analysis:
        if not self.loading.stops:
            return Analysis(self.regions, self.loading.cases, flexibility)
        return StopAnalysis(self.regions, self.loading.cases, moving.by_group(self.loading.stops), flexibility)

    def placed(self, rows: Sequence[Combination]) -> Sequence[Combination]:
        """Gives each combination in every way that it is tried."""
        moved = tuple(moving.placed(rows, self.beam, self.loading.stops)) if self.loading.stops else rows
        return ways.tried(moved, (case.group for case in self.loading.cases))

    def square_to_it(self, shear: Given) -> Given:
        """The part of the level beam's shear that acts across the member."""
        if angle := self.beam.angle:
            vertical = shear if isinstance(shear, Step) else Step(shear.symbol, Term(shear.value), POUND, _SOLVED)
            return Step("V_n", vertical * cos(angle), POUND, "Shear square to the member")
        return shear

    def in_full(self) -> list[float]:
        """The pattern in which every load acts."""
        return [case.high for case in self.loading.cases]

    @property
    def bracing_as_given(self) -> Mapping[int, Edge]:
        """By the sense of moment that compresses each edge."""
        return {POSITIVE: self.beam.lateral_support.top, NEGATIVE: self.beam.lateral_support.bottom}

    def load_shape(self, unbraced: float) -> LoadShape:
        """A load at the center counts as such only with no brace between the supports."""
        return LoadShape.OTHER if self._shape is LoadShape.CENTER and unbraced < self.beam.length else self._shape

    @cached_property
    def _shape(self) -> LoadShape:
        beam = self.beam
        if beam.is_simple and all(is_uniform(load, beam) for load in beam.loads):
            return LoadShape.UNIFORM
        if beam.is_simple and all(is_central(load, beam) for load in beam.loads):
            return LoadShape.CENTER
        return LoadShape.OTHER

    @cached_property
    def deflections(self) -> Analysis:
        """Forces come from bending deformation alone; deflection may include shear."""
        flexibility = flexibility_of(self.beam, self.section)
        return self._analysis(flexibility) if flexibility else self.forces

    @cached_property
    def moments(self) -> list[tuple[Combination, Peak]]:
        """The worst positive and negative moment of each region under each combination, where there is any."""
        envelopes = [self.forces.envelope(Effect.MOMENT, index) for index in range(len(self.regions))]
        noise = self.noise * self.beam.length
        return [
            (combination, peak)
            for combination in self.combinations
            for envelope in envelopes
            for sense in (1, -1)
            if sense * (peak := envelope.peak(combination.factors, sense)).value > noise
        ]

    @cached_property
    def noise(self) -> float:
        """A force this small beside the loads is a rounding error."""
        total = 0.0
        for case in self.loading.cases:
            forces = [abs(point.force) for point in case.points]
            forces += [(abs(line.first) + abs(line.last)) * (line.end - line.start) for line in case.lines]
            total += sum(forces) * max(abs(case.low), abs(case.high))
        return 1e-11 * total
