"""The record of an issued revision, which every later release must open. `docs/pdf.md` gives its format."""

import io
import json
import zipfile
import zlib
from collections.abc import Mapping
from pathlib import Path
from typing import NamedTuple

from beambook.book.source.locate import Place
from beambook.book.source.names import id_key, natural_order
from beambook.document.project import Revision
from beambook.inputs.problems import InputError, Problem
from beambook.version import __version__

FORMAT = 1
FOLDER, RECORD, INPUTS, RESULTS, PDF = "issued", "issue.json", "inputs.zip", "results.json", "calculations.pdf"
_IN_BEAMS, _IN_PROJECT = "beams/", "project/"
_MOST_BYTES = 1_000_000_000
Summaries = Mapping[str, Mapping[str, str]]
"""By each member's id, its verdict, size and governing ratio as they were printed."""


class Issued(NamedTuple):
    """`inputs` are by their names in the archive."""

    inputs: Mapping[str, bytes]
    summaries: Summaries

    @property
    def in_beams_folder(self) -> dict[str, bytes]:
        return {name.removeprefix(_IN_BEAMS): data for name, data in self.inputs.items() if name.startswith(_IN_BEAMS)}


def archive_name(path: Path, place: Place) -> str:
    if path.is_relative_to(place.root):
        return _IN_BEAMS + path.relative_to(place.root).as_posix()
    return _IN_PROJECT + path.relative_to(place.project).as_posix()


def issued_names(place: Place) -> list[str]:
    folders = (record.parent.name for record in (place.project / FOLDER).glob(f"*/{RECORD}"))
    return sorted((name for name in folders if not name.startswith(".")), key=natural_order)


def record_files(issued: Issued, row: Revision) -> dict[str, bytes]:
    """The inputs are in an archive, where no search and replace reaches them and none is taken for a member."""
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, data in sorted(issued.inputs.items()):
            archive.writestr(name, data)
    record = {"format": FORMAT, "beambook": __version__, **row._asdict(), "members": issued.summaries}
    return {INPUTS: packed.getvalue(), RECORD: f"{json.dumps(record, indent=2)}\n".encode()}


def read_issued(name: str, place: Place) -> Issued | None:
    """Gives None if no revision was issued under that name, in any letter case."""
    found = next((other for other in issued_names(place) if id_key(other) == id_key(name)), None)
    if found is None:
        return None
    folder = place.project / FOLDER / found
    try:
        record = json.loads((folder / RECORD).read_bytes())
        if record["format"] > FORMAT:
            message = f"This revision was issued by Beambook {record['beambook']}, in a later format. Upgrade Beambook."
            raise InputError([Problem(str(folder), 1, message)])
        with zipfile.ZipFile(folder / INPUTS) as archive:
            if sum(each.file_size for each in archive.infolist()) > _MOST_BYTES:
                raise ValueError("the inputs are too large")
            inputs = {each: archive.read(each) for each in archive.namelist() if not each.endswith("/")}
        summaries = {key: {what: str(text) for what, text in said.items()} for key, said in record["members"].items()}
    except (OSError, ValueError, LookupError, TypeError, AttributeError, zipfile.BadZipFile, zlib.error) as error:
        message = f"The record of this revision is damaged ({error}). Restore it from a backup."
        raise InputError([Problem(str(folder), 1, message)]) from None
    return Issued(inputs, summaries)
