"""What a beam asks of its section, whatever the section is made of."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import NamedTuple, Protocol

from beambook.calc.check import Check
from beambook.calc.expression import Given, Step, Term
from beambook.document.blocks import Block
from beambook.materials.demands import BeamFinding, Force, Moment
from beambook.standards.asce7.load_types import Acting

Adjusted = tuple[Step, tuple[Given, ...]]
"""An adjusted design value, and the factors behind it."""

LocalCheck = Callable[[Force], BeamFinding | None]
"""It gives None where it does not apply."""

Findings = Callable[[str], Sequence[BeamFinding]]
"""Every finding of the check with a name, such as "bending"."""


class Size(Protocol):
    """One piece. As text, it is what `size` would say."""

    @property
    def width(self) -> float: ...

    @property
    def depth(self) -> float: ...


def times(plies: int, size: Size | str) -> str:
    return f"({plies}) {size}" if plies > 1 else str(size)


class Requirement(NamedTuple):
    """What an OK rests on: a sentence, and a few words for a schedule."""

    text: str
    brief: str


class Fact(NamedTuple):
    """A row on a page, and the key of the file that it comes from."""

    label: str
    key: str
    text: str


class Description(Protocol):
    """A section's part of a page."""

    @property
    def standard(self) -> str:
        """The standard that it is checked to, with its edition."""

    @property
    def size(self) -> str:
        """With its actual dimensions."""

    @property
    def values(self) -> Sequence[tuple[str, str]]:
        """The symbol and text of each main reference value, for the design criteria."""

    @property
    def not_checked(self) -> Sequence[str]:
        """What its own checks leave out."""

    def facts(self) -> Iterable[Fact]:
        """What it is made of."""

    def service(self) -> Iterable[Fact]:
        """The options that its resistances rest on."""

    def factors(self, checks: Mapping[str, BeamFinding]) -> Iterable[Block]:
        """The factors of each governing case, under a heading."""

    def steps(self, span: float, total_length: float) -> Sequence[Step]:
        """The working of its properties and weight, which the checks take as known."""

    def properties(self, steps: Sequence[Step]) -> Iterable[Block]:
        """Its design values and `steps`, under a heading. A brief sheet has no steps."""

    def note(self, check: str, finding: BeamFinding) -> str:
        """What to say under a check's working, if anything. Each `{symbol}` is set as a symbol."""


class Section(Protocol):
    """Plies of one size of one material, in service. As text, it is its callout.

    A search makes many sections and checks few of them in full, so making one should cost little.
    """

    @property
    def size(self) -> Size: ...

    @property
    def plies(self) -> int: ...

    @property
    def product(self) -> str:
        """The material as it would be ordered."""

    @property
    def depth(self) -> Given:
        """As it is laid."""

    @property
    def width(self) -> Term:
        """Of all plies, where they touch a support."""

    @property
    def self_weight(self) -> Given:
        """In plf."""

    @property
    def bending_stiffness(self) -> Term:
        """EI, in lb-in²."""

    @property
    def stiffness_factors(self) -> tuple[Given, ...]:
        """The adjustments within EI."""

    @property
    def shear_stiffness(self) -> Term | None:
        """GA over the form factor, in lb, where shear deflection is counted apart."""

    @property
    def deflection_clause(self) -> str:
        """Where its standard asks for a check of deflection."""

    @property
    def shear_relief(self) -> float | None:
        """How far from a support loads may be left out of the shear. With 0, shear is taken at the support's face."""

    @property
    def can_buckle(self) -> bool:
        """Whether the bracing of its edges matters."""

    @property
    def edges_interact(self) -> bool:
        """Whether an edge's braces also matter where it is in tension."""

    @property
    def is_repetitive(self) -> bool:
        """Whether it gains from being one of a row."""

    @property
    def is_cambered(self) -> bool:
        """Whether it is usually made with a camber."""

    @property
    def at_supports(self) -> Mapping[str, LocalCheck]:
        """Its own checks under each reaction, by name."""

    @property
    def under_loads(self) -> Mapping[str, LocalCheck]:
        """Its own checks under each point load. A name may stand in both."""

    @property
    def description(self) -> Description: ...

    def weight(self, length: float) -> Given: ...

    def duration(self, acting: Acting) -> Given | None:
        """The load duration factor, if the material has one."""

    def bending(self, moment: Moment) -> BeamFinding: ...

    def slenderness(self, moment: Moment) -> Check | None: ...

    def shear(self, force: Given, acting: Acting) -> Check: ...

    def crushing_value(self, length: float, past: float) -> Adjusted | None:
        """The stress that its top can take on a `length` that it runs `past`. None if `under_loads` check that."""

    def carried(self, reaction: Force) -> Force:
        """The part of a reaction that goes through it, and not past it on blocking."""

    def why_it_fails(self, fails: Callable[[str], bool], forces: Iterable[Force]) -> Iterable[str]:
        """What to add to the reason for an NG. `fails` takes the name of a check."""

    def cautions(self, findings: Findings) -> Iterable[str]: ...

    def requirements(self, findings: Findings, forces: Iterable[Force]) -> Iterable[Requirement]:
        """`forces` are the reactions and the point loads, under every combination."""

    def values(self) -> dict[str, float]:
        """Its properties, for the JSON."""
