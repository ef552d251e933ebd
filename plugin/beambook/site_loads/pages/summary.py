"""The site's figures in short: for the design criteria, the diff and the JSON."""

from collections.abc import Iterator
from typing import Any

from beambook.calc.expression import Given
from beambook.calc.rounding import fixed
from beambook.document.blocks import Symbol, Text, joined
from beambook.site_loads.job_site import JobSite
from beambook.site_loads.pages.given import figure_of
from beambook.site_loads.plan import AXES

SNOW, WIND, SEISMIC = "Snow", "Wind", "Seismic"
OF_THE_BUILDING = ("seismic, Cs", "seismic, V", *(f"wind, shear along {axis}" for axis in AXES))
"""Facts of the diff that reach no member's own load."""


def page_id(part: str) -> str:
    """No member's id starts with an underscore."""
    return f"_{part.lower()}"


def figures(job: JobSite | None) -> dict[str, dict[str, str]]:
    """Gives the figures of each part as they are printed, by symbol or by name."""
    found: dict[str, dict[str, str]] = {}

    def said(*givens: Given) -> dict[str, str]:
        return {given.symbol: figure_of(given) for given in givens}

    if job and job.site.snow:
        roof = job.snow(job.pitch)
        level = {"level": "strength"} if job.site.snow_level.to_service < 1 else {}
        found[SNOW] = said(roof.ground, Given("C_e", roof.site.exposure), roof.thermal, roof.flat, roof.balanced)
        found[SNOW] |= {"I_s": "1"} | level | {"uniform": f"{fixed(roof.uniform.value, 1)} psf"}
        found[SNOW] |= {"W_2": f"{roof.site.winter_wind:g}"} if roof.site.winter_wind else {}
    if job and (wind := job.wind):
        found[WIND] = said(wind.velocity.speed) | {"exposure": str(wind.velocity.site.exposure), "risk category": "II"}
        found[WIND] |= said(wind.velocity.topography, wind.qh) | {"enclosed": "GCpi = ±0.18"}
        found[WIND] |= {f"shear along {axis}": f"{fixed(wind.along[axis][-1].shear)} lb" for axis in AXES}
    if job and (quake := job.earthquake):
        site_class = {"site class": quake.site.site_class or "default"}
        found[SEISMIC] = ({"S_S": f"{quake.site.ss:g} g"} if quake.site.ss else {}) | said(quake.s1) | site_class
        found[SEISMIC] |= said(quake.sds, quake.sd1) | {"design category": quake.category, "I_e": "1"}
        found[SEISMIC] |= said(quake.r, quake.rho, quake.omega, quake.cd)
        if loads := job.seismic:
            found[SEISMIC] |= {"C_s": fixed(loads.coefficient.value, 4), "V": f"{fixed(loads.base_shear.value)} lb"}
    if job and job.site.elevation:
        found[WIND if WIND in found else next(iter(found))]["elevation"] = f"{fixed(job.site.elevation)} ft"
    return found


def criteria_rows(job: JobSite | None) -> Iterator[tuple[str, Text]]:
    for part, said in figures(job).items():
        items: Iterator[Text] = (
            [Symbol(name), f" = {text}"] if "_" in name or len(name) == 1 else f"{name}: {text}"
            for name, text in said.items()
        )
        yield part, joined("; ", items)


def site_facts(job: JobSite | None, *parts: str) -> dict[str, str]:
    """Gives the figures of some parts, or of all, in the words of a diff."""
    every = figures(job).items()
    return {
        f"{part.lower()}, {name.replace('_', '')}": text
        for part, said in every
        if part in (parts or (part,))
        for name, text in said.items()
    }


def site_json(job: JobSite) -> dict[str, Any]:
    found: dict[str, Any] = {}
    if job.site.snow:
        roof = job.snow(job.pitch)
        found["snow"] = {"pf": roof.flat.value, "ps": roof.balanced.value, "uniform": roof.uniform.value}
    if wind := job.wind:
        shears = {s.name: {axis: wind.level(s.name, axis).shear for axis in AXES} for s in wind.building.stories}
        found["wind"] = {"qh": wind.qh.value, "stories": shears}
    if quake := job.earthquake:
        loads = job.seismic
        found["seismic"] = {
            "SDS": quake.sds.value,
            "SD1": quake.sd1.value,
            "category": quake.category,
            "Cs": loads and loads.coefficient.value,
            "V": loads and loads.base_shear.value,
            "stories": {
                level.story.name: {
                    "weight": level.weight.total,
                    "shear": level.shear,
                    "diaphragm": level.diaphragm.value,
                }
                for level in (loads.levels if loads else ())
            },
        }
    return found
