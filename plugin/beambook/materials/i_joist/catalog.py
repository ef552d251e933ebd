"""The I-joists of four makers' tables."""

from collections.abc import Sequence
from functools import cache

from beambook.calc.dimensions import inches
from beambook.calc.rounding import fixed
from beambook.inputs.problems import Refusal, plain
from beambook.materials.family import Listed
from beambook.materials.i_joist.joist import Bearing, Joist, JoistValues
from beambook.materials.tables import Row, cautions_of, table
from beambook.materials.wood.size import same

SOURCES = {
    "TJI": "ICC-ES ESR-1153",
    "BCI": "ICC-ES ESR-1336",
    "PRI": "APA PRI-400",
    "LPI": "LP's residential I-joist guide of May 2014 (ICC-ES ESR-1305)",
}
"""By maker."""

_MILLION = 1e6
_HEAD = ("Material", "Grade", "Size", "plf", "M ft-lb", "V lb", "EI/1e6", "K/1e6", "End R lb", "Sources")
_NO_WEIGHT = (
    "Its table lists no weight, so it takes that of the heaviest joist of its depth with a flange like its own."
)
_UNCONFIRMED_WIDTH = "The flange's width, which a plate's check uses, is not from that source."


@cache
def joists() -> list[Joist]:
    return [_joist(row) for row in table("i_joists")]


def _joist(row: Row) -> Joist:
    series = f"{row['maker']}{'-' if row['maker'] == 'PRI' else ' '}{row['series']}"
    values = JoistValues(
        moment=12 * float(row["M"]),
        shear=float(row["V"]),
        ei=_MILLION * float(row["EI"]),
        k=_MILLION * float(row["K"]),
        weight=_number(row["weight"]) or _likely_weight(row),
        flange_width=float(row["flange_width"]),
        end=_bearings(row, "Re"),
        intermediate=_bearings(row, "Ri"),
        flange_bearing=_number(row["flange_bearing"]),
        bearing_width=_number(row["bearing_width"]),
        source=SOURCES[row["maker"]],
    )
    remarks = (_NO_WEIGHT,) * (not row["weight"]) + (_UNCONFIRMED_WIDTH,) * bool(row["unconfirmed"])
    return Joist(series, float(row["depth"]), values, remarks, cautions_of(row, series))


def _number(cell: str) -> float | None:
    """An empty cell is one that the maker does not list."""
    return float(cell) if cell else None


def _bearings(row: Row, reaction: str) -> tuple[Bearing, ...]:
    return tuple(
        Bearing(float(row[f"{column}_length"]), _number(row[column]), _number(row[f"{column}_stiffened"]))
        for column in (f"{reaction}_short", f"{reaction}_long")
        if row[f"{column}_length"]
    )


def _likely_weight(row: Row) -> float:
    """Of the joists of its depth with a flange at least as wide, the heaviest of those with the narrowest."""
    width = float(row["flange_width"])
    like = [
        (-float(other["flange_width"]), float(other["weight"]))
        for other in table("i_joists")
        if other["weight"] and other["depth"] == row["depth"] and float(other["flange_width"]) >= width
    ]
    return max(like)[1]


def joists_of(name: str) -> list[Joist]:
    """Of a series, or of all the series of a maker."""
    return [joist for joist in joists() if name in (joist.series, joist.maker)]


def series_of(maker: str) -> list[str]:
    return list(dict.fromkeys(joist.series for joist in joists_of(maker)))


def lookup(series: str, depth: float) -> Joist:
    if series in SOURCES:
        choices = ", ".join(series_of(series))
        raise Refusal(f"`{series}` needs its series, unless `size` is `auto`. Choose from: {choices}.", "grade")
    made = joists_of(series)
    if joist := next((joist for joist in made if same(joist.depth, depth)), None):
        return joist
    depths = ", ".join(inches(joist.depth) for joist in made)
    raise Refusal(f"The catalog has no {series} that is {inches(depth)} in deep. Its depths are: {depths}.", "size")


def listing(words: Sequence[str]) -> Listed:
    """The end reaction is that of the shortest bearing."""

    def row_of(joist: Joist, row: Row) -> tuple[str, ...]:
        reaction = row["Re_short"] or f"{row['Re_short_stiffened']} stiffened"
        figures = (row["weight"], row["M"], row["V"], row["EI"], fixed(float(row["K"]), 2), reaction)
        return "i-joist", joist.series, inches(joist.depth), *figures, row["sources"]

    def is_wanted(joist: Joist) -> bool:
        names = plain(f"i-joists {joist} {joist.depth:g}")
        return all(plain(word) in names for word in words)

    return Listed(_HEAD, [row_of(j, row) for j, row in zip(joists(), table("i_joists"), strict=True) if is_wanted(j)])
