"""The figures that the site gives to one entry of a member's loads."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from beambook.calc.expression import Given, Step, greater
from beambook.calc.rounding import PSF, fixed
from beambook.inputs.geometry.pitch import LEVEL, Pitch
from beambook.inputs.geometry.positions import Position
from beambook.inputs.problems import Refusal
from beambook.inputs.quantities.units import FOOT, Measure
from beambook.loads.figures import SITE, SURCHARGE, UNBALANCED, Figure, asked_for
from beambook.loads.keys import SIDES, Draft
from beambook.loads.model import BALANCED, EAVE_ICE, LEEWARD, WINDWARD
from beambook.loads.named import NamedLoad, lies_on_a_slope
from beambook.loads.of_the_site import Exposed
from beambook.site_loads import cladding
from beambook.site_loads.building import RoofShape
from beambook.site_loads.job_site import JobSite
from beambook.site_loads.snow import RoofSnow, Unbalanced, unbalanced
from beambook.site_loads.surcharges import Ramp, on_a_strip
from beambook.standards.asce7 import roof_live
from beambook.standards.asce7.cladding import effective_area
from beambook.standards.asce7.load_types import LoadType, SnowLevel

SNOW = LoadType.SNOW
_NO_WIND = "The site has no wind. Add it to `site` in `_project.yaml`, like `wind: {speed: 110 mph, exposure: B}`."
_PLACE_A_SURCHARGE = (
    "A drift or sliding snow needs its place. On a beam that runs away from the step, add `from: left` or "
    "`from: right`. On a member that runs along it, give the strip that it carries, like `distance: 0 to 5 ft`."
)
_REACHES_THE_RIDGE = 1.5
"""In feet. A rafter that is this near to the roof's own length from eave to ridge is taken to span all of it."""


def in_psf(psf: float, why: str = "") -> Figure:
    typed = f"{fixed(psf, 1)} psf" + (f" ({why})" if why else "")
    return Figure(psf / FOOT**2, Measure.PRESSURE, typed, is_from_site=True)


class SiteFigures(NamedTuple):
    """`load` is the named load that the entry takes, if any. `level` is that of the member's own snow."""

    job: JobSite
    load: NamedLoad | None
    level: SnowLevel

    def _snow(self, psf: float, why: str = SITE) -> Figure:
        return in_psf(psf * self._to_its_level, why)

    @property
    def _to_its_level(self) -> float:
        return self.job.site.snow_level.to_service / self.level.to_service

    def _slopes(self, draft: Draft, member: Exposed) -> list[Pitch]:
        """Gives the load's and the member's, where they have one. `pitch: 0` on an entry is for dead load alone."""
        own = draft.pitch if draft.pitch and draft.pitch.rise else self.load.pitch if self.load else None
        return [pitch for pitch in (own, member.pitch) if pitch is not None]

    def _roof(self, draft: Draft, member: Exposed) -> RoofSnow:
        return self.job.snow(min(self._slopes(draft, member), default=LEVEL), self.load)

    def figured(self, draft: Draft, member: Exposed) -> Draft:
        asked, figures = asked_for(draft.figures), dict(draft.figures)
        if member.is_wall and SNOW in asked:
            raise Refusal("The site's snow bears down, so it belongs in `loads`.")
        if asked.get(SNOW) == SURCHARGE:
            return self._on_a_strip(draft)
        if SNOW in asked:
            roof = self._roof(draft, member)
            is_leeward = asked[SNOW] == UNBALANCED
            figures[SNOW] = (self._snow(self._most_leeward(roof) if is_leeward else roof.uniform.value, asked[SNOW]),)
            live = roof_live.reduced(Given("A_T", 0), Given("F", roof.pitch.rise))
            figures.setdefault(LoadType.ROOF_LIVE, (in_psf(live.value, "code"),))
        if LoadType.WIND_UP in asked:
            found, why = self._pressures(draft, member)
            if member.is_wall:  # a side load is tried both ways
                del figures[LoadType.WIND_UP]
                figures[LoadType.WIND_DOWN] = (in_psf(max(found.inward.value, -found.outward.value), why),)
            else:
                figures[LoadType.WIND_DOWN] = (in_psf(found.inward.value),)
                figures[LoadType.WIND_UP] = (in_psf(-found.outward.value, why),)
        return _with(draft, figures)

    def _pressures(self, draft: Draft, member: Exposed) -> tuple[cladding.Pressures, str]:
        if self.job.wind is None:
            raise Refusal(_NO_WIND)
        pitch = None if member.is_wall else min(self._slopes(draft, member), default=self.job.pitch)
        area = _effective_area(draft, member)
        found = cladding.pressures(self.job.wind, area, pitch, draft.value_of("zone", ""))
        return found, f"site, zone {found.zone}, {fixed(area)} sq ft"

    def _most_leeward(self, roof: RoofSnow) -> float:
        """A level member may carry any part of the leeward slope, so it takes the highest."""
        if self.job.building is None:
            raise Refusal("`snow: unbalanced` needs the roof's size. Add `building` to `_project.yaml`.")
        found = unbalanced(roof, self.job.building.eave_to_ridge, is_simple=True)
        if found is None:
            raise Refusal(
                f"A {roof.pitch} roof has no unbalanced snow. Give the load its `pitch`, or write `snow: site`."
            )
        return max(roof.uniform.value, found.leeward.value + (found.surcharge.peak.value if found.surcharge else 0))

    def _on_a_strip(self, draft: Draft) -> Draft:
        if "distance" not in draft.entries or self.load is None:
            raise Refusal(_PLACE_A_SURCHARGE)
        near, far = draft.value_of("distance")
        plf = on_a_strip(self.job.surcharge(self.load), near, far) * self._to_its_level
        typed = f"{fixed(plf)} plf (site, from {near:g} to {far:g} ft off the step)"
        return _with(draft, {SNOW: (Figure(plf / FOOT, Measure.LINE, typed, is_from_site=True),)})

    def on_a_beam(
        self, draft: Draft, member: Exposed, supports: Sequence[float], length: float, is_rafter: bool
    ) -> Iterator[tuple[str, Draft]]:
        asked = asked_for(draft.figures)
        if asked.get(SNOW) == SURCHARGE and "distance" not in draft.entries:
            yield from (("", part) for part in self._from_a_step(draft, length))
            return
        whole = self.figured(draft, member)
        extent = None if draft.at else _extent(draft, supports, length)
        others = []
        if extent and is_rafter and asked.get(SNOW) == SITE:
            others = list(self._other_snow(self._roof(draft, member), supports, length))
        yield BALANCED if others else "", whole
        for way, start, end, psf in others:
            yield from ((way, part) for part in _part(whole, extent, start, end, {SNOW: (self._snow(psf),)}))
        if extent and LoadType.WIND_UP in asked:
            found, _ = self._pressures(draft, member)
            more = found.outward.value - (found.on_overhang or found.outward).value
            uplift = {LoadType.WIND_UP: (in_psf(more, "more on the overhang"),)}
            for start, end in ((0.0, supports[0]), (supports[-1], length)) if more > 0 else ():
                yield from (("", part) for part in _part(whole, extent, start, end, uplift))

    def _other_snow(
        self, roof: RoofSnow, supports: Sequence[float], length: float
    ) -> Iterator[tuple[str, float, float, float]]:
        """Yields the way, the extent and the psf of each load that takes the place of a rafter's balanced snow."""
        if found := self._unbalanced(roof, len(supports) == 2, length / FOOT):
            yield LEEWARD, 0.0, length, found.leeward.value
            if found.surcharge:  # the rafter's high end may be at the ridge
                yield LEEWARD, length - found.surcharge.width.value * FOOT, length, found.surcharge.peak.value
            if found.windward:
                yield WINDWARD, 0.0, length, found.windward.value
        if supports[0] and roof.site.has_eave_ice and roof.flat.value:
            yield EAVE_ICE, 0.0, supports[0], roof.eave_ice.value

    def _unbalanced(self, roof: RoofSnow, has_one_span: bool, length: float) -> Unbalanced | None:
        """A rafter that is shorter than the building's slope may be on a smaller roof, and takes the worse rule."""
        building = self.job.building
        if building and building.roof.shape is RoofShape.MONOSLOPE:
            return None
        own = unbalanced(roof, length, has_one_span)
        if own is None or building is None or building.eave_to_ridge <= length + _REACHES_THE_RIDGE:
            return own
        whole = unbalanced(roof, building.eave_to_ridge, is_simple=False)
        if whole is None or whole.surcharge is None:
            return own
        leeward = max(own.leeward, whole.leeward, key=lambda step: step.value)
        peak = Step("p_d", greater(whole.leeward + whole.surcharge.peak - leeward, 0), PSF, "Leeward surcharge")
        return whole._replace(leeward=leeward, surcharge=whole.surcharge._replace(peak=peak))

    def _from_a_step(self, draft: Draft, length: float) -> Iterator[Draft]:
        side = draft.start.name if draft.start else ""
        if side not in SIDES or draft.end or draft.at or self.load is None:
            raise Refusal(_PLACE_A_SURCHARGE)
        ramps = [part for ramp in self.job.surcharge(self.load) if (part := ramp.within(0, length / FOOT))]
        for near, far, first, last in ramps or [Ramp(0.0, length / FOOT, 0.0, 0.0)]:
            ends = [(near * FOOT, first), (far * FOOT, last)]
            (start, first), (end, last) = ends if side == "left" else [(length - x, psf) for x, psf in reversed(ends)]
            figures = {SNOW: (self._snow(first, ""), self._snow(last))}
            yield _with(draft, figures)._replace(start=Position(max(start, 0.0)), end=Position(end))


def _with(draft: Draft, figures: Mapping[LoadType, tuple[Figure, ...]]) -> Draft:
    """A `pitch` that was only for the site's figures has done its work."""
    ordered = tuple((kind, figures[kind]) for kind in LoadType if kind in figures)
    entries = {key: entry for key, entry in draft.entries.items() if key != "pitch" or lies_on_a_slope(ordered)}
    return draft._replace(figures=ordered, entries=entries, pitch=draft.pitch if lies_on_a_slope(ordered) else None)


def _extent(draft: Draft, supports: Sequence[float], length: float) -> tuple[float, float]:
    start, end = (place.along(supports, length) if place else None for place in (draft.start, draft.end))
    return start or 0.0, length if end is None else end


def _part(
    whole: Draft,
    extent: tuple[float, float] | None,
    start: float,
    end: float,
    figures: Mapping[LoadType, tuple[Figure, ...]],
) -> Iterator[Draft]:
    """Yields an entry with other figures, on the part of its `extent` from `start` to `end`, if there is any."""
    low, high = extent or (0.0, 0.0)
    start, end = max(start, low), min(end, high)
    if end - start > 0.02:
        first, last = (whole.widths[0], whole.widths[-1]) if whole.widths else (0.0, 0.0)
        widths = tuple(first + (last - first) * (x - low) / (high - low) for x in (start, end))
        part = _with(whole, figures)._replace(start=Position(start), end=Position(end))
        yield part._replace(widths=widths) if first != last else part


def _effective_area(draft: Draft, member: Exposed) -> float:
    """In ft². A load at one point has only its own area."""
    if draft.area:
        return draft.area / FOOT**2
    width = sum(draft.widths) / len(draft.widths) if draft.widths else member.spacing or 0.0
    if draft.at or not member.length:
        return max(width * (member.spacing or 0.0) / FOOT**2, 1.0)
    return effective_area(Given("L", member.length / FOOT), Given("s", width / FOOT)).value
