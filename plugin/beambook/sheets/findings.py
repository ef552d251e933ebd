"""The outcome of one check in one case, and how the governing case is chosen and named."""

from collections.abc import Iterable, Mapping
from typing import Any, NamedTuple, Protocol, TypeVar

from beambook.calc.check import Check
from beambook.calc.expression import Given
from beambook.calc.rounding import ratio_text
from beambook.document.blocks import listed
from beambook.standards.asce7.combinations import Combination

SLENDERNESS = "slenderness"
PROPORTIONS = (SLENDERNESS, "notch_depth", "notch_length", "aspect")
"""The checks that measure no load."""

NO_COMBINATION = Combination("", ())


class Governing(Protocol):
    """A `Finding`, or a record that says more of its case, as a beam's does."""

    @property
    def check(self) -> Check: ...

    @property
    def combination(self) -> Combination: ...


class Finding(NamedTuple):
    """One check under one combination. `place` tells it from others of the same check, as "weak axis" does.

    `before` are lines of working that are shown ahead of those that the check rests on.
    """

    check: Check
    combination: Combination = NO_COMBINATION
    place: str = ""
    before: tuple[Given, ...] = ()

    @property
    def ratio(self) -> float:
        return self.check.value


Found = TypeVar("Found", bound=Governing)


def worst(findings: Iterable[Found]) -> Found:
    """Of findings that differ by rounding alone, gives the first; but one that fails before any that passes."""
    findings = list(findings)
    most = max([finding.check for finding in findings], key=lambda check: check.value)
    return next(f for f in findings if f.check.value >= most.value * (1 - 1e-10) and f.check.ok == most.ok)


def governing_of(checks: Mapping[str, Governing]) -> str:
    """Names the check that governs. A limit on proportions governs only when it fails, or stands alone."""
    names = [name for name, case in checks.items() if name not in PROPORTIONS or not case.check.ok]
    return max(names or checks, key=lambda name: checks[name].check.value)


class Checked:
    """Anything that has `checks`: the governing case of each, by name."""

    checks: Any

    @property
    def governing(self) -> str:
        return governing_of(self.checks)

    @property
    def ratio(self) -> float:
        return float(self.checks[self.governing].check.value)


def allowed_ratio(check: str, margin: float) -> float:
    """Gives the ratio that a search holds a check to. A limit on proportions measures no load, and needs no margin."""
    return 1.0 if check in PROPORTIONS else margin


def words_of(check: str) -> str:
    """Turns a check's name in the JSON into the words for it."""
    parts = check.replace("holdown", "hold-down").split("_")
    return " ".join(reversed(parts) if parts[0] == "deflection" else parts)


def failures(checks: Mapping[str, Governing]) -> str:
    """Gives a sentence that names the failing checks, worst first. It is empty if there is none."""
    failing = sorted((name for name in checks if not checks[name].check.ok), key=lambda name: -checks[name].check.value)
    told = [f"{words_of(name)} ({ratio_text(checks[name].check.value)})" for name in failing]
    return f"It fails in {listed(told)}." if told else ""
