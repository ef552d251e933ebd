"""The beam, as a kind of member."""

from beambook.document.blocks import Document
from beambook.materials.families import FAMILIES
from beambook.members.beam.design import BeamDesign
from beambook.members.beam.model import Beam
from beambook.members.beam.reading.keys import KEYS
from beambook.members.beam.reading.reader import read_beam
from beambook.sheets.kind import Context, Kind

_RIVALS = (
    ({"span"}, {"clear_span", "total_span"}),
    ({"clear_span"}, {"total_span"}),
    ({"hip", "valley"}, {"span", "clear_span", "total_span"}),
)


def _document(design: BeamDesign, context: Context, brief: bool) -> Document:
    from beambook.members.beam.page.beam import beam_document  # `beambook check` starts faster without it

    return beam_document(design, context, brief)


BEAM = Kind(Beam.kind, KEYS, FAMILIES, read_beam, BeamDesign, _document, _RIVALS)
