"""What changed between two revisions of a book: the inputs, and the results. The work tree is only read."""

from collections import Counter
from collections.abc import Iterator, Mapping
from itertools import zip_longest
from typing import NamedTuple

from beambook.book.book import Book, BookEntry
from beambook.book.revisions.changed_inputs import Difference, changed_keys, differences, named_figures
from beambook.book.revisions.issued import Summaries
from beambook.book.source.names import PROJECT, id_key
from beambook.calc.rounding import fixed, ratio_text
from beambook.document.blocks import capital
from beambook.loads.reactions import Support
from beambook.sheets.design import Design
from beambook.sheets.findings import words_of
from beambook.sheets.member import Member
from beambook.sheets.page.seismic import has_seismic
from beambook.sheets.sheet import Sheet
from beambook.site_loads.pages.summary import OF_THE_BUILDING, SEISMIC, SNOW, WIND, site_facts
from beambook.standards.asce7.load_types import LoadType

ADDED, REMOVED, CHANGED = "added", "removed", "changed"


class MemberChange(NamedTuple):
    """`entry` is the member as it is now, or as it was if it has been removed."""

    entry: BookEntry
    status: str
    inputs: list[Difference]
    results: list[Difference]
    now_fails: bool


def changes(then: Book, now: Book, as_issued: Summaries | None = None) -> list[MemberChange]:
    """Those members that have started to fail come first. Results `as_issued` stand in for those of `then`."""
    renamed = _renamed(then, now)
    old = {id_key(renamed.get(entry.id, entry.id)): entry for entry in then.in_plan_order}
    new = {id_key(entry.id): entry for entry in now.in_plan_order}
    found = []
    for key in {**new, **old}:
        before, after = old.get(key), new.get(key)
        said = dict((as_issued or {}).get(before.id if before else "") or summary(before))
        inputs, results = [], list(differences(said, summary(after)))
        if before and after and before.sheet and after.sheet:
            was, member = before.sheet.member, after.sheet.member
            typed = changed_keys(was.keys.entries, member.keys.entries, (was.keys.file, member.keys.file))
            brought = _input_changes(was, member, then, now, renamed)
            inputs = list(dict.fromkeys((*(() if after.whole else typed), *brought)))  # a part shares its file's keys
            results += _reaction_changes(before.sheet, after.sheet)
            results += _requirement_changes(before.sheet, after.sheet)
        if before and after and before.design and after.design:
            results = results or list(differences(_ratios(before.design), _ratios(after.design)))
        if inputs or results or not (before and after):
            status = CHANGED if before and after else ADDED if after else REMOVED
            now_fails = bool(after and after.verdict == "NG" and said.get("Verdict") != "NG")
            found.append(MemberChange(after or old[key], status, inputs, results, now_fails))
    return sorted(found, key=lambda change: not change.now_fails)


def _renamed(then: Book, now: Book) -> dict[str, str]:
    """Gives the new id of each member whose mark, which it alone has in both books, has moved to another file.

    A member whose id another has taken gets an id that none has, so that it counts as removed.
    """

    def by_mark(book: Book) -> dict[str, str]:
        marks = [(id_key(sheet.member.mark), sheet.member.id) for sheet in book.sheets if sheet.member.mark]
        counts = Counter(mark for mark, _ in marks)
        return {mark: member_id for mark, member_id in marks if counts[mark] == 1}

    old, new = by_mark(then), by_mark(now)
    moved = {old[mark]: new[mark] for mark in old.keys() & new.keys() if old[mark] != new[mark]}
    taken = set(map(id_key, moved.values()))
    return {member_id: f"/{member_id}" for member_id in then.entries if id_key(member_id) in taken} | moved


def _input_changes(old: Member, new: Member, then: Book, now: Book, renamed: Mapping[str, str]) -> Iterator[Difference]:
    before, after = ({load.name: load for load in book.job.loads or ()} for book in (then, now))
    for name in dict.fromkeys(load.name for load in new.loads if load.name):
        if any(load.name == name for load in old.loads):
            facts = differences(named_figures(before.get(name)), named_figures(after.get(name)))
            yield from (fact._replace(file=f"{PROJECT}.yaml") for fact in facts)
    if parts := _from_the_site(new):
        facts = differences(site_facts(then.job.site, *parts), site_facts(now.job.site, *parts))
        yield from (fact._replace(file=f"{PROJECT}.yaml") for fact in facts if fact.what not in OF_THE_BUILDING)
    linked_before, linked_after = _linked(old, renamed), _linked(new, {})
    for key, (name, figures) in linked_after.items():
        if key in linked_before:
            carried = now.entries[name].name if name in now.entries else name
            facts = differences(linked_before[key][1], figures)
            yield from (fact._replace(what=f"from {carried}, {fact.what}") for fact in facts)


def _from_the_site(member: Member) -> list[str]:
    """Gives the parts of the site that it takes a figure from."""
    kinds = {kind for load in member.all_loads for kind in load.from_site}
    takes = {SNOW: LoadType.SNOW in kinds, WIND: LoadType.WIND_DOWN in kinds, SEISMIC: has_seismic(member)}
    return [part for part, is_taken in takes.items() if is_taken]


def _linked(
    member: Member, renamed: Mapping[str, str]
) -> dict[tuple[str, tuple[int, ...], int], tuple[str, dict[str, str]]]:
    """The id of each member that it carries and the load that comes from it, by that id, support and occurrence."""
    found: dict[tuple[str, tuple[int, ...], int], tuple[str, dict[str, str]]] = {}
    for load in member.linked_loads:
        if load.link:
            source = id_key(renamed.get(load.link.beam, load.link.beam)), load.link.supports
            unit, scale = ("lb", 1) if load.is_point else ("plf", 12)
            figures = {a.type.words: _span_of(scale * (a.least or 0), scale * a.first, unit) for a in load.amounts}
            figures |= {} if load.figure is None else {load.label: f"{fixed(load.figure)} lb"}
            found[*source, sum(key[:2] == source for key in found)] = load.link.beam, figures
    return found


def _span_of(least: float, most: float, unit: str) -> str:
    ends = dict.fromkeys(fixed(end) for end in (least, most) if end)
    return f"{' to '.join(ends)} {unit}" if ends else ""


def summary(entry: BookEntry | None) -> dict[str, str]:
    """Results are compared as they are printed, so that only a change that shows is reported."""
    if entry is None:
        return {}
    if entry.design is None:
        return {"Verdict": entry.verdict}
    design = entry.design
    return {
        "Verdict": entry.verdict,
        "Member": design.called_out,
        "Governing ratio": f"{ratio_text(design.ratio)} {words_of(design.governing)}",
    }


def _ratios(design: Design) -> dict[str, str]:
    return {f"Ratio, {words_of(name)}": ratio_text(case.check.value) for name, case in design.checks.items()}


def _requirement_changes(old: Sheet, new: Sheet) -> Iterator[Difference]:
    """An NG has no requirements, so they are compared only between two that pass."""
    if old.ok and new.ok:
        before, after = ([requirement.text for requirement in design.requirements] for design in (old, new))
        gone, come = [text for text in before if text not in after], [text for text in after if text not in before]
        yield from (Difference("Requirement", *texts) for texts in zip_longest(gone, come, fillvalue=""))


def _reaction_changes(old: Sheet, new: Sheet) -> Iterator[Difference]:
    """The reaction of each support or, where that hides a change, its parts by load type."""
    for number, supports in enumerate(zip_longest(old.supports, new.supports), 1):
        name = capital((new if supports[1] else old).member.support_name(number)) or f"Support {number}"
        for figures in (_overall, _by_type):
            before, after = (figures(support, name) if support else {} for support in supports)
            if before != after:
                yield from differences(before, after)
                break


def _overall(support: Support, name: str) -> dict[str, str]:
    return {name: f"{fixed(support.most)} lb" + (f", uplift {fixed(-support.least)} lb" if support.least < 0 else "")}


def _by_type(support: Support, name: str) -> dict[str, str]:
    return {f"{name}, {kind.words}": _span_of(*forces, "lb") for kind, forces in support.by_type.items() if any(forces)}
