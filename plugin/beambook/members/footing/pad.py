"""A pad of one size, with what stands on it and the soil beneath. Lengths are in inches."""

from dataclasses import dataclass
from typing import NamedTuple

from beambook.calc.dimensions import inches
from beambook.calc.rounding import fixed


class Rectangle(NamedTuple):
    """A shape on plan, with its sides along the pad's width B and its length L."""

    width: float
    length: float

    @property
    def turned(self) -> "Rectangle":
        return Rectangle(self.length, self.width)

    def holds(self, other: "Rectangle") -> bool:
        return other.width <= self.width and other.length <= self.length

    def __str__(self) -> str:
        return f"{inches(self.width)} x {inches(self.length)}"


class PadSize(NamedTuple):
    width: float
    length: float
    thickness: float

    @property
    def plan(self) -> Rectangle:
        return Rectangle(self.width, self.length)

    @property
    def volume(self) -> float:
        return self.width * self.length * self.thickness

    @property
    def typed(self) -> str:
        """As a file would give it."""
        return "x".join(fixed(side, 6) for side in self)

    def __str__(self) -> str:
        return f"{self.plan} x {inches(self.thickness)}"


class Bars(NamedTuple):
    """So many bars of one size each way, evenly spaced at the bottom."""

    each_way: int
    number: int

    def __str__(self) -> str:
        return f"({self.each_way}) #{self.number}"


@dataclass(frozen=True)
class Pad:
    """`soil` is the gross allowable pressure in psf, `concrete` is f'c in psi, and `aci` is like "ACI 318-19".

    `post_may_turn` says that nothing tells which way round the post stands, as when its section comes by a link.
    """

    size: PadSize
    post: Rectangle
    base_plate: Rectangle | None
    bars: Bars | None
    soil: float
    concrete: float
    soil_cover: float
    aci: str
    post_may_turn: bool = False

    @property
    def contact(self) -> Rectangle:
        """What bears on the concrete."""
        return self.base_plate or self.post

    @property
    def callout(self) -> str:
        return f"{self.size} in pad, " + (f"{self.bars} each way" if self.bars else "plain")
