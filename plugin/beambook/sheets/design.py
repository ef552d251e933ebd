"""A sheet with a verdict."""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cached_property
from typing import Any, NamedTuple

from beambook.document.first_screen import Outcome
from beambook.materials.section import Requirement
from beambook.sheets.findings import Checked, Governing, failures, words_of
from beambook.sheets.fixes.change import Change, setting
from beambook.sheets.fixes.trials import Fix, Trials
from beambook.sheets.sheet import Sheet
from beambook.standards.asce7.combinations import Combination


class Advice(NamedTuple):
    """Why a member fails, and the changes that mend it, cheapest first. With none, `otherwise` is the advice."""

    reason: str
    fixes: Sequence[Fix]
    otherwise: str

    @property
    def sentences(self) -> list[str]:
        return [fix.text for fix in self.fixes] or [self.otherwise]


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


class Design(Sheet, Checked, ABC):
    """A kind sets `ok` and `checks`, which has the governing case of each check. The rest is optional.

    A member for which a search found nothing is not `ok`, even if its closest size passes.
    `product` is its material as it would be ordered, and `limits` are its deflection limits in words.
    `load` is the most that a member with no supports carries. `weight_unit` is that of its options.
    `without_a_fix` says what to try if no fix is found.
    """

    checks: Mapping[str, Governing]
    combinations: Sequence[Combination] = ()
    product = ""
    limits = ""
    load: float | None = None
    weight_unit = "plf"
    without_a_fix = "Check the loads and their units."

    @abstractmethod
    def __init__(self, member: Any) -> None: ...

    @property
    def verdict(self) -> str:
        return "OK" if self.ok else "NG"

    @property
    def basis(self) -> Basis | None:
        """The design criteria list it, beside the `product`."""
        return None

    @property
    def reason(self) -> str:
        """Says why it fails."""
        return failures(self.checks)

    @abstractmethod
    def fixes(self, trials: Trials[Any]) -> Iterable[Fix | None]:
        """Gives what `trials` makes of each candidate, the cheapest first."""

    def checked_again(self, member: Any) -> "Design":
        """Gives the design of this member as it is read after a fix."""
        return type(self)(member)

    @cached_property
    def advice(self) -> Advice | None:
        """None for an OK."""
        if self.ok:
            return None
        fixes = filter(None, self.fixes(Trials(self.member, self.checked_again)))
        return Advice(self.reason, list({fix.file: fix for fix in fixes}.values()), self.without_a_fix)

    def needs(self) -> Iterable[Requirement]:
        """Gives what its OK rests on."""
        return ()

    @cached_property
    def requirements(self) -> Sequence[Requirement]:
        return list(self.needs()) if self.ok else []

    def stock(self) -> Stock | None:
        """Gives its line of the take-off, which is of lengths."""
        return None

    def passing(self) -> Iterator[Option] | None:
        """Gives the standard sizes that pass, lightest first. It is None for a member that has no size."""
        return None

    def change_to(self, size: str) -> Change:
        """Gives the change to a size that `passing` gave."""
        return setting(f"use {size}", size=size)

    def outcome(self) -> Outcome:
        """What its page opens with."""
        needs = [requirement.text for requirement in self.requirements]
        warnings = [warning for warning in self.warnings if warning not in needs]
        reason, fixes = (self.advice.reason, self.advice.sentences) if self.advice else ("", [])
        return Outcome(self.ok, words_of(self.governing), self.ratio, needs, fixes, warnings, reason)

    def fix_sentences(self) -> list[str]:
        """The fixes, of which the first also says why it fails."""
        if self.advice is None:
            return []
        first, *others = self.advice.sentences
        return [f"{self.advice.reason} {first}", *others]
