"""What a post asks of its section, whatever the section is made of."""

from collections.abc import Iterable, Mapping, Sequence
from enum import StrEnum
from typing import Any, NamedTuple, Protocol

from beambook.calc.check import Check
from beambook.calc.expression import Given, Term
from beambook.document.blocks import Block
from beambook.inputs.keys import Keys
from beambook.materials.family import Bounds, Piece
from beambook.materials.seat import Plate
from beambook.materials.section import Fact, Requirement
from beambook.materials.service import Service
from beambook.standards.asce7.load_types import Acting


class Axis(StrEnum):
    """The axis that a post bends or buckles about. For plies, `strong` is across the width of each."""

    STRONG = "strong"
    WEAK = "weak"

    @property
    def number(self) -> str:
        """Its subscript in the working."""
        return "1" if self is Axis.STRONG else "2"


class Length(NamedTuple):
    """The length between braces in inches, and its effective length factor."""

    unbraced: float
    factor: float


class Standing(NamedTuple):
    """The height and bracing of a post. An axis that is braced throughout has no entry in `lengths`.

    `side_load` is the shape of all that bends the strong axis: "uniform", "center" or "other".
    `fastening` is "nailed", "bolted" or "". A section that has no use for it, or for `wall_stud_factor`, refuses it.
    """

    height: float
    lengths: Mapping[Axis, Length]
    side_load: str = "other"
    fastening: str = ""
    wall_stud_factor: bool = False


class Forces(NamedTuple):
    """What one combination puts on a post. No figure is negative, and none is amplified for second-order effects.

    `moments` are from side loads, in in-lb. `offsets` are those of the axial force, in inches; their moments add to
    the others. Each has only the axes that it bends, and one of the two has an entry.
    """

    acting: Acting
    axial: Given
    moments: Mapping[Axis, Given]
    offsets: Mapping[Axis, Given]


class Stiffness(NamedTuple):
    """EI in lb-in², and GA over the form factor in lb where shear deflection is counted apart."""

    bending: Term
    shear: Term | None = None


class Outline(StrEnum):
    """How a section is drawn."""

    SOLID = "solid"
    TUBE = "tube"
    PIPE = "pipe"


class ColumnDescription(Protocol):
    """A section's part of a post's page."""

    @property
    def standard(self) -> str:
        """The standard that it is checked to, with its edition."""

    @property
    def size(self) -> str:
        """With its actual dimensions."""

    @property
    def outline(self) -> Outline: ...

    @property
    def values(self) -> Sequence[tuple[str, str]]:
        """The symbol and text of each main reference value, for the design criteria."""

    def facts(self) -> Iterable[Fact]:
        """What it is made of, and the options that its resistances rest on."""

    def design_values(self, checks: Mapping[str, Check]) -> Iterable[Block]:
        """Its reference values, and the factors of each governing check, under a heading. A brief sheet has these."""

    def steps(self) -> Sequence[Given]:
        """Its dimensions, and the working of its properties, which the checks take as known."""


class Column(Protocol):
    """A column section with its height, bracing and end conditions. As text, it is its callout.

    A method raises a Refusal if it lacks a value that it needs. No ratio may fall as a force or an offset grows,
    short of buckling: the allowable load is found by bisection.
    """

    @property
    def product(self) -> str:
        """The material as it would be ordered."""

    @property
    def description(self) -> ColumnDescription: ...

    @property
    def warnings(self) -> Sequence[str]: ...

    @property
    def self_weight(self) -> Given:
        """In plf."""

    @property
    def end_area(self) -> Term | None:
        """The area that presses on a wood plate, in in². None if it stands on a base plate of its own."""

    @property
    def offset_axes(self) -> Sequence[Axis]:
        """The axes that the default offset is tried about."""

    def side(self, axis: Axis) -> Given:
        """The outside dimension in the plane of bending about `axis`, in inches."""

    def stiffness(self, axis: Axis, acting: Acting) -> Stiffness: ...

    @property
    def own_plate(self) -> Plate | None:
        """A plate of its own wood, which a wall of it is taken to have."""

    def duration(self, acting: Acting) -> Given | None:
        """The load duration factor, if the material has one."""

    def slenderness(self) -> Mapping[str, Check]:
        """Each limit on slenderness that fails a post, by where it applies, such as "weak axis"."""

    def compression(self, force: Given, acting: Acting) -> Check: ...

    def tension(self, force: Given, acting: Acting) -> Check: ...

    def bending(self, axis: Axis, moment: Given, acting: Acting) -> Check: ...

    def shear(self, axis: Axis, force: Given, acting: Acting) -> Check: ...

    def compression_with_bending(self, forces: Forces) -> Check:
        """The interaction sum against `UNITY`, or `buckled(...)` where the sum has no meaning."""

    def tension_with_bending(self, forces: Forces) -> Check:
        """The interaction sum against `UNITY`."""

    def end_bearing(self, force: Given, area: Term, acting: Acting) -> Check | None:
        """Of a force on `area` of its end. None if a plate takes it."""

    def requirements(self, end_bearings: Sequence[Check]) -> Iterable[Requirement]:
        """What the section's own checks rest on, such as nailing, given every check of bearing on its ends."""

    def values(self) -> dict[str, float]:
        """Its properties, for the JSON."""


class PostMaterial(Protocol):
    """One grade of one family, as a post. It must be hashable. Each list of pieces runs from the lightest."""

    @property
    def takes_nails(self) -> bool: ...

    @property
    def service(self) -> Service: ...

    def column(self, size: Any, plies: int, standing: Standing) -> Column:
        """`size` is one of its own. Raises a Refusal if it is not covered with that bracing."""

    def post_stock(self, bounds: Bounds, plies: int, is_stud: bool) -> Sequence[Piece]:
        """What a search tries. Raises a Refusal if there is nothing."""

    def other_posts(self, size: Any, plies: int, is_stud: bool) -> Iterable[Sequence[Piece]]:
        """Lists of pieces that could take this one's place. A fix is offered from each."""

    def doubts(self, size: Any, plies: int, keys: Keys) -> Iterable[str]:
        """Warnings of what was read but is likely a slip. `size` is None if a search is to choose it."""


UNITY = Given("Σ_max", 1, name="Limit")
_JUST_UNDER_ONE = Given("Σ_max", 1 - 1e-12, name="Limit, which must not be reached")


def buckled(share: Given) -> Check:
    """The failing check of a post whose load is `share` of its buckling load: 1 or more."""
    return Check(share, _JUST_UNDER_ONE)


def has_buckled(check: Check) -> bool:
    return check.capacity is _JUST_UNDER_ONE
