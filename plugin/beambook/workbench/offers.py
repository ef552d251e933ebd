"""What a click can do for a member: a size that passes, or a new member under an open reaction."""

from collections.abc import Iterator
from itertools import islice

from beambook.book.book import Book, BookEntry
from beambook.calc.dimensions import as_drawn
from beambook.calc.rounding import fixed, ratio_text
from beambook.inputs.decoding import plain_text
from beambook.inputs.editing import as_text
from beambook.members.kinds import KINDS
from beambook.sheets.design import Design
from beambook.sheets.findings import words_of
from beambook.sheets.fixes.trials import Trials
from beambook.sheets.kind import Kind
from beambook.sheets.member import Member
from beambook.sheets.sheet import Sheet
from beambook.workbench.checking import Checker
from beambook.workbench.web import Json

_MOST_SIZES = 5
_TRIAL = "new member on trial"


def sizes(design: Design) -> Iterator[Json]:
    """Yields the lightest that pass, each with the text that it leaves. That text has been checked."""
    trials: Trials[Member] = Trials(design.member, design.checked_again)
    for option in islice(design.passing() or (), _MOST_SIZES):
        if fix := trials.fix(design.change_to(option.size)):
            ratio, governs = ratio_text(option.ratio), words_of(option.governing)
            yield {"size": as_drawn(option.size), "ratio": ratio, "governs": governs, "text": plain_text(fix.file)}


def linked_text(kind: Kind, sheet: Sheet, support: int) -> str:
    """Gives a new file for a member of that kind under one support."""
    which = f", support: {support}" if sheet.member.support_count > 1 else ""
    return f"{kind.linked_starter}loads:\n  - {{reaction: {as_text(sheet.member.id, True)}{which}}}\n"


def open_reactions(checker: Checker, book: Book, entry: BookEntry) -> Iterator[Json]:
    """Yields each with the kinds that can take it as they start."""

    def can_take(kind: Kind, sheet: Sheet, support: int) -> bool:
        place, file = book.place, f"{_TRIAL}.yaml"
        unsaved = {**place.unsaved, file: linked_text(kind, sheet, support).encode()}
        return bool(checker.read(place._replace(chosen=(place.root / file,), unsaved=unsaved)).sheets)

    for reaction in sorted((each for each in book.open_reactions if each.id == entry.id), key=lambda r: r.support):
        kinds = [
            name
            for name, kind in KINDS.items()
            if kind.linked_starter and entry.sheet and can_take(kind, entry.sheet, reaction.support)
        ]
        force = f"{fixed(reaction.size)} lb" + ("" if reaction.size == reaction.most else " up")
        yield {"support": reaction.support, "force": force, "kinds": kinds}
