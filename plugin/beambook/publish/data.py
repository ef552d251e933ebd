"""The results as JSON and CSV. Scripts depend on these names."""

import csv
import io
import re
from collections.abc import Iterable, Sequence
from typing import Any

from beambook.book.book import Book, BookEntry
from beambook.calc.rounding import fixed, ratio_text
from beambook.inputs.problems import Problem
from beambook.members.kinds import GROUPS
from beambook.sheets.design import Design
from beambook.sheets.findings import Governing
from beambook.sheets.member import Member
from beambook.sheets.sheet import Sheet

Json = dict[str, Any]
_COLUMNS = (
    *("id", "mark", "title", "member", "size", "plies", "spans_ft", "governing", "ratio", "verdict"),
    *("max_reaction_lb", "min_reaction_lb", "type", "spacing_in", "requirements"),
)


def _check(finding: Governing) -> Json:
    check = finding.check
    return {
        "demand": check.demand.value,
        "capacity": check.capacity.value,
        "unit": check.demand.unit.text,
        "ratio": check.value,
        "ok": check.ok,
        "combination": finding.combination.name,
        "factors": {factor.symbol.replace("_", ""): float(factor.value) for factor in check.factors},
    }


def _given_mark(member: Member) -> str:
    """Programs read an empty mark as "none is given", so that of the file's name is left out."""
    return str(member.keys.given.get("mark", ""))


def member_json(sheet: Sheet) -> Json:
    member, design = sheet.member, sheet if isinstance(sheet, Design) else None
    return {
        "id": member.id,
        "title": member.title,
        "mark": _given_mark(member),
        "ok": sheet.ok,
        "size": sheet.size,
        "plies": sheet.plies,
        "warnings": list(sheet.warnings),
        "cures": design.fix_sentences() if design else [],
        "fixes": [fix._asdict() for fix in design.advice.fixes] if design and design.advice else [],
        "requirements": [requirement.text for requirement in sheet.requirements],
        "checks": {name: _check(finding) for name, finding in design.checks.items()} if design else {},
        "values": sheet.values(),
        "supports": [
            {
                "max": support.most,
                "min": support.least,
                "by_type": {str(kind): {"max": r.most, "min": r.least} for kind, r in support.by_type.items()},
            }
            for support in sheet.supports
        ],
    }


def _site(books: Sequence[Book]) -> Json:
    if not (books and (site := books[0].job.site)):
        return {}
    from beambook.site_loads.pages.summary import site_json  # a job with no site never loads it

    return {"site": site_json(site)}


def result_json(books: Sequence[Book], unplaced: Sequence[Problem] = ()) -> Json:
    """`unplaced` are the problems that belong to no book, such as a path that does not exist."""
    problems = [*unplaced, *(problem for book in books for problem in book.problems)]
    lists: dict[str, list[Json]] = {group.json_list: [] for group in GROUPS.values() if group.json_list}
    for entry in (entry for book in books for entry in book.entries.values()):
        if entry.sheet and entry.group.json_list:
            lists[entry.group.json_list].append(member_json(entry.sheet))
    return {
        "format": 1,
        "ok": not problems and all(book.ok for book in books),
        **lists,
        "open_reactions": [
            {"id": each.id, "support": each.support, "max": each.most, "min": each.least}
            for book in books
            for each in book.open_reactions
        ],
        **_site(books),
        "errors": [problem._asdict() for problem in problems],
    }


def _inert(text: str) -> str:
    """A spreadsheet runs a cell that starts like a formula, unless an apostrophe comes first.

    Where the list separator is a semicolon, a cell starts after each one too.
    """
    return re.sub(r"""(^|;)(?=[\s"]*[-=+@＝＋－＠])""", r"\1'", text)


def _row(entry: BookEntry) -> dict[str, object]:
    row: dict[str, object] = {"id": _inert(entry.id), "verdict": entry.verdict}
    if design := entry.design:
        row |= {
            "mark": _inert(_given_mark(design.member)),
            "title": _inert(design.member.title),
            "member": _inert(design.callout),
            "size": design.size,
            "plies": design.plies,
            "spans_ft": " + ".join(fixed(span / 12, 3) for span in design.spans),
            "governing": design.governing,
            "ratio": ratio_text(design.ratio),
            "type": design.member.kind,
            "spacing_in": fixed(design.member.spacing, 2) if design.member.spacing else "",
            "requirements": _inert("; ".join(filter(None, (each.brief for each in design.requirements)))),
        }
    if design and design.supports:
        row["max_reaction_lb"] = round(max(support.most for support in design.supports))
        row["min_reaction_lb"] = round(min(support.least for support in design.supports))
    return row


def schedule_csv(books: Iterable[Book]) -> str:
    out = io.StringIO()
    writer = csv.DictWriter(out, _COLUMNS, lineterminator="\n")
    writer.writeheader()
    writer.writerows(_row(entry) for book in books for entry in book.entries.values())
    return out.getvalue()
