"""What a beam's loads ask of each notch and birdsmouth: the full shear there, and the moment on what is left."""

from collections.abc import Iterator
from functools import partial

from beambook.calc.expression import Given, Step, Term
from beambook.calc.rounding import IN_LB, INCH, POUND
from beambook.materials.demands import BRACED, BeamFinding
from beambook.materials.wood.cuts import Cut, CutSection
from beambook.members.beam.checks.bending import moment_of
from beambook.members.beam.checks.loaded import LoadedBeam
from beambook.standards.asce7.combinations import Combination
from beambook.standards.nds.notches import birdsmouth_depth
from beambook.statics.curves import Effect
from beambook.statics.envelope import Peak
from beambook.statics.structure import Region

NOTCH, NOTCH_DEPTH, NOTCH_LENGTH, NOTCH_BENDING = CUT_CHECKS = ("notch", "notch_depth", "notch_length", "notch_bending")


def cut_findings(loaded: LoadedBeam) -> dict[str, list[BeamFinding]]:
    found: dict[str, list[BeamFinding]] = {name: [] for name in CUT_CHECKS}
    for support, seat in enumerate(loaded.beam.seats):
        for name, finding in _CutSupport(loaded, support).findings() if seat.is_cut else ():
            found[name].append(finding)
    return found


def added_by_cuts(loaded: LoadedBeam, region: Region, combination: Combination) -> Iterator[Step]:
    """The deflection of a span or an overhang that each notch adds, if it runs past its bearing."""
    for support, seat in enumerate(loaded.beam.seats):
        if seat.notch and (seat.notch.length or 0.0) > seat.length:
            yield from _CutSupport(loaded, support).added_deflection(region, combination)


class _CutSupport:
    """The first or the last support: no other may be cut."""

    def __init__(self, loaded: LoadedBeam, support: int) -> None:
        beam, section = loaded.beam, loaded.section
        self._loaded = loaded
        self._seat = seat = beam.seats[support]
        self._x = beam.supports[support]
        self._support = support
        self._place = f"support {support + 1}"
        self._inward = -1 if support else 1
        self._span = beam.spans[-1 if support else 0]
        notch, along = seat.notch, beam.pitch.slope_factor
        length = notch.length if notch else None
        self._reach = max(length or 0.0, seat.length) - seat.half
        if notch:
            depth = Step("d_cut", Term(notch.depth), INCH, f"Depth of the notch in the {notch.face}")
        else:
            depth = birdsmouth_depth(Given("ℓ_b", seat.length, INCH), beam.angle or Term(0))
        overhang = beam.overhang[support > 0]
        past_face = along * max((length or 0.0) - seat.length, 0.0)
        tail = overhang - seat.half if overhang else None
        cut = Cut(
            bool(notch and notch.face == "top"), depth, length and along * length, past_face, tail, bool(beam.angle)
        )
        self._section = CutSection(section, cut)

    def _peaks(self, effect: Effect, combination: Combination) -> Iterator[Peak]:
        """The extremes of each sense within the cut, on each side of the support."""
        start, end = sorted((self._x - self._inward * self._seat.half, self._x + self._inward * self._reach))
        for index, region in enumerate(self._loaded.regions):
            if min(region.end, end) - max(region.start, start) > 1e-6:
                envelope = self._loaded.forces.envelope(effect, index)
                yield from (envelope.peak(combination.factors, sense, start, end) for sense in (1, -1))

    def added_deflection(self, region: Region, combination: Combination) -> Iterator[Step]:
        """Another span or an overhang takes it in proportion to its length."""
        if self._section.is_severed:
            return
        number, along = self._support + 1, self._loaded.beam.pitch.slope_factor
        largest = max(abs(peak.value) for peak in self._peaks(Effect.MOMENT, combination))
        moment = Step(f"M_cut{number}", Term(largest), IN_LB, f"Largest moment in the notch at {self._place}")
        reach = Step(f"a_{number}", Term(along * self._reach), INCH, "Length of that notch within the span")
        added = self._section.added_deflection(moment, reach)
        if self._support not in (region.left, region.right):
            added = added * Given("L", region.length, INCH) / Given("L_cut", self._span, INCH)
        yield Step(f"Δ_cut{number}", added, INCH, f"Deflection added by the notch at {self._place}")

    def _tail_lifts(self, combination: Combination) -> bool:
        """Whether some pattern bends the overhang beyond this support upward at its root."""
        loaded, index = self._loaded, len(self._loaded.regions) - 1 if self._support else 0
        if not loaded.regions[index].is_overhang:
            return False
        envelope, half = loaded.forces.envelope(Effect.MOMENT, index), self._seat.half
        peak = envelope.peak(combination.factors, 1, self._x - half, self._x + half)
        return peak.value > loaded.noise * loaded.beam.length

    def findings(self) -> Iterator[tuple[str, BeamFinding]]:
        loaded, section, along = self._loaded, self._section, self._loaded.beam.pitch.slope_factor
        for combination, acting in loaded.acting.items():
            shears = [peak for peak in self._peaks(Effect.SHEAR, combination) if peak.sense * peak.value > loaded.noise]
            lifts = any(peak.sense != self._inward for peak in shears)
            limits = {NOTCH_DEPTH: section.depth(lifts, self._tail_lifts(combination))}
            if length := section.length(along * self._seat.half, along * self._seat.length, along * self._span, lifts):
                limits[NOTCH_LENGTH] = length
            for name, check in limits.items():
                yield name, BeamFinding(check, combination, self._place, self._x, check.demand, loaded.in_full)
            if section.is_severed:
                continue
            for peak in shears:
                force = loaded.square_to_it(Given("V", abs(peak.value), POUND, "Shear, with no reduction"))
                check = section.shear(force, acting, lifts=peak.sense != self._inward)
                pattern = partial(loaded.forces.pattern, peak)
                yield NOTCH, BeamFinding(check, combination, self._place, peak.x, force, pattern)
            for peak in self._peaks(Effect.MOMENT, combination):
                if peak.sense * peak.value > loaded.noise * loaded.beam.length:
                    moment = moment_of(loaded, combination, peak, BRACED, None, loaded.bracing_as_given)
                    yield NOTCH_BENDING, section.bending(moment)._replace(place=self._place)
