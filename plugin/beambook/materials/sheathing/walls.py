"""The sheathing of a shear wall: SDPWS Table 4.3A for wood structural panels, and 4.3C for gypsum wallboard."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from fractions import Fraction

from beambook.calc.expression import Given, Step, Term, lesser, product
from beambook.calc.rounding import NONE, PLF, fixed
from beambook.inputs.problems import Refusal, quoted
from beambook.materials.sheathing import rows
from beambook.materials.sheathing.callouts import GYPSUM, SheathingCallout, read_sheathing, refuse_the_rest
from beambook.materials.tables import GYPSUM_TABLE, Row, cautions_of, table
from beambook.standards.sdpws import capacity, perforated, shear_walls
from beambook.standards.sdpws.capacity import Hazard, SdpwsEdition

EDGE_SPACINGS = (6.0, 4.0, 3.0, 2.0)
_TABLE = "SDPWS Table 4.3A"
_RAISED = Fraction(15, 32)
_CLOSE_STUDS = 16


@dataclass(frozen=True)
class WallSheathing:
    """One face. `edge` is the spacing of its edge nails in inches, or None if that is to be chosen.

    `is_raised` claims the 15/32 row for a thinner panel. `field` is the spacing of its other nails, if it was typed.
    """

    callout: SheathingCallout
    edge: float | None
    field: float | None
    is_blocked: bool
    is_raised: bool

    def __str__(self) -> str:
        nailing = "/".join(fixed(spacing, 1) for spacing in (self.edge, self.field) if spacing)
        blocking = "" if self.is_blocked != self.is_gypsum else " blocked" if self.is_blocked else " unblocked"
        return f"{self.callout.words}{f' @ {nailing}' if nailing else ''}{blocking}{' as 15/32' * self.is_raised}"

    @property
    def is_gypsum(self) -> bool:
        return self.callout.panel == GYPSUM

    @property
    def most_aspect(self) -> float:
        """The greatest height over length of a wall."""
        if self.is_gypsum:
            return shear_walls.MOST_ASPECT_UNBLOCKED if self.is_blocked else shear_walls.MOST_ASPECT_UNBLOCKED_GYPSUM
        return shear_walls.MOST_ASPECT_BLOCKED if self.is_blocked else shear_walls.MOST_ASPECT_UNBLOCKED

    def nailings(self, stud_spacing: float) -> Sequence["WallSheathing"]:
        """Itself at each edge spacing that it may have, from the widest. Raises a Refusal if there is none."""
        if self.is_raised and stud_spacing > _CLOSE_STUDS:
            raise Refusal(f"`as 15/32` needs studs at most {_CLOSE_STUDS} in apart. Remove it, or set them closer.")
        if self.field and not self.is_gypsum and self.field > self._widest_field(stud_spacing):
            raise Refusal("A panel under 7/16 in on studs 24 in apart needs field nails at 6 in.")
        if not self.is_gypsum:
            edges = [self.edge] if self.edge else EDGE_SPACINGS if self.is_blocked else EDGE_SPACINGS[:1]
            return [replace(self, edge=edge) for edge in edges]
        if not (listed := self._gypsum_rows(stud_spacing)):
            raise Refusal(f"SDPWS Table 4.3C lists no `{self}` on studs {fixed(stud_spacing, 1)} in apart.")
        return [replace(self, edge=edge) for edge in sorted({float(row["edge"]) for row in listed}, reverse=True)]

    def _widest_field(self, stud_spacing: float) -> float:
        return 6.0 if stud_spacing >= 24 and self.callout.thickness < Fraction(7, 16) else 12.0

    def field_spacing(self, stud_spacing: float) -> float:
        """The spacing of the nails along the studs between a panel's edges, in inches."""
        if self.is_gypsum:
            return float(self.row(stud_spacing)["field"])
        return self.field or self._widest_field(stud_spacing)

    def _gypsum_rows(self, stud_spacing: float) -> list[Row]:
        return [
            row
            for row in table("gypsum_walls")
            if (Fraction(row["thickness"]), row["fastener"]) == (self.callout.thickness, self.callout.nail)
            and (row["blocked"] == "yes") == self.is_blocked
            and float(row["most_studs"]) >= stud_spacing
            and self.edge in (None, float(row["edge"]))
            and (self.field or 0) <= float(row["field"])
        ]

    def row(self, stud_spacing: float) -> Row:
        """Its row of the table, once it has an edge spacing."""
        if self.is_gypsum:
            return max(self._gypsum_rows(stud_spacing), key=lambda row: float(row["v"]))
        callout = self.callout
        listed = rows.rows_for(
            "shear_walls", callout.grade, callout.nail, _RAISED if self.is_raised else callout.thickness
        )
        return next(row for row in listed if float(row["edge"]) == self.edge)


@dataclass(frozen=True)
class SheathedWall:
    """Sheathing with its edge spacing settled, on one face or both of studs of this spacing and specific gravity."""

    sheathing: WallSheathing
    sides: int
    stud_spacing: float
    gravity: float
    edition: SdpwsEdition

    def __str__(self) -> str:
        return f"{self.sheathing}{', both sides' if self.sides > 1 else ''}"

    @property
    def cautions(self) -> tuple[str, ...]:
        return cautions_of(self.sheathing.row(self.stud_spacing), GYPSUM_TABLE)

    def nominal(self, hazard: Hazard) -> Given:
        """The table's unit shear for one face."""
        row = self.sheathing.row(self.stud_spacing)
        if self.sheathing.is_gypsum:
            return Given("v_n", float(row["v"]), PLF, "Nominal unit shear", "SDPWS Table 4.3C")
        return rows.nominal_shear(row, self.edition, hazard, _TABLE)

    @property
    def _faces(self) -> list[Given]:
        clause = self.edition.clause("4.3.3.3", "4.3.5.4")
        return [Given("n_s", self.sides, NONE, "Sheathed faces", clause)] if self.sides > 1 else []

    @property
    def unblocked_factor(self) -> Given | None:
        if self.sheathing.is_blocked or self.sheathing.is_gypsum:
            return None
        field = int(self.sheathing.field_spacing(self.stud_spacing))
        return shear_walls.unblocked_factor(field, self.stud_spacing, self.edition)

    def allowable(self, hazard: Hazard, is_perforated: bool = False) -> Step:
        """The unit shear of all faces. A hold-down is taken to be on the inside face of its post."""
        nominal: Term = product(self.nominal(hazard), self._faces)
        if is_perforated and nominal.value > (most := perforated.most_nominal_shear(self.edition, hazard)).value:
            nominal = lesser(nominal, most)
        factors: list[Term] = []
        if not self.sheathing.is_gypsum:
            factors.append(capacity.specific_gravity_factor(Given("G", self.gravity, NONE, "Specific gravity")))
        if self.edition is SdpwsEdition.OF_2021 and self.sheathing.callout.nail == "10d":
            factors.append(shear_walls.INSIDE_HOLDOWN_FACTOR)
        if unblocked := self.unblocked_factor:
            factors.append(unblocked)
        return capacity.allowable_unit_shear(nominal, factors, self.edition, hazard)

    @property
    def stiffness(self) -> Given:
        """G_a of all faces. Gypsum is for wind alone, and so never needs it."""
        one = rows.apparent_stiffness(self.sheathing.row(self.stud_spacing), self.sheathing.callout.panel, _TABLE)
        if self.sides == 1:
            return one
        return Step("G_ac", product(one, self._faces), one.unit, "Apparent shear stiffness of both faces")

    def needs_thick_framing(self, is_high_seismic: bool) -> bool:
        sheathing = self.sheathing
        return not sheathing.is_gypsum and shear_walls.needs_thick_framing(
            sheathing.callout.nail, sheathing.edge or 0, self.nominal(Hazard.WIND).value, is_high_seismic
        )


def read_wall_sheathing(typed: str) -> WallSheathing:
    callout = read_sheathing(typed)
    rest, raised = re.subn(r"\bas 15/32\b", " ", callout.rest)
    refuse_the_rest(typed, rest)
    if len(callout.spacings) > 2:
        raise Refusal(
            f"{quoted(typed)} has three spacings. A wall takes that of its edges, and then that of its field."
        )
    edge, field = (*callout.spacings, None, None)[:2]
    is_gypsum = callout.panel == GYPSUM
    is_blocked = not is_gypsum if callout.blocked is None else callout.blocked
    sheathing = WallSheathing(callout._replace(spacings=(), rest="", blocked=None), edge, field, is_blocked, raised > 0)
    may_be_raised = callout.nail == "8d" and callout.thickness in (Fraction(3, 8), Fraction(7, 16))
    if raised and (is_gypsum or not may_be_raised):
        raise Refusal("`as 15/32` is for panels of 3/8 or 7/16 in with 8d nails. Remove it.")
    if is_gypsum:
        if callout.is_structural_i:
            raise Refusal("Structural I is a grade of wood panel. Remove it.")
        return sheathing
    rows.refuse_if_unlisted("shear_walls", callout)
    if edge is not None and edge not in EDGE_SPACINGS:
        raise Refusal(
            f"In {quoted(typed)} the edge nails must be at 6, 4, 3 or 2 in. Or leave the spacing to be chosen."
        )
    if field not in (None, 6, 12):
        raise Refusal(f"In {quoted(typed)} the field nails must be at 12 or 6 in.")
    if not is_blocked and edge not in (None, 6):
        raise Refusal("An unblocked wall is listed with edge nails at 6 in only. Block it, or write `@ 6`.")
    return sheathing
