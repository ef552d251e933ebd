"""The engineer's own calculation, as a kind of member."""

from typing import Any

from beambook.document.blocks import Document
from beambook.sheets.kind import Context, Group, Kind, Rules

_STARTER = """\
type: calculation
steps:
  R: {value: 2400 lb, note: Reaction}
  t: {value: 0.75 in, note: Plate thickness}
  S: 6 in * t^2 / 6
  f_b: {value: R * 2 in / S, unit: ksi, note: Bending stress}
checks:
  bending: f_b <= 36 ksi / 1.67
"""


def _rules() -> Rules:
    from beambook.members.calculation.design import sheet_of
    from beambook.members.calculation.reader import KEYS, read_calculation

    return Rules(KEYS, lambda member_id, keys, _: read_calculation(member_id, keys), sheet_of)


def _document(sheet: Any, context: Context, brief: bool) -> Document:
    from beambook.members.calculation.page import calculation_document

    return calculation_document(sheet, context)


KIND = Kind(
    "calculation",
    (Group("calculation", "calculations", "Calculations"),),
    _rules,
    _document,
    _STARTER,
    other_names=("calc",),
    key_names=("steps", "checks"),
)
