"""A sheet with a verdict."""

from abc import ABC, abstractmethod
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from beambook.document.first_screen import Outcome
from beambook.sheets.findings import Governing, governing_of, words_of
from beambook.sheets.sheet import Sheet
from beambook.standards.asce7.combinations import Combination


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


def none_passes(most: float) -> str:
    """The warning of a search that has found nothing."""
    return f"No standard section within the bounds has a ratio of {most:g} or less. This is the closest."


class Design(Sheet, ABC):
    """A kind sets `ok` and `checks`, which has the governing case of each check. The rest is optional.

    A member for which a search found nothing is not `ok`, even if its closest size passes.
    `product` is its material as it would be ordered, and `limits` are its deflection limits in words.
    `load` is the most that a member with no supports carries. `weight_unit` is that of its options.
    """

    checks: Mapping[str, Governing]
    combinations: Sequence[Combination] = ()
    product = ""
    limits = ""
    load: float | None = None
    weight_unit = "plf"

    @property
    def verdict(self) -> str:
        return "OK" if self.ok else "NG"

    @property
    def governing(self) -> str:
        return governing_of(self.checks)

    @property
    def ratio(self) -> float:
        return self.checks[self.governing].check.value

    @property
    def basis(self) -> Basis | None:
        """The design criteria list it, beside the `product`."""
        return None

    @property
    @abstractmethod
    def advice(self) -> Advice | None:
        """None for an OK."""

    def stock(self) -> Stock | None:
        """Gives its line of the take-off, which is of lengths."""
        return None

    def passing(self) -> Iterator[Option] | None:
        """Gives the standard sizes that pass, lightest first. It is None for a member that has no size."""
        return None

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
