"""Which files a beams folder has. A folder is listed only when it is needed, so one beam costs little anywhere."""

import re
from collections import defaultdict
from collections.abc import Iterator
from itertools import pairwise
from pathlib import Path

from beambook.book.source.files import Files
from beambook.book.source.names import BEAM, DEFAULTS, PROJECT, id_key, id_of, meant_as, role_of
from beambook.inputs.problems import Problem


def _is_submodule(folder: Path) -> bool:
    """Whether a repository around `folder` lists it as a submodule."""
    for outer in folder.parents:
        try:
            listed = (outer / ".gitmodules").read_text("utf-8", errors="replace")
        except OSError:
            continue
        if folder.relative_to(outer).as_posix() in re.findall(r'^\s*path\s*=\s*"?(.*?)"?\s*$', listed, re.MULTILINE):
            return True
    return False


class Listing:
    """One folder. Its paths are relative to the beams folder.

    `beams` and `folders` are by the key of their own name, which several may share. `settings` are by role, as are
    the `problems` of files that were meant to have a role.
    """

    def __init__(self, files: Files, folder: str) -> None:
        root = files.root
        self.folder = folder
        self.beams: dict[str, list[str]] = {}
        self.folders: dict[str, list[str]] = {}
        self.settings: dict[str, str] = {}
        self.problems: dict[str, list[Problem]] = defaultdict(list)
        try:
            children = files.children(folder)
        except OSError as error:
            children = []
            self._refuse(DEFAULTS, folder or root.name, f"The folder cannot be read: {error.strerror}.")
        if not children and files.on_disk and _is_submodule(root / folder):
            message = "This git submodule is empty, so its members are missing. Run `git submodule update --init`."
            self._refuse(BEAM, folder or ".", message)
        for name, is_folder in children:
            path = f"{folder}/{name}" if folder else name
            if not is_folder:
                self._enter(path, name)
            elif name.startswith("."):
                continue
            elif files.on_disk and (root / path).resolve() != root / path:
                self._refuse(BEAM, path, "A link to a folder is not read. Copy the folder.")
            else:
                self.folders.setdefault(id_key(name), []).append(path)

    def _enter(self, file: str, name: str) -> None:
        role = role_of(name)
        if (meant := meant_as(name)) == BEAM:
            self._refuse(BEAM, file, "This file is not read. Rename it, so that its name ends in `.yaml`.")
        elif meant:
            self._refuse(meant, file, f"This file is not read. Did you mean `{meant}.yaml`?")
        elif role and not file.isprintable():
            self._refuse(role, file, "The name has a character that cannot be printed. Rename it.")
        elif role == BEAM:
            self.beams.setdefault(id_key(id_of(name)), []).append(file)
        elif role == PROJECT and self.folder:
            self._refuse(PROJECT, file, "A project file is read only at the top of the beams folder. Move it.")
        elif role and self.settings.setdefault(role, file) != file:
            self._refuse(role, file, f"{self.settings[role]} and {file} do the same job. Rename or remove one.")

    def _refuse(self, role: str, file: str, message: str) -> None:
        self.problems[role].append(Problem(file if file.isprintable() else ascii(file)[1:-1], 1, message))


class Listings:
    def __init__(self, files: Files) -> None:
        self._files = files
        self._listed: dict[str, Listing] = {}
        self._spellings: dict[tuple[str, ...], list[Listing]] = {}

    def __getitem__(self, folder: str) -> Listing:
        if folder not in self._listed:
            self._listed[folder] = Listing(self._files, folder)
        return self._listed[folder]

    def _inside(self, spellings: list[Listing], key: str) -> list[Listing]:
        """Folders whose names differ only in letter case are one folder, as they are on Windows and macOS."""
        inner = [self[folder] for listing in spellings for folder in listing.folders.get(key, ())]
        for first, other in pairwise(listing for listing in inner if DEFAULTS in listing.settings):
            file = other.settings[DEFAULTS]
            rivals = f"{first.settings[DEFAULTS]} and {file} are one file on Windows"
            problem = Problem(file, 1, f"{rivals}. Merge the two folders, or rename one.")
            if problem not in other.problems[DEFAULTS]:
                other.problems[DEFAULTS].append(problem)
        return inner

    def _named(self, parts: list[str]) -> list[Listing]:
        if (path := tuple(parts)) not in self._spellings:
            self._spellings[path] = self._inside(self._named(parts[:-1]), id_key(parts[-1])) if parts else [self[""]]
        return self._spellings[path]

    def files_of(self, beam_id: str) -> list[str]:
        """The files that have an id, in any letter case. More than one is an error."""
        *parts, name = beam_id.split("/")
        return [file for listing in self._named(parts) for file in listing.beams.get(id_key(name), ())]

    def below(self, folder: str) -> Iterator[Listing]:
        """A folder and all those in it; nothing, if it is not a folder that is read."""
        waiting = [self._named(folder.split("/") if folder else [])]
        while waiting:
            yield from (spellings := waiting.pop())
            keys = dict.fromkeys(key for listing in spellings for key in listing.folders)
            waiting += [self._inside(spellings, key) for key in keys]

    def files(self) -> list[str]:
        """Gives every member's, defaults and project file."""
        listings = list(self.below(""))
        settings = [file for listing in listings for file in listing.settings.values()]
        return [*settings, *(file for listing in listings for same in listing.beams.values() for file in same)]

    def above(self, file: str) -> list[Listing]:
        """The folders that hold a file, in every spelling, from the top down."""
        parts = file.split("/")
        return [listing for depth in range(len(parts)) for listing in self._named(parts[:depth])]
