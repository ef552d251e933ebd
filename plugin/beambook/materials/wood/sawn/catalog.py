"""Visually graded lumber and timbers: Supplement Tables 4A, 4B and 4D."""

import re
from functools import cache, lru_cache

from beambook.inputs.problems import Refusal, not_one_of, plain
from beambook.materials.tables import Row, cautions_of, table, withhold
from beambook.materials.wood.reference import Reference
from beambook.materials.wood.sawn import machine_graded
from beambook.materials.wood.size import WoodSize
from beambook.materials.wood.species import every_species, species_named
from beambook.standards.editions import Code

_TRADE_GRADES = (
    (r"#|number|num", "no"),
    (r"^(?=\d)", "no"),
    (r"^dss$", "densess"),
    (r"(?<=\d)nd$", "nondense"),
    (r"(?:ss|sel(?:ect)?str(?:uct(?:ural)?)?)$", "selectstructural"),
    (r"(?:&|and|or)(?:btr|better)$|\+$", "&btr"),
    (r"^no2&btr$", "no2"),
    (r"^((?:non)?dense)(no\d)$", r"\2\1"),
    (r"^(?:std|standard)&btr$", "standard"),
    (r"^const$", "construction"),
    (r"^std$", "standard"),
    (r"^util$", "utility"),
)
OR_BETTER = "`No.1 or better` may ask for No.1 at the least, or name the stronger grade No.1 & Btr."


def may_be_a_least_grade(typed: str) -> bool:
    return bool(re.search(r"1or(?:btr|better)", plain(typed)))


@cache
def _by_species() -> dict[str, list[Row]]:
    rows: dict[str, list[Row]] = {}
    for row in table("sawn"):
        rows.setdefault(row["species"], []).append(row)
    return rows


@lru_cache(maxsize=4096)
def _grade_key(typed: str) -> str:
    key = plain(typed)
    for pattern, replacement in _TRADE_GRADES:
        key = re.sub(pattern, replacement, key)
    return key


def _names(row: Row) -> list[str]:
    """The grades that a row stands for: some stand for two."""
    return [row["grade"], *re.split("/| and ", row["grade"])]


@cache
def _grade_names() -> dict[str, str]:
    return {_grade_key(name): name for row in table("sawn") for name in _names(row)}


def is_grade(typed: str) -> bool:
    return _grade_key(typed) in _grade_names() or machine_graded.is_grade(typed)


def grade_named(typed: str) -> str:
    """A grade, visual or machine, as the catalog spells it."""
    return _grade_names().get(_grade_key(typed)) or machine_graded.grade_row(typed)["grade"]


def every_grade() -> list[str]:
    return list(_grade_names().values())


def takes_other_size_factors(species: str, grade: str) -> bool:
    """Whether the names are those of lumber to which the size factors of No.2 in Table 4A do not apply."""
    southern = (species_named(species) or "").endswith("Southern Pine")
    light_framing = _grade_key(grade) in ("stud", "construction", "standard", "utility")
    return southern or light_framing or machine_graded.is_mentioned(grade)


def bearing_value(typed_species: str) -> tuple[str, float]:
    """A species' name, and the Fc⊥ of its No.2 dimension lumber, of which plates are made."""
    reference = lookup(typed_species, "No.2", WoodSize(1.5, 5.5, (2, 6)), Code.NDS_2024)
    return reference.species, reference.fc_perp


def _fits(row: Row, size: WoodSize, width: int) -> bool:
    if size.is_timber:
        return row["table"] == "4D" and row["class"] in ("", "stringer" if size.is_stringer else "post")
    width = min(width, 12) if row["table"] == "4B" else width
    return row["table"] != "4D" and int(row["min_width"] or 0) <= width <= int(row["max_width"] or width)


@lru_cache(maxsize=4096)
def lookup(typed_species: str, typed_grade: str, size: WoodSize, code: Code) -> Reference:
    species = species_named(typed_species)
    if species is None:
        raise Refusal(not_one_of(typed_species, "a listed species", every_species()), "species")
    if machine_graded.is_mentioned(typed_grade):
        return machine_graded.lookup(species, typed_grade, size)
    if species not in _by_species():
        raise Refusal(f"{species} is listed in machine grades only, like `1650f-1.5E`.", "grade")
    if species == "Hem-Fir (North)" and not size.is_timber:
        withhold("Hem-Fir (North) dimension lumber", "its values were superseded on 2025-04-01", "species")
    width = size.nominal[1] if size.nominal else 0
    rows = {_grade_key(n): (n, row) for row in _by_species()[species] if _fits(row, size, width) for n in _names(row)}
    if not rows:
        listed = "2 to 4 in thick" if size.is_timber else "5x5 and larger"
        raise Refusal(f"{species} has no values for a {size}. Its listed sizes are {listed}.", "size")
    if _grade_key(typed_grade) not in rows:
        grades = [name for name, _ in rows.values()]
        raise Refusal(not_one_of(typed_grade, f"a grade of {species} in {size}", grades), "grade")
    grade, row = rows[_grade_key(typed_grade)]
    factor_grade, remarks = grade, []
    if row["table"] == "4A" and grade == "Stud" and width >= 8:
        factor_grade, row = rows["no3"]
        remarks.append("Stud grade 8 in and wider takes the values and size factors of No.3.")
    if row["table"] == "4D":
        remarks.append(f"Size class: {'beams and stringers' if size.is_stringer else 'posts and timbers'}.")
    cautions = cautions_of(row, f"{species} {grade}")
    if row["since"] and code.nds < f"NDS {row['since']}":
        cautions += (f"{species} was not found in {code.nds}: its values are those of NDS {row['since']}.",)
    return Reference(
        species,
        grade,
        f"NDS Supplement Table {row['table']}",
        fb=float(row["Fb"]),
        fv=float(row["Fv"]),
        fc_perp=float(row["Fc_perp"]),
        e=float(row["E"]),
        e_min=float(row["Emin"]),
        ft=float(row["Ft"]),
        fc=float(row["Fc"]),
        gravity=float(row["G"]),
        factor_grade=factor_grade,
        southern_pine=species.endswith("Southern Pine"),
        remarks=tuple(remarks),
        cautions=cautions,
    )
