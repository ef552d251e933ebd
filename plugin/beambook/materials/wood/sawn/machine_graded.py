"""Machine stress rated (MSR) and machine evaluated (MEL) lumber: Supplement Table 4C."""

import re

from beambook.inputs.problems import Refusal, not_one_of, plain, quoted
from beambook.materials.tables import Row, cautions_of, table, withhold
from beambook.materials.wood.reference import Reference
from beambook.materials.wood.size import WoodSize

_GRADE = re.compile(r"(?:msr|mel)?(?:(\d{3,4})fb?(\d\.\d)e|(\d\.\d)e(\d{3,4})fb?|m(\d\d?))(?:msr|mel)?")


def is_grade(typed: str) -> bool:
    """Whether the text has the form of a machine grade, listed or not."""
    return bool(_GRADE.fullmatch(plain(typed)))


def is_mentioned(label: str) -> bool:
    return is_grade(label) or bool(re.search(r"msr|mel|\d{3,4}fb?\d\.\de", plain(label)))


def grade_row(typed: str) -> Row:
    rows = table("machine_graded")
    if match := _GRADE.fullmatch(plain(typed)):
        grade = f"M-{match[5]}" if match[5] else f"{match[1] or match[4]}f-{match[2] or match[3]}E"
        if row := next((row for row in rows if row["grade"] == grade), None):
            return row
    raise Refusal(not_one_of(typed, "a listed machine grade", (row["grade"] for row in rows)), "grade")


def _species_row(species: str, grade: Row) -> Row:
    """The species and the grade's E fix the specific gravity, the shear value and the bearing value."""
    if species == "Hem-Fir (North)":
        withhold("Machine-graded Hem-Fir (North)", "its values were superseded on 2025-04-01", "species")
    every = table("machine_graded_species")
    rows = [row for row in every if row["species"] == species]
    if not rows:
        raise Refusal(not_one_of(species, "machine graded", (row["species"] for row in every)), "species")
    e = int(grade["E"])
    if row := next((row for row in rows if int(row["E_from"]) <= e <= int(row["E_to"] or e)), None):
        return row
    least = int(rows[0]["E_from"]) / 1e6
    raise Refusal(f"{quoted(grade['grade'])} is not listed in {species}, whose grades start at {least:.1f}E.", "grade")


def lookup(species: str, typed_grade: str, size: WoodSize) -> Reference:
    row = grade_row(typed_grade)
    of_species = _species_row(species, row)
    if size.width > 1.5:
        raise Refusal(f"Machine-graded lumber is 2 in thick, not a {size}. Use plies, like `(2) 2x10`.", "size")
    fewest_sources = min(row, of_species, key=lambda either: len(either["sources"].split()))
    return Reference(
        species,
        row["grade"],
        f"NDS Supplement Table 4C ({row['system']})",
        fb=float(row["Fb"]),
        fv=float(of_species["Fv"]),
        fc_perp=float(of_species["Fc_perp"]),
        e=float(row["E"]),
        e_min=float(row["Emin"]),
        ft=float(row["Ft"]),
        fc=float(row["Fc"]),
        gravity=float(of_species["G"]),
        machine_graded=True,
        remarks=(of_species["remark"],) if of_species["remark"] else (),
        cautions=cautions_of(fewest_sources, f"{species} {row['grade']}"),
    )
