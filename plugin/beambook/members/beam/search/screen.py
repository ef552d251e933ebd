"""Ruling sections out of a search without checking them in full. No verdict rests on this.

A section that has failed shows where, and under which pattern of load. Another section is put to that one case, with
its own weight and stiffness. Its worst case can only be worse, so a section that fails here fails the full check too.
"""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import cache, cached_property, lru_cache
from itertools import chain

from beambook.calc.expression import Given
from beambook.materials.demands import AUTO, BRACED, BeamFinding, Edge, Moment
from beambook.materials.family import Material, Piece
from beambook.materials.section import Section
from beambook.members.beam.checks.bearing import plate, point_loads
from beambook.members.beam.checks.bending import moments
from beambook.members.beam.checks.crushing import crushing
from beambook.members.beam.checks.loaded import LoadedBeam, flexibility_of, stiffness_of, weight_on_plan
from beambook.members.beam.checks.loading import loading_of
from beambook.members.beam.checks.result import (
    BENDING,
    DEFLECTION_LIVE,
    DEFLECTION_TOTAL,
    PLATE,
    SHEAR,
    BeamResult,
)
from beambook.members.beam.checks.shear import reach_of_relief
from beambook.members.beam.model import Beam
from beambook.sheets.findings import SLENDERNESS, worst
from beambook.sheets.joints import CRUSHING
from beambook.standards.asce7.combinations import Combination
from beambook.standards.asce7.load_types import LoadType
from beambook.statics.arrangement import Arrangement
from beambook.statics.curves import Effect
from beambook.statics.structure import Case

Trial = Callable[[Section], float]
"""A ratio that the full check of a section reaches or exceeds."""

_ROUNDING = 1 - 1e-9
_HAIR = 1e-6  # in


def _new_section(material: Material, piece: Piece, is_girder: bool) -> Section:
    return material.section(*piece, is_girder)


_section: Callable[..., Section] = lru_cache(maxsize=2048)(_new_section)  # a book's searches try the same few


class _Pattern:
    """The loads of one finding, on a beam of any section."""

    def __init__(self, loaded: LoadedBeam, combination: Combination, multiples: Sequence[float], unit: Sequence[Case]):
        self._beam = loaded.beam
        self._weight = weight_on_plan(loaded.beam, loaded.section)
        factors = dict[str, float](combination.factors)
        cases = zip(loaded.loading.cases, multiples, strict=True)
        loads = [(case, factors.get(case.group, 0) * multiple) for case, multiple in cases]
        weight = [(case, factors.get(LoadType.DEAD, 0)) for case in unit]

        @cache
        def solved(flexibility: float) -> tuple[Arrangement, Arrangement]:
            return Arrangement(loaded.regions, loads, flexibility), Arrangement(loaded.regions, weight, flexibility)

        self._solved = solved

    def read(self, section: Section, reading: Callable[[Arrangement], float], flexibility: float = 0.0) -> float:
        as_found, per_weight = map(reading, self._solved(flexibility))
        return as_found + (weight_on_plan(self._beam, section) - self._weight) * per_weight


class Screen:
    """With `may_change`, it rules out only the sections that no more bracing or bearing would save."""

    def __init__(self, beam: Beam, may_change: bool = False) -> None:
        self._beam = beam
        self._is_girder = beam.carries_others
        self._may_change = may_change
        self._trials: list[Trial] = []

    def rules_out(self, piece: Piece) -> bool:
        section, most = _section(self._beam.material, piece, self._is_girder), self._beam.auto.max_ratio
        for number, trial in enumerate(self._trials):
            if _ROUNDING * trial(section) > most:
                self._trials.insert(0, self._trials.pop(number))  # the next section is likely to fail alike
                return True
        return False

    def least_ratio(self, piece: Piece) -> float:
        section = _section(self._beam.material, piece, self._is_girder)
        return _ROUNDING * max((trial(section) for trial in self._trials), default=0.0)

    def learn(self, result: BeamResult) -> None:
        """From each check that `result` fails. The floor over a flush beam is left off, as a narrower one has less."""
        if any(load.strip for load in result.beam.loads):
            bare = replace(result.beam, loads=tuple(replace(load, strip=()) for load in result.beam.loads))
            result = BeamResult(bare, result.section.size, result.section.plies)
        self._trials[:0] = self._lessons(result)

    def _lessons(self, result: BeamResult) -> Iterator[Trial]:
        loaded, fails = result.loaded, result.fails
        for name in filter(fails, (DEFLECTION_LIVE, DEFLECTION_TOTAL)):
            yield self._deflection(loaded, worst(result.findings(name)))
        if fails(BENDING) or fails(SLENDERNESS):
            yield from self._bending(loaded)
        if fails(SHEAR) and not self._may_change:
            yield self._shear(loaded, worst(result.findings(SHEAR)).combination)
        if fails(CRUSHING) and not self._may_change:
            yield lambda section: max((finding.ratio for finding in crushing(loaded, section)), default=0.0)
        for name in () if self._may_change else filter(fails, (*result.section.at_supports, PLATE)):
            yield self._bearing(result, name)

    @cached_property
    def _unit_weight(self) -> Sequence[Case]:
        return loading_of(replace(self._beam, loads=()), 1.0).cases

    def _deflection(self, loaded: LoadedBeam, found: BeamFinding) -> Trial:
        beam, sense = self._beam, 1 if found.place.endswith("down") else -1
        pattern = _Pattern(loaded, found.combination, found.pattern(), self._unit_weight)
        region = next(index for index, region in enumerate(loaded.regions) if found.x <= region.end + _HAIR)
        reading = cache(lambda loads: sense * loads.value(Effect.DEFLECTION, region, found.x))

        def trial(section: Section) -> float:
            bent = pattern.read(section, reading, flexibility_of(beam, section))
            return bent / stiffness_of(beam, section) / found.check.capacity.value

        return trial

    def _bending(self, loaded: LoadedBeam) -> Iterator[Trial]:
        """The worst moment of each sense. An edge whose bracing is yet to be settled is taken as braced."""
        for sense, given in loaded.bracing_as_given.items():
            edge: Edge = BRACED if self._may_change or given == AUTO else given
            found = [moment._replace(at_best=True) for moment in moments(loaded, {sense: edge})]
            if found:
                yield self._moment(loaded, max(found, key=lambda moment: _ratio_in_bending(loaded.section, moment)))

    def _moment(self, loaded: LoadedBeam, moment: Moment) -> Trial:
        peak = moment.peak
        pattern = _Pattern(loaded, moment.combination, loaded.forces.pattern(peak), self._unit_weight)
        reading = cache(lambda loads: loads.value(Effect.MOMENT, peak.region, peak.x))

        def trial(section: Section) -> float:
            value = pattern.read(section, reading)
            if peak.sense * value <= 1:  # in-lb: it may be no moment at all
                return 0.0
            return _ratio_in_bending(section, moment._replace(given=_as(moment.given, value)))

        return trial

    def _shear(self, loaded: LoadedBeam, combination: Combination) -> Trial:
        """The largest shear, read just beyond the reach of any reduction."""
        beam, envelopes = self._beam, (loaded.forces.envelope(Effect.SHEAR, i) for i in range(len(loaded.regions)))
        peaks = (envelope.peak(combination.factors, sense) for envelope in envelopes for sense in (1, -1))
        peak = max(peaks, key=lambda peak: peak.sense * peak.value)
        pattern = _Pattern(loaded, combination, loaded.forces.pattern(peak), self._unit_weight)
        region, sense = loaded.regions[peak.region], peak.sense
        support, edge = (region.left, region.start) if sense > 0 else (region.right, region.end)

        def trial(section: Section) -> float:
            reach = 0.0 if support is None else reach_of_relief(beam, section, region, support)
            x = edge + sense * (max(reach, sense * (peak.x - edge)) + _HAIR)
            if not region.start < x < region.end:
                return 0.0
            shear = sense * pattern.read(section, lambda loads: loads.value(Effect.SHEAR, peak.region, x))
            force = loaded.square_to_it(Given("V", max(shear, 0.0)))
            return section.shear(force, loaded.acting[combination]).value

        return trial

    def _bearing(self, result: BeamResult, name: str) -> Trial:
        beam, found = self._beam, worst(result.findings(name))
        forces = chain(result.reactions, point_loads(result.loaded, result.bracing))
        force = next(each for each in forces if (each.place, each.combination) == (found.place, found.combination))
        pattern = _Pattern(result.loaded, force.combination, force.pattern(), self._unit_weight)
        reading = cache(lambda loads: loads.reaction(beam.supports.index(force.x)))

        def trial(section: Section) -> float:
            pounds = pattern.read(section, reading) if force.is_reaction else force.given.value
            pressed = force._replace(given=_as(force.given, max(pounds, 0.0)))
            if name != PLATE and name not in section.at_supports:
                return 0.0
            found = plate(beam, section, [pressed])[0] if name == PLATE else section.at_supports[name](pressed)
            return found.ratio if found else 0.0

        return trial


def _as(given: Given, value: float) -> Given:
    return Given(given.symbol, value, given.unit)


def _ratio_in_bending(section: Section, moment: Moment) -> float:
    slenderness = section.slenderness(moment)
    return max(section.bending(moment).ratio, slenderness.value if slenderness and not slenderness.ok else 0.0)
