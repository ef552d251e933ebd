"""Reading a project's files, and none from outside it."""

from pathlib import Path
from typing import NamedTuple

from beambook.inputs.problems import Refusal, quoted


class Files(NamedTuple):
    """`root` is the beams folder. Both paths are resolved."""

    root: Path
    project: Path

    def holds(self, path: Path) -> bool:
        return any(path.resolve().is_relative_to(inside) for inside in (self.root, self.project))

    def read(self, path: Path, most: int) -> bytes:
        """At most one byte over the limit, which is enough to refuse the file."""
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
    """The files that settings name. `paths` lists those that were read, for a live preview to watch."""

    def __init__(self, files: Files) -> None:
        self._files = files
        self.paths: list[Path] = []

    def read(self, name: str, most: int, beside: Path | None = None) -> bytes:
        """A path starts from the folder `beside`. By default that is the beams folder, or else the project's."""
        refusals = []
        for folder in (beside,) if beside else self._files:
            path = folder / name.strip().replace("\\", "/")
            try:
                data = self._files.read(path, most)
            except Refusal as refusal:
                refusals.append(refusal)
                continue
            self.paths.append(path.resolve())
            return data
        raise Refusal(f"{quoted(name)} cannot be read. {refusals[0]}")
