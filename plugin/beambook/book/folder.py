"""The files of a beams folder."""

import difflib
import os
import re
import unicodedata
from pathlib import Path, PurePosixPath

from beambook.book.memo import Memo
from beambook.inputs.beam import read_beam
from beambook.inputs.decoding import MAX_BYTES
from beambook.inputs.layers import Layer, read_layer
from beambook.inputs.project import MAX_LOGO_BYTES, read_project
from beambook.model.beam import Beam
from beambook.model.problems import InputError, Problem, Refusal, quoted
from beambook.model.project import Project

SUFFIXES = (".yaml", ".yml")
BEAM, DEFAULTS, PROJECT = "beam", "_defaults", "_project"


def role_of(name: str) -> str | None:
    stem, dot, suffix = name.lower().rpartition(".")
    if dot + suffix not in SUFFIXES:
        return None
    return stem if stem in (DEFAULTS, PROJECT) else None if name.startswith(("_", ".")) else BEAM


def id_key(beam_id: str) -> str:
    """Ids are compared as Windows and macOS compare file names."""
    return unicodedata.normalize("NFC", beam_id).casefold()


def natural_order(path: str) -> list[tuple[bool, list[str]]]:
    """A folder's files before its folders, and B2 before B10."""
    parts = path.casefold().split("/")
    numbered = ([piece.zfill(12) if piece.isdigit() else piece for piece in re.split(r"(\d+)", part)] for part in parts)
    return [(depth < len(parts) - 1, pieces) for depth, pieces in enumerate(numbered)]


class Folder:
    """`files` gives each beam's file by its id. `problems` are those that belong to no beam."""

    def __init__(self, root: Path, project: Path, memo: Memo) -> None:
        self.root = root.resolve()
        self._project = project.resolve()
        self._memo = memo
        self.files: dict[str, str] = {}
        self.problems: list[Problem] = []
        self._ids: dict[str, str] = {}
        self._settings: dict[tuple[str, str], str] = {}
        self._clashes: dict[str, list[Problem]] = {}
        self._layers: dict[str, tuple[bytes | Problem, Layer]] = {}
        for file in sorted(self._walk(), key=lambda file: (natural_order(file.rpartition(".")[0]), file)):
            self._enter(file)

    def _walk(self) -> list[str]:
        def unreadable(error: OSError) -> None:
            self.problems.append(Problem(Path(error.filename).name, 1, f"The folder cannot be read: {error.strerror}."))

        found = []
        for folder, folders, names in os.walk(self.root, onerror=unreadable):
            folders[:] = [name for name in folders if not name.startswith(".")]
            here = Path(folder).relative_to(self.root)
            found += [(here / name).as_posix() for name in names]
            for name in (name for name in folders if Path(folder, name).is_symlink()):
                self.problems.append(
                    Problem((here / name).as_posix(), 1, "A link to a folder is not read. Copy the folder.")
                )
        return found

    def _enter(self, file: str) -> None:
        folder, _, name = file.rpartition("/")
        role = role_of(name)
        if not file.isprintable() and role:
            self.problems.append(
                Problem(ascii(file)[1:-1], 1, "The name has a character that cannot be printed. Rename it.")
            )
        elif role == BEAM:
            beam_id = self._ids.setdefault(id_key(file.rpartition(".")[0]), file.rpartition(".")[0])
            self._clash(self.files.setdefault(beam_id, file), file, "have the same id")
        elif role == PROJECT and folder:
            self.problems.append(
                Problem(file, 1, "A project file is read only at the top of the beams folder. Move it.")
            )
        elif role:
            self._clash(self._settings.setdefault((role, folder), file), file, "do the same job")
        elif re.fullmatch(r"(?i)[^.].*\.ya?ml\.txt", name):
            self.problems.append(Problem(file, 1, "The name ends in `.txt`, so the file is not read. Rename it."))
        elif name.startswith("_") and name.lower().endswith(SUFFIXES):
            for meant in difflib.get_close_matches(name.lower().rpartition(".")[0], (DEFAULTS, PROJECT), 1, 0.85):
                self.problems.append(Problem(file, 1, f"This file is not read. Did you mean `{meant}.yaml`?"))

    def _clash(self, first: str, file: str, how: str) -> None:
        if first != file:
            self._clashes.setdefault(first, []).append(
                Problem(file, 1, f"{first} and {file} {how}. Rename or remove one.")
            )

    def find(self, typed: str) -> str | None:
        return self._ids.get(id_key(typed))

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

    def _layer(self, file: str, is_defaults: bool) -> tuple[bytes | Problem, Layer]:
        """A file's keys, with the content that they depend on."""
        if file not in self._layers:
            try:
                if file in self._clashes:
                    self._layers[file] = (self._clashes[file][-1], Layer(file, None, tuple(self._clashes[file])))
                else:
                    data = self._bytes(self.root / file, MAX_BYTES)
                    self._layers[file] = (
                        data,
                        self._memo.get((file, data), lambda: read_layer(data, file, is_defaults)),
                    )
            except Refusal as refusal:
                problem = Problem(file, 1, f"The file cannot be read. {refusal}")
                self._layers[file] = (problem, Layer(file, None, (problem,)))
        return self._layers[file]

    def beam(self, beam_id: str) -> Beam | tuple[Problem, ...]:
        folders = ["" if str(parent) == "." else str(parent) for parent in reversed(PurePosixPath(beam_id).parents)]
        files = [self._settings[DEFAULTS, folder] for folder in folders if (DEFAULTS, folder) in self._settings]
        sources = [*(self._layer(file, True) for file in files), self._layer(self.files[beam_id], False)]

        def read() -> Beam | tuple[Problem, ...]:
            try:
                return read_beam(beam_id, sources[-1][1], [layer for _, layer in sources[:-1]])
            except InputError as error:
                return error.problems

        return self._memo.get(tuple((layer.file, content) for content, layer in sources), read)

    def defaults_problems(self) -> list[Problem]:
        files = [file for (role, _), file in self._settings.items() if role == DEFAULTS]
        return [problem for file in files for problem in self._layer(file, True)[1].problems]

    def project(self) -> tuple[Project, tuple[Problem, ...]]:
        file = self._settings.get((PROJECT, ""))
        if file is None:
            return Project(), ()
        try:
            return read_project(self._bytes(self.root / file, MAX_BYTES), file, self._logo), tuple(
                self._clashes.get(file, ())
            )
        except Refusal as refusal:
            return Project(), (Problem(file, 1, f"The file cannot be read. {refusal}"),)
        except InputError as error:
            return Project(), error.problems

    def _logo(self, name: str) -> bytes:
        """A logo's path starts from the beams folder, or failing that from the project's."""
        refusals = []
        for folder in (self.root, self._project):
            try:
                return self._bytes(folder / name, MAX_LOGO_BYTES)
            except Refusal as refusal:
                refusals.append(refusal)
        raise Refusal(f"{quoted(name)} cannot be read. {refusals[0]}")
