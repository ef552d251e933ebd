"""What the page shows beside the text: the member's own page as HTML, its problems and the state of each file."""

from collections.abc import Iterable, Sequence
from difflib import SequenceMatcher
from itertools import takewhile
from urllib.parse import quote

from beambook.book.book import Book, BookEntry
from beambook.book.pages.member import member_document, subjects
from beambook.book.pages.schedule_page import schedule_document
from beambook.book.pages.site_pages import site_documents
from beambook.book.source.names import BEAM, id_of, level_name, role_of
from beambook.document import blocks as doc
from beambook.inputs.decoding import plain_text
from beambook.publish.site import markup
from beambook.workbench.checking import Effect
from beambook.workbench.web import Json

_WORST_FIRST = ("Invalid", "NG", "OK")


def is_settings(file: str) -> bool:
    return role_of(file.rpartition("/")[2]) != BEAM


def shown_entry(book: Book, file: str, wanted: str) -> BookEntry | None:
    """Gives the `wanted` member if it is the file's, and otherwise the file's first."""
    entries = [entry for entry in book.entries.values() if entry.file == file]
    return next((entry for entry in entries if entry.id == wanted), entries[0] if entries else None)


def _document(book: Book, entry: BookEntry | None, brief: bool) -> doc.Document:
    if entry is None:
        return schedule_document(book)
    return member_document(next(subject for subject in subjects(book) if subject.entry.id == entry.id), brief)


def _first_screen(blocks: Iterable[doc.Block]) -> list[doc.Block]:
    return list(takewhile(lambda block: not isinstance(block, doc.Heading | doc.TitleBlock), blocks))


def first_screen(book: Book, entry: BookEntry | None) -> Json:
    """Gives the top of a member's page, or with no `entry` of the schedule. `fixes` has the text that each leaves."""
    document = _document(book, entry, brief=True)  # it opens as the full page does, and is quicker to make
    advice = entry.design.advice if entry and entry.design else None
    fixes = advice.fixes if advice else ()
    head = f'<h1>{markup.plain(document.title)}</h1><p class="bb-summary">{markup.plain(document.summary)}</p>'
    html = head + _html(_first_screen(document.blocks), [fix.text for fix in fixes])
    return {"html": html, "fixes": [plain_text(fix.file) for fix in fixes]}


def rest_of_page(book: Book, entry: BookEntry | None) -> str:
    blocks = _document(book, entry, brief=False).blocks
    rest = list(blocks[len(_first_screen(blocks)) :])
    for sheet in site_documents(book).values() if entry is None else ():
        rest += [doc.Heading(sheet.title), *sheet.blocks]
    return _html(rest)


def _html(blocks: Iterable[doc.Block], fixes: Sequence[str] = ()) -> str:
    def written(block: doc.Block) -> str:
        if isinstance(block, doc.Heading):
            return f"<h2>{markup.plain(block.text)}</h2>"
        html = markup.block(block, _inline)
        if fixes and isinstance(block, doc.Notice) and block.lines == fixes:
            *items, end = html.split("</li>")
            html = "".join(f'{item} <button data-fix="{n}">Apply</button></li>' for n, item in enumerate(items)) + end
        return f'<div class="bb">{html}</div>'

    return "".join(map(written, blocks))


def _inline(part: doc.Inline) -> str:
    words = markup.inline(part)
    return f'<a href="#{quote(part.beam)}">{words}</a>' if isinstance(part, doc.Link) else words


def problems(book: Book, file: str, entry: BookEntry | None) -> list[Json]:
    """Gives the file's errors, those elsewhere that leave its member without a verdict, and then its warnings."""
    own = [problem for problem in book.problems if problem.file == file]
    others = [problem for problem in (entry.problems if entry else ()) if problem.file != file]
    found = [(problem, "error") for problem in (*own, *others)]
    found += [(problem, "warning") for problem in book.warnings if problem.file == file]
    return [{"id": id_of(each.file), "line": each.line, "text": each.message, "type": kind} for each, kind in found]


def members_of(book: Book, file: str) -> list[Json]:
    """Gives each member that has keys of its own in a file of several, with its first line."""
    members = (entry.sheet.member for entry in book.entries.values() if entry.file == file and entry.sheet)
    return [{"id": m.id, "line": m.keys.written.line} for m in members if m.origin and m.origin.within]


def effect_json(effect: Effect) -> Json:
    before, after = (
        entry and {"verdict": entry.verdict, "size": entry.sheet.called_out if entry.sheet else ""} for entry in effect
    )
    return {"id": effect.after.id, "name": effect.after.name, "before": before, "after": after}


def file_list(book: Book, files: Iterable[str], unsaved: Iterable[str]) -> list[Json]:
    """Gives the files in the order of the book, each with the worst verdict of its members."""
    verdicts = {(entry.file, entry.verdict) for entry in book.entries.values()}
    verdicts |= {(problem.file, "Invalid") for problem in book.problems}
    titles = {entry.id: entry.name for entry in book.entries.values() if entry.sheet}
    drafts = set(unsaved)

    def row(file: str) -> Json:
        file_id = id_of(file)
        name = file_id.rpartition("/")[2]
        return {
            "id": file_id,
            "folder": level_name(file_id),
            "name": doc.capital(name[1:].lower()) if is_settings(file) else titles.get(file_id, name),
            "isSettings": is_settings(file),
            "verdict": next((verdict for verdict in _WORST_FIRST if (file, verdict) in verdicts), ""),
            "isUnsaved": file in drafts,
        }

    def place(file: str) -> tuple[int, str, bool]:
        folder = file.rpartition("/")[0].casefold()
        return book.project.level_of(file) if folder else -1, folder, not is_settings(file)

    return [row(file) for file in sorted(files, key=place)]


def side_by_side(mine: str, theirs: str) -> list[list[Json]]:
    """Gives the lines of each text, marked where they differ from the other."""
    texts = mine.split("\n"), theirs.split("\n")
    same = SequenceMatcher(None, *texts, autojunk=False).get_matching_blocks()
    kept = ({run[side] + step for run in same for step in range(run.size)} for side in (0, 1))
    return [
        [{"text": line, "differs": number not in numbers} for number, line in enumerate(lines)]
        for lines, numbers in zip(texts, kept, strict=True)
    ]
