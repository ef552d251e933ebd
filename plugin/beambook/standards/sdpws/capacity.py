"""SDPWS 4.1.4, or 4.2.3 and 4.3.3 of 2015: from a table's nominal unit shear to the allowable one.

No load duration factor applies to these tables.
"""

from collections.abc import Iterable
from enum import IntEnum, StrEnum

from beambook.calc.expression import Given, Step, Term, lesser, product
from beambook.calc.rounding import NONE, PLF
from beambook.standards.editions import Code


class SdpwsEdition(IntEnum):
    OF_2015 = 2015
    OF_2021 = 2021

    @classmethod
    def of(cls, code: Code) -> "SdpwsEdition":
        """IBC 2015 and 2018 refer to SDPWS 2015. The later codes refer to SDPWS 2021."""
        return cls.OF_2015 if code in (Code.IBC_2015, Code.IBC_2018, Code.NDS_2015) else cls.OF_2021

    @property
    def title(self) -> str:
        return f"SDPWS {self.value}"

    def clause(self, in_2015: str, in_2021: str) -> str:
        """The number of a clause that moved between the editions."""
        return f"SDPWS {in_2015 if self is SdpwsEdition.OF_2015 else in_2021}"


class Hazard(StrEnum):
    """What pushes a building sideways. The two never act together, and each has capacities of its own."""

    WIND = "wind"
    SEISMIC = "seismic"

    @property
    def letter(self) -> str:
        return "W" if self is Hazard.WIND else "E"


def reduction_factor(edition: SdpwsEdition, hazard: Hazard) -> Given:
    """The 2021 tables have one nominal value, which is the earlier one for wind, so seismic load divides it by more."""
    factor = 2.8 if edition is SdpwsEdition.OF_2021 and hazard is Hazard.SEISMIC else 2.0
    return Given("Ω_ASD", factor, NONE, "ASD reduction factor", edition.clause("4.3.3", "4.1.4"))


def specific_gravity_factor(gravity: Term) -> Step:
    """The tables are for framing of Douglas Fir-Larch or Southern Pine."""
    return Step("C_G", lesser(1 - (0.5 - gravity), 1), NONE, "Specific gravity factor", "SDPWS table note")


def allowable_unit_shear(nominal: Term, factors: Iterable[Term], edition: SdpwsEdition, hazard: Hazard) -> Step:
    """In plf."""
    divisor = reduction_factor(edition, hazard)
    return Step("v_all", product(nominal, factors) / divisor, PLF, f"Allowable unit shear, {hazard}", divisor.clause)
