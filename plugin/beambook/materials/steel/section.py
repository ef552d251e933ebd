"""One shape in one grade: its properties as terms, and the slenderness of its elements."""

from functools import cached_property
from typing import NamedTuple

from beambook.calc.expression import Given, Step
from beambook.calc.rounding import IN2, IN3, IN4, INCH, PLF, PSI, Unit
from beambook.inputs.problems import Refusal
from beambook.materials.steel.grades import Grade
from beambook.materials.steel.shapes import Shape, ShapeKind
from beambook.standards.aisc import b_design
from beambook.standards.editions import Code

_DENSITY = 490  # pcf
_IN6 = Unit("in⁶", 2)


class PlateElement(NamedTuple):
    """A flange, a web or a round wall in bending."""

    name: str
    ratio: Step
    limits: b_design.Limits

    @property
    def is_compact(self) -> bool:
        return self.ratio.value <= self.limits[0].value

    @property
    def is_slender(self) -> bool:
        return self.ratio.value > self.limits[1].value

    @property
    def rating(self) -> str:
        return "compact" if self.is_compact else "slender" if self.is_slender else "noncompact"


class AboutAxis(NamedTuple):
    """The properties about one axis. `depth` is the outside dimension in the plane of bending."""

    letter: str
    depth: Given
    inertia: Given
    elastic: Given
    plastic: Given
    radius: Given


def _about(letter: str, depth: Given, inertia: float, elastic: float, plastic: float, radius: float) -> AboutAxis:
    return AboutAxis(
        letter,
        depth,
        Given(f"I_{letter}", inertia, IN4, "Moment of inertia"),
        Given(f"S_{letter}", elastic, IN3, "Elastic section modulus"),
        Given(f"Z_{letter}", plastic, IN3, "Plastic section modulus"),
        Given(f"r_{letter}", radius, INCH, "Radius of gyration"),
    )


def check_code(code: Code) -> None:
    if code.aisc == "AISC 360-10":
        raise Refusal(
            f"{code} goes with AISC 360-10, whose rules for shear and slender walls are not covered. "
            "Give this member `code: IBC 2018` or later.",
            "code",
        )


class SteelSection:
    """`t` is the web of a rolled shape, or the design wall of a hollow one."""

    def __init__(self, shape: Shape, grade: Grade, code: Code) -> None:
        self.shape, self.kind, self.grade, self.code = shape, shape.kind, grade, code
        self.f_y = Given("F_y", grade.f_y, PSI, "Yield stress")
        self.weight = Given("w_self", shape.weight, PLF, "Self-weight")
        self.area = Given("A_g", shape.area, IN2, "Area")
        if shape.kind.is_round:
            self.depth = self.width = Given("D", shape.depth, INCH, "Outside diameter")
        elif shape.kind is ShapeKind.TUBE:
            self.depth, self.width = Given("H", shape.depth, INCH, "Depth"), Given("B", shape.width, INCH, "Width")
        else:
            self.depth = Given("d", shape.depth, INCH, "Depth")
            self.width = Given("b_f", shape.width, INCH, "Flange width")
        symbol, name = ("t", "Design wall thickness") if shape.kind.is_hollow else ("t_w", "Web thickness")
        self.t = Given(symbol, shape.t, INCH, name)
        self.t_f = Given("t_f", shape.t_f, INCH, "Flange thickness")
        self.k = Given("k", shape.k, INCH, "Face of flange to toe of fillet")
        self.j = Given("J", shape.j, IN4, "Torsional constant")
        self.c_w = Given("C_w", shape.c_w, _IN6, "Warping constant")
        self.r_ts = Given("r_ts", shape.r_ts, INCH, "Effective radius of gyration")
        self.h_o = Given("h_o", shape.h_o, INCH, "Distance between flange centroids")
        self.x = _about("x", self.depth, shape.i_x, shape.s_x, shape.z_x, shape.r_x)
        self.y = _about("y", self.width, shape.i_y, shape.s_y, shape.z_y, shape.r_y)

    def __str__(self) -> str:
        return f"{self.shape} {self.grade}"

    @property
    def product(self) -> str:
        return f"{self.grade} steel"

    def values(self) -> dict[str, float]:
        """For the JSON, with all the names that a wood section has."""
        about = (given for axis in (self.x, self.y) for given in (axis.elastic, axis.inertia, axis.plastic))
        properties = {given.symbol.replace("_", ""): given.value for given in (*about, self.f_y)}
        return {"A": self.area.value, **properties, "density": _DENSITY, "E_adjusted": b_design.E.value}

    @cached_property
    def h(self) -> Step:
        """The clear height of the web, or the flat of a tube's deeper wall."""
        if self.kind is ShapeKind.TUBE:
            return b_design.flat_width("h", self.depth, self.t)
        return b_design.rolled_web_height(self.depth, self.k)

    @cached_property
    def b(self) -> Step:
        """The flat of a tube's narrower wall."""
        return b_design.flat_width("b", self.width, self.t)

    def flats(self, axis: AboutAxis) -> tuple[Step, Step]:
        """Of the walls of a tube that act as flanges, and as webs, in bending about `axis`."""
        return (self.b, self.h) if axis is self.x else (self.h, self.b)

    @cached_property
    def wall(self) -> PlateElement:
        """Of a round shape."""
        return PlateElement(
            "wall", b_design.round_wall_slenderness(self.depth, self.t), b_design.round_wall_limits(self.f_y)
        )

    def flange(self, axis: AboutAxis) -> PlateElement:
        if self.kind is ShapeKind.TUBE:
            ratio = b_design.flange_slenderness(self.flats(axis)[0], self.t)
            return PlateElement("flange", ratio, b_design.tube_flange_limits(self.f_y))
        slenderness = b_design.flange_slenderness if self.kind.is_channel else b_design.w_flange_slenderness
        return PlateElement("flange", slenderness(self.width, self.t_f), b_design.rolled_flange_limits(self.f_y))

    def web(self, axis: AboutAxis) -> PlateElement:
        if self.kind is ShapeKind.TUBE:
            ratio = b_design.web_slenderness(self.flats(axis)[1], self.t)
            return PlateElement("web", ratio, b_design.tube_web_limits(self.f_y))
        return PlateElement("web", b_design.web_slenderness(self.h, self.t), b_design.rolled_web_limits(self.f_y))
