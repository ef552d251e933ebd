"""Published snow, wind and seismic examples, run through the site's own clauses."""

import math
from pathlib import Path

import yaml

from beambook.calc.expression import Given
from beambook.inputs.geometry.pitch import Pitch
from beambook.site_loads import seismic as site_seismic
from beambook.site_loads import snow as site_snow
from beambook.site_loads import wind as site_wind
from beambook.site_loads.building import Building, Roof, RoofShape, Story
from beambook.site_loads.plan import Extent, PlanRectangle
from beambook.site_loads.site import Site, SiteSeismic, SiteSnow, SiteWind
from beambook.standards.asce7 import cladding, roof_live, seismic, snow, wind
from beambook.standards.asce7.edition import Asce7
from tests.verification.figure import Example, Figure


def given(value):
    return Given("x", value)


def asce7(year):
    return Asce7(f"ASCE 7-{year}")


def windy(edition, V, exposure, Kzt=1.0, elevation=0.0):
    return Site(asce7(edition), elevation, wind=SiteWind(V, wind.Exposure(exposure), Kzt))


def velocity(z, use="directional", **site):
    at, is_cladding = site_wind.velocity_at(windy(**site)), use == "cladding"
    kz = wind.exposure_coefficient(at.edition, at.site.exposure, given(z), "z", is_cladding)
    return {"Kz": kz.value, "q_without_Kd": at.pressure(given(z), "z", is_cladding).value / 0.85}


def _with_rounded_kz(at, height):
    kz = wind.exposure_coefficient(at.edition, at.site.exposure, given(height), "z")
    return wind.velocity_pressure(at.edition, given(round(kz.value, 2)), at.topography, at.elevation, at.speed, "z")


def directional(h, L, B, theta=0.0, z=None, GCpi=0.18, rounds_kz=False, **site):
    at = site_wind.velocity_at(windy(**site))
    qh, qz = (at.pressure(given(height), "z") for height in (h, z or h))
    surfaces = {"windward": wind.WINDWARD_WALL, "leeward": wind.leeward_wall(at.edition, L, B), "side": wind.SIDE_WALL}
    surfaces |= {f"band{n}": band for n, band in enumerate(wind.roof_bands(at.edition, h / L), 1)}
    surfaces["band_high"] = given(wind.LEAST_SUCTION)
    if theta >= 10:
        surfaces |= zip(("roof_low", "roof_high", "roof_lee"), wind.roof_slopes(at.edition, theta, h / L), strict=True)
    if rounds_kz:
        qh, qz = (_with_rounded_kz(at, height) for height in (h, z or h))
    found = {"qh": qh.value, "qz": qz.value}
    for name, cp in surfaces.items():
        q = qz if name == "windward" else qh
        found[f"Cp/{name}"] = cp.value
        for case, sign in enumerate((1, -1)):
            found[f"p/{name}/{case}"] = wind.surface_pressure(at.edition, q, cp, qh, given(sign * GCpi)).value
    return found


def _stories(heights, plan, weights=None):
    spans = zip([0, *heights], heights, weights or [None] * len(heights), strict=False)
    return tuple(Story(str(n), top - foot, plan, weight=weight) for n, (foot, top, weight) in enumerate(spans))[::-1]


def wind_stories(length, width, levels, pitch=0.0, roof="gable", eave_overhang=0.0, rake_overhang=0.0, **site):
    """`mid_story` has the totals with the windward pressure taken at the middle of each story."""
    plan = (PlanRectangle(Extent(0, length), Extent(0, width)),)
    building = Building(Roof(RoofShape(roof), Pitch(pitch), "x", eave_overhang, rake_overhang), _stories(levels, plan))
    loads = site_wind.wind_on(windy(**site), building)
    found = {"h": loads.height.value, "qh": loads.qh.value}
    for name, axis in (("across", "y"), ("along", "x")):
        top, lowest = loads.along[axis][0], loads.along[axis][-1]
        walls = lowest.faces[-1]
        found[f"{name}/roof"] = top.faces[0].pressure.value * top.faces[0].area.value
        found[f"{name}/with_lowest_half_story"] = lowest.shear_by_pressure + walls.pressure.value * walls.area.value
        found[f"{name}/F_minimum/0"] = lowest.by_minimum.value
        found[f"mid_story {name}/with_lowest_half_story"] = found[f"{name}/roof"] + sum(
            site_wind.width_facing(story, axis)
            * story.height
            * wind.net_wall_pressure(
                loads.velocity.edition,
                loads.velocity.pressure(given(building.top_of(story) - story.height / 2), "z"),
                loads.qh,
                site_wind.leeward_coefficient(loads, story, axis),
            ).value
            for story in building.stories
        )
    return found


def on_cladding(h, least, theta, area, roof="gable", GCpi=0.18, rounds_kz=False, decimals=9, **site):
    at = site_wind.velocity_at(windy(**site))
    qh, walls = at.pressure(given(h), "h", True), cladding.on_walls(at.edition, area, theta)
    qh = _with_rounded_kz(at, h) if rounds_kz else qh
    slope = cladding.on_roof(at.edition, area, theta, roof == "hip", h / least)
    found = {"a": cladding.edge_width(given(least), given(h)).value, "qh": qh.value}
    for zone, value in {"wall+": walls.inward, "+": slope.inward, **walls.outward, **slope.outward}.items():
        # The sources print the pressure before the minimum of 16 psf, which a hundredfold q_h keeps from governing.
        pressure = (
            cladding.design_pressure(at.edition, 100 * qh, given(round(value, decimals)), given(GCpi)).value / 100
        )
        name = zone.replace("′", "'")
        found |= {f"GCp/{name}": value, f"p/{name}": pressure, f"asd/{name}": 0.6 * pressure}
    return found


def ground_motion(edition, Ss, S1, site_class="default"):
    typed = SiteSeismic(S1, Ss, site_class=site_class.replace("default", ""), has_soils_report=site_class != "default")
    quake = site_seismic.earthquake_at(Site(asce7(edition), seismic=typed))
    fa, fv = quake.coefficients
    return {"Fa": fa.value, "Fv": fv.value, "SDS": quake.sds.value, "SD1": quake.sd1.value, "category": quake.category}


def coefficient(SDS, SD1, S1, hn, R=6.5, Ct=0.02, x=0.75, no_upper_limit=False, cap_SDS=False, TL=8.0):
    """Another system's period is put in as a figure. No example comes near to `TL`."""
    typed = SiteSeismic(S1, None, SDS, SD1, "D" if no_upper_limit else "C", r=R, rho=1.0, is_capped=cap_SDS)
    quake = site_seismic.earthquake_at(Site(Asce7.E16, seismic=typed))
    period = seismic.approximate_period(given(hn)) if (Ct, x) == (0.02, 0.75) else given(Ct * hn**x)
    assert period.value < TL
    sds = seismic.capped_acceleration(quake.sds) if cap_SDS else quake.sds
    return {
        "Ta": period.value,
        "Cs": site_seismic.response_coefficient(quake, period).value,
        "plateau": seismic.plateau(sds, quake.r).value,
        "upper": seismic.upper_limit(quake.sd1, period, quake.r).value,
        "lower": seismic.lower_limit(sds, quake.s1, quake.r).value,
        "category": quake.category,
    }


def seismic_stories(SDS, weights, heights, hn=None, **more):
    found = coefficient(SDS, hn=hn or heights[-1], **more)
    shear = seismic.base_shear(given(found["Cs"]), given(sum(weights)))
    k = seismic.distribution_exponent(found["Ta"])
    forces = seismic.level_forces(shear, list(map(given, weights)), list(map(given, heights)), k)
    found |= {"V": shear.value, "overturning": sum(f.value * h for f, h in zip(forces, heights, strict=True))}
    for n, force in enumerate(forces):
        above = given(sum(f.value for f in forces[n:])), given(sum(weights[n:]))
        found[f"F/{n}"], found[f"Fpx_unlimited/{n}"] = force.value, above[0].value / above[1].value * weights[n]
        found[f"Fpx/{n}"] = seismic.diaphragm_force(*above, given(weights[n]), given(SDS), force).value
    return found


def on_a_roof(edition, pg, pitch=0.0, W=0.0, Ce=1.0, Ct=None, R=None, W2=None, slippery=False, rafters=False, Is=1.0):
    """An importance factor goes into the ground snow."""
    pg *= Is
    site = Site(asce7(edition), snow=SiteSnow(pg, Ce, Ct, R, winter_wind=W2, is_slippery=slippery))
    roof = site_snow.snow_on(site, Pitch(pitch), W or None)
    cases, density = {case.symbol: case.value for case in roof.cases}, snow.density(roof.ground)
    found = {"pf": roof.flat.value, "ps": roof.balanced.value, "Cs": roof.balanced.value / roof.flat.value}
    found |= {
        "Ct": roof.thermal.value,
        "pm": cases.get("p_m", 0),
        "density": density.value,
    }
    found["rain"] = cases.get("p_r", roof.balanced.value) - roof.balanced.value
    if W and (sides := site_snow.unbalanced(roof, W, rafters)) and sides.surcharge:
        found |= {"unbalanced/windward": sides.windward.value, "unbalanced/extent": sides.surcharge.width.value}
        found["unbalanced/surcharge"] = sides.surcharge.peak.value
        found["unbalanced/hd"] = roof.drift_height(given(W), density).value
    return found


def drift(edition, pg, ps, step, upper=None, lower=None, W2=None, density=None):
    year, gamma = asce7(edition), given(density) if density else snow.density(given(pg))
    depth = snow.balanced_depth(given(ps), gamma)
    clear = snow.clear_height(given(step), depth)
    found = {"density": gamma.value, "hb": depth.value, "hc": clear.value}
    for name, fetch in {"leeward": upper, "windward": lower}.items():
        if fetch:
            height = snow.drift_height(year, given(pg), given(fetch), gamma, W2 and given(W2))
            height = snow.windward_height(height) if name == "windward" else height
            peak, width = snow.step_drift(year, height, clear, gamma, name == "windward")
            found |= {f"{name}/hd": height.value, f"{name}/pd": peak.value, f"{name}/width": width.value}
            found[f"{name}/peak"] = peak.value + ps
    return found


def live_load(area, pitch):
    whole, *alone = (roof_live.reduced(given(a), given(p)).value for a, p in ((area, pitch), (area, 0), (0, pitch)))
    return {"Lr": whole, "R1": alone[0] / 20, "R2": alone[1] / 20}


_CALLS = {"cladding": on_cladding, "snow": on_a_roof, "roof_live": live_load}
_CALLS |= {
    f.__name__: f for f in (velocity, directional, wind_stories, ground_motion, coefficient, seismic_stories, drift)
}
_MID_STORY = "The source takes the windward pressure at the middle of each story, and we at its top."
_ROUNDED = {
    "wind-three-level-gable-pressures": ("The source rounds K_z to two places.", directional, {"rounds_kz": True}),
    "wind-studs-and-purlins": (
        "The source rounds K_z to two places, and reads the charts by eye to one.",
        on_cladding,
        {"rounds_kz": True, "decimals": 1},
    ),
    "wind-three-story-cladding": ("The source rounds GC_p to two places.", on_cladding, {"decimals": 2}),
    "wind-flat-roof-cladding-22": (
        "The source rounds K_z and GC_p to two places.",
        on_cladding,
        {"rounds_kz": True, "decimals": 2},
    ),
}
_DENSITY = "The source takes the density of a ground snow of 40 psf, with a ground snow of 32 psf."


def _untraced(example, name, pg=0, W2=0, W=0, pitch=0, lower=0, area=0, **site):
    """Gives the closed form of a figure that no change of method brings to the printed one."""
    density = 0.13 * pg + 14
    height = 1.5 * math.sqrt(pg**0.74 * (W or lower) ** 0.7 * W2**1.7 / density)
    if (example, name) == ("snow-unbalanced-22", "unbalanced/surcharge"):
        return height * density * math.sqrt(pitch / 12)
    if example == "snow-step-drift-22" and name.startswith("windward"):
        return 0.75 * height * {"hd": 1, "width": 8, "pd": density}[name.partition("/")[2]]
    if (example, name) == ("wind-flat-roof-cladding-22", "p/3") and area > 100:
        qh = 0.00256 * 2.41 * (site["h"] / 2460) ** (2 / 9.8) * 0.85 * site["V"] ** 2
        return qh * (-3.2 + 1.8 * math.log(area / 10) / math.log(50) - 0.18)
    return None


def _cause(example, name, inputs, ours):
    """Gives the reason and its proof for a figure that is known to differ."""
    if f"mid_story {name}" in ours:
        return {"reason": _MID_STORY, "traced": ours[f"mid_story {name}"]}
    if example == "wind-two-story-gable-shear" and "roof_low" in name:
        traced = directional(**inputs | {"theta": 15})[name]
        return {"reason": "The source reads the table at 15°, where the roof is at 14°.", "traced": traced}
    if name == "across/roof":
        return {"reason": "The source prints it to ten pounds.", "traced": round(ours[name], -1)}
    if formula := _untraced(example, name, **inputs):
        return {"reason": "No cause was found. Ours is the clause's own formula.", "by_formula": formula}
    if example in _ROUNDED:
        reason, call, options = _ROUNDED[example]
        return {"reason": reason, "traced": call(**inputs, **options)[name]}
    if (example, name) == ("seismic-site-e-10", "Fv"):
        formula = 2.8 - 0.4 * (inputs["S1"] - 0.3) / 0.1
        return {"reason": "The scan probably has an 8 for a 6: the table beside it gives ours.", "by_formula": formula}
    if example == "snow-step-drift-22" and "step" in inputs:
        return {"reason": _DENSITY, "traced": drift(**inputs, density=0.13 * 40 + 14)[name]}
    return {}


def _figures(example):
    for number, run in enumerate(example["runs"], 1):
        inputs = run["inputs"] | run.get("inferred", {})
        ours = _CALLS[run["call"]](**inputs)
        for name, printed in run["printed"].items():
            value = ours[name] if isinstance(ours[name], str) else ours[name] * run.get("scale", 1)
            figure = Figure(f"{number}: {name}" if example["runs"][1:] else name, str(printed), value)
            yield figure if figure.agrees else figure._replace(**_cause(example["id"], name, inputs, ours))


def _example(example):
    runs = (run["inputs"] | run.get("inferred", {}) for run in example["runs"])
    inputs = (", ".join(f"{key} {value}" for key, value in run.items()) for run in runs)
    source = f"{example['origin']}, read second-hand" + "".join(f" at {place}" for place in example["source"][:1])
    title = example["id"].replace("-", " ").capitalize()
    return Example(
        title, source, ". ".join(f"Run {n}: {run}" for n, run in enumerate(inputs, 1)), list(_figures(example))
    )


def _later(example):
    def worked_out():
        return _example(example)

    worked_out.__name__ = example["id"]
    return worked_out


PUBLISHED = yaml.safe_load(Path(__file__).with_name("site_loads.yaml").read_text("utf-8"))
SNOW, WIND, SEISMIC = (
    [_later(example) for example in PUBLISHED if example["id"].startswith(starts)]
    for starts in (("snow", "roof"), "wind", "seismic")
)
