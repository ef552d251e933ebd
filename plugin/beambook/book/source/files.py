"""Reading a project's files, and none from outside it."""

from collections.abc import Mapping
from pathlib import Path
from typing import NamedTuple

from beambook.inputs.problems import Refusal, quoted


class Files(NamedTuple):
    """`root` is the beams folder. Both paths are resolved.

    `unsaved` has the content of files that stand in for those on disk, by their paths from `root`. None hides a file.
    Unless the files are `on_disk`, those are all that there are.
    """

    root: Path
    project: Path
    unsaved: Mapping[str, bytes | None] = {}
    on_disk: bool = True

    def holds(self, path: Path) -> bool:
        return any(path.resolve().is_relative_to(inside) for inside in (self.root, self.project))

    def children(self, folder: str) -> list[tuple[str, bool]]:
        """Gives each name in a folder, and whether it is that of a folder. It may raise an OSError."""
        start = f"{folder}/" if folder else ""
        inside = {path.removeprefix(start): data for path, data in self.unsaved.items() if path.startswith(start)}
        found = {path.partition("/")[0]: "/" in path for path, data in inside.items() if data is not None}
        if self.on_disk and (not found or (self.root / folder).exists()):
            saved = (child for child in (self.root / folder).iterdir() if child.name not in inside)
            found |= {child.name: child.is_dir() for child in saved}
        return sorted(found.items())

    def read(self, path: Path, most: int) -> bytes:
        """Gives at most one byte over the limit, which is enough to refuse the file."""
        depth = len(self.root.parts)
        name = "/".join(path.parts[depth:]) if path.parts[:depth] == self.root.parts else None
        if name in self.unsaved or not self.on_disk:
            if (data := self.unsaved.get(name or "")) is None:
                raise Refusal("There is no such file.")
            return data[: most + 1]
        try:
            if not self.holds(path):
                raise Refusal("It lies outside the project. Copy it into the beams folder.")
            if not path.is_file():
                raise Refusal("There is no such file.")
            with path.open("rb") as file:
                return file.read(min(most, path.stat().st_size) + 1)
        except (OSError, RuntimeError) as error:
            raise Refusal(f"{getattr(error, 'strerror', None) or 'Its links form a loop'}.") from None


class NamedFiles:
    """The files that settings name.

    `paths` lists those that were read, and `missing` those that were sought in vain. A live preview watches both.
    """

    def __init__(self, files: Files) -> None:
        self._files = files
        self.paths: list[Path] = []
        self.missing: list[Path] = []

    def read(self, name: str, most: int, beside: Path | None = None) -> bytes:
        """A path starts from the folder `beside`. By default that is the beams folder, or else the project's."""
        refusals = []
        for folder in (beside,) if beside else (self._files.root, self._files.project):
            path = folder / name.strip().replace("\\", "/")
            try:
                data = self._files.read(path, most)
            except Refusal as refusal:
                refusals.append(refusal)
                self.missing.append(path)
                continue
            self.paths.append(path.resolve())
            return data
        raise Refusal(f"{quoted(name)} cannot be read. {refusals[0]}")
