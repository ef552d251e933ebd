"""Every check of a beam of one section."""

from collections.abc import Callable
from functools import cached_property, partial

from beambook.loads.reactions import Support
from beambook.materials.demands import AUTO, BeamFinding, Edge, Force, Moment
from beambook.materials.section import Size
from beambook.members.beam.checks.bearing import plate, point_loads, reactions
from beambook.members.beam.checks.bending import bending, moments, slenderness
from beambook.members.beam.checks.bracing import lacking, widest_bracing
from beambook.members.beam.checks.crushing import crushing
from beambook.members.beam.checks.cuts import CUT_CHECKS, cut_findings
from beambook.members.beam.checks.deflection import live_deflection, total_deflection
from beambook.members.beam.checks.loaded import LoadedBeam
from beambook.members.beam.checks.shear import shear
from beambook.members.beam.checks.supports import support_of
from beambook.members.beam.model import Beam
from beambook.sheets.findings import SLENDERNESS, Checked, allowed_ratio, worst
from beambook.sheets.joints import CRUSHING

BENDING, SHEAR, BEARING, PLATE = "bending", "shear", "bearing", "plate"
DEFLECTION_LIVE, DEFLECTION_TOTAL = "deflection_live", "deflection_total"


class BeamResult(Checked):
    """Each check runs when it is first asked for, so that a search can stop at the first that fails."""

    def __init__(self, beam: Beam, size: Size, plies: int) -> None:
        self.beam = beam
        self.section = section = beam.material.section(size, plies, beam.carries_others)
        self.loaded = loaded = LoadedBeam(beam, section)
        self._findings: dict[str, list[BeamFinding]] = {}
        self._checks: dict[str, Callable[[BeamResult], list[BeamFinding]]] = {
            BENDING: lambda result: bending(loaded, result.moments),
            SHEAR: lambda _: shear(loaded),
            DEFLECTION_LIVE: lambda _: live_deflection(loaded),
            DEFLECTION_TOTAL: lambda _: total_deflection(loaded),
            **{name: partial(BeamResult._local, name=name) for name in (*section.at_supports, *section.under_loads)},
            PLATE: lambda result: plate(beam, section, result.reactions),
            CRUSHING: lambda _: crushing(loaded),
            **{name: partial(BeamResult._of_cuts, name=name) for name in CUT_CHECKS},
            SLENDERNESS: lambda result: slenderness(loaded, result.moments),
        }

    def findings(self, name: str) -> list[BeamFinding]:
        if name not in self._findings:
            self._findings[name] = self._checks[name](self)
        return self._findings[name]

    def _local(self, name: str) -> list[BeamFinding]:
        found: list[BeamFinding | None] = []
        if check := self.section.at_supports.get(name):
            found += map(check, self.reactions)
        if check := self.section.under_loads.get(name):
            found += map(check, point_loads(self.loaded, self.bracing))
        return list(filter(None, found))

    def _of_cuts(self, name: str) -> list[BeamFinding]:
        return self._at_cuts[name]

    @cached_property
    def _at_cuts(self) -> dict[str, list[BeamFinding]]:
        return cut_findings(self.loaded)

    @cached_property
    def moments(self) -> list[Moment]:
        return list(moments(self.loaded, self.bracing))

    @cached_property
    def reactions(self) -> list[Force]:
        return list(reactions(self.loaded, self.bracing))

    def at_support(self, index: int) -> list[BeamFinding]:
        """The findings that a longer bearing there may fix."""
        names, place = (*self.section.at_supports, PLATE), f"support {index + 1}"
        return [finding for name in names for finding in self.findings(name) if finding.place == place]

    @cached_property
    def bracing(self) -> dict[int, Edge]:
        """How the edge that each sense of moment compresses is held, with `auto` worked out."""
        edges = self.loaded.bracing_as_given.items()
        return {sense: widest_bracing(self.loaded, sense) if edge == AUTO else edge for sense, edge in edges}

    @cached_property
    def bracing_lacked(self) -> dict[int, float]:
        return lacking(self.loaded, self.bracing) if self.fails_between_braces else {}

    @property
    def fails_between_braces(self) -> bool:
        """Whether it fails a check that more bracing might fix."""
        under_loads_alone = self.section.under_loads.keys() - self.section.at_supports.keys()
        return any(map(self.fails, (BENDING, SLENDERNESS, *under_loads_alone)))

    def within(self, ratio: float) -> bool:
        return not any(self._exceeds(name, ratio) for name in self._checks)

    def fails(self, name: str) -> bool:
        """Whether one check is over the ratio that the beam's search allows."""
        return self._exceeds(name, self.beam.auto.max_ratio)

    def _exceeds(self, name: str, margin: float) -> bool:
        most = allowed_ratio(name, margin)
        return any(finding.ratio > most for finding in self.findings(name))

    @cached_property
    def ok(self) -> bool:
        return all(finding.check.ok for finding in self.checks.values())

    @cached_property
    def checks(self) -> dict[str, BeamFinding]:
        """The governing finding of each check that applies."""
        return {name: worst(findings) for name in self._checks if (findings := self.findings(name))}

    @cached_property
    def supports(self) -> list[Support]:
        return [support_of(self.loaded, index, self._underside(index)) for index in range(len(self.beam.seats))]

    def _underside(self, index: int) -> float:
        """Gives the ratio of its own bearing at a support."""
        names, place = self.section.at_supports.keys() - {"web_buckling"}, f"support {index + 1}"
        return max((each.ratio for name in names for each in self.findings(name) if each.place == place), default=0.0)
