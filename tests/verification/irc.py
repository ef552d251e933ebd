"""Maximum floor joist spans of IRC 2021 Table R502.3.1(2), as transcribed in github.com/mikelikespie/cadpole.

The table is for braced, repetitive joists with no weight beyond the dead load, L/360 under live load and no limit on
total deflection. It rounds spans to the nearest inch, and leaves bearing to the designer.
"""

import csv
from pathlib import Path

from tests.support.beams import checked

with (Path(__file__).parent / "irc_joists.csv").open(encoding="utf-8", newline="") as file:
    CELLS = list(csv.DictReader(file))


def joist(cell, span):
    load = {"dead": f"{cell['dead_psf']} psf", "live": f"{cell['live_psf']} psf", "width": f"{cell['spacing_in']} in"}
    return checked(
        **{key: cell[key] for key in ("species", "grade", "size")},
        span=f"{span} in",
        bearing="2 in",
        repetitive=True,
        deflection={"live": "L/360", "total": "none"},
        loads=[load],
    )


def longest_span(cell):
    """In inches, with the check that sets it. Bending's ratio grows as the span squared, deflection's as its cube."""
    span = int(cell["max_span_in"])
    checks = joist(cell, span)["checks"]
    return min(
        (span / checks["bending"]["ratio"] ** (1 / 2), "bending"),
        (span / checks["deflection_live"]["ratio"] ** (1 / 3), "deflection"),
    )
