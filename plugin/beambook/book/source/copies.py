"""Files that a sync program or a file manager left as copies, and marks that are used twice."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping

from beambook.book.source.files import Files
from beambook.book.source.names import DEFAULTS, PROJECT, SUFFIXES, id_key

_CONFLICT = re.compile(
    r"(?i)(.+?)(?: \([^()]*conflict[^()]*\)|\.sync-conflict-.*|[-_]conflict-\d.*|-(?:desktop|laptop)-\w+)(?: \(\d+\))?"
)
_COPY = re.compile(
    r"(?i)(.+?)(?: - copy(?: \(\d+\))?| copy(?: \d+)?| \((?:\d+|copy)\)|-(?:\w+-)?pc\d*|-.*(?:macbook|imac).*)"
)
_OF_SETTINGS = re.compile(rf"(?i)({DEFAULTS}|{PROJECT})[\W\d].*")


class Copies:
    def __init__(self, files: Files) -> None:
        self._files = files
        self._by_folder: dict[str, dict[str, str]] = {}

    def _in(self, folder: str) -> dict[str, str]:
        """Each copy in a folder, with the name of its original. A name like `joist (2)` counts only beside one."""
        if folder not in self._by_folder:
            try:
                files = [name for name, _ in self._files.children(folder)]
            except OSError:
                files = []  # the folder's listing reports it
            stems = {file: file.rpartition(".")[0] for file in files if file.lower().endswith(SUFFIXES)}
            known = {id_key(stem) for stem in stems.values()}
            copies = self._by_folder[folder] = {}
            for file, stem in stems.items():
                match = _OF_SETTINGS.fullmatch(stem) or _CONFLICT.fullmatch(stem) or _COPY.fullmatch(stem)
                if match and (match.re is not _COPY or id_key(match[1]) in known):
                    copies[f"{folder}/{file}".lstrip("/")] = id_key(match[1])
        return self._by_folder[folder]

    def warnings(self, file: str) -> Iterator[str]:
        """For the member in `file`: whether it is a copy or has one, and whether its settings have one."""
        *folders, name = file.split("/")
        for depth in range(len(folders) + 1):
            for copy, original in self._in("/".join(folders[:depth])).items():
                if original in (DEFAULTS, PROJECT):
                    yield f"{copy} seems to be a copy of {original}.yaml, and is not read. Merge it, and delete it."
                elif copy == file:
                    yield f"{copy} seems to be a copy of another file, but is checked as a member. Rename or delete it."
                elif depth == len(folders) and original == id_key(name.rpartition(".")[0]):
                    yield f"{copy} seems to be a copy of this file, and may hold newer edits. Merge it, and delete it."


def shared_marks(marks: Mapping[str, str]) -> dict[str, str]:
    """A warning for each member whose mark another has too. `marks` are by id."""
    by_mark = defaultdict(list)
    for member_id, mark in marks.items():
        if mark:
            by_mark[id_key(mark)].append(member_id)
    return {
        member_id: f"The mark {marks[member_id]} is used by {', '.join([o for o in ids[:6] if o != member_id])} too."
        for ids in by_mark.values()
        if len(ids) > 1
        for member_id in ids
    }
