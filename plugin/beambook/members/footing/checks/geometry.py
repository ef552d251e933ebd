"""A pad's dimensions as terms: its two cantilevers, and the perimeter that a post punches out."""

from typing import NamedTuple

from beambook.calc.expression import Given, Step, Term
from beambook.calc.rounding import INCH, PSI
from beambook.members.footing.pad import Pad
from beambook.standards.aci import foundations, sectional_strength


class Cantilever(NamedTuple):
    """The part of the pad beyond the post, running along `side`. Its section is as wide as `across`."""

    side: Given
    across: Given
    loaded: Given
    projection: Step


class Perimeter(NamedTuple):
    """`inside` is the area within it, and `beta` the loaded area's long side over its short."""

    length: Step
    inside: Term
    beta: Step
    alpha_s: Given


class Geometry:
    def __init__(self, pad: Pad) -> None:
        self.width = Given("B", pad.size.width, INCH, "Width")
        self.length = Given("L", pad.size.length, INCH, "Length")
        self.thickness = Given("h", pad.size.thickness, INCH, "Thickness")
        self.concrete = Given("f_c'", pad.concrete, PSI, "Compressive strength of the concrete")
        plate = pad.base_plate or (None, None)
        self.cantilevers = (
            _cantilever(self.width, self.length, pad.post.width, plate[0]),
            _cantilever(self.length, self.width, pad.post.length, plate[1]),
        )
        is_square = len({(part.side.value, part.loaded.value) for part in self.cantilevers}) == 1
        self.unlike_cantilevers = self.cantilevers[:1] if is_square else self.cantilevers

    def where(self, part: Cantilever) -> str:
        return f"along {part.side.symbol}" if len(self.unlike_cantilevers) > 1 else ""

    def pressure(self, load: Term) -> Step:
        return foundations.factored_pressure(load, self.width, self.length)

    def perimeter(self, depth: Term) -> Perimeter:
        """A side that would lie on the pad's edge or beyond it is left out. With none left, nothing is outside."""
        first, second = (
            sectional_strength.perimeter_side(c.loaded, depth, c.side, c.side.symbol) for c in self.cantilevers
        )
        short, long = sorted((c.loaded for c in self.cantilevers), key=lambda loaded: loaded.value)
        beta = sectional_strength.loaded_ratio(long, short)
        spans_width, spans_length = first.value >= self.width.value, second.value >= self.length.value
        if spans_width == spans_length:
            length, alpha_s = sectional_strength.perimeter(first, second), sectional_strength.FOUR_SIDES
        else:
            length = sectional_strength.perimeter(first if spans_width else second)
            alpha_s = sectional_strength.TWO_SIDES
        return Perimeter(length, first * second, beta, alpha_s)

    def punching_shear(self, pressure: Term, perimeter: Perimeter) -> Step:
        return foundations.two_way_shear(pressure, self.width, self.length, perimeter.inside)


def _cantilever(side: Given, across: Given, post: float, plate: float | None) -> Cantilever:
    along = side.symbol
    loaded: Given
    if plate is not None and plate > post:
        faces = Given(f"p_{along}", post, INCH), Given(f"n_{along}", plate, INCH)
        loaded = foundations.loaded_side_with_plate(*faces, along)
    else:  # a standoff base that is smaller than its post is all that loads the pad
        loaded = Given(f"c_{along}", plate or post, INCH, "Loaded side")
    return Cantilever(side, across, loaded, foundations.projection(side, loaded, along))
