"""The figures of a load by type, as an entry of `loads` or a named load gives them."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from beambook.inputs import fields, measures
from beambook.inputs.fields import Field
from beambook.inputs.problems import Refusal
from beambook.inputs.quantities.units import Measure
from beambook.inputs.quantities.worked import with_result
from beambook.standards.asce7.load_types import WIND, LoadType


class Figure(NamedTuple):
    """In pounds and inches. `typed` is the text as typed, with its result if it is arithmetic.

    `sure` is the part of a dead load that surely stays. `asks` is the word, such as `site`, for a figure that the site
    is still to give. `is_from_site` marks one that it has given.
    """

    value: float
    kind: Measure | None
    typed: str
    sure: float = 1.0
    asks: str = ""
    is_from_site: bool = False


Figures = tuple[tuple[LoadType, tuple[Figure, ...]], ...]
"""Each type with one figure, or two for a load that varies. Wind up is positive here."""


def _figure(typed: str) -> Figure:
    value, kind = measures.read_load(typed)
    return Figure(value, kind, with_result(typed, value))


FIGURE = fields.scalar(_figure, "40 plf", "15 psf", "800 lb", "8 psf * 8 ft")
_AMOUNT = fields.either(FIGURE, fields.listed(FIGURE, 2))
SITE, UNBALANCED, SURCHARGE = "site", "unbalanced", "surcharge"


def _or_from_the_site(*words: str) -> Field:
    def read(typed: str) -> Figure:
        word = typed.strip().lower()
        return asking(word) if word in words else _figure(typed)

    return fields.either(fields.scalar(read, *FIGURE.schema["examples"], *words), fields.listed(FIGURE, 2))


def asking(word: str) -> Figure:
    return Figure(0.0, Measure.PRESSURE, word, asks=word)


_ALIASES = {
    LoadType.DEAD: ("D", "DL"),
    LoadType.LIVE: ("L", "LL"),
    LoadType.ROOF_LIVE: ("Lr", "RLL"),
}
TYPE_FIELDS = {
    **{
        str(kind): _AMOUNT.described(f"Unfactored {kind.words} load; two values vary linearly.").also(
            *_ALIASES.get(kind, ())
        )
        for kind in LoadType
    },
    "snow": _or_from_the_site(SITE, UNBALANCED)
    .described("Unfactored snow load, or `site` to work it out. Two values vary linearly.")
    .also("S", "SL"),
    "seismic": _AMOUNT.described("Seismic load Q_E: at strength level, before ρ, with no dead load taken off.").also(
        "E"
    ),
    "dead_min": FIGURE.described("The part of the dead load that surely stays. It alone resists uplift."),
    "wind": _or_from_the_site(SITE).described("Wind load at strength level, or `site`. A negative one acts upward."),
}


def figures_in(given: Mapping[str, Any]) -> Figures:
    """The figures among the values that `TYPE_FIELDS` have read."""
    found = {key: (v,) if isinstance(v, Figure) else v for key, v in given.items() if key in TYPE_FIELDS}
    if least := found.pop("dead_min", None):
        found[LoadType.DEAD] = (_with_least(found.get(LoadType.DEAD, ()), least[0]),)
    for key, pair in found.items():
        if not pair or (len(pair) == 2 and any(figure.kind is Measure.FORCE for figure in pair)):
            raise Refusal(f"`{key}` takes one load, or for a load that varies, two in plf or psf.", key)
    if min((figure.value for figure in found.get(LoadType.WIND_UP, ())), default=0) < 0:
        raise Refusal("Write `wind_up` as a positive number: it always acts upward.", LoadType.WIND_UP)
    if wind := found.pop("wind", None):
        for kind, pair in [(kind, wind) for kind in sorted(WIND)] if wind[0].asks else [_wind(wind)]:
            if kind in found:
                raise Refusal(f"`wind` and `{kind}` both give the {kind.words} load. Keep one.", "wind")
            found[kind] = pair
    kinds = {figure.kind for pair in found.values() for figure in pair}
    if Measure.FORCE in kinds and len(kinds) > 1:
        raise Refusal("This entry mixes a point load with a distributed one. Give each its own entry.")
    return tuple((kind, found[kind]) for kind in LoadType if kind in found)


def _with_least(dead: tuple[Figure, ...], least: Figure) -> Figure:
    if len(dead) != 1:
        raise Refusal("`dead_min` goes with one figure for `dead`, in the same entry.", "dead_min")
    (whole,) = dead
    if least.kind is not whole.kind or not 0 <= least.value <= whole.value * (1 + 1e-9) or not whole.value:
        raise Refusal(f"`dead_min` is a part of `dead`. Give it in the same unit, from 0 to {whole.typed}.", "dead_min")
    return whole._replace(typed=f"{whole.typed} ({least.typed} min.)", sure=min(least.value / whole.value, 1.0))


def _wind(pair: tuple[Figure, ...]) -> tuple[LoadType, tuple[Figure, ...]]:
    values = [figure.value for figure in pair]
    if min(values) >= 0:
        return LoadType.WIND_DOWN, pair
    if max(values) > 0:
        fix = "Give `wind_down` and `wind_up` for two cases, or an entry for each part of the length."
        raise Refusal(
            f"`wind` has one figure down and one up, which may be two cases or one that varies. {fix}", "wind"
        )
    return LoadType.WIND_UP, tuple(f._replace(value=abs(f.value), typed=_upward(f.typed)) for f in pair)


def _upward(typed: str) -> str:
    """A negative wind's text, to follow the words `wind up`."""
    return f"({typed})" if "=" in typed else typed.lstrip("-−–—‐‑‒ ")


def asked_for(figures: Figures) -> dict[LoadType, str]:
    return {kind: pair[0].asks for kind, pair in figures if pair[0].asks}
