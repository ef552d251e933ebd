"""Reading the files of a beams folder, and none from outside the project."""

import os
from functools import cached_property
from pathlib import Path

from beambook.book.memo import Memo
from beambook.book.names import BEAM, DEFAULTS, PROJECT, id_of, role_of
from beambook.book.shelves import Shelf, Shelves
from beambook.inputs.beam import read_beam
from beambook.inputs.decoding import MAX_BYTES
from beambook.inputs.layers import Layer, read_layer
from beambook.inputs.project import MAX_LOGO_BYTES, read_project
from beambook.model.beam import Beam
from beambook.model.problems import InputError, Problem, Refusal, quoted
from beambook.model.project import Project

Source = tuple[bytes | tuple[Problem, ...], Layer]
"""A file's keys, after the content that they depend on."""


def _unread(file: str, problems: list[Problem]) -> Source:
    return tuple(problems), Layer(file, None, tuple(problems))


class Folder:
    def __init__(self, root: Path, project: Path, memo: Memo) -> None:
        self.root = root.resolve()
        self._project = project.resolve()
        self._memo = memo
        self._shelves = Shelves(self.root)
        self._defaults: dict[str, list[Source]] = {}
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
                    self._shelves[""].problems[role].append(Problem(file, 1, message))

    def find(self, typed: str) -> str | None:
        """The id of the beam that `typed` names in any letter case."""
        return next(map(id_of, self._shelves.files_of(typed)), None)

    def file(self, beam_id: str) -> str:
        return self._shelves.files_of(beam_id)[0]

    @cached_property
    def ids(self) -> list[str]:
        return self.contents("")[0]

    def contents(self, path: str) -> tuple[list[str], list[Problem]]:
        """The beams that a folder or a file stands for, and the problems there that may belong to none of them."""
        shelves = list(self._shelves.below(path))
        files = [same[0] for shelf in shelves for same in shelf.beams.values()]
        if not shelves and role_of(path.rpartition("/")[2]) == BEAM:
            files = [path]
        problems = [problem for shelf in shelves for of_role in shelf.problems.values() for problem in of_role]
        problems += [
            problem for shelf in shelves for _, layer in self._defaults_of(shelf) for problem in layer.problems
        ]
        return list(filter(None, (self.find(id_of(file)) for file in files))), problems

    def _bytes(self, path: Path, most: int) -> bytes:
        """At most one byte over the limit, which is enough to refuse the file."""
        try:
            if not any(path.resolve().is_relative_to(inside) for inside in (self.root, self._project)):
                raise Refusal("It lies outside the project. Copy it into the beams folder.")
            if not path.is_file():
                raise Refusal("There is no such file.")
            with path.open("rb") as file:
                return file.read(most + 1)
        except (OSError, RuntimeError) as error:
            raise Refusal(f"{getattr(error, 'strerror', None) or 'Its links form a loop'}.") from None

    def _source(self, file: str, is_defaults: bool) -> Source:
        try:
            data = self._bytes(self.root / file, MAX_BYTES)
        except Refusal as refusal:
            return _unread(file, [Problem(file, 1, f"The file cannot be read. {refusal}")])
        return data, self._memo.get((file, data), lambda: read_layer(data, file, is_defaults))

    def _defaults_of(self, shelf: Shelf) -> list[Source]:
        """Defaults that are misnamed or misplaced leave the beams below them without a verdict."""
        if shelf.folder not in self._defaults:
            sources = [self._source(shelf.settings[DEFAULTS], True)] if DEFAULTS in shelf.settings else []
            sources += [_unread(problem.file, [problem]) for problem in shelf.problems[DEFAULTS]]
            self._defaults[shelf.folder] = sources
        return self._defaults[shelf.folder]

    def beam(self, beam_id: str) -> Beam | tuple[Problem, ...]:
        file, *rivals = self._shelves.files_of(beam_id)
        if rivals:
            return tuple(Problem(r, 1, f"{file} and {r} have the same id. Rename or remove one.") for r in rivals)
        sources = [source for shelf in self._shelves.above(file) for source in self._defaults_of(shelf)]
        sources.append(self._source(file, False))

        def read() -> Beam | tuple[Problem, ...]:
            try:
                return read_beam(beam_id, sources[-1][1], [layer for _, layer in sources[:-1]])
            except InputError as error:
                return error.problems

        return self._memo.get(tuple((layer.file, content) for content, layer in sources), read)

    def project(self) -> tuple[Project, list[Problem]]:
        top = self._shelves[""]
        file, problems = top.settings.get(PROJECT), top.problems[PROJECT]
        if file is None:
            return Project(), problems
        try:
            return read_project(self._bytes(self.root / file, MAX_BYTES), file, self._logo), problems
        except Refusal as refusal:
            return Project(), [*problems, Problem(file, 1, f"The file cannot be read. {refusal}")]
        except InputError as error:
            return Project(), [*problems, *error.problems]

    def _logo(self, name: str) -> bytes:
        """A logo's path starts from the beams folder, or failing that from the project's."""
        refusals = []
        for folder in (self.root, self._project):
            try:
                return self._bytes(folder / name, MAX_LOGO_BYTES)
            except Refusal as refusal:
                refusals.append(refusal)
        raise Refusal(f"{quoted(name)} cannot be read. {refusals[0]}")
