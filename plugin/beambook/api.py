"""The functions that a script may use. Each gives plain data, in the shape of `beambook check --format json`."""

import os
from pathlib import Path
from typing import Any

from beambook.book.book import designed, read_books
from beambook.book.reading.layers import read_layer
from beambook.book.reading.member import read_member
from beambook.inputs.problems import InputError, Problem
from beambook.publish.data import member_json, result_json


def check(*paths: str | os.PathLike[str]) -> dict[str, Any]:
    """Check beams folders or member files; by default, the project's. Bad input is listed under `errors`."""
    try:
        books = read_books(paths)
    except InputError as error:
        return result_json([], error.problems)
    return result_json(books)


def check_beam(path: str | os.PathLike[str]) -> dict[str, Any]:
    """Check one member, with its defaults and the members that it carries. Bad input raises InputError."""
    if Path(path).is_dir():
        raise InputError([Problem(str(path), 1, "This is a folder. Name a member's file, or use `check`.")])
    (book,) = read_books([path])
    if book.problems:
        raise InputError(book.problems)
    if book.sheets[0].member.origin.within:
        raise InputError([Problem(str(path), 1, "This file has several members. Use `check`.")])
    return member_json(book.sheets[0])


def check_text(text: str) -> dict[str, Any]:
    """Check a member given as YAML text. It has no defaults and carries no other. Bad input raises InputError."""
    file = "beam.yaml"
    beam = read_member("beam", read_layer(text.encode("utf-8-sig", "surrogatepass"), file))
    if linked := beam.linked_loads:
        raise InputError(Problem(file, load.line, "A `reaction` needs a beams folder. Use `check`.") for load in linked)
    return member_json(designed(beam))
