"""Limits on deflection, and the key that gives them."""

import re
from typing import Any, Literal, NamedTuple

from beambook.inputs import measures
from beambook.inputs.fields import either, group, scalar
from beambook.inputs.problems import Refusal, not_one_of, plain, quoted
from beambook.inputs.quantities import units
from beambook.inputs.quantities.units import INCH


class Limit(NamedTuple):
    """A deflection limit: the span over `divisor`, or a `length`."""

    divisor: float | None = None
    length: float | None = None

    def __str__(self) -> str:
        return f"L/{self.divisor:g}" if self.divisor else f"{self.length:g} in"


class Limits(NamedTuple):
    """`overhang` is "strict" to limit a tip's rise too, "none", a limit on its sag, or None for that of the spans."""

    live: Limit | None = Limit(360)
    total: Limit | None = Limit(240)
    overhang: Limit | Literal["strict", "none"] | None = None

    @property
    def of_spans(self) -> dict[str, Limit | None]:
        return {"live": self.live, "total": self.total}

    @property
    def words(self) -> str:
        return f"{self.live or 'none'} live and {self.total or 'none'} total"

    @property
    def not_checked(self) -> str:
        """Names the deflections that have no limit, if any."""
        unlimited = [kind for kind, limit in self.of_spans.items() if limit is None]
        return f"{' and '.join(unlimited)} deflection" if unlimited else ""


_NO_LIMIT = Limit()
_LABELS = {"live": "live", "ll": "live", "total": "total", "tl": "total"}
_RATIO_IN_WORDS = re.compile(rf"l ?/ ?([0-9]{{1,6}})(?: \(?({'|'.join(_LABELS)})\)?)?")


def _limit(typed: str) -> Limit:
    if plain(typed) == "none":
        return _NO_LIMIT
    tidy = units.tidy(typed)
    divisor = re.sub(r"^(?:l|span) ?/ ?", "", tidy)
    if divisor == tidy and units.quantity(typed).kind:
        return Limit(length=measures.read_length(typed, INCH))
    if not 10 <= (value := units.number(divisor)) <= 100_000:
        raise Refusal(f"{quoted(typed)} is not a limit. Write a ratio like `L/360`, or a length with its unit.")
    return Limit(divisor=value)


def _limits(given: dict[str, Any], _: object = None) -> Limits:
    return Limits(**{key: None if limit == _NO_LIMIT else limit for key, limit in given.items()})


def _both_limits(typed: str) -> Limits:
    typed = re.sub(r"(?<=/\d),(?=\d{3}\b)", "", typed)  # the comma of L/1,000 parts nothing
    parts = [typed, typed] if plain(typed) == "none" else typed.split("|")
    if len(parts) == 2:
        return _limits({"live": _limit(parts[0]), "total": _limit(parts[1])})
    ratios = [_RATIO_IN_WORDS.fullmatch(part.strip()) for part in units.tidy(typed).split(",")]
    said = {_LABELS.get(ratio[2], ""): _limit(ratio[1]) for ratio in ratios if ratio}
    if "" not in said and len(said) == len(ratios):
        return _limits(said)
    divisors = [int(ratio[1]) for ratio in ratios if ratio and not ratio[2]]
    if len(ratios) == len(divisors) == 2 and divisors[0] >= divisors[1]:  # the looser cannot be meant for live load
        return _limits({"live": _limit(str(divisors[0])), "total": _limit(str(divisors[1]))})
    usual = f"L/{divisors[0]} live" if len(ratios) == len(divisors) == 1 else "L/360 live, L/240 total"
    raise Refusal(f"{quoted(typed)} does not say which limit it is. Write it like `{usual}`.")


def _overhang_limit(typed: str) -> Limit | str:
    """A ratio is kept as a part of twice the overhang's length, so L/120 is 2L/240."""
    if plain(typed) in ("strict", "none"):
        return plain(typed)
    ratio = re.fullmatch(r"(2 ?[x*]? ?)?(l ?/.*)", units.tidy(typed))
    if not ratio and not re.search(r"\d", typed):
        raise Refusal(not_one_of(typed, "known", ["strict", "none", "2L/240", "a length such as 0.25 in"]))
    limit = _limit(ratio[2] if ratio else typed)
    if limit.divisor and not ratio:
        raise Refusal(f"{quoted(typed)} may mean `2L/{limit.divisor:g}` or `L/{limit.divisor:g}`. Write one of them.")
    return Limit(2 * limit.divisor) if ratio and limit.divisor and not ratio[1] else limit


_LIMIT = scalar(_limit, "L/360", "0.5 in", "none")
_OVERHANG = scalar(_overhang_limit, "2L/240", "0.25 in", "strict", "none")
DEFLECTION = either(
    scalar(_both_limits, "L/360 live, L/240 total"),
    group({"live": _LIMIT, "total": _LIMIT, "overhang": _OVERHANG}, _limits),
).described("Deflection limits. By default, L/360 live and L/240 total.")
