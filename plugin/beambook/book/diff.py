"""What changed in the results since a git revision. The work tree is only read."""

import subprocess
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from beambook.book.book import Book, Entry, read_book
from beambook.book.folder import role_of
from beambook.book.locate import Place
from beambook.calc.figures import fixed, ratio_text
from beambook.design.result import Result
from beambook.model.loads import LoadType
from beambook.model.problems import InputError, Problem


class Change(NamedTuple):
    """`status` is "added", "removed" or "changed". Each of `facts` is what changed, its old text and its new."""

    id: str
    status: str
    file_changed: bool
    facts: list[tuple[str, str, str]]


def _git(folder: Path, *arguments: str, send: bytes = b"") -> bytes:
    try:
        done = subprocess.run(["git", *arguments], cwd=folder, input=send, capture_output=True, check=False)
    except OSError as error:
        raise InputError([Problem(folder.name, 1, f"git cannot be run: {error.strerror}.")]) from None
    if done.returncode:
        raise InputError([Problem(folder.name, 1, f"git says: {done.stderr.decode(errors='replace').strip()}")])
    return done.stdout


def _files_at(revision: str, root: Path) -> dict[str, bytes]:
    """The beam and defaults files below `root`, as they were."""
    try:
        commit = _git(root, "rev-parse", "--verify", "--end-of-options", f"{revision}^{{commit}}").decode().strip()
    except InputError as error:
        raise InputError(
            [Problem(revision, 1, f"This git revision was not found. {error.problems[0].message}")]
        ) from None
    rows = [row.partition(b"\t") for row in _git(root, "ls-tree", "-r", "-z", commit).split(b"\0") if row]
    names = {name.decode(errors="replace"): about.split()[2] for about, _, name in rows if about.split()[1] == b"blob"}
    names = {name: blob for name, blob in names.items() if role_of(Path(name).name) and ".." not in Path(name).parts}
    stream, start = _git(root, "cat-file", "--batch", send=b"\n".join(names.values())), 0
    files = {}
    for name in names:
        body = stream.index(b"\n", start) + 1
        size = int(stream[start:body].split()[2])
        files[name], start = stream[body : body + size], body + size + 1
    return files


def changes_since(revision: str, now: Book) -> list[Change]:
    place = now.place
    files = _files_at(revision, place.root)
    with tempfile.TemporaryDirectory() as temporary:
        root = Path(temporary).resolve()
        for name, data in files.items():
            (root / name).parent.mkdir(parents=True, exist_ok=True)
            (root / name).write_bytes(data)
        then = read_book(Place(root, root, tuple(root / path.relative_to(place.root) for path in place.chosen)))
    changes = []
    for beam_id in {**now.entries, **then.entries}:
        old, new = then.entries.get(beam_id), now.entries.get(beam_id)
        before, after = dict(_facts(old)), dict(_facts(new))
        facts = [(what, before.get(what, ""), after.get(what, "")) for what in {**after, **before}]
        if not (old and new and old.design and new.design):
            facts = [fact for fact in facts if not fact[0].startswith("Support")]
        if facts := [fact for fact in facts if fact[1] != fact[2]]:
            status = "changed" if old and new else "added" if new else "removed"
            same = old and new and _same_text(files[old.file], place.root / new.file)
            changes.append(Change(beam_id, status, not same, facts))
    return changes


def _same_text(data: bytes, path: Path) -> bool:
    return path.is_file() and data.splitlines() == path.read_bytes().splitlines()


def _facts(entry: Entry | None) -> Iterator[tuple[str, str]]:
    """A beam's results as they are printed, so that only a change that shows is reported."""
    if entry:
        yield "Verdict", entry.verdict
    if entry and entry.design:
        result = entry.design.result
        yield "Member", str(result.member)
        yield "Governing ratio", f"{ratio_text(result.ratio)} {result.governing.words}"
        yield from _reactions(result)


def _reactions(result: Result) -> Iterator[tuple[str, str]]:
    for number, support in enumerate(result.supports, 1):
        parts = [
            f"{kind.letters} {fixed(max(support.by_type[kind], key=abs))}"
            for kind in LoadType
            if kind in support.by_type
        ]
        uplift = f", uplift {fixed(-support.least)} lb" if support.least < 0 else ""
        yield f"Support {number}", f"{fixed(support.most)} lb ({', '.join(parts)}){uplift}"
