"""Holding the site against the edition, the building and the named loads, once the project file is read."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from beambook.calc.rounding import fixed
from beambook.inputs.geometry.pitch import LEVEL
from beambook.inputs.problems import Refusal, quoted
from beambook.inputs.quantities.units import FOOT, Measure
from beambook.loads.figures import SITE, SURCHARGE, Figure, asked_for
from beambook.loads.named import NamedLoad
from beambook.site_loads.building import Building, RoofShape
from beambook.site_loads.job_site import JobSite
from beambook.site_loads.scope import RefusalAt
from beambook.site_loads.site import Site
from beambook.site_loads.snow import unbalanced
from beambook.site_loads.weights import with_dead_loads
from beambook.standards.asce7.edition import Asce7
from beambook.standards.asce7.load_types import LoadType, SnowLevel
from beambook.standards.editions import Code

_USUAL_SPEEDS = {Asce7.E10: (110, 195), Asce7.E16: (90, 195), Asce7.E22: (85, 195)}
"""In mph, for Risk Category II. A lower one may be the allowable stress speed of an older code."""
_SUBJECTS = {
    "snow": r"snow|^p_?[gf]$",
    "wind": r"wind(?!ow)|^exposure",
    "seismic": r"seismic|earthquake|site class|^s_?d[s1]$",
}


def job_site(
    site: Site | None, building: Building | None, code: Code | None, loads: Sequence[NamedLoad] | None
) -> JobSite:
    """Raises a RefusalAt for whatever could not be worked out later."""
    if site is None:
        return JobSite(Site(), building and with_dead_loads(building, loads))
    if code is None:
        raise RefusalAt(
            "The mapped values differ by edition, so `site` needs the project's `code`, like `code: IBC 2021`.",
            site.line,
        )
    job = JobSite(replace(site, edition=Asce7(code.asce7)), building and with_dead_loads(building, loads))
    if site.wind and building is None:
        example = "`building: {plan: {x: 40 ft, y: 28 ft}, roof: {shape: flat}, stories: {main: {height: 9 ft}}}`"
        raise RefusalAt(f"The wind depends on the building's size. Add it, like {example}.", site.wind.line)
    if site.snow:
        _review_snow(job, site.snow.line, loads or ())
    _ = job.wind, job.earthquake, job.seismic
    return job


def with_building(project: JobSite | None, building: Building, loads: Sequence[NamedLoad] | None) -> JobSite:
    """Gives the project's site with another building on it. Raises a RefusalAt, at a line of that building."""
    job = JobSite(project.site if project else Site(), with_dead_loads(building, loads))
    try:
        _ = job.wind, job.seismic
    except RefusalAt as refusal:
        is_its_own = refusal.line in (building.line, building.roof.line, *(story.line for story in building.stories))
        raise RefusalAt(str(refusal), refusal.line if is_its_own else building.line) from None
    return job


def _review_snow(job: JobSite, line: int, loads: Sequence[NamedLoad]) -> None:
    roof, edition, building = job.snow(job.pitch), job.site.edition, job.building
    for key, value in (("W2", roof.site.winter_wind), ("R_value", roof.site.r_value)):
        if value and edition is not Asce7.E22:
            raise RefusalAt(f"`{key}` belongs to ASCE 7-22, but the project's `code` has {edition}. Check both.", line)
    try:
        if building and building.roof.shape in (RoofShape.GABLE, RoofShape.HIP):
            unbalanced(roof, building.eave_to_ridge, is_simple=False)
        for load in loads:
            line = load.line
            job.surcharge(load)
    except Refusal as refusal:
        raise RefusalAt(str(refusal), line) from None


def doubts(job: JobSite, loads: Sequence[NamedLoad], level: SnowLevel) -> Iterator[tuple[int, str]]:
    """Yields the line and the words of each warning. `level` is that of the snow that the project types."""
    site = job.site
    if site.wind and not (speeds := _USUAL_SPEEDS[site.edition])[0] <= site.wind.speed <= speeds[1]:
        usual = f"{site.edition} maps about {speeds[0]} to {speeds[1]} mph"
        yield (
            site.wind.line,
            f"The speed is {site.wind.speed:g} mph, but {usual}. Give the mapped speed, not an ASD one.",
        )
    if (quake := job.earthquake) and (quake.s1.value > (quake.site.ss or 9) or quake.sd1.value > 2 * quake.sds.value):
        yield quake.site.line, "The acceleration at 1 s is far above that at short periods. Are the two swapped?"
    for load in loads if site.snow else ():
        typed = dict(load.figures).get(LoadType.SNOW, ())
        if len(typed) == 1 and typed[0].kind is Measure.PRESSURE and not asked_for(load.figures) and not load.base:
            uniform = job.snow(load.pitch or LEVEL).uniform.value * site.snow_level.to_service / level.to_service
            if typed[0].value * FOOT**2 < uniform - 0.05:
                less = f"{quoted(load.name)} has {typed[0].typed} of snow, less than the site's {fixed(uniform, 1)} psf"
                yield load.line, f"{less}. Write `snow: site`."


def said_twice(job: JobSite, names: Iterable[str]) -> Iterator[str]:
    """Yields a warning for each line of `criteria` on a subject that the site gives."""
    for name in names:
        for part, pattern in _SUBJECTS.items():
            if getattr(job.site, part) and re.search(pattern, name.lower()):
                yield f"{quoted(name)} in `criteria` is only text, and may differ from the {part} in `site`. Remove it."


def as_listed(job: JobSite, load: NamedLoad) -> NamedLoad:
    """Gives a named load whose figures from the site say what they come to, for the criteria and the diff."""

    def listed(kind: LoadType, figure: Figure) -> Figure:
        if figure.asks == SURCHARGE and job.site.snow:
            peak = max((ramp.first for ramp in job.surcharge(load)), default=0.0)
            return figure._replace(typed=f"{fixed(peak, 1)} psf more at the step")
        if figure.asks == SITE and kind is LoadType.SNOW and job.site.snow:
            return figure._replace(typed=f"{fixed(job.snow(load.pitch or LEVEL, load).uniform.value, 1)} psf (site)")
        return figure

    return load._replace(figures=tuple((kind, tuple(listed(kind, f) for f in pair)) for kind, pair in load.figures))
