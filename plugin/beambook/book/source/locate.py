"""Finding the beams folder that a path belongs to, so that a beam is never checked without its defaults."""

import os
from collections.abc import Mapping, Sequence
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from beambook.book.source.configuration import DEFAULT_FOLDER, configured
from beambook.book.source.names import BEAM, DEFAULTS, PROJECT, meant_as, role_of
from beambook.inputs.problems import InputError, Problem


class Place(NamedTuple):
    """A beams folder, the project around it, and the files or folders in it that are wanted: all, if none.

    `unsaved` and `on_disk` are as in `Files`.
    """

    root: Path
    project: Path
    chosen: tuple[Path, ...] = ()
    unsaved: Mapping[str, bytes | None] = {}
    on_disk: bool = True


def _settings_in(folder: Path) -> set[str | None]:
    try:
        return {role_of(path.name) or meant_as(path.name) for path in folder.glob("_*")} & {DEFAULTS, PROJECT}
    except OSError:
        return set()


def _working_place() -> Place | None:
    """The place that the nearest site configuration around the working folder names."""
    here = Path.cwd()
    return next((Place(*found) for found in map(configured, (here, *here.parents)) if found), None)


def _place_of(path: Path) -> Place:
    start = path if path.is_dir() else path.parent
    upward = (start, *start.parents)
    for folder in upward:
        found = configured(folder)
        if found and found[0].is_dir() and (found[0] in upward or folder == path):
            return Place(*found, chosen=() if folder == path else (path,))
    # A beams folder may lie outside its project, or be reached through a link.
    with suppress(InputError):
        if (working := _working_place()) and working.root in upward:
            return working._replace(chosen=(path,))
    # Without a configuration, the outermost settings file counts, so that none above a beam is left out.
    root = next((folder for folder in reversed(upward) if _settings_in(folder)), start)
    named = next((folder for folder in upward if folder.name == DEFAULT_FOLDER), root)
    if named in root.parents and PROJECT not in _settings_in(root):
        root = named
    return Place(root, root.parent if root.name == DEFAULT_FOLDER else root, (path,))


def locate(paths: Sequence[str | os.PathLike[str]] = ()) -> list[Place]:
    """The places that `paths` lie in. With no path, the beams folder of the project around the working folder."""
    fix = "Check the path."
    if not paths:
        fix = "Name a beams folder, or start a project with `beambook new DIR`."
        working = _working_place()
        if working and working.root.is_dir():
            return [working._replace(chosen=(working.root,))]
        paths = [working.root if working else Path.cwd() / DEFAULT_FOLDER]
    places: dict[Path, Place] = {}
    problems = []
    named = [Path(path) for path in paths]
    with_beams = {path.parent for path in named if role_of(path.name) == BEAM}
    for given in named:
        if role_of(given.name) in (DEFAULTS, PROJECT) and given.parent in with_beams and given.is_file():
            continue  # `*.yaml` names it too, and it is read with the beams beside it
        if not given.exists():
            problems.append(Problem(str(given), 1, f"There is no such file or folder. {fix}"))
        elif given.is_file() and role_of(given.name) != BEAM:
            problems.append(Problem(str(given), 1, "This is not a member's file. Name a .yaml file, or a folder."))
        else:
            place = _place_of(given.resolve() if given.is_dir() else given.parent.resolve() / given.name)
            earlier = places[place.root].chosen if place.root in places else ()
            places[place.root] = place._replace(chosen=earlier + (place.chosen or (place.root,)))
    if problems:
        raise InputError(problems)
    return list(places.values())
