"""Renaming a file, with every link still leading to the member that it led to."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

from beambook.book.book import Book, read_book
from beambook.book.links.carried import Names
from beambook.book.memo import Memo
from beambook.book.reading.vocabulary import MEMBERS
from beambook.book.schedule import carriers
from beambook.book.source.folder import Folder
from beambook.book.source.names import PROJECT, id_key, id_of
from beambook.inputs.decoding import saved_like
from beambook.inputs.editing import Edit, edited, is_yaml, parts_of
from beambook.inputs.problems import Refusal
from beambook.loads.keys import member_id
from beambook.publish.saving import Rewrite
from beambook.workbench.checking import Effect, effects
from beambook.workbench.files import JobFiles, text_of


class Renaming(NamedTuple):
    """`relinked` are the ids of the other files that change."""

    rewrites: list[Rewrite]
    relinked: list[str]
    effects: list[Effect]


def renaming(files: JobFiles, then: Book, old: str, new: str, memo: Memo) -> Renaming:
    """Gives the changes that rename the file `old` to `new`. Nothing is written."""
    if then.problems:
        raise Refusal(f"Links cannot be followed while the job has an error. First fix {then.problems[0].file}.")

    def moved(member: str) -> str:
        is_its_own = member in then.entries and then.entries[member].file == old
        return id_of(new) + member.removeprefix(id_of(old)) if is_its_own else member

    saved = files.contents()
    texts = {new if file == old else file: text_of(data, file) for file, data in saved.items()}
    texts[new] = _with_mark(texts[new], old, new)

    def contents() -> dict[str, bytes | None]:
        return {old: None} | {file: saved_like(saved.get(file, saved[old]), texts[file], file) for file in texts}

    before, after = (Names(Folder(place, memo)) for place in (then.place, then.place._replace(unsaved=contents())))
    for file, text in texts.items():
        if is_yaml(text):
            edits = [*_links(text, old if file == new else file, before, after, moved), *_order(text, file, old, new)]
            texts[file] = edited(text, edits)
    written = contents()
    now = read_book(then.place._replace(unsaved=written), memo)
    _refuse_broken_links(then, now, moved)
    last = new if id_key(old) == id_key(new) else old  # the old file goes last, unless the two are one on Windows
    changed = sorted((file for file in written if written[file] != saved.get(file)), key=last.__eq__)
    return Renaming(
        [Rewrite(then.place.root / file, saved.get(file), written[file]) for file in changed],
        [id_of(file) for file in changed if file not in (old, new)],
        effects(then._replace(entries={moved(key): entry for key, entry in then.entries.items()}), now),
    )


def _name(file: str) -> str:
    return id_of(file).rpartition("/")[2]


def _with_mark(text: str, old: str, new: str) -> str:
    """A `mark` that only repeats the file's name follows it."""
    mark = parts_of(text).pair(["mark"])
    return edited(text, [Edit(("mark",), _name(new))]) if mark and mark[1].words == _name(old) else text


def _links(text: str, file: str, before: Names, after: Names, moved: Callable[[str], str]) -> Iterator[Edit]:
    """Yields an edit for each link that would lead elsewhere. One that gave a short name keeps to one if it can."""

    def found(names: Names, typed: str, carrier: str) -> tuple[str, str]:
        member, doubt, part = names.find(typed, carrier)
        return (f"{member}/{part}".rstrip("/"), doubt) if member else ("", "")

    for path, value in parts_of(text).values_of("reaction"):
        carrier = f"{id_of(file)}/{path[1]}" if id_key(str(path[0])) == MEMBERS else id_of(file)
        try:
            typed = member_id(value.words)
        except Refusal:  # an alias, whose anchor is edited where it stands
            continue
        wanted = moved(found(before, typed, carrier)[0])
        if wanted and found(after, typed, moved(carrier))[0] != wanted:
            short = wanted.rpartition("/")[2]
            is_plain = "/" not in typed and found(after, short, moved(carrier)) == (wanted, "")
            yield Edit(path, short if is_plain else wanted)


def _order(text: str, file: str, old: str, new: str) -> Iterator[Edit]:
    """The project's `order` may name a file of several members, as it does a folder."""
    order = parts_of(text).pair(["order"]) if id_key(id_of(file)) == PROJECT else None
    for index, folder in enumerate(order[1].children if order else ()):
        if id_key(folder.words) == id_key(id_of(old)):
            yield Edit(("order", index), id_of(new))


def _refuse_broken_links(then: Book, now: Book, moved: Callable[[str], str]) -> None:
    if now.problems:
        raise Refusal(f"Nothing was renamed, since that would leave an error. {now.problems[0]}")
    before = {(moved(above), moved(c.id), c.support) for above, below in carriers(then).items() for c in below}
    if before != {(above, c.id, c.support) for above, below in carriers(now).items() for c in below}:
        raise Refusal("Nothing was renamed, since a link would lead to another member. Choose another name.")
