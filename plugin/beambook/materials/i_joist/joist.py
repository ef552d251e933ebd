"""One I-joist, and the reference values that its maker gives it."""

from typing import NamedTuple

from beambook.calc.dimensions import inches
from beambook.materials.service import Service
from beambook.standards.asce7.load_types import LoadType
from beambook.standards.editions import Code


class Bearing(NamedTuple):
    """The reference reactions at one length of bearing. With no `plain` reaction, web stiffeners are required."""

    length: float
    plain: float | None
    stiffened: float | None

    def reaction(self, has_stiffeners: bool) -> float:
        """Stiffeners add nothing where the maker lists no value for them."""
        reaction = (self.stiffened or self.plain) if has_stiffeners else self.plain
        if reaction is None:
            raise ValueError("the joist has no reaction without stiffeners")
        return reaction


class JoistValues(NamedTuple):
    """For normal duration and dry service, in inches and pounds, but for `weight`, which is in plf.

    `k` gives a simple span's shear deflection, 8M/K. `end` and `intermediate` run from the shortest bearing.
    `flange_bearing` is the most that the flange takes on each inch of bearing, if the maker limits that.
    `bearing_width` is the part of the flange's width that bears, if the maker counts less than all of it.
    """

    moment: float
    shear: float
    ei: float
    k: float
    weight: float
    flange_width: float
    end: tuple[Bearing, ...]
    intermediate: tuple[Bearing, ...] = ()
    flange_bearing: float | None = None
    bearing_width: float | None = None
    source: str = ""


class Joist(NamedTuple):
    """`series` is a name such as `TJI 210`. It is empty for a joist with the engineer's own values.

    `remarks` go on its page, and `cautions` are warnings.
    """

    series: str
    depth: float
    values: JoistValues
    remarks: tuple[str, ...] = ()
    cautions: tuple[str, ...] = ()

    @property
    def width(self) -> float:
        return self.values.flange_width

    @property
    def maker(self) -> str:
        return self.series.partition(" ")[0].partition("-")[0]

    @property
    def needs_stiffeners(self) -> bool:
        return any(bearing.plain is None for bearing in (*self.values.end, *self.values.intermediate))

    def __str__(self) -> str:
        return f"{inches(self.depth)} {self.series}".rstrip()


class JoistGrade(NamedTuple):
    """What a file says of its joists. `grade` is the series or maker that a search tries, or a label for `values`."""

    grade: str
    values: JoistValues | None
    service: Service
    code: Code = Code.NDS_2018
    load_duration: tuple[tuple[LoadType, float], ...] = ()
