"""A job's files as the editor sees them: by id, as plain text, each with any unsaved text of its own."""

from contextlib import suppress
from typing import NamedTuple

from beambook.book.source.files import Files
from beambook.book.source.listing import Listings
from beambook.book.source.locate import Place
from beambook.book.source.names import id_key, id_of, natural_order
from beambook.inputs.decoding import MAX_BYTES, as_saved, plain_text, saved_like
from beambook.inputs.problems import InputError, Problem, Refusal, quoted
from beambook.publish import saving
from beambook.workbench.state import Shelf, digest, key_of


class Draft(NamedTuple):
    """Unsaved text. `base` is the version of the file that it started from."""

    text: str
    base: str


def version_of(data: bytes | None) -> str:
    return "" if data is None else digest(data)


def text_of(data: bytes, file: str) -> str:
    return plain_text(as_saved(data, file))


class JobFiles:
    """A `file` is a path from the beams folder. It comes from the folder's own listing, and never from a request."""

    def __init__(self, place: Place) -> None:
        self.place, self.key = place, key_of(place.root)
        self._files = Files(place.root, place.project)
        self._drafts = Shelf("unsaved", self.key)

    def saved(self) -> list[str]:
        return Listings(self._files).files()

    def drafts(self) -> dict[str, Draft]:
        return {file: Draft(*record) for file, record in self._drafts.all().items()}

    def every(self) -> list[str]:
        """A file that another program has removed stays listed while it has unsaved text."""
        return sorted({*self.saved(), *self.drafts()}, key=natural_order)

    def find(self, wanted: str) -> str:
        """Gives the file with this id, or the one that holds the member with it."""
        files = {id_key(id_of(file)): file for file in reversed(self.every())}
        if file := files.get(id_key(wanted)) or files.get(id_key(wanted.rpartition("/")[0])):
            return file
        raise Refusal(f"The job has no file {quoted(wanted)}. It may have been renamed or deleted.")

    def content(self, file: str) -> bytes | None:
        path = self.place.root / file
        return self._files.read(path, MAX_BYTES) if path.is_symlink() or path.exists() else None

    def contents(self) -> dict[str, bytes]:
        """Gives each saved file that can be read."""
        found = {}
        for file in self.saved():
            with suppress(Refusal):
                found[file] = self._files.read(self.place.root / file, MAX_BYTES)
        return found

    def as_bytes(self, file: str, text: str) -> bytes:
        """Gives what a save of `text` would write."""
        data = saved_like(self.content(file) or b"", text, file)
        if len(data) > MAX_BYTES:
            raise InputError([Problem(file, 1, "The text is larger than the limit of 1 MB.")])
        return data

    def keep(self, file: str, draft: Draft) -> None:
        """Text that is as it started, or as it is saved, is no draft."""
        try:
            is_saved = version_of(self.as_bytes(file, draft.text)) in (draft.base, version_of(self.content(file)))
        except InputError:
            is_saved = False
        if is_saved:
            self.discard(file)
        else:
            self._drafts.put(file, draft)

    def discard(self, file: str) -> None:
        self._drafts.remove(file)

    def save(self, file: str, draft: Draft) -> str:
        """Gives the file's new version. Raises ChangedMeanwhile unless the file is as the draft started from."""
        before, after = self.content(file), self.as_bytes(file, draft.text)
        if before != after:
            if version_of(before) != draft.base:
                raise saving.ChangedMeanwhile(self.place.root / file)
            saving.save(saving.Rewrite(self.place.root / file, before, after))
        self.discard(file)
        return version_of(after)

    def refuse_drafts(self, doing: str) -> None:
        if drafts := self.drafts():
            raise Refusal(f"{doing} takes the saved files. First save or discard: {', '.join(map(id_of, drafts))}.")
