"""A member that has been checked: all that the book and the reports know of it, whatever its kind."""

from abc import ABC, abstractmethod
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple, Protocol

from beambook.calc.check import Check
from beambook.calc.dimensions import as_drawn
from beambook.calc.rounding import fixed
from beambook.document.first_screen import Outcome
from beambook.loads.reactions import Support
from beambook.materials.section import Requirement
from beambook.sheets.member import Member
from beambook.standards.asce7.combinations import Combination

SLENDERNESS = "slenderness"
PROPORTIONS = (SLENDERNESS, "notch_depth", "notch_length")
"""The checks that measure no load."""


class Governing(Protocol):
    """The worst case of one check."""

    @property
    def check(self) -> Check: ...

    @property
    def combination(self) -> Combination: ...


class Advice(NamedTuple):
    """Why a member fails, and the changes that make it pass, cheapest first. With none, it says what to try."""

    reason: str
    fixes: Sequence[str]


class Option(NamedTuple):
    """A size that was tried. `weight` is in plf, or for a footing in lb."""

    size: str
    weight: float
    governing: str
    ratio: float


class Stock(NamedTuple):
    """One line of the take-off. `length` is of all pieces, in inches. Lines of one material run by `order`."""

    material: str
    size: str
    order: tuple[float, ...]
    pieces: int
    length: float
    weight: float


class Basis(NamedTuple):
    """The standard that a member is checked to, and the symbol and text of each of its main reference values."""

    standard: str
    values: tuple[tuple[str, str], ...]


def words_of(check: str) -> str:
    """A check's name in the JSON, as it is said."""
    parts = check.split("_")
    return " ".join(reversed(parts) if parts[0] == "deflection" else parts)


def none_passes(most: float) -> str:
    """The warning of a search that has found nothing."""
    return f"No standard section within the bounds has a ratio of {most:g} or less. This is the closest."


def governing_of(checks: Mapping[str, Governing]) -> str:
    """A limit on proportions governs only when it fails."""
    names = [name for name, case in checks.items() if name not in PROPORTIONS or not case.check.ok]
    return max(names, key=lambda name: checks[name].check.value)


class Design(ABC):
    """A member for which a search found nothing is not `ok`, even if its closest size passes.

    `callout` is the whole member as it would be typed, and `size` is one of its `plies`, as a file would give it.
    `extent` is its spans or its height in words, and `spans` are in inches.
    `limits` are its deflection limits in words, if it has any.
    `load` is the most that a member with no supports carries. `weight_unit` is that of its options.
    """

    member: Member
    ok: bool
    warnings: tuple[str, ...]
    checks: Mapping[str, Governing]
    combinations: Sequence[Combination]
    callout: str
    product: str
    size: str
    plies: int = 1
    extent: str = ""
    spans: tuple[float, ...] = ()
    limits: str = ""
    load: float | None = None
    weight_unit = "plf"

    @property
    def called_out(self) -> str:
        """The whole member as on a plan."""
        spacing = self.member.spacing
        return (
            "P.T. " * self.member.treated
            + as_drawn(self.callout)
            + (f" @ {fixed(spacing, 2)} in o.c." if spacing else "")
        )

    @property
    def governing(self) -> str:
        return governing_of(self.checks)

    @property
    def ratio(self) -> float:
        return self.checks[self.governing].check.value

    @property
    @abstractmethod
    def basis(self) -> Basis: ...

    @property
    @abstractmethod
    def supports(self) -> Sequence[Support]:
        """What it puts on those that carry it. A footing has none."""

    @property
    @abstractmethod
    def requirements(self) -> Sequence[Requirement]:
        """What its OK rests on. An NG has none."""

    @property
    @abstractmethod
    def advice(self) -> Advice | None:
        """None for an OK."""

    @abstractmethod
    def values(self) -> dict[str, Any]:
        """Its `values` in the JSON."""

    @abstractmethod
    def stock(self) -> Stock | None: ...

    @abstractmethod
    def passing(self) -> Iterator[Option]:
        """The standard sizes that pass, lightest first."""

    def outcome(self) -> Outcome:
        """What its page opens with."""
        needs = [requirement.text for requirement in self.requirements]
        warnings = [warning for warning in self.warnings if warning not in needs]
        reason, fixes = self.advice or ("", ())
        return Outcome(self.ok, words_of(self.governing), self.ratio, needs, fixes, warnings, reason)

    def fix_sentences(self) -> list[str]:
        """The fixes, of which the first also says why it fails."""
        if self.advice is None:
            return []
        first, *others = self.advice.fixes
        return [f"{self.advice.reason} {first}", *others]
