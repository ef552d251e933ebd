"""The names of species, as the Supplement and the trade spell them."""

from functools import cache

from beambook.inputs.problems import plain
from beambook.materials.tables import table

_TRADE_SPECIES = {
    "Douglas Fir-Larch": "DF, DFL, Doug Fir, Douglas Fir, Doug Fir-Larch, D Fir-L, DF-Larch, D Fir",
    "Douglas Fir-Larch (North)": "DF-N, DFL-N, DF North, DFL North, Doug Fir North, Doug Fir-Larch North, D Fir-L (N)",
    "Douglas Fir-South": "DF-S, DF South, Doug Fir South",
    "Hem-Fir": "HF",
    "Hem-Fir (North)": "HF-N, HF North, Hem-Fir (N)",
    "Spruce-Pine-Fir": "SPF",
    "Spruce-Pine-Fir (South)": "SPF-S, SPF South",
    "Southern Pine": "SP, SYP, Southern Yellow Pine, So Pine",
    "Mixed Southern Pine": "MSP, Mixed SP, Mixed SYP",
    "Engelmann Spruce-Lodgepole Pine": "Engelmann Spruce-Lodgepole Pine, ES-LP",
    "Western Cedars": "Western Cedar, Western Red Cedar, WRC",
}


@cache
def _species_names() -> dict[str, str]:
    names = {plain(species): species for species in {row["species"] for row in table("sawn")}}
    return names | {plain(name): species for species, trade in _TRADE_SPECIES.items() for name in trade.split(",")}


def species_named(typed: str) -> str | None:
    return _species_names().get(plain(typed))


def every_species() -> list[str]:
    return sorted(set(_species_names().values()))
