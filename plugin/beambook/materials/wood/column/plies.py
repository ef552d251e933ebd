"""How the plies of a built-up post must be fastened, in words for the plans: NDS 15.3."""

import math

from beambook.calc.dimensions import inches
from beambook.inputs.problems import Refusal
from beambook.standards.nds import built_up


def refuse_if_impossible(fastening: str, plies: int, thickness: float) -> None:
    if plies > built_up.MOST_PLIES or thickness < built_up.THINNEST_PLY:
        limits = f"2 to {built_up.MOST_PLIES} plies, each at least {built_up.THINNEST_PLY:g} in thick"
        raise Refusal(f"`fastening` counts for {limits}. Remove it, and each ply is checked alone.", "fastening")
    if fastening == "nailed" and built_up.shortest_nail(plies, thickness) is None:
        length = inches(built_up.nail_length(plies, thickness))
        raise Refusal(f"These plies need a nail {length} in long, and no common nail is. Write `bolted`.", "fastening")


def fastening_told(fastening: str, plies: int, thickness: float, width: float) -> tuple[str, str]:
    """A sentence, and a few words for a schedule."""
    if nail := fastening == "nailed" and built_up.shortest_nail(plies, thickness):
        pattern = built_up.nail_pattern(nail, thickness, width)
        what, how, clause = f"{nail} common nails", "driven from alternate sides", "15.3.3"
    else:
        pattern = built_up.bolt_pattern(thickness, width)
        what, how, clause = f"{inches(pattern.diameter)} in bolts", "with washers, drawn tight", "15.3.4"
    spacing = f"@ {inches(pattern.along_row[1])} in o.c."
    rows = f"{pattern.rows} rows {_between(pattern.between_rows)} apart" if pattern.rows > 1 else "one row"
    if nail and pattern.rows == 1:
        rows += ", staggered"
    text = (
        f"Join {plies} full-length plies with {what} {spacing}, {how}: {rows}, {_between(pattern.from_edge)} from "
        f"the edges, starting {_between(pattern.from_end)} from each end (NDS {clause})."
    )
    return text, f"{what} {spacing}, {pattern.rows} row{'s' * (pattern.rows > 1)}"


def _between(limits: tuple[float, float]) -> str:
    """Rounded inward, to eighths of an inch."""
    least, most = math.ceil(8 * limits[0] - 1e-9) / 8, math.floor(8 * limits[1] + 1e-9) / 8
    return f"{inches(least)} to {inches(most)} in"
