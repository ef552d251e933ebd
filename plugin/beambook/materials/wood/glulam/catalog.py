"""Glued laminated timber: Supplement Table 5A."""

import re
from functools import lru_cache

from beambook.inputs.problems import Refusal, not_one_of, plain, quoted
from beambook.materials.tables import Row, cautions_of, table, withhold
from beambook.materials.wood.reference import Reference
from beambook.materials.wood.size import WoodSize
from beambook.materials.wood.species import species_named

_GRADE = re.compile(r"(\d\df(?:v\d\d??|e\d\d??|espf\d|\d\.\de))(\d\.\de)?([a-z]*)")
_SOUTHERN = frozenset({"SP/SP"})
_WESTERN = frozenset({"DF/DF", "DF/HF", "HF/HF", "AC/AC", "POC/POC", "ES/ES", "SPF/SPF"})
_LAYUPS = {
    "Western Species": _WESTERN,
    "Western": _WESTERN,
    "Douglas Fir-Larch": {"DF/DF", "DF/HF"},
    "Southern Pine": _SOUTHERN,
    "Hem-Fir": {"HF/HF"},
    "Alaska Cedar": {"AC/AC"},
    "Port Orford Cedar": {"POC/POC"},
    "Eastern Spruce": {"ES/ES"},
    "Spruce-Pine-Fir": {"SPF/SPF"},
    **{layup: {layup} for layup in sorted(_WESTERN | _SOUTHERN)},
}
_SHORT_NAMES = {"ws": "Western Species", "ayc": "Alaska Cedar", "poc": "Port Orford Cedar"}
WESTERN_LAMINATION = 1.5
SOUTHERN_LAMINATION = 1.375


def name_of(row: Row) -> str:
    return f"{row['grade']} {row['species']}".strip()


def _full_name(species: str) -> str:
    return species_named(species) or _SHORT_NAMES.get(plain(species), species)


def _layups(typed: str, key: str) -> frozenset[str]:
    """The layups that a species' name allows."""
    if not typed:
        return _WESTERN | _SOUTHERN
    wanted = plain(_full_name(typed))
    for name, layups in _LAYUPS.items():
        if plain(name) == wanted:
            return frozenset(layups)
    raise Refusal(not_one_of(typed, "a glulam species", _LAYUPS), key)


def _find(species: str, grade: str) -> tuple[Row, frozenset[str]]:
    """The row that is named, and the layups that it may be made in."""
    match = _GRADE.fullmatch(plain(grade))
    rows = [row for row in table("glulam") if match and plain(row["grade"]) == match[1]]
    if match and match[1] == "16fe7":
        withhold("16F-E7 HF/HF", "no source agrees with the whole row")
    if not match or not rows:
        raise Refusal(not_one_of(grade, "a listed glulam grade", map(name_of, table("glulam"))), "grade")
    layups = _layups(species, "species") & _layups(match[3], "grade")
    fitting = [
        row
        for row in rows
        if (row["species"] in layups or (layups and not row["species"]))
        and (not match[2] or float(match[2][:-1]) == float(row["Ex"]) / 1e6)
    ]
    if len(fitting) != 1:
        cause = "is made in several species" if fitting else "does not go with the species or the E that is given"
        raise Refusal(f"{quoted(grade)} {cause}. Choose from: {', '.join(map(name_of, rows))}.", "grade")
    return fitting[0], frozenset({fitting[0]["species"]}) if fitting[0]["species"] else layups


def layup_named(typed: str) -> str:
    """A species or a layup, as the catalog spells it."""
    _layups(typed, "species")
    return next(name for name in _LAYUPS if plain(name) == plain(_full_name(typed)))


def needs_species(grade: str) -> bool:
    """Whether a grade names no species, and is made in several."""
    match = _GRADE.fullmatch(plain(grade))
    return bool(match and not match[3] and sum(plain(row["grade"]) == match[1] for row in table("glulam")) > 1)


def row_named(species: str, grade: str) -> str:
    return name_of(_find(species, grade)[0])


def is_southern(species: str, grade: str) -> bool:
    return _find(species, grade)[1] == _SOUTHERN


@lru_cache(maxsize=4096)
def lookup(species: str, grade: str, size: WoodSize, flat: bool) -> Reference:
    row, layups = _find(species, grade)
    southern = layups == _SOUTHERN
    laminations = size.depth / (SOUTHERN_LAMINATION if southern else WESTERN_LAMINATION)
    if laminations < 4:
        raise Refusal(f"A {size} has fewer than the four laminations that the listed values need. Go deeper.", "size")
    if row["max_width"] and size.width > float(row["max_width"]):
        raise Refusal(f"{name_of(row)} is listed up to a nominal width of 6 in. Go narrower, or give `values`.", "size")
    e_x, e_x_min, remarks = row["Ex"], row["Exmin"], []
    if laminations > 15 and row["Ex_over_15_laminations"]:
        e_x, e_x_min = row["Ex_over_15_laminations"], row["Exmin_over_15_laminations"]
        remarks.append("With more than 15 laminations this grade takes a lower modulus of elasticity.")
    remarks.append(
        "The values are those for bending about y, parallel to the wide faces of the laminations."
        if flat
        else "The values are those for bending about x, with bearing on the tension face. Stability uses Emin about y."
    )
    return Reference(
        "Southern Pine" if southern else "Western Species" if layups <= _WESTERN else "",
        name_of(row),
        "NDS Supplement Table 5A",
        fb=float(row["Fby" if flat else "Fbx_pos"]),
        fb_neg=None if flat else float(row["Fbx_neg"]),
        fv=float(row["Fvy" if flat else "Fvx"]),
        fc_perp=float(row["Fc_perp_y" if flat else "Fc_perp_x"]),
        e=float(row["Ey"] if flat else e_x),
        e_min=float(e_x_min if flat else row["Eymin"]),
        ft=float(row["Ft"]),
        fc=float(row["Fc"]),
        gravity=float(row["G"]),
        southern_pine=southern,
        may_have_wane=bool(row["wane"]) and layups >= _SOUTHERN,
        remarks=tuple(remarks),
        cautions=cautions_of(row, name_of(row)),
    )
