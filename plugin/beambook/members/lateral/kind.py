"""The lateral system, as a kind of member. Its wall lines and diaphragms are its parts."""

from typing import Any

from beambook.document.blocks import Document
from beambook.members.lateral.names import ALIASES, KEY_NAMES
from beambook.sheets.kind import Context, Group, Kind, Rules

_STARTER = """\
type: lateral
building:  # take this out to use the project's
  plan: {x: 24 ft, y: 20 ft}
  roof: {shape: gable, pitch: 4/12, ridge: x}
  stories:
    main: {height: 9 ft, carries: 15 psf, walls: 10 psf}
forces: {main: {wind: 3 kip}}  # take this out to use the site's
studs: 2x6 DF-L No.2 @ 16 in
sheathing: 7/16 OSB 8d
diaphragms: 15/32 OSB 8d
lines:
  A: {y: 0 ft, walls: [0 to 8, 16 to 24]}
  B: {y: 20 ft, walls: [0 to 24]}
  1: {x: 0 ft, walls: [0 to 20]}
  2: {x: 24 ft, walls: [0 to 6, 14 to 20]}
"""


def _rules() -> Rules:
    from beambook.members.lateral.design import LateralSheet
    from beambook.members.lateral.reading.keys import KEYS
    from beambook.members.lateral.reading.reader import read_lateral

    return Rules(KEYS, read_lateral, LateralSheet)


def _document(sheet: Any, context: Context, brief: bool) -> Document:
    from beambook.members.lateral.page.documents import document_of

    return document_of(sheet, context, brief)


KIND = Kind(
    "lateral",
    (
        Group("lateral", "", "Lateral system", "Length"),
        Group("wall line", "wall_lines", "Lateral system", "Length"),
        Group("diaphragm", "diaphragms", "Lateral system", "Length"),
    ),
    _rules,
    _document,
    _STARTER,
    other_names=("shear-walls", "shear-wall"),
    key_names=KEY_NAMES,
    key_aliases=ALIASES,
)
