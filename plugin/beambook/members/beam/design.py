"""A beam that has been checked, as the book and the reports know it."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from typing import Any

from beambook.loads.reactions import Support
from beambook.materials.demands import AUTO, NEGATIVE, POSITIVE, UNBRACED
from beambook.materials.section import Requirement
from beambook.members.beam import phrases
from beambook.members.beam.cautions import cautions
from beambook.members.beam.checks.bracing import EDGES
from beambook.members.beam.checks.result import SHEAR, BeamResult
from beambook.members.beam.checks.shear import largest_shear
from beambook.members.beam.fixes import candidates
from beambook.members.beam.model import Beam
from beambook.members.beam.requirements import requirements
from beambook.members.beam.search import sizing
from beambook.sheets.design import Basis, Option, Stock
from beambook.sheets.fixes.trials import Fix, Trials
from beambook.sheets.search import SectionDesign


class BeamDesign(SectionDesign):
    member: Beam
    without_a_fix = "No standard section passes. Check the loads and their units, or shorten the span."

    def __init__(self, beam: Beam) -> None:
        self.member = beam
        self.choice, self.bounds = sizing.choose(beam), beam.auto
        self.result: BeamResult = self.choice.result
        result, section = self.result, self.result.section
        self.ok = self.choice.found and result.ok
        self.warnings = (*self.choice.warnings(beam.auto), *beam.warnings, *cautions(result))
        self.checks = result.checks
        self.combinations = result.loaded.rows
        self.callout = str(section)
        self.product = section.product
        self.size = str(section.size)
        self.plies = section.plies
        self.extent = phrases.spans(beam)
        self.spans = beam.spans
        self.limits = beam.deflection.words

    @property
    def basis(self) -> Basis:
        description = self.result.section.description
        return Basis(description.standard, tuple(description.values))

    @property
    def supports(self) -> Sequence[Support]:
        return self.result.supports

    def needs(self) -> Iterable[Requirement]:
        return requirements(self.result)

    def causes(self) -> Iterable[str]:
        return candidates.causes(self.result)

    def fixes(self, trials: Trials[Beam]) -> Iterable[Fix | None]:
        return candidates.fixes(self.result, trials)

    def passing(self) -> Iterator[Option]:
        return sizing.passing(self.member)

    def stock(self) -> Stock:
        section, length = self.result.section, self.member.total_length
        sides = (section.size.width, section.size.depth)
        return Stock(self.product, self.size, sides, self.plies, self.plies * length, section.weight(length).value)

    def values(self) -> dict[str, Any]:
        beam, section, loaded = self.member, self.result.section, self.result.loaded
        return {
            "spans": list(beam.spans),
            **section.values(),
            "self_weight": section.self_weight.value,
            "weight": section.weight(beam.total_length).value,
            "M_max": self._moment(POSITIVE),
            "M_min": self._moment(NEGATIVE),
            "V_max": max(largest_shear(loaded, combination) for combination in loaded.combinations),
            "V_reduced": max(finding.effect.value for finding in self.result.findings(SHEAR)),
            **({"bracing_required": self._brace_spacings()} if AUTO in beam.lateral_support else {}),
        }

    def _moment(self, sense: int) -> float:
        return max([peak.value for _, peak in self.result.loaded.moments if peak.sense == sense], key=abs, default=0.0)

    def _brace_spacings(self) -> dict[str, Any]:
        """Of each edge: 0 if it is held throughout, and None if at the supports only."""
        beam, spacings = self.member, {}
        for sense, edge in self.result.bracing.items():
            if isinstance(edge, tuple):
                edge = max(b - a for a, b in pairwise(sorted({0.0, *edge, *beam.supports, beam.length})))
            spacings[EDGES[sense]] = None if edge == UNBRACED else edge
        return spacings
