"""What the workbench keeps for a user outside the job: unsaved text, deleted files and the recent jobs."""

import hashlib
import json
import os
from contextlib import suppress
from pathlib import Path
from typing import Any

import click

from beambook.publish import replacing

_MOST_RECENT = 12


def home() -> Path:
    return Path(os.environ.get("BEAMBOOK_HOME") or click.get_app_dir("Beambook", roaming=False))


def digest(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()[:24]


def key_of(path: Path) -> str:
    return digest(os.fsencode(path))


class Shelf:
    """Small records by name, each in a file of its own. They are read afresh, since two servers may share them."""

    def __init__(self, *folder: str) -> None:
        self._folder = home().joinpath(*folder)

    def _path(self, name: str) -> Path:
        return self._folder / f"{digest(name.encode(errors='replace'))}.json"

    def all(self) -> dict[str, Any]:
        """Gives the oldest first. A damaged record is passed over."""
        found = []
        for path in self._folder.glob("*.json"):
            with suppress(OSError, ValueError, TypeError):
                name, record = json.loads(path.read_bytes())
                found.append((path.stat().st_mtime_ns, name, record))
        return {name: record for _, name, record in sorted(found, key=lambda each: each[:2])}

    def put(self, name: str, record: object) -> None:
        """It is not flushed to the disk, which would be felt at each keystroke."""
        self._folder.mkdir(parents=True, exist_ok=True)
        sibling = self._folder / replacing.temporary_name()
        sibling.write_text(json.dumps([name, record]), "ascii")
        sibling.replace(self._path(name))

    def remove(self, name: str) -> None:
        self._path(name).unlink(missing_ok=True)

    def keep_latest(self, count: int) -> None:
        for name in list(self.all())[:-count]:
            self.remove(name)


def remember_job(project: Path) -> None:
    shelf = Shelf("recent")
    with suppress(OSError):  # a job opens even where nothing can be kept
        shelf.put(key_of(project), str(project))
        shelf.keep_latest(_MOST_RECENT)


def recent_jobs() -> dict[str, Path]:
    """Gives those that are still there by their keys, the latest first."""
    return {key: Path(folder) for key, folder in reversed(Shelf("recent").all().items()) if Path(folder).is_dir()}
