"""Changing the engineer's own files. No change is made to a file that is not as it was last seen."""

import os
import shutil
import time
from collections.abc import Sequence
from contextlib import ExitStack
from pathlib import Path
from typing import NamedTuple

from beambook.publish import replacing

_WAITS = (0.05, 0.1, 0.2, 0.4, 0.8)
"""Seconds between tries. On Windows a virus scanner or a sync program holds a file for a moment after each save."""


class Rewrite(NamedTuple):
    """The content that a file must have now, and the one that it is to get. None stands for no file."""

    path: Path
    before: bytes | None
    after: bytes | None

    def undone(self) -> "Rewrite":
        return Rewrite(self.path, self.after, self.before)


class ChangedMeanwhile(Exception):
    def __init__(self, path: Path) -> None:
        super().__init__(f"{path.name} was changed by another program, so it was left as it is.")


def content_of(path: Path) -> bytes | None:
    try:
        return path.read_bytes()
    except FileNotFoundError:
        return None


def save(*rewrites: Rewrite) -> None:
    """Makes all of the changes in turn, or none. Raises ChangedMeanwhile, an InputError or an OSError."""
    with ExitStack() as undo:
        for rewrite in rewrites:
            _patiently(rewrite, _WAITS)
            undo.callback(_patiently, rewrite.undone(), _WAITS)
        undo.pop_all()


def _patiently(rewrite: Rewrite, waits: Sequence[float]) -> None:
    try:
        with replacing.naming(rewrite.path):
            _apply(rewrite)
    except PermissionError:
        if not waits:
            raise replacing.close_it(rewrite.path) from None
        time.sleep(waits[0])
        _patiently(rewrite, waits[1:])


def _apply(rewrite: Rewrite) -> None:
    path, before, after = rewrite
    if before is None:
        return _create(path, after or b"")
    _refuse_if_changed(path, before)
    if after is None:
        return path.unlink()
    target = path.resolve()  # a link stays a link
    if not os.access(target, os.W_OK):
        raise replacing.close_it(path)
    with replacing.written_beside(target, lambda file: file.write(after)) as sibling:
        shutil.copymode(target, sibling)
        _refuse_if_changed(path, before)  # again, since writing to a network drive can take seconds
        sibling.replace(target)
    return None


def _refuse_if_changed(path: Path, before: bytes) -> None:
    if content_of(path) != before:
        raise ChangedMeanwhile(path)


def _create(path: Path, data: bytes) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    try:
        file = path.open("xb")
    except FileExistsError:
        raise ChangedMeanwhile(path) from None
    try:
        with file:
            file.write(data)
    except OSError:
        path.unlink()
        raise
