"""The keys of `site`. What depends on the edition or on the building is checked in `review.py`."""

import re
from typing import Any

from beambook.inputs import fields, measures
from beambook.inputs.fields import FLAG, Field
from beambook.inputs.problems import Refusal, plain, quoted
from beambook.inputs.quantities import units
from beambook.inputs.quantities.worked import Worked
from beambook.inputs.tree import Pairs
from beambook.loads.of_the_site import ROOF_KEYS
from beambook.site_loads.building_keys import feet, psf_of
from beambook.site_loads.scope import TYPE_ALL, TYPE_WIND, within_scope
from beambook.site_loads.site import Site, SiteSeismic, SiteSnow, SiteWind
from beambook.standards.asce7.wind import Exposure

_SITE_CLASSES = ("A", "B", "BC", "C", "CD", "D", "DE", "E")
_FIELD_OF_KEY = {
    "Ce": "exposure",
    "Ct": "thermal",
    "R_value": "r_value",
    "W2": "winter_wind",
    "slippery": "is_slippery",
    "eave_ice": "has_eave_ice",
    "Kzt": "topography",
    "soils_report": "has_soils_report",
    "cap": "is_capped",
}


def by_field(given: dict[str, Any]) -> dict[str, Any]:
    """The values of a group's keys, under the names of the fields that hold them."""
    return {_FIELD_OF_KEY.get(key, key.lower()): value for key, value in given.items()}


def _with_unit(spellings: str, least: float, most: float, example: str) -> Field:
    """A number, which may be followed by its one unit. The first of `spellings` is the usual one."""
    unit = spellings.partition(" ")[0]

    def read(typed: str) -> float:
        value, spelling = units.split(typed)
        if spelling and spelling not in spellings.split():
            raise Refusal(f"{quoted(typed)} is not in {unit}. Write it like `{example}`.")
        return value

    return fields.scalar(measures.bounded(read, least, most, unit), example)


def _ground_snow(typed: str) -> float:
    if re.search(r"(?i)\basd\b", typed):
        raise Refusal("Give the mapped ground snow of the project's `code`, with no other words, and not an ASD value.")
    value = measures.bounded(psf_of, 0, 500, "psf")(typed)
    if re.search(r"(?<![\d.])0?\.70*(?!\d)", typed) and re.search(r"[*x×]", typed):
        doubt = f"{quoted(typed)} has a factor of 0.7, which the program also applies. Give the mapped ground snow."
        return Worked.of(value, f"{value:g} psf", doubt)
    return value


def _r_value(typed: str) -> float:
    return measures.bounded(units.number, 1, 150)(re.sub(r"(?i)^r-?", "", typed.strip()))


def _snow(given: dict[str, Any], node: Pairs) -> SiteSnow:
    if "ground" not in given:
        raise Refusal("`snow` needs the mapped ground snow, like `ground: 43 psf`.")
    if "Ct" in given and "R_value" in given:
        raise Refusal("`Ct` and `R_value` both give the thermal factor. Keep one.", "R_value")
    if given["ground"] and "Ct" not in given and "R_value" not in given:
        raise Refusal(
            "`snow` needs its thermal factor `Ct`: 1.0 for a warm roof, 1.1 for a cold ventilated one, and 1.2 for an "
            "unheated one. ASCE 7-22 takes 1.2 for any ventilated roof."
        )
    return SiteSnow(**by_field(given), line=node.line)


_SNOW = {
    "ground": fields.scalar(_ground_snow, "43 psf").described("The mapped ground snow load.").also("pg"),
    **ROOF_KEYS,
    "R_value": fields.scalar(_r_value, "30").described("Of an unventilated roof, in place of `Ct`. ASCE 7-22 only."),
    "minimum": fields.scalar(measures.bounded(psf_of, 0, 400, "psf"), "25 psf").described(
        "The least roof snow load that the jurisdiction allows, at service level."
    ),
    "W2": measures.number(0.1, 0.9, "0.45").described("The winter wind parameter of ASCE 7-22."),
    "eave_ice": FLAG.described("Whether a rafter's overhang is checked under ice. By default, true."),
}


def _enclosure(typed: str) -> bool:
    if plain(typed) != "enclosed":
        raise Refusal(f"Beambook works out the wind on enclosed buildings only, not {quoted(typed)} ones. {TYPE_WIND}")
    return True


def _wind(given: dict[str, Any], node: Pairs) -> SiteWind:
    if "speed" not in given or "exposure" not in given:
        raise Refusal("`wind` needs its mapped `speed` and its `exposure`, like `{speed: 110 mph, exposure: B}`.")
    return SiteWind(**by_field({key: given[key] for key in given if key != "enclosure"}), line=node.line)


_WIND = {
    "speed": _with_unit("mph", 70, 250, "110 mph").described("The mapped basic wind speed.").also("V", "Vult"),
    "exposure": fields.choice({str(exposure): exposure for exposure in Exposure}),
    "Kzt": measures.number(1, 3, "1.0").described("The topographic factor. By default, 1."),
    "enclosure": fields.scalar(_enclosure, "enclosed"),
}


def _site_class(typed: str) -> str:
    if plain(typed) == "f":
        raise Refusal(
            "Site class F needs a site response analysis. Leave out `site_class`, and type the `SDS`, `SD1` and `S1` "
            "of that analysis."
        )
    return str(fields.choose(typed, {name: name for name in _SITE_CLASSES} | {"default": ""}, {"D default": ""}))


def _redundancy(typed: str) -> float:
    if (value := units.number(typed)) not in (1.0, 1.3):
        raise Refusal(f"The redundancy factor is 1.0 or 1.3, not {quoted(typed)}.")
    return value


def _seismic(given: dict[str, Any], node: Pairs) -> SiteSeismic:
    if "Ss" in given and (design := next((key for key in ("SDS", "SD1") if key in given), "")):
        raise Refusal(f"`{design}` follows from `Ss` and `S1`. Give `SDS`, `SD1` and `S1`, or `Ss` and `S1`.", "Ss")
    if missing := [key for key in (("S1",) if "Ss" in given else ("SDS", "SD1", "S1")) if key not in given]:
        raise Refusal(
            f"`seismic` has no `{missing[0]}`, which the design category needs. Write it like "
            "`{SDS: 0.66, SD1: 0.52, S1: 0.39}`, or `{Ss: 0.83, S1: 0.39, site_class: D}`."
        )
    if given.get("soils_report") and not given.get("site_class"):
        raise Refusal("`soils_report` goes with the `site_class` that the report found. Add it.", "soils_report")
    return SiteSeismic(**by_field(given), line=node.line)


def _acceleration(most: float, example: str, description: str) -> Field:
    return _with_unit("g", 0.005, most, example).described(description)


_SEISMIC = {
    "SDS": _acceleration(3.5, "0.66", "The design acceleration at short periods."),
    "SD1": _acceleration(3.5, "0.52", "The design acceleration at 1 s."),
    "S1": _acceleration(2, "0.39", "The mapped acceleration at 1 s."),
    "Ss": _acceleration(4, "0.83", "The mapped acceleration at short periods, in place of `SDS` and `SD1`."),
    "site_class": fields.scalar(_site_class, *_SITE_CLASSES, "default"),
    "soils_report": FLAG.described("A soils report has found the site class."),
    "R": measures.number(1, 8, "6.5").described("The response modification coefficient. By default, 6.5."),
    "rho": fields.scalar(_redundancy, "1.0", "1.3").described("By default, 1.3 in categories D and E.").also("ρ"),
    "omega": measures.number(1.25, 3, "3").described("The overstrength factor. By default, 3.").also("omega0", "Ω0"),
    "Cd": measures.number(1, 6.5, "4").described("The deflection amplification factor. By default, 4."),
    "increase": FLAG.described("Take 1.2 on allowable stresses under overstrength."),
    "cap": FLAG.described("The building is regular, so that 12.8.1.3 limits the acceleration for its base shear."),
}


def _risk_category(typed: str) -> str:
    category = str(fields.choose(typed, {"I": "I", "II": "II"}, {"1": "I", "2": "II"} | _HIGHER_RISKS))
    if category not in ("I", "II"):
        raise Refusal(f"Beambook covers Risk Categories I and II, not {category}. {TYPE_ALL}")
    return category


_HIGHER_RISKS = {"III": "III", "3": "III", "IV": "IV", "4": "IV"}


def _site(given: dict[str, Any], node: Pairs) -> Site:
    if not given.keys() & {"snow", "wind", "seismic"}:
        raise Refusal("`site` needs `snow`, `wind` or `seismic`, indented under it.")
    return Site(**{key: given[key] for key in given if key != "risk_category"}, line=node.line)


SITE = within_scope(
    fields.group(
        {
            "elevation": feet(-300, 15_000, "200 ft").described("Of the ground, above sea level. It eases the wind."),
            "risk_category": fields.scalar(_risk_category, "II").described("I is taken as II."),
            "snow": within_scope(fields.group(_SNOW, _snow)),
            "wind": within_scope(fields.group(_WIND, _wind)),
            "seismic": within_scope(fields.group(_SEISMIC, _seismic)),
        },
        _site,
    )
).described("The mapped snow, wind and seismic values, from which the loads are worked out.")
