"""A beam that has been checked, as the book and the reports know it."""

from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import pairwise
from typing import Any

from beambook.loads.reactions import Support
from beambook.materials.demands import AUTO, NEGATIVE, POSITIVE, UNBRACED
from beambook.materials.section import Requirement
from beambook.members.beam import phrases
from beambook.members.beam.cautions import cautions
from beambook.members.beam.checks.bracing import EDGES
from beambook.members.beam.checks.result import SHEAR
from beambook.members.beam.checks.shear import largest_shear
from beambook.members.beam.fixes.candidates import advice
from beambook.members.beam.model import Beam
from beambook.members.beam.requirements import requirements
from beambook.members.beam.search import sizing
from beambook.sheets.design import Advice, Basis, Design, Option, Stock, none_passes


class BeamDesign(Design):
    member: Beam

    def __init__(self, beam: Beam) -> None:
        self.member = beam
        self.result, found, self._rejected = sizing.choose(beam)
        result, section = self.result, self.result.section
        self.ok = found and result.ok
        self.warnings = (*([] if found else [none_passes(beam.auto.max_ratio)]), *beam.warnings, *cautions(result))
        self.checks = result.checks
        self.combinations = result.loaded.combinations
        self.callout = str(section)
        self.product = section.product
        self.size = str(section.size)
        self.plies = section.plies
        self.extent = phrases.spans(beam)
        self.spans = beam.spans
        self.limits = f"{beam.deflection.live or 'none'} live and {beam.deflection.total or 'none'} total"

    @property
    def basis(self) -> Basis:
        description = self.result.section.description
        return Basis(description.standard, tuple(description.values))

    @property
    def supports(self) -> Sequence[Support]:
        return self.result.supports

    @cached_property
    def rejected(self) -> Sequence[Option]:
        """The sections nearest to the one that a search chose."""
        return list(self._rejected())

    @cached_property
    def requirements(self) -> Sequence[Requirement]:
        return list(requirements(self.result)) if self.ok else []

    @cached_property
    def advice(self) -> Advice | None:
        return None if self.ok else advice(self.result)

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
