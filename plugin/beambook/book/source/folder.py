"""Reading the files of a beams folder, and none from outside the project."""

import os
import re
from collections.abc import Hashable, Iterable, Iterator
from functools import cached_property
from pathlib import Path

from beambook.book.memo import Memo
from beambook.book.reading.job import Job, names_taken
from beambook.book.reading.layers import Layer, read_layer
from beambook.book.reading.member import read_member
from beambook.book.source.files import Files
from beambook.book.source.listing import Listing, Listings
from beambook.book.source.locate import Place
from beambook.book.source.names import BEAM, DEFAULTS, id_key, id_of, role_of
from beambook.book.source.project import ProjectFile, project_in
from beambook.inputs.decoding import MAX_BYTES
from beambook.inputs.problems import InputError, Problem, Refusal, quoted
from beambook.sheets.member import Member

Source = tuple[Hashable, Layer]
"""The keys of one file, with the bytes that they were read from."""


def _unread(file: str, problems: list[Problem]) -> Source:
    return tuple(problems), Layer(file, None, tuple(problems))


def _folders_of(member_id: str) -> list[str]:
    parts = member_id.split("/")
    return ["/".join(parts[:depth]) for depth in range(1, len(parts))]


class Folder:
    def __init__(self, place: Place, memo: Memo) -> None:
        self.root, self._project = (path.resolve() if place.on_disk else path for path in (place.root, place.project))
        self.files = Files(self.root, self._project, place.unsaved, place.on_disk)
        self._memo = memo
        self._listings = Listings(self.files)
        self._members: dict[str, Member | tuple[Problem, ...]] = {}
        self._defaults: dict[str, list[Source]] = {}
        self._sources: dict[str, Source] = {}
        self._places: dict[str, tuple[str, str]] = {}
        self._layers: dict[str, list[Source]] = {}
        if place.on_disk:
            self._refuse_settings_outside()

    def _refuse_settings_outside(self) -> None:
        """A settings file beside the beams folder, or between it and the project's, was meant to be in it."""
        for folder in (folder for folder in self.root.parents if folder.is_relative_to(self._project)):
            for path in sorted(folder.glob("_*")):
                if role := role_of(path.name):
                    file = Path(os.path.relpath(path, self.root)).as_posix()
                    message = (
                        f"This file is not read, as it is outside the beams folder. Move it into {self.root.name}."
                    )
                    self._listings[""].problems[role].append(Problem(file, 1, message))

    def find(self, typed: str) -> str | None:
        """Gives the id of the member that `typed` names in any letter case."""
        file, name = self._place_of(typed)
        return f"{id_of(file)}/{name}".rstrip("/") if file else None

    def file(self, member_id: str) -> str:
        return self._place_of(member_id)[0]

    def _place_of(self, typed: str) -> tuple[str, str]:
        """Gives a member's file, and its name there if the file has several. Both are empty if there is no such id."""
        if typed not in self._places:
            self._places[typed] = self._sought(typed)
        return self._places[typed]

    def _sought(self, typed: str) -> tuple[str, str]:
        for file in self._listings.files_of(typed)[:1]:
            if self._own(file)[1].members is None:
                return file, ""
        whole, _, name = typed.rpartition("/")
        for file in self._listings.files_of(whole)[:1]:
            for own_name in self._own(file)[1].members or ():
                if id_key(own_name) == id_key(name):
                    return file, own_name
        return "", ""

    def _ids_in(self, files: Iterable[str]) -> list[str]:
        typed = []
        for file in files:
            members = self._own(file)[1].members
            typed += [f"{id_of(file)}/{name}" for name in members] if members else [id_of(file)]
        return list(filter(None, map(self.find, typed)))

    @cached_property
    def ids(self) -> list[str]:
        return self.contents("")[0]

    def ids_that_say(self, word: str) -> list[str]:
        """Gives the members whose files have a word in any letter case. Other files are not parsed."""
        files = [same[0] for listing in self._listings.below("") for same in listing.beams.values()]
        return self._ids_in(file for file in files if self._says(file, word))

    def _says(self, file: str, word: str) -> bool:
        try:
            data = self._sources[file][0] if file in self._sources else self.files.read(self.root / file, MAX_BYTES)
        except Refusal:
            return False
        return isinstance(data, bytes) and word.encode() in data.replace(b"\0", b"").lower()

    def contents(self, path: str) -> tuple[list[str], list[Problem]]:
        """The beams that a folder or a file stands for, and the problems there that may belong to none of them."""
        listings = list(self._listings.below(path))
        files = [same[0] for listing in listings for same in listing.beams.values()]
        if not listings and role_of(path.rpartition("/")[2]) == BEAM:
            files = self._listings.files_of(id_of(path))[:1]
        problems = [problem for listing in listings for of_role in listing.problems.values() for problem in of_role]
        problems += [
            problem for listing in listings for _, layer in self._defaults_of(listing) for problem in layer.problems
        ]
        return self._ids_in(files), problems

    def _source(self, file: str, is_defaults: bool) -> Source:
        try:
            data = self.files.read(self.root / file, MAX_BYTES)
        except Refusal as refusal:
            return _unread(file, [Problem(file, 1, f"The file cannot be read. {refusal}")])
        return data, self._memo.get((file, data), lambda: read_layer(data, file, is_defaults))

    def _defaults_of(self, listing: Listing) -> list[Source]:
        """Defaults that are misnamed or misplaced leave the beams below them without a verdict."""
        if listing.folder not in self._defaults:
            sources = [self._source(listing.settings[DEFAULTS], True)] if DEFAULTS in listing.settings else []
            sources += [_unread(problem.file, [problem]) for problem in listing.problems[DEFAULTS]]
            self._defaults[listing.folder] = sources
        return self._defaults[listing.folder]

    def _own(self, file: str) -> Source:
        if file not in self._sources:
            self._sources[file] = self._source(file, False)
        return self._sources[file]

    def _sources_of(self, member_id: str) -> list[Source]:
        """Gives a member's defaults from the farthest, and then its own keys."""
        if member_id not in self._layers:
            file, name = self._place_of(member_id)
            defaults = [source for listing in self._listings.above(file) for source in self._defaults_of(listing)]
            _, layer = own = self._own(file)
            inner = [(name, layer.members[name])] if layer.members else []
            self._layers[member_id] = [*self._of_project, *defaults, own, *inner]
        return self._layers[member_id]

    @cached_property
    def _of_project(self) -> list[Source]:
        """The defaults in the project file. Its other keys are not part of the content, as they change no member."""
        layer = self.project_file.defaults
        content = tuple((key, entry.value, entry.line) for key, entry in (layer.entries or {}).items())
        return [((content, layer.problems), layer)] if content or layer.problems else []

    def sources(self, member_id: str) -> Hashable:
        """Gives the names and contents of all the files that describe a member."""
        return tuple((layer.file, content) for content, layer in self._sources_of(member_id))

    def beam(self, beam_id: str) -> Member | tuple[Problem, ...]:
        if beam_id not in self._members:
            self._members[beam_id] = self._read(beam_id)
        return self._members[beam_id]

    def _read(self, beam_id: str) -> Member | tuple[Problem, ...]:
        file, *rivals = self._listings.files_of(id_of(self.file(beam_id)))
        if rivals:
            return tuple(Problem(r, 1, f"{file} and {r} have the same id. Rename or remove one.") for r in rivals)
        if whole := next((part for part in _folders_of(beam_id) if self._is_two_folders(part)), ""):
            message = f"A file with `members` stands for a folder, but the folder {whole} is there too. Rename one."
            return (Problem(self._listings.files_of(whole)[0], 1, message),)
        sources = self._sources_of(beam_id)

        def read() -> Member | tuple[Problem, ...]:
            try:
                return read_member(beam_id, sources[-1][1], [layer for _, layer in sources[:-1]], self.job)
            except InputError as error:
                return error.problems

        return self._memo.get((self.sources(beam_id), self.job), read)

    def _is_two_folders(self, path: str) -> bool:
        files = self._listings.files_of(path)
        return bool(files and self._own(files[0])[1].members and any(self._listings.below(path)))

    def mark(self, member_id: str) -> str:
        """The mark in a member's own file, even if the file has an error elsewhere."""
        layer = self._sources_of(member_id)[-1][1]
        if layer.entries is None and not layer.within:
            typed = re.search(r"""(?im)^\W*mark *: *["']?([^\s"',#}]+)""", layer.text)
            return typed[1] if typed else ""
        return str(layer.value_of("mark") or "")

    @cached_property
    def project_file(self) -> ProjectFile:
        return project_in(self._listings[""], self.files)

    @property
    def job(self) -> Job:
        return self.project_file.job

    def unused_loads(self) -> Iterator[Problem]:
        """Yields a warning for each named load that no member takes, and for a building that nothing does."""
        site, file = self.job.site, self.project_file.defaults.file
        members = [m for m in map(self.beam, self.ids if self.job.loads or site else ()) if isinstance(m, Member)]
        if site and site.building and site.is_bare and not any(member.takes_the_building for member in members):
            yield Problem(
                file, site.building.line, "`building` is not used: the job has no `site` and no lateral file."
            )
        taken = {name for m in members for name in (*names_taken(m.keys.entries.values()), *m.more_names_taken)}
        taken |= {load.base for load in self.job.loads or ()}
        taken |= self.job.site.names_taken if self.job.site else set()
        for load in self.job.loads or ():
            if load.name not in taken:
                message = f"No member takes the load {quoted(load.name)}. Is it missing from one?"
                yield Problem(file, load.line, message)
