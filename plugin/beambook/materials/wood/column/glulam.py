"""Glulam posts: the column combinations of Supplement Table 5B, or a beam's layup from Table 5A."""

import math
import re
from collections.abc import Sequence

from beambook.calc.expression import Given
from beambook.inputs.problems import Refusal, not_one_of, plain, quoted
from beambook.materials.column import Axis
from beambook.materials.family import Listed
from beambook.materials.tables import Row, cautions_of, table
from beambook.materials.wood.column.rules import PostRules
from beambook.materials.wood.glulam import catalog
from beambook.materials.wood.glulam.family import standard_sizes
from beambook.materials.wood.glulam.section import GlulamSection
from beambook.materials.wood.reference import Reference
from beambook.materials.wood.section import WoodSection
from beambook.materials.wood.size import WoodSize
from beambook.materials.wood.species import species_named
from beambook.standards.nds import glulam

_COMBINATION = re.compile(r"comb(?:ination|o)?(?:no|#)?")
_SPECIES = {
    "DF": "Douglas Fir-Larch",
    "HF": "Hem-Fir",
    "SP": "Southern Pine",
    "SW": "Softwood Species",
    "AC": "Alaska Cedar",
    "POC": "Port Orford Cedar",
}
_DEEPEST_AT_FULL_FBX = 15
_FVY_BY_LAMINATIONS = {2: 0.84, 3: 0.95, 4: 1.0}


def name_of(row: Row) -> str:
    return f"Combination {row['combination']} {row['species']}"


def listing(words: Sequence[str]) -> Listed:
    """The rows of Table 5B that mention each of `words`. The values are those for four laminations or more."""
    figures = {"Fc": "Fc_4_or_more", "Ft": "Ft", "Fbx": "Fbx_to_15in", "Fby": "Fby_4_or_more", "E": "E", "Emin": "Emin"}
    rows = [
        (name_of(row), *(row[column] for column in figures.values()), row["sources"])
        for row in table("glulam_axial")
        if all(plain(word) in plain(f"glulam posts columns {name_of(row)}") for word in words)
    ]
    return Listed(("Glulam for posts", *figures, "Sources"), rows)


def combination_named(grade: str) -> Row | None:
    """None if the grade is not written as a combination of Table 5B."""
    rows, wanted = table("glulam_axial"), _COMBINATION.sub("", plain(grade), count=1)
    for row in rows:
        number, species = plain(row["combination"]), plain(row["species"])
        if wanted in (number, number + species, species + number):
            return row
    if _COMBINATION.match(plain(grade)):
        raise Refusal(not_one_of(grade, "a listed column combination", map(name_of, rows)), "grade")
    return None


def _laminations(size: WoodSize) -> int:
    """Up to 4, from which the values stay the same. They stack along the larger side, each 1-1/2 in at most."""
    count = math.ceil(size.depth / catalog.WESTERN_LAMINATION - 1e-6)
    if count < 2:
        raise Refusal(f"A {size} has fewer than the two laminations that the listed values need.", "size")
    return min(count, 4)


class GlulamPost(PostRules):
    section_type = GlulamSection

    def listed(self, size: WoodSize) -> Reference:
        if row := combination_named(self.wood.grade):
            return self._combination(row, size)
        beam = catalog.lookup(self.wood.species, self.wood.grade, size, False)
        remark = "This is a beam's layup. As a post it takes the lower of its two Fbx, and Emin about y for both axes."
        return beam._replace(fb=min(beam.fb, beam.fb_neg or beam.fb), fb_neg=None, remarks=(*beam.remarks[:-1], remark))

    def reference(self, size: WoodSize) -> Reference:
        reference = super().reference(size)
        caution = "`values` are taken about both axes. Give the lower of those about x and about y."
        return reference._replace(cautions=(caution,)) if self.wood.values else reference

    def weak_reference(self, size: WoodSize) -> Reference:
        strong = self.reference(size)
        if self.wood.values:
            return strong
        if row := combination_named(self.wood.grade):
            count = _laminations(size)
            fby = row["Fby_4_or_more" if count == 4 else f"Fby_{count}"]
            return strong._replace(fb=float(fby), fv=float(row["Fvy"]) * _FVY_BY_LAMINATIONS[count])
        return catalog.lookup(self.wood.species, self.wood.grade, size, True)._replace(e_min=strong.e_min)

    def _combination(self, row: Row, size: WoodSize) -> Reference:
        species, southern = _SPECIES[row["species"]], row["species"] == "SP"
        fitting = {plain(species)} | (set() if southern else {"western", "westernspecies"})
        if self.wood.species and plain(species_named(self.wood.species) or self.wood.species) not in fitting:
            raise Refusal(
                f"{name_of(row)} is {species}, not {quoted(self.wood.species)}. Change one of them.", "species"
            )
        count, is_deep = _laminations(size), size.depth > _DEEPEST_AT_FULL_FBX
        remarks = [f"The values are those for {count}{' or more' * (count == 4)} laminations."]
        remarks += [f"Deeper than {_DEEPEST_AT_FULL_FBX} in, it takes 0.88 of the listed Fbx."] * is_deep
        return Reference(
            "",
            name_of(row),
            "NDS Supplement Table 5B",
            fb=float(row["Fbx_to_15in"]) * (0.88 if is_deep else 1),
            fv=float(row["Fvx"]),
            fc_perp=float(row["Fc_perp"]),
            e=float(row["E"]),
            e_min=float(row["Emin"]),
            ft=float(row["Ft"]),
            fc=float(row["Fc_4_or_more" if count == 4 else "Fc_2_or_3"]),
            gravity=float(row["G"]),
            southern_pine=southern,
            remarks=tuple(remarks),
            cautions=cautions_of(row, name_of(row)),
        )

    def volume_factor(self, section: WoodSection, axis: Axis, height: float) -> Given | None:
        if axis is Axis.WEAK:
            return None
        return glulam.volume_factor(height, section.depth, section.b, section.reference.southern_pine)

    def sizes(self, width: float | None) -> Sequence[WoodSize]:
        row = None if self.wood.values else combination_named(self.wood.grade)
        made = standard_sizes(row["species"] == "SP") if row else self.wood.sizes(width)
        return [size for size in made if size.width <= size.depth and (width or _is_stout(size))]


def _is_stout(size: WoodSize) -> bool:
    return size.width >= 3 and size.depth <= max(7.5, 1.5 * size.width)
