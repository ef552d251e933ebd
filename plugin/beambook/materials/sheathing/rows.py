"""What the tables of wood panel shear walls and diaphragms share: finding a panel's rows, and reading one."""

from fractions import Fraction
from functools import cache

from beambook.calc.expression import Given
from beambook.calc.rounding import PLF, Unit
from beambook.inputs.problems import Refusal
from beambook.materials.sheathing.callouts import SheathingCallout
from beambook.materials.tables import Row, table
from beambook.standards.sdpws.capacity import Hazard, SdpwsEdition

KIPS_PER_INCH = Unit("kips/in", 1)
_THICKEST = Fraction(9, 8)


@cache
def rows_for(name: str, grade: str, nail: str, thickness: Fraction) -> tuple[Row, ...]:
    """The rows of the thickest listed panel that this one is at least as thick as. There may be none."""
    rows = [row for row in table(name) if (row["grade"], row["nail"]) == (grade, nail)]
    listed = max((found for row in rows if (found := Fraction(row["thickness"])) <= thickness), default=None)
    return tuple(row for row in rows if Fraction(row["thickness"]) == listed)


def refuse_if_unlisted(name: str, callout: SheathingCallout) -> None:
    if callout.thickness > _THICKEST:
        raise Refusal(f"`{callout.words}` is thicker than any wood structural panel. Check the fraction.")
    if not rows_for(name, callout.grade, callout.nail, callout.thickness):
        thinnest = {row["nail"]: row["thickness"] for row in reversed(table(name)) if row["grade"] == callout.grade}
        listed = ", ".join(f"{nail} from {thickness} in" for nail, thickness in reversed(thinnest.items()))
        raise Refusal(f"SDPWS lists no `{callout.words}`. Its nails, each with its thinnest panel, are: {listed}.")


def nominal_shear(row: Row, edition: SdpwsEdition, hazard: Hazard, source: str) -> Given:
    """Each column is read as printed. None is worked out from another."""
    if edition is SdpwsEdition.OF_2021:
        return Given("v_n", float(row["vn_2021"]), PLF, "Nominal unit shear", source)
    letter = "w" if hazard is Hazard.WIND else "s"
    return Given(f"v_{letter}", float(row[f"v{letter}_2015"]), PLF, f"Nominal unit shear, {hazard}", source)


def apparent_stiffness(row: Row, panel: str, source: str) -> Given:
    """Plywood takes the value for three plies, which is the lower."""
    return Given("G_a", float(row[f"Ga_{panel.lower()}"]), KIPS_PER_INCH, "Apparent shear stiffness", source)
