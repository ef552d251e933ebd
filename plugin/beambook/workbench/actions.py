"""What the editor's page can ask for. Each public method is a route, and takes ids, never paths."""

from typing import Any

from beambook.book.book import Book, BookEntry
from beambook.book.revisions.issued import issued_names
from beambook.book.schedule import carriers, shortfalls
from beambook.book.source.locate import Place
from beambook.book.source.names import BEAM, DEFAULTS, id_of
from beambook.inputs.problems import Refusal, not_one_of
from beambook.members.kinds import KINDS
from beambook.publish import saving
from beambook.workbench import completion, offers, organizing, views
from beambook.workbench.checking import Checker, effects
from beambook.workbench.files import Draft, JobFiles, text_of, version_of
from beambook.workbench.printing import Printing
from beambook.workbench.renaming import renaming
from beambook.workbench.web import Json, Reply


class Actions:
    """`name` is the id of a file, or of a member in it. They are called one at a time."""

    def __init__(self, place: Place) -> None:
        self._files = JobFiles(place)
        self._checker = Checker(self._files)
        self._wastebasket = organizing.Wastebasket(self._files)
        self._printing: Printing | None = None

    def _book(self) -> Book:
        return self._checker.edited(self._checker.saved())

    def _entry(self, name: str) -> tuple[Book, BookEntry | None]:
        book = self._book()
        return book, views.shown_entry(book, self._files.find(name), name)

    def _written(self, file: str, **more: Any) -> Json:
        self._checker.forget()
        return {"id": id_of(file), **more}

    # Reading and checking

    def watch(self) -> Json:
        """`reads` changes when a file on disk does."""
        self._checker.saved()
        return {"reads": self._checker.reads}

    def job(self) -> Json:
        book = self._book()
        return {
            "name": book.project.name,
            "files": views.file_list(book, self._files.every(), self._files.drafts()),
            "kinds": {kind: organizing.next_name(self._files, kind[0].upper()) for kind in KINDS},
            "issued": issued_names(book.place),
            "revision": book.project.revision,
            "shortfalls": shortfalls(book),
            "deleted": list(self._wastebasket.contents().items()),
        }

    def open(self, name: str) -> Json:
        """`saved` is None for a file that another program has removed."""
        file = self._files.find(name)
        data, draft = self._files.content(file), self._files.drafts().get(file)
        saved = None if data is None else text_of(data, file)
        return {"id": id_of(file), "saved": saved, "version": version_of(data), "draft": draft and draft._asdict()}

    def check(self, name: str, text: str | None = None, base: str = "", alone: bool = False) -> Json:
        """Keeps `text` as unsaved, if it is given, and gives the first screen.

        A keystroke asks for the member `alone`. The `effects` on those beneath it are then left for later.
        """
        file = self._files.find(name)
        if text is not None:
            self._files.keep(file, Draft(text, base))
        saved, alone = self._checker.saved(), alone and not views.is_settings(file)
        book = self._checker.edited_in(saved, file) if alone else self._checker.edited(saved)
        entry = views.shown_entry(book, file, name)
        problems = views.problems(book, file, entry)
        has_page = not any(each["type"] == "error" for each in problems) if entry is None else bool(entry.sheet)
        changed = [effect for effect in effects(saved, book) if has_page and effect.after != entry]
        return {
            "version": version_of(self._files.content(file)),
            "member": entry and entry.id,
            "members": views.members_of(book, file),
            "problems": problems,
            "page": views.first_screen(book, entry) if has_page else None,
            "effects": None if alone else list(map(views.effect_json, changed)),
        }

    def page(self, name: str) -> Json:
        """Gives the rest of the page, for when typing stops."""
        return {"html": views.rest_of_page(*self._entry(name))}

    def offers(self, name: str) -> Json:
        book, entry = self._entry(name)
        return {
            "sizes": list(offers.sizes(entry.design)) if entry and entry.design else [],
            "reactions": list(offers.open_reactions(self._checker, book, entry)) if entry else [],
        }

    def complete(self, name: str, before: str, after: str) -> Json:
        """Takes the text on each side of the cursor."""
        found = completion.offers(self._checker.saved(), self._files.find(name), before + after, len(before))
        return {"offers": [offer._asdict() for offer in found]}

    # Writing

    def save(self, name: str, text: str, base: str) -> Json:
        """If the file has changed since `base`, it is left as it is, and `conflict` has both texts by line."""
        file = self._files.find(name)
        try:
            return self._written(file, version=self._files.save(file, Draft(text, base)))
        except saving.ChangedMeanwhile:
            self._files.keep(file, Draft(text, base))
            now = self.open(name)
            return {"conflict": views.side_by_side(text, now["saved"] or ""), "version": now["version"]}

    def discard(self, name: str) -> Json:
        self._files.discard(self._files.find(name))
        return {}

    def new(self, kind: str, name: str, under: str = "", support: int = 1) -> Json:
        """`kind` may be that of a settings file. A member `under` another is linked to that support."""
        starters = {each.name: each.starter for each in KINDS.values()} | organizing.SETTINGS
        if kind not in starters:
            raise Refusal(not_one_of(kind, "a kind of file", starters))
        file, text = organizing.new_file(self._files, name, BEAM if kind in KINDS else kind), starters[kind]
        if under:
            above = self._book().entries.get(under)
            if not (above and above.sheet and kind in KINDS and KINDS[kind].linked_starter):
                raise Refusal(f"A {kind} cannot be put under {under} as it stands.")
            text = offers.linked_text(KINDS[kind], above.sheet, support)
        if kind == DEFAULTS:  # an empty one is an error, so it is not saved until it has a key
            self._files.keep(file, Draft(text, ""))
        else:
            saving.save(saving.Rewrite(self._files.place.root / file, None, text.encode()))
        return self._written(file)

    def duplicate(self, name: str, to: str) -> Json:
        file = organizing.new_file(self._files, to)
        organizing.duplicate(self._files, self._member_file(name), file)
        return self._written(file)

    def rename(self, name: str, to: str) -> Json:
        """Another folder may have other defaults, so `effects` has the members whose results changed."""
        self._files.refuse_drafts("A rename")
        old, then = self._member_file(name), self._checker.saved()
        new = organizing.new_file(self._files, to, giving_way=old)
        if id_of(new) == id_of(old):
            return {"id": id_of(old), "relinked": [], "effects": []}
        plan = renaming(self._files, then, old, new, self._checker.memo)
        saving.save(*plan.rewrites)
        return self._written(new, relinked=plan.relinked, effects=list(map(views.effect_json, plan.effects)))

    def _member_file(self, name: str) -> str:
        if views.is_settings(file := self._files.find(name)):
            raise Refusal("A project or defaults file is known by its name, so it has no other.")
        return file

    def neighbors(self, name: str) -> Json:
        """Names the members that a delete would leave without a support, and those that would lose their load."""
        book, file = self._book(), self._files.find(name)
        own = {entry.id for entry in book.entries.values() if entry.file == file}
        links = {(above, each.id) for above, below in carriers(book).items() for each in below}
        resting = {above for above, below in links if below in own} - own
        beneath = {below for above, below in links if above in own} - own
        return {
            key: [entry.name for entry in book.in_plan_order if entry.id in ids]
            for key, ids in (("resting", resting), ("beneath", beneath))
        }

    def delete(self, name: str, base: str) -> Json:
        file = self._files.find(name)
        return self._written(file, key=self._wastebasket.delete(file, base))

    def restore(self, key: str) -> Json:
        return self._written(self._wastebasket.restore(key))

    # PDFs

    def _start(self, doing: str) -> Printing:
        self._files.refuse_drafts(doing)
        if self._printing and not self._printing.is_done:
            raise Refusal("Another PDF is being made. Wait until it is done.")
        self._printing = Printing(self._files.place)
        return self._printing

    def pdf(self, brief: bool, since: str) -> Json:
        run = self._start("The PDF")
        run.start(lambda: run.submittal(brief, since))
        return {}

    def issue(self, revision: str, description: str, brief: bool) -> Json:
        count, run = len(self._checker.saved().entries), self._start("An issue")
        run.start(lambda: run.issue(revision, description, brief, count))
        return {}

    def progress(self) -> Json:
        if self._printing is None:
            raise Refusal("No PDF is being made. The server may have been started again.")
        return self._printing.progress()

    def download(self) -> Reply:
        if not (self._printing and self._printing.pdf):
            raise Refusal("No PDF has been made.")
        return Reply(self._printing.pdf, "application/pdf")
