"""An I-joist's name, as makers and plans print it."""

import re

from beambook.inputs import measures
from beambook.inputs.problems import Refusal, not_one_of, plain, quoted
from beambook.inputs.quantities import units
from beambook.materials.demands import AUTO
from beambook.materials.i_joist import catalog

MATERIAL = "i-joist"
_MAKERS = "|".join(catalog.SOURCES).lower()
_NAME = re.compile(
    rf"(?<![a-z])({_MAKERS})s?(?![a-z])(?:[ /-]*(\d+(?:[ds]|[ -]?plus)?)(?![\d./])(?:[ -]+([12]\.\d)e?\b)?)?"
)
_OTHER_MAKERS = re.compile(r"(?<![a-z])(rfpi|ajs|gpi|pwi|pki|nji|ni|wi|blis?|red-?i)(?![a-z])[ -]*\d")
_JOIST = re.compile(r"\b(?:wood )?i[ -]?joists?\b")
_SAYS_NOTHING = re.compile(
    r"\b(?:trus joist|weyerhaeuser|boise(?: cascade)?|apa|lp|solidstart|series|deep"
    r"|(?:floor |roof )?joists?|rafters?)\b"
)
_BARE_DEPTH = re.compile(r"""\d\d?(?:\.\d+|[ -]\d+/\d+)?(?: ?(?:"|in))?""")
_OWN_VALUES = "For another, give its depth as `size` and its maker's figures under `values`."


def _found(text: str) -> tuple[str, str] | None:
    """The series or the maker alone that a text in lower case names, and its other words."""
    match = _NAME.search(text)
    if not match:
        return None
    maker, number, stiffness = match[1].upper(), match[2], match[3]
    rest = _SAYS_NOTHING.sub(" ", _JOIST.sub(" ", f"{text[: match.start()]} {text[match.end() :]}"))
    rest = " ".join(rest.split()).strip(" -x")
    if not number:
        return maker, rest
    for series in catalog.series_of(maker):
        its_number, _, its_stiffness = series[len(maker) + 1 :].partition("-")
        if plain(its_number) == plain(number) and stiffness in (None, its_stiffness):
            return series, rest
    listed = not_one_of(match[0].upper(), "in the catalog", catalog.series_of(maker))
    raise Refusal(f"{listed} {_OWN_VALUES}", "grade")


def series_named(typed: str) -> str:
    """The catalog's name of a series, or of a maker alone."""
    found = _found(units.tidy(re.sub("[®™]", " ", typed), 500))
    if found and not found[1]:
        return found[0]
    if found:
        raise Refusal(
            f"{quoted(typed)} says more than a series. Write `grade: {found[0]}`, and the depth as `size`.", "grade"
        )
    makers = f"Write it like `TJI 210`, `BCI 6000`, `PRI-40` or `LPI 20Plus`. {_OWN_VALUES}"
    raise Refusal(f"{quoted(typed)} is not a series of I-joists in the catalog. {makers}", "grade")


def is_series(typed: str) -> bool:
    """Whether it is meant for an I-joist, in the catalog or not."""
    return bool(_NAME.search(typed.casefold()))


def name_one(one: str, other: str) -> bool:
    """Whether two texts are spellings of one series."""
    try:
        return series_named(one) == series_named(other)
    except Refusal:
        return False


def row_named(typed: str) -> str:
    """The name that a series' warning of one source gives it."""
    series = series_named(typed)
    if series in catalog.SOURCES:
        raise Refusal(f"{quoted(typed)} needs its series. Choose from: {', '.join(catalog.series_of(series))}.")
    return series


def called_out(rest: str) -> dict[str, str] | None:
    """The long keys of a callout's words, in lower case. None if they name no I-joist."""
    if found := _found(rest):
        series, depth = found
        return {"material": MATERIAL, "grade": series, "size": _depth(depth, series)}
    if other := _OTHER_MAKERS.search(rest):
        raise Refusal(f"The catalog has TJI, BCI, PRI and LPI joists, but no {other[1].upper()}. {_OWN_VALUES}")
    if _JOIST.search(rest):
        return {"material": MATERIAL, "size": _depth(_JOIST.sub(" ", rest).strip(" -"), "TJI 210")}
    if _BARE_DEPTH.fullmatch(rest):
        return {"size": rest}  # of a callout such as `(2) 14 @ 16 in o.c.`, whose series is in `grade`
    return None


def _depth(typed: str, series: str) -> str:
    if typed == AUTO:
        return AUTO
    try:
        return f"{measures.read_length(typed, units.INCH):.12g}"
    except Refusal:
        cause = f"{quoted(typed)} is not an I-joist's depth" if typed else "An I-joist needs its depth"
        raise Refusal(f"{cause}. Write it like `11-7/8 {series}`, or `auto {series}`.") from None
