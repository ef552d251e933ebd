"""Replacing a file only by a complete one."""

import os
import secrets
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO

from beambook.inputs.problems import InputError, Problem

CLOSE_IT = "This file is open in another program, or is read-only. Close it, and try again."


def is_held(path: Path) -> bool:
    """Windows lets no program replace a file that a viewer has open. Renaming it to itself asks that, and no more."""
    try:
        path.rename(path)
    except OSError as error:
        return isinstance(error, PermissionError)
    return False


def close_it(path: Path) -> InputError:
    return InputError([Problem(str(path), 1, CLOSE_IT)])


@contextmanager
def naming(path: Path) -> Iterator[None]:
    """A system error inside the block names `path`. That of a full disk would name no file, or a temporary one."""
    try:
        yield
    except OSError as error:
        raise OSError(error.errno, error.strerror, str(path)) from None


def temporary_name() -> str:
    """A hidden name, which is never read as a member or published as a page."""
    return f".beambook-{os.getpid()}-{secrets.token_hex(4)}.tmp"


@contextmanager
def written_beside(path: Path, write: Callable[[BinaryIO], object]) -> Iterator[Path]:
    """Gives a complete file to rename to `path`. It is written in the same folder, and so has its permissions."""
    sibling = path.with_name(temporary_name())
    try:
        with sibling.open("wb") as file:
            write(file)
            file.flush()
            os.fsync(file.fileno())  # a network drive may report a full disk only now
        yield sibling
    finally:
        sibling.unlink(missing_ok=True)


def replace(path: Path, write: Callable[[BinaryIO], object]) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    with naming(path), written_beside(path, write) as sibling:
        try:
            sibling.replace(path)
        except PermissionError:
            raise close_it(path) from None
