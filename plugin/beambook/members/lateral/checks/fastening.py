"""A type of shear wall for the schedule: what fastens its plates so that they take all that its sheathing can."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import NamedTuple

from beambook.calc.dimensions import inches
from beambook.calc.expression import Given, Step, Term
from beambook.calc.rounding import INCH, NONE, POUND, PSI, fixed
from beambook.materials.hardware.catalog import LEAST_GRAVITY, species_group
from beambook.materials.sheathing.walls import SheathedWall
from beambook.members.lateral.walls import AnchorBolts, Sill, Studs
from beambook.standards.editions import Code
from beambook.standards.nds import dowels
from beambook.standards.sdpws import shear_walls
from beambook.standards.sdpws.capacity import Hazard

NAIL = Given("D", 0.162, INCH, "Diameter of a 16d common nail")
_BRIEF = Given("C_D", 1.6, NONE, "Load duration factor", "2.3.2")
_PLATE, _SUBFLOOR, _NAIL_LENGTH = 1.5, 0.75, 3.5
_CLIP = {"DF/SP": 650, "SPF/HF": 560}
"""The allowable load of an A35, from the catalog C-C-2026."""


class Row(NamedTuple):
    """So many rows of fasteners at one spacing, in inches."""

    rows: int
    spacing: float

    def __str__(self) -> str:
        return f"{f'{self.rows} rows ' * (self.rows > 1)}@ {fixed(self.spacing, 1)} in"

    def capacity(self, value: Term, what: str) -> Step:
        of_all = Given("n", self.rows, NONE, "Rows") * value if self.rows > 1 else value
        return shear_walls.fastener_line_capacity(of_all, Given("s", self.spacing, INCH, "Spacing"), what)


_BOLT_ROWS = [Row(1, spacing) for spacing in (72, 48, 32, 24, 16, 12, 8)]
_NAIL_ROWS = [*(Row(1, spacing) for spacing in (12, 8, 6, 4, 3)), Row(2, 4), Row(2, 3), Row(3, 3)]
_CLIP_ROWS = [*(Row(1, spacing) for spacing in (48, 32, 24, 16, 12, 8)), Row(2, 12), Row(2, 8), Row(2, 6)]


def _widest(rows: Sequence[Row], capacity: Callable[[Row], float], shear: float) -> Row:
    return next((row for row in rows if capacity(row) >= shear), rows[-1])


@lru_cache(maxsize=32)
def nail_value(gravity: float) -> Step:
    """Gives Z′ of a 16d common nail between two plates."""
    side, main = (dowels.bearing_strength(symbol, gravity, NAIL.value) for symbol in ("F_es", "F_em"))
    lengths = [Given(symbol, _PLATE, INCH) for symbol in ("ℓ_s", "ℓ_m")]
    joint = dowels.DowelJoint(NAIL, Given("F_yb", 90_000, PSI), lengths[0], side, lengths[1], main)
    value = Given("Z", dowels.lateral_value(joint).value, POUND, "Lateral value of a 16d common nail", "12.3.1")
    return Step("Z'", value * _BRIEF, POUND, "Adjusted value of a nail", "11.3.1")


@lru_cache(maxsize=32)
def bolt_value(diameter: float, thickness: float, gravity: float) -> Step:
    """Gives Z′ of a bolt through a sill into concrete, along the grain."""
    joint = dowels.DowelJoint(
        Given("D", diameter, INCH),
        Given("F_yb", 45_000, PSI),
        Given("ℓ_s", thickness, INCH),
        dowels.bearing_strength("F_es", gravity, diameter),
        Given("ℓ_m", dowels.LENGTH_IN_CONCRETE, INCH),
        dowels.IN_CONCRETE,
    )
    name = f"Lateral value of a {inches(diameter)} in bolt"
    return Step(
        "Z'",
        Given("Z", dowels.lateral_value(joint).value, POUND, name, "12.3.1") * _BRIEF,
        POUND,
        "Adjusted value of a bolt",
        "11.3.1",
    )


def clips_for(shear: float, gravity: float) -> str:
    """Says what passes a unit shear from blocking or a rim into the top plate.

    It is empty if the catalog has nothing.
    """
    if gravity < LEAST_GRAVITY:
        return ""
    clip = Term(_CLIP[species_group(gravity)])
    row = _widest(_CLIP_ROWS, lambda each: each.capacity(clip, "clips").value, shear)
    return f"A35 {row}" if row.capacity(clip, "clips").value >= shear else ""


@dataclass(frozen=True)
class WallType:
    """`hazards` are those that the building has."""

    sheathed: SheathedWall
    studs: Studs
    sill: Sill
    bolts: AnchorBolts
    hazards: tuple[Hazard, ...]
    code: Code

    @cached_property
    def capacities(self) -> dict[Hazard, float]:
        return {hazard: self.sheathed.allowable(hazard).value for hazard in self.hazards}

    @property
    def capacity(self) -> float:
        return max(self.capacities.values())

    @cached_property
    def _bolt(self) -> Step:
        lumber = self.sill.lumber.completed_by(self.studs.lumber)
        return bolt_value(self.bolts.diameter, self.sill.thickness, lumber.gravity(self.studs.size, self.code))

    @cached_property
    def bolt_row(self) -> Row:
        if self.bolts.spacing:
            return Row(1, self.bolts.spacing)
        return _widest(_BOLT_ROWS, lambda row: row.capacity(self._bolt, "bolts").value, self.capacity)

    @property
    def of_the_bolts(self) -> Step:
        return self.bolt_row.capacity(self._bolt, "bolts")

    @cached_property
    def _nail(self) -> Step:
        """It passes a 2x plate and the subfloor, and so falls short of ten diameters in the rim."""
        into = Given("p", _NAIL_LENGTH - _PLATE - _SUBFLOOR, INCH, "Penetration into the rim")
        return Step(
            "Z_p'",
            nail_value(self.sheathed.gravity) * into / (10 * NAIL),
            POUND,
            "Value of a nail into the rim",
            "Table 12N",
        )

    @cached_property
    def nail_row(self) -> Row:
        return _widest(_NAIL_ROWS, lambda row: row.capacity(self._nail, "nails").value, self.capacity)

    @property
    def of_the_nails(self) -> Step:
        return self.nail_row.capacity(self._nail, "nails")
