"""The keys of a member that is made of wood."""

from enum import StrEnum
from typing import Any, NamedTuple

from beambook.inputs import fields, measures
from beambook.inputs.fields import FLAG, Field, Log, choice, either, group, scalar, text
from beambook.inputs.problems import Refusal, not_one_of, plain, quoted
from beambook.inputs.quantities import units
from beambook.inputs.quantities.units import INCH, Measure
from beambook.inputs.tree import Node
from beambook.materials.demands import AUTO
from beambook.materials.family import MOST_PLIES, Bounds
from beambook.materials.wood.reference import Values
from beambook.standards.asce7.load_types import LoadType

CUT_KEYS = ("birdsmouth", "notch")
"""The keys of a bearing that solid wood is checked for."""


class ShearReduction(StrEnum):
    """Where the distance d is measured from, within which loads are left out of the shear."""

    NONE = "false"
    CENTER = "true"
    FACE = "face"


class Sides(NamedTuple):
    """A size as it was typed."""

    plies: int | None
    width: float
    depth: float


def _size(typed: str) -> str | Sides:
    if plain(typed) == AUTO:
        return AUTO
    plies, width, depth = units.section(typed)
    if plies is not None and not 1 <= plies <= MOST_PLIES:
        raise Refusal(f"{quoted(typed)} must have from 1 to {MOST_PLIES} plies.")
    if min(width, depth) < 0.5 or max(width, depth) > 120:
        raise Refusal(f"{quoted(typed)} has a side outside the range of 0.5 to 120 in. Check the unit.")
    return Sides(plies, width, depth)


def _values(given: dict[str, Any], _: object) -> Values:
    if "E_apparent" in given:
        if "E" in given:
            raise Refusal("`E` and `E_apparent` both give the stiffness. Keep one.", "E_apparent")
        given = given | {"E": given["E_apparent"]}
    if missing := [key for key in ("Fb", "Fv", "Fc_perp", "E", "Emin") if key not in given]:
        raise Refusal(f"`values` needs {', '.join(f'`{key}`' for key in missing)} too.")
    if "G" in given and "density" in given:
        raise Refusal("`G` and `density` both set the weight. Keep one.", "density")
    if given["Emin"] > given["E"]:
        raise Refusal("`Emin` is more than `E`. Are they swapped?", "Emin")
    return Values(
        fb=given["Fb"],
        fv=given["Fv"],
        fc_perp=given["Fc_perp"],
        e=given["E"],
        e_min=given["Emin"],
        gravity=given.get("G"),
        density=given.get("density"),
        fb_neg=given.get("Fb_neg"),
        depth_exponent=given.get("depth_exponent"),
        e_is_apparent="E_apparent" in given,
        source=given.get("source", ""),
        size_factor=given.get("size_factor"),
        fc=given.get("Fc"),
        ft=given.get("Ft"),
    )


def _size_factor(typed: str) -> str | float:
    return "table" if plain(typed) == "table" else measures.bounded(units.number, 0.3, 1.5)(typed)


def _shear_reduction(typed: str) -> ShearReduction:
    if plain(typed) == ShearReduction.FACE:
        return ShearReduction.FACE
    try:
        return ShearReduction.CENTER if fields.yes_or_no(typed) else ShearReduction.NONE
    except Refusal:
        raise Refusal(not_one_of(typed, "a known word", ShearReduction)) from None


def _creep(typed: str) -> bool | float:
    if any(character.isdigit() for character in typed):
        return measures.bounded(units.number, 1, 5)(typed)
    return fields.yes_or_no(typed)


def _exposure(node: Node, key: str, log: Log) -> bool:
    """Whether it is wet: `exposure: wet`, or `wet: true`."""
    return bool((FLAG if key == "wet" else _EXPOSURE).read(node, key, log))


def _stress(least: float, most: float, example: str) -> Field:
    return measures.measured(Measure.STRESS, least, most, "psi", example)


_EXPOSURE = choice({"dry": False, "wet": True})
_DURATION = measures.number(0.9, 2, "1.15")
_VALUES = {
    "Fb": _stress(10, 20_000, "2400 psi"),
    "Fb_neg": _stress(10, 20_000, "1850 psi"),
    "Fv": _stress(10, 5_000, "265 psi"),
    "Fc": _stress(10, 10_000, "1350 psi"),
    "Ft": _stress(10, 10_000, "575 psi"),
    "Fc_perp": _stress(10, 10_000, "650 psi"),
    "E": _stress(10_000, 10_000_000, "1.8e6"),
    "E_apparent": _stress(10_000, 10_000_000, "1.9e6").described("In place of `E`, if it allows for shear already."),
    "Emin": _stress(10_000, 10_000_000, "850,000 psi"),
    "G": measures.number(0.1, 1.4, "0.50"),
    "density": measures.measured(Measure.DENSITY, 5, 100, "pcf", "42 pcf"),
    "depth_exponent": measures.number(0, 0.5, "0.136"),
    "size_factor": scalar(_size_factor, "1", "table"),
    "source": text(),
}
_BOUNDS = {
    "max_depth": measures.length(INCH, "12 in"),
    "width": measures.length(INCH, "3.5 in"),
    "max_plies": measures.count(MOST_PLIES),
    "max_ratio": measures.number(0.01, 1, "0.9"),
}

WOOD_KEYS = {
    "species": text("Douglas Fir-Larch", "Hem-Fir", "Southern Pine", "Spruce-Pine-Fir").described(
        "See `beambook materials`."
    ),
    "grade": text("No.2", "Select Structural", "24F-V4 DF/DF", "Microllam 2.0E-2600Fb").described(
        "See `beambook materials`."
    ),
    "values": group(_VALUES, _values).described("Your own reference design values, in place of the catalog's."),
    "size": scalar(_size, "2x10", "5.125x15", AUTO, "4x12 DF-L No.1", "GLB 5-1/8x12 24F-V4 DF").described(
        "Nominal for sawn lumber, else actual inches of one ply. Or a whole callout."
    ),
    "auto": group(_BOUNDS, lambda given, _: Bounds(**given)).described("Bounds on the search for `size: auto`."),
    "plies": measures.count(MOST_PLIES).described("Pieces side by side."),
    "load_duration": either(
        scalar(lambda typed: ((LoadType.LIVE, measures.bounded(units.number, 0.9, 2)(typed)),), "1.15"),
        group(
            dict.fromkeys(map(str, LoadType), _DURATION),
            lambda given, _: tuple((kind, given[kind]) for kind in LoadType if kind in given),
        ),
    ).described("The load duration factor of the live load, or one per load type."),
    "plies_act_together": FLAG.described("Use the built-up width for lateral stability."),
    "creep": scalar(_creep, "true", "1.5").described("Multiply dead-load deflection by the creep factor."),
    "shear_reduction": scalar(_shear_reduction, *ShearReduction).described(
        "False for a beam that is loaded from its side. `face` measures from the bearing's face."
    ),
    "exposure": Field(_exposure, _EXPOSURE.schema).described("Moisture in service.").also("wet"),
    "treated": FLAG.described("Preservative treated. It changes no value: see `incised` and `exposure`."),
    "temperature": scalar(measures.bounded(units.fahrenheit, -100, 150, "F"), "100 F").described(
        "Sustained temperature, up to 150 F."
    ),
    "orientation": choice(
        {"vertical": False, "flat": True}, {"on edge": False, "edgewise": False, "flatwise": True}
    ).described("On edge, or laid flat."),
    "incised": FLAG.described("Sawn lumber that is incised for treatment."),
    "incising_factor": FLAG.described("Apply the incising factor to an incised timber too. By default, true."),
    "repetitive": FLAG.described("Three or more members that share load, at most 24 in apart."),
}
