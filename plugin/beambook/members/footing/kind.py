"""The footing, as a kind of member."""

from typing import Any

from beambook.document.blocks import Document
from beambook.sheets.kind import Context, Group, Kind, Rules

_STARTER = """\
type: footing
size: auto
post: 5.5x5.5
loads:
  - {dead: 1000 lb, live: 3000 lb}
"""


def _rules() -> Rules:

    from beambook.members.footing.design import FootingDesign
    from beambook.members.footing.reading.keys import KEYS
    from beambook.members.footing.reading.reader import read_footing

    return Rules(KEYS, lambda member_id, keys, _: read_footing(member_id, keys), FootingDesign)


def _document(design: Any, context: Context, brief: bool) -> Document:
    from beambook.members.footing.page.footing import footing_document

    return footing_document(design, context, brief)


KIND = Kind(
    "footing",
    (Group("footing", "footings", "Footings"),),
    _rules,
    _document,
    _STARTER,
    other_names=("pad", "pad-footing"),
    linked_starter="type: footing\nsize: auto\n",
)
