"""Which row of composite lumber a name means, as makers, plans and other programs print it."""

import re

from beambook.inputs.problems import Refusal, not_one_of, plain, quoted
from beambook.materials.tables import Row, table

_KINDS = ("lvl", "psl", "lsl")
_SPELLINGS = {
    "Microllam": r"microll?am|^ml(?=\d|lvl|$)|(?<=e)ml(?=lvl|$)",
    "Parallam": r"parall?am",
    "TimberStrand": r"timberstrand",
    "Versa-Lam": r"versalam",
    "RigidLam": r"rigidlam",
    "PWT Treated": r"pwttreated",
    "GP Lam": r"gplam",
    "LP SolidStart": r"lpsolidstart|solidstart|^lp|lp$",
}
_MAKERS = re.compile(r"weyerhaeuser|trusjoist|ilevel|boise(?:cascade)?|roseburg")
_E, _FB = r"(\d\.\d\d??)e?", r"(\d{4})(?:fb?)?"
_FIGURES = re.compile(rf"(?:{_E}(?:{_FB})?|{_FB}(?:{_E})?)?")
_USUAL_ROWS = {
    ("Microllam 2.0E-2600Fb", "Microllam 2.0E-2900Fb"),
    ("Parallam 2.0E", "Parallam 2.0E eastern"),
}
"""Pairs of rows that plans call by one name. The name takes the first, which is the weaker."""


def name_of(row: Row) -> str:
    return f"{row['product']} {row['grade']}"


def product_in(text: str) -> str:
    """The maker's product that a text names, if it names one."""
    return next((product for product, pattern in _SPELLINGS.items() if re.search(pattern, plain(text))), "")


def kinds_in(text: str) -> set[str]:
    """Which of LVL, PSL and LSL a text may name. Empty if it names no composite lumber."""
    said = {kind for kind in _KINDS if kind in plain(text)}
    return said or {row["material"] for row in table("composite") if row["product"] == product_in(text)}


def find(typed: str, kinds: set[str]) -> Row:
    """The one row of one of `kinds` that `typed` names."""
    rows = [row for row in table("composite") if row["material"] in kinds]
    for row in rows:
        if plain(typed).replace(row["material"], "") in (plain(name_of(row)), plain(row["grade"] + row["product"])):
            return row
    product = product_in(typed) or ("Parallam" if kinds == {"psl"} else "")  # no one else makes PSL
    fitting = _fitting(typed, product, [row for row in rows if product in ("", row["product"])], kinds)
    generic = [row for row in fitting if row["product"].lower() in _KINDS]
    names = tuple(map(name_of, fitting))
    if (product and len(fitting) == 1) or names in _USUAL_ROWS:
        return fitting[0]
    if generic and re.search(r"\d\.\d", typed):
        return generic[0]
    if fitting:
        cause = "fits several grades" if product else "does not name the product, and makers' values differ"
        raise Refusal(f"{quoted(typed)} {cause}. Choose from: {', '.join(names)}. Or give `values`.", "grade")
    what = f"a listed {' or '.join(kind.upper() for kind in sorted(kinds))} grade"
    raise Refusal(not_one_of(typed, what, map(name_of, rows)), "grade")


def _fitting(typed: str, product: str, rows: list[Row], kinds: set[str]) -> list[Row]:
    """The rows that have the E and the Fb of the name. An E that no row has may be an older name's apparent E."""
    text = _MAKERS.sub("", re.sub(_SPELLINGS.get(product, "^"), "", plain(typed)))
    text = re.sub("|".join(kinds), "", text)
    if product == "Versa-Lam":
        text = re.sub(r"(?:sp|df)$", "", text)  # its two species share their values
    if product == "Parallam" and (region := re.search(r"(eastern|western)(?:species)?", text)):
        rows = [row for row in rows if ("eastern" in row["grade"]) == (region[1] == "eastern")]
        text = text.replace(region[0], "")
    if not (match := _FIGURES.fullmatch(text)):
        return []
    e, fb = match[1] or match[4], match[2] or match[3]
    rows = [row for row in rows if fb in (None, row["Fb"])]
    if not e:
        return rows
    psi = str(round(float(e) * 1e6))
    return [row for row in rows if row["E"] == psi] or [row for row in rows if row["E_apparent"] == psi]
