"""The design criteria: what the whole job rests on, for a plan checker to hold against the building code."""

import re
from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from typing import TypeVar

from beambook.book.book import Book
from beambook.document.blocks import (
    Block,
    Document,
    Facts,
    Heading,
    Inline,
    Muted,
    Paragraph,
    Strong,
    Symbol,
    Table,
    Text,
    capital,
    joined,
)
from beambook.document.project import Criterion
from beambook.loads.named import NamedLoad
from beambook.sheets.design import Design
from beambook.sheets.page.scope import SNOW_NOTE
from beambook.site_loads.pages.summary import criteria_rows
from beambook.standards.asce7.load_types import LoadType, SnowLevel
from beambook.version import __version__

K = TypeVar("K", bound=Hashable)
_HEADS = {LoadType.WIND_DOWN: "Wind", LoadType.WIND_UP: "Wind uplift"}  # the first may act on a wall
_MOST_NAMED = 24
_MOST_OTHER_LOADS = 20
_REVIEW = (
    "Each member's sheet says what was not checked for it. A licensed design professional must review this design, "
    f"and confirm the design values against the printed standards. Made with Beambook {__version__}."
)


def criteria_document(book: Book) -> Document:
    designs = [entry.design for entry in book.in_plan_order if entry.design]
    blocks = [
        Facts(
            [
                *_codes(designs, book.project.local_code),
                *criteria_rows(book.job.site),
                *((c.name, _stated(c)) for c in book.project.criteria),
            ],
            wide=True,
        ),
        *_named_loads(book.job.loads or ()),
        *_other_loads(designs),
        *_combinations(designs),
        *_materials(designs),
        *_deflection_limits(designs),
        *(Paragraph(text, small=True) for text in (_REVIEW, book.project.disclaimer) if text),
    ]
    return Document("Design criteria", "", blocks)


def _users(designs: Iterable[Design], keys: Callable[[Design], Iterable[K]]) -> dict[K, str]:
    """Each of the keys that the designs give, with the marks of those that give it."""
    found: dict[K, dict[str, None]] = {}
    for design in designs:
        for key in keys(design):
            found.setdefault(key, {})[design.member.mark or design.member.title] = None
    return {key: _marks(list(names)) for key, names in found.items()}


def _marks(names: Sequence[str]) -> str:
    if len(names) <= _MOST_NAMED:
        return ", ".join(names)
    return f"{', '.join(names[: _MOST_NAMED - 1])} and {len(names) - _MOST_NAMED + 1} more"


def _codes(designs: Sequence[Design], local: str) -> Iterator[tuple[str, Text]]:
    codes = _users(designs, lambda design: [design.member.code.companions])
    if not codes:
        return
    named: list[Text] = [[code, Muted(f" ({marks})")] if len(codes) > 1 else code for code, marks in codes.items()]
    yield "Building code", [*([f"{local}, based on "] if local else []), *joined("; ", named)]
    yield "Standards", ", ".join(sorted({design.basis.standard for design in designs if design.basis}))


def _stated(criterion: Criterion) -> list[Inline]:
    """A label such as S_DS is set as a symbol."""

    def labeled(label: str, text: str) -> Text:
        if re.fullmatch(r"[A-Za-z]_[A-Za-z0-9]{1,4}", label):
            return [Symbol(label), f" = {text}"]
        return f"{label}: {text}" if label else text

    return joined("; ", (labeled(*part) for part in criterion.parts))


def _named_loads(loads: Sequence[NamedLoad]) -> Iterator[Block]:
    """One table, in which the items of a take-off stand under their load."""
    kinds = [kind for kind in LoadType if any(kind in dict(load.figures) for load in loads)]
    rows: list[list[Text]] = []
    for load in loads:
        figures = {kind: " to ".join(figure.typed for figure in pair) for kind, pair in load.figures}
        slope: list[Inline] = [f", dead load along a {load.pitch} slope"] if load.pitch and load.pitch.rise else []
        slope = [f", {load.extent}", *slope] if load.extent else slope
        rows.append(
            [[Strong(capital(load.name)), *slope], *(Strong(figures[k]) if k in figures else "–" for k in kinds)]
        )
        rows += [[f"\u2003{item}", figure.typed, *[""] * (len(kinds) - 1)] for item, figure in load.take_off]
    if rows:
        yield Heading("Loads")
        yield Table(
            ["Load", *(_HEADS.get(kind) or capital(kind.words) for kind in kinds)], rows, "w" + "r" * len(kinds)
        )


def _other_loads(designs: Sequence[Design]) -> Iterator[Block]:
    """The loads per unit of area that are typed in members' own files."""
    used = _users(designs, lambda d: [(x.label, x.figures) for x in d.member.loads if x.width and not x.name])
    rows = [[label or "–", capital(figures), marks] for (label, figures), marks in used.items()]
    if rows:
        has_named = any(load.name for design in designs for load in design.member.loads)
        yield Heading("Other area loads" if has_named else "Area loads")
        yield Table(["Load", "Figures", "On"], rows[:_MOST_OTHER_LOADS], "lww")
    if more := len(rows[_MOST_OTHER_LOADS:]):
        yield Paragraph(f"{more} more are on the members' sheets.", small=True)


def _combinations(designs: Sequence[Design]) -> Iterator[Block]:
    """The member with the most comes first, so that they keep the order of the standard."""
    tried = sorted((design.combinations for design in designs), key=len, reverse=True)
    combinations = dict.fromkeys(combination for some in tried for combination in some)
    if not combinations:
        return
    rows = []
    for label, is_allowable in (("Allowable stress", True), ("Strength", False)):
        some = (c for c in combinations if c.is_strength != is_allowable)
        if names := dict.fromkeys(combination.name.replace(" ", "\xa0") for combination in some):
            rows.append((label, "\xa0\xa0·\xa0 ".join(names)))
    told = ["Wood, steel and soil are checked by allowable stress (ASCE 7, 2.4), under every pattern of load."]
    told += ["Concrete is checked by strength design (ASCE 7, 2.3)."] * (len(rows) > 1)
    if any(d.member.snow is SnowLevel.STRENGTH for d in designs) and any("S" in names for _, names in rows):
        told.append(SNOW_NOTE)
    yield Heading("Load combinations")
    yield Facts(rows, wide=True)
    yield Paragraph(" ".join(told), small=True)


def _materials(designs: Sequence[Design]) -> Iterator[Block]:
    used = _users(designs, lambda design: [(design.product, design.basis.values)] if design.basis else [])
    rows: list[list[Text]] = [
        [capital(product), joined(", ", ([Symbol(symbol), f"\xa0{text}"] for symbol, text in values)), marks]
        for (product, values), marks in sorted(used.items())
    ]
    if rows:
        yield Heading("Materials")
        yield Table(["Material", "Reference design values", "Used for"], rows, "lww")


def _deflection_limits(designs: Sequence[Design]) -> Iterator[Block]:
    if used := _users(designs, lambda design: [design.limits] if design.limits else []):
        yield Heading("Deflection limits")
        yield Table(["Limits", "Used for"], [[capital(limits), marks] for limits, marks in used.items()], "lw")
