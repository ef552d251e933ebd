"""Solving a folder's members, each after those that it carries."""

import os
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial
from typing import Any, NamedTuple

from beambook.book.links import audit
from beambook.book.links.carried import Names
from beambook.book.links.claims import Claims
from beambook.book.links.reactions import with_reactions
from beambook.book.memo import Memo
from beambook.book.reading.job import COMPLETE, NO_JOB, Job
from beambook.book.source.copies import Copies, shared_marks
from beambook.book.source.folder import Folder
from beambook.book.source.locate import Place, locate
from beambook.book.source.names import id_key, natural_order
from beambook.document.blocks import listed
from beambook.document.project import Project
from beambook.inputs.problems import InputError, Problem, Refusal, quoted
from beambook.materials.tables import one_source
from beambook.members.kinds import GROUPS, KIND_OF, USUAL_KIND
from beambook.sheets.design import Design
from beambook.sheets.kind import Group
from beambook.sheets.member import Member
from beambook.sheets.page.parts import mark_in
from beambook.sheets.sheet import Sheet

_LONGEST_CHAIN_SHOWN = 12


class BookEntry(NamedTuple):
    """A member of the book. With problems it has no sheet, and so no verdict.

    `blocked` are those of its problems that only tell of an error in a member that it carries. `to_fix` is then
    the id of the member that has the error. `known_as` is its name, as far as its file tells without a sheet.
    `whole` is the entry that it is a part of, with its place among that one's parts.
    """

    id: str
    file: str
    sheet: Sheet | None
    problems: tuple[Problem, ...] = ()
    blocked: tuple[Problem, ...] = ()
    to_fix: str = ""
    known_as: str = ""
    whole: tuple[str, int] | None = None

    @property
    def design(self) -> Design | None:
        """Its sheet, if that has a verdict."""
        return self.sheet if isinstance(self.sheet, Design) else None

    @property
    def name(self) -> str:
        return self.sheet.member.name if self.sheet else self.known_as or self.id

    @property
    def verdict(self) -> str:
        return self.sheet.verdict if self.sheet else "Invalid"

    @property
    def group(self) -> Group:
        return GROUPS[self.sheet.member.kind if self.sheet else USUAL_KIND.name]

    def with_parts(self) -> list["BookEntry"]:
        parts = self.sheet.parts if self.sheet else ()
        return [
            self,
            *(BookEntry(part.member.id, self.file, part, whole=(self.id, n)) for n, part in enumerate(parts, 1)),
        ]


class Book(NamedTuple):
    """`entries` are the members that were asked for, in the order of their files.

    `warnings` are about the project file. Those about a member are in its sheet.
    `names` has the name of each member that was checked, whether asked for or only carried.
    `open_reactions` run from the largest.
    """

    place: Place
    project: Project
    entries: dict[str, BookEntry]
    problems: tuple[Problem, ...]
    job: Job = NO_JOB
    warnings: tuple[Problem, ...] = ()
    names: Mapping[str, str] = {}
    open_reactions: tuple[audit.OpenReaction, ...] = ()

    @property
    def sheets(self) -> list[Sheet]:
        return [entry.sheet for entry in self.entries.values() if entry.sheet]

    @property
    def designs(self) -> list[Design]:
        return [entry.design for entry in self.entries.values() if entry.design]

    @property
    def in_plan_order(self) -> list[BookEntry]:
        """By the project's order of folders and then by mark, as a reader of the plans looks for them."""

        def place(entry: BookEntry) -> str:
            folder, slash, name = entry.id.rpartition("/")
            mark = (entry.sheet.member.mark if entry.sheet else mark_in(entry.known_as)).replace("/", " ")
            return f"{folder}{slash}{mark or name}"

        def order(entry: BookEntry) -> tuple[Any, ...]:
            whole_id, number = entry.whole or (entry.id, 0)
            return self.project.level_of(whole_id), natural_order(place(self.entries[whole_id])), number

        return sorted(self.entries.values(), key=order)

    @property
    def ok(self) -> bool:
        return not self.problems and not self.is_left_open and all(sheet.ok for sheet in self.sheets)

    @property
    def is_left_open(self) -> bool:
        """Whether it fails for a reaction that rests on nothing, in a job that says that none does."""
        return self.job.load_path == COMPLETE and bool(self.open_reactions)


def read_book(place: Place, memo: Memo | None = None) -> Book:
    memo = memo or Memo()
    folder = Folder(place, memo)
    project = folder.project_file.project
    problems, wanted = list(folder.project_file.problems), set()
    for path in place.chosen or (folder.root,):
        name = "/".join(path.relative_to(folder.root).parts)
        ids, found = folder.contents(name)
        wanted.update(ids)
        problems += found
        if place.chosen and not ids:  # finding nothing to check is never a pass
            problems.append(Problem(name or ".", 1, "No beam file (.yaml or .yml) is read here."))
    ordered = sorted(wanted, key=lambda beam_id: (natural_order(beam_id), beam_id))
    solver = _Solver(folder, memo)
    solved = solver.solve(ordered)
    problems += [problem for entry in solved.values() for problem in entry.problems]
    blocked = {problem for entry in solved.values() for problem in entry.blocked}
    problems = sorted(dict.fromkeys(problems), key=lambda each: (each in blocked, natural_order(each.file), each.line))
    is_whole = not place.chosen or folder.root in place.chosen
    warnings = folder.unused_loads() if is_whole and not problems else ()
    entries = {entry.id: entry for beam_id in ordered for entry in solved[beam_id].with_parts()}
    names = {entry.id: entry.name for whole in solved.values() for entry in whole.with_parts()}
    sheets = filter(None, (entry.sheet for entry in entries.values()))
    unclaimed = [reaction for sheet in sheets for reaction in audit.open_reactions(sheet, solver.claims)]
    unclaimed.sort(key=lambda reaction: -round(reaction.size, 6))
    doubts = (*folder.project_file.doubts, *warnings)
    return Book(place, project, entries, tuple(problems), folder.job, doubts, names, tuple(unclaimed))


def read_books(paths: Sequence[str | os.PathLike[str]]) -> list[Book]:
    """A book for each beams folder that `paths` lie in."""
    return [read_book(place) for place in locate(paths)]


def _chain(ids: Sequence[str]) -> str:
    if len(ids) > _LONGEST_CHAIN_SHOWN:
        ids = [*ids[:6], f"({len(ids) - 11} more)", *ids[-5:]]
    return " → ".join(ids)


class _Solver:
    def __init__(self, folder: Folder, memo: Memo) -> None:
        self._folder = folder
        self._memo = memo
        self._solved: dict[str, BookEntry] = {}
        self._blamed: dict[str, str] = {}
        self._names = Names(folder)
        self.claims = Claims(folder, self._names)
        self._copies = Copies(folder.files)
        self._shared_marks: dict[str, str] = {}

    def solve(self, wanted: Sequence[str]) -> dict[str, BookEntry]:
        """Depth first, on a stack of its own, since a load path may be longer than Python's."""
        beams = {beam_id: self._folder.beam(beam_id) for beam_id in wanted}
        self._shared_marks = shared_marks({key: beam.mark for key, beam in beams.items() if isinstance(beam, Member)})
        for start in wanted:
            path = {} if start in self._solved else {start: self._visit(start)}
            while path:
                beam_id = next(reversed(path))
                beam, carried = path[beam_id]
                unsolved = next((other for other in carried if other not in self._solved and other not in path), None)
                if unsolved:
                    path[unsolved] = self._visit(unsolved)
                else:
                    self._solved[beam_id] = self._entry(beam_id, beam, path)
                    del path[beam_id]
        return self._solved

    def _visit(self, beam_id: str) -> tuple[Member | tuple[Problem, ...], Iterator[str]]:
        beam = self._folder.beam(beam_id)
        links = [load.link.beam for load in beam.linked_loads if load.link] if isinstance(beam, Member) else []
        return beam, filter(None, (self._names.find(typed, beam_id).id for typed in links))

    def _entry(self, beam_id: str, beam: Member | tuple[Problem, ...], path: Collection[str]) -> BookEntry:
        file = self._folder.file(beam_id)
        if not isinstance(beam, Member):
            mark = self._folder.mark(beam_id)
            return BookEntry(beam_id, file, None, beam, known_as=f"{mark} · {beam_id}" if mark else "")
        known_as, to_fix = beam.name if beam.mark else "", ""
        carried, problems, warnings = {}, [], list(self._copies.warnings(file))
        blocked = []
        if beam_id in self._shared_marks:
            warnings.append(self._shared_marks[beam_id])
        for load in beam.linked_loads:
            if load.link is None:
                continue
            other, remark, part = self._names.find(load.link.beam, beam_id)
            if other and remark:
                warnings.append(remark)
            if other is None:
                message = f"{beam_id} → {load.link.beam}: {remark}"
            elif other in path:
                ids = list(path)
                loop = _chain([beam_id, *ids[ids.index(other) :]])
                message = f"The members carry each other in a loop: {loop}. Remove one link."
            elif whole := self._solved[other].sheet:
                parts = {each.member.id.rpartition("/")[2]: each for each in whole.parts}
                if solved := {id_key(name): each for name, each in parts.items()}.get(id_key(part)) if part else whole:
                    carried[load.link.beam] = solved
                    continue
                message = f"{beam_id} → {load.link.beam}: {other} has no {quoted(part)}."
                message += f" It has {listed(parts)}." if parts else ""
            else:
                self._blamed.setdefault(beam_id, other)
                ids = [beam_id, other]
                while ids[-1] in self._blamed:
                    ids.append(self._blamed[ids[-1]])
                message = (
                    f"No verdict, because it carries a member with an error: {_chain(ids)}. "
                    f"Fix {self._folder.file(ids[-1])} first."
                )
                to_fix = to_fix or ids[-1]
                blocked.append(Problem(file, load.line, message))
            problems.append(Problem(file, load.line, message))
        if problems:
            return BookEntry(beam_id, file, None, tuple(problems), tuple(blocked), to_fix, known_as)
        try:

            def linked(member: Member) -> Member:
                return with_reactions(self.claims.without_plates(member), file, carried)

            loaded = linked(replace(beam, warnings=(*beam.warnings, *warnings), origin=beam.origin.then(linked)))
            sheet = self._memo.get((loaded, self._folder.sources(beam_id)), partial(designed, loaded))
            is_complete = self._folder.job.load_path == COMPLETE
            doubts = tuple(
                (each.member.id, text)
                for each in (sheet, *sheet.parts)
                for text in audit.warnings(each, self.claims, is_complete)
            )
            return BookEntry(beam_id, file, self._memo.get((sheet, doubts), partial(sheet.warned_of, doubts)))
        except InputError as error:
            return BookEntry(beam_id, file, None, error.problems, known_as=known_as)


def designed(member: Member) -> Sheet:
    """Some faults of the input show only under load, such as a design value that a check turns out to need."""
    try:
        design = KIND_OF[member.kind].rules.design(member)
    except Refusal as refusal:
        entry = member.keys.entries.get(refusal.key)
        raise InputError(
            [
                entry.problem(str(refusal))
                if entry
                else Problem(member.keys.file, member.keys.written.line, str(refusal))
            ]
        ) from None
    answered = set(map(one_source, member.confirmed))
    for sheet in (design, *design.parts):
        sheet.warnings = tuple(warning for warning in sheet.warnings if warning not in answered)
    return design
