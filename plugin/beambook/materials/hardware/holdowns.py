"""Hold-downs and straps: what a callout asks for, and the products that answer it."""

import re
from collections.abc import Iterable
from enum import StrEnum
from functools import cache
from typing import NamedTuple

from beambook.inputs.problems import Refusal, plain, quoted, suggestion
from beambook.materials.hardware.catalog import model_named, short_name, species_group
from beambook.materials.hardware.office import HOLDOWN, STRAP, Product, own_product
from beambook.materials.tables import Row, cautions_of, table

AUTO, NONE = "auto", "none"
_USUAL_FAMILY, _USUAL_STRAP = "HDUE", "MSTC"
_EMBEDDING = r"(?i),?\s*\b(midwall|corner|endwall|(?:un)?cracked|[68](?= ?(?:in|\") stem))(?: ?(?:in|\") stem)?\b"


class Use(StrEnum):
    HOLDOWN = "holdown"
    EMBEDDED = "embedded"
    FLOOR = "floor"
    SPLICE = "splice"
    COIL = "coil"


class Place(StrEnum):
    """Where a device works."""

    CONCRETE = "on concrete"
    WALL = "across a floor"
    BEAM = "on a beam"
    SPLICE = "along a plate"
    OPENING = "at the corner of an opening"


_USES = {
    Place.CONCRETE: (Use.HOLDOWN, Use.EMBEDDED),
    Place.WALL: (Use.FLOOR, Use.COIL, Use.HOLDOWN),
    Place.BEAM: (Use.HOLDOWN,),
    Place.SPLICE: (Use.SPLICE, Use.COIL),
    Place.OPENING: (Use.COIL,),
}


class Device(NamedTuple):
    """`allowable` is in pounds, with the load duration factor of 1.6. `in_high_seismic` is that in categories C to F.

    The rest is in inches. `thickness` and `width` are the least of its post, and `anchor` is the diameter of its rod.
    """

    name: str
    use: Use
    allowable: float
    in_high_seismic: float
    source: str
    deflection: float | None = None
    thickness: float = 0.0
    width: float = 0.0
    anchor: float | None = None
    fasteners: str = ""
    cautions: tuple[str, ...] = ()

    @property
    def has_rod(self) -> bool:
        return self.use is Use.HOLDOWN


class DeviceChoice(NamedTuple):
    """`name` is a model, a family, `auto` or `none`. The other words are for a strap that is cast in concrete."""

    name: str
    position: str = "endwall"
    concrete: str = "cracked"
    stem: str = "6"

    @property
    def is_chosen(self) -> bool:
        return self.name == AUTO or self.name in _families()


def _family(model: str) -> str:
    return re.split(r"\d", model)[0].removeprefix("L")


@cache
def _families() -> frozenset[str]:
    return frozenset(_family(row["model"]) for row in table("holdowns"))


def read_choice(typed: str) -> DeviceChoice:
    """A name that the catalog lacks is kept as typed, for the office's hardware to answer."""
    words = [word.lower() for word in re.findall(_EMBEDDING, typed)]
    name = re.sub(_EMBEDDING, "", typed).strip()
    if plain(name) in (AUTO, NONE):
        name = plain(name)
    elif name.upper() in _families():
        name = name.upper()
    said = {"stem" if w.isdigit() else "concrete" if w.endswith("cracked") else "position": w for w in words}
    if words and (_family(name.upper()) != "STHD" or len(said) < len(words)):
        raise Refusal("Only a strap in concrete takes more words, each once, like `STHD14 corner uncracked 8 in stem`.")
    return DeviceChoice(name, **said)


def devices(
    choice: DeviceChoice, place: Place, gravity: float, hardware: Iterable[Product] | None, clear_span: float = 0.0
) -> tuple[Device, ...]:
    """Gives what to try, in order. `clear_span` is what a strap crosses. Raises a Refusal if nothing fits the place."""
    if choice.name == NONE:
        return ()
    if not choice.is_chosen and (own := own_product(choice.name, hardware, HOLDOWN, STRAP)):
        found: tuple[Device, ...] = (_own(own),) if _own(own).use in _USES[place] else ()
    else:
        found = _listed(choice, place, species_group(gravity), clear_span)
    if not found:
        crossing = f" of {clear_span:g} in" * (place is Place.WALL)
        raise Refusal(
            f"{quoted(choice.name)} is not listed for use {place}{crossing}. Name another there, or write `auto`."
        )
    return found


def _own(product: Product) -> Device:
    tension, use = product.figure("tension") or 0.0, Use.HOLDOWN if product.kind == HOLDOWN else Use.COIL
    return Device(
        product.name,
        use,
        tension,
        tension,
        product.source or "the office's list",
        product.figure("deflection"),
        product.figure("post") or 0.0,
        anchor=product.figure("anchor"),
    )


@cache
def _listed(choice: DeviceChoice, place: Place, species: str, clear_span: float) -> tuple[Device, ...]:
    if choice.name == AUTO and place is Place.WALL:
        straps = _rows(choice._replace(name=_USUAL_STRAP), place, species, clear_span)
        return (*(strap for strap in straps if strap.deflection), *_listed(choice, Place.BEAM, species, 0.0))
    if choice.name == AUTO and Use.HOLDOWN in _USES[place]:
        return _rows(choice._replace(name=_USUAL_FAMILY), place, species, clear_span)
    if not choice.is_chosen and not model_named(choice.name):
        hint = suggestion(choice.name, {short_name(row["model"]) for row in table("holdowns")})
        raise Refusal(
            f"{quoted(choice.name)} is not in the catalog. List it under `hardware` in `_project.yaml`.{hint}"
        )
    return _rows(choice, place, species, clear_span)


def _rows(choice: DeviceChoice, place: Place, species: str, clear_span: float) -> tuple[Device, ...]:
    """A strap across a floor takes the row of the next longer span."""
    model = "" if choice.is_chosen else model_named(choice.name)
    rows = [
        row
        for row in table("holdowns")
        if (short_name(row["model"]) == model if model else choice.name in (AUTO, _family(row["model"])))
        and row["use"] in _USES[place]
        and row["species"] in (species, "all")
        and (row["use"] != Use.FLOOR or float(row["clear_span"]) >= clear_span)
        and (not row["stem"] or (row["position"], row["concrete"], row["stem"]) == choice[1:])
    ]
    spans = sorted((row for row in rows if row["use"] == Use.FLOOR), key=lambda row: -float(row["clear_span"]))
    shortest = {row["model"]: row for row in spans}
    high = {row["model"]: row for row in rows if row["load"] == "high"}
    kept = (row for row in rows if row["load"] != "high" and shortest.get(row["model"], row) is row)
    found = (_device(row, high.get(row["model"], row)) for row in kept)
    return tuple(sorted(found, key=lambda device: device.allowable))


def _device(row: Row, in_high_seismic: Row) -> Device:
    name = short_name(row["model"])
    terms = (
        row["fasteners"],
        row["end_length"] and f"{row['end_length']} in at each end",
        row["use"] == Use.FLOOR and f"{row['clear_span']} in clear span at most",
        row["stem"] and f"{row['position']}, {row['concrete']} concrete, {row['stem']} in stem",
        row["note"],
    )
    return Device(
        name,
        Use(row["use"]),
        float(row["allowable"]),
        float(in_high_seismic["allowable"]),
        f"Simpson {row['catalog']}",
        float(row["deflection"]) if row["deflection"] else None,
        float(row["thickness"] or 0),
        float(row["width"] or 0),
        float(row["anchor"]) if row["anchor"] else None,
        "; ".join(term for term in terms if term),
        cautions_of(row, name),
    )
