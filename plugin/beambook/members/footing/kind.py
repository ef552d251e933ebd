"""The footing, as a kind of member."""

from beambook.document.blocks import Document
from beambook.members.footing.design import FootingDesign
from beambook.members.footing.model import Footing
from beambook.members.footing.reading.keys import KEYS
from beambook.members.footing.reading.reader import read_footing
from beambook.sheets.kind import Context, Kind


def _document(design: FootingDesign, context: Context, brief: bool) -> Document:
    from beambook.members.footing.page.footing import footing_document  # `beambook check` starts faster without it

    return footing_document(design, context, brief)


FOOTING = Kind(Footing.kind, KEYS, (), read_footing, FootingDesign, _document)
