"""The beam, as a kind of member."""

from typing import Any

from beambook.document.blocks import Document
from beambook.sheets.kind import Context, Group, Kind, Rules

_STARTER = """\
size: 4x12 DF-L No.2
span: 10 ft
bearing: 3 in
lateral_support: braced
loads:
  - {dead: 12 psf, live: 40 psf, trib: 6 ft}
"""
_RIVALS = (
    ({"span"}, {"clear_span", "total_span"}),
    ({"clear_span"}, {"total_span"}),
    ({"hip", "valley"}, {"span", "clear_span", "total_span"}),
)


def _rules() -> Rules:
    from beambook.materials.families import FAMILIES
    from beambook.members.beam.design import BeamDesign
    from beambook.members.beam.reading.keys import KEYS
    from beambook.members.beam.reading.reader import read_beam

    return Rules(KEYS, lambda member_id, keys, _: read_beam(member_id, keys), BeamDesign, FAMILIES, _RIVALS)


def _document(design: Any, context: Context, brief: bool) -> Document:
    from beambook.members.beam.page.beam import beam_document

    return beam_document(design, context, brief)


KIND = Kind(
    "beam",
    (Group("beam", "beams", "Beams", "Spans", by_folder=True),),
    _rules,
    _document,
    _STARTER,
    other_names=("header", "joist", "rafter", "girder", "ridge", "stringer"),
)
