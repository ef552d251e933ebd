"""Parts that the pages of several kinds of member share."""

from collections.abc import Iterator, Mapping, Sequence

from beambook.calc.rounding import fixed
from beambook.document.blocks import (
    Bar,
    Block,
    Inline,
    Link,
    Muted,
    Paragraph,
    Remark,
    SiteHeading,
    Strong,
    Table,
    Text,
    capital,
    inlines,
    joined,
    listed,
)
from beambook.inputs.keys import Keys
from beambook.loads.model import Load
from beambook.materials.family import Bounds
from beambook.sheets.design import Option
from beambook.sheets.findings import words_of
from beambook.sheets.joints import sides_of
from beambook.sheets.kind import Carrier
from beambook.sheets.member import Member


def sourced(keys: Keys, key: str, text: Text, has_default: bool = True) -> list[Inline]:
    """`text`, the arithmetic that it was typed as, and where it came from if not from the member's own file."""
    readings = [Muted(f" ({reading})") for reading in keys.entries[key].readings] if key in keys else []
    origin = keys.default_from(key)
    source = f" (from {origin})" if origin else " (default)" if key not in keys and has_default else ""
    return [*inlines(text), *readings, *([Remark(source)] if source else [])]


def mark_in(name: str) -> str:
    """The mark that a member's name starts with, or all of a name that has none."""
    return name.partition(" · ")[0]


def source_of(load: Load, names: Mapping[str, str]) -> list[Inline]:
    """A load's label, and then its figures as typed or the member that it comes from. A post has one support."""
    label: list[Inline] = [Strong(load.label), ": "] if load.label else []
    if (link := load.link) is None:
        return [*label, load.typed]
    if link.names:
        which = f"{'the worst of ' * (len(link.names) > 1)}{listed(link.names)}"
    else:
        which = f"the worst of supports {listed(link.supports)}" if link.supports[1:] else f"support {link.supports[0]}"
    support = [] if load.from_upright else [f"{which} of "]
    alike = [f", {link.alike} alike"] if link.alike > 1 else []
    plate = [f", on a {sides_of(load.bearing_plate)} in plate"] if load.bearing_plate else []
    return [*label, *support, Link(names.get(link.beam, link.beam), link.beam), *alike, *plate]


def carried_by(member: Member, support: int, carriers: Sequence[Carrier]) -> list[Inline]:
    """Gives the words that follow a reaction's name, such as ", on P1". They are none if it rests on nothing."""
    below: list[Text] = [Link(mark_in(each.name), each.id) for each in carriers if each.support == support]
    below += filter(None, [member.rests_on(support, is_carried=bool(below))])
    return [", on ", *joined(", ", below)] if below else []


def size_of(size: str, is_given: bool) -> list[Inline]:
    return [size] if is_given else [size, Remark(", chosen by search")]


def choice_of_section(keys: Keys, bounds: Bounds, plies: int, ok: bool, rejected: Sequence[Option]) -> Iterator[Block]:
    """How `size: auto` chose."""
    limits = [
        f"depth at most {bounds.max_depth:g} in" if bounds.max_depth else "",
        f"width {bounds.width:g} in" if bounds.width else "",
        f"up to {bounds.max_plies} plies" if bounds.max_plies else f"{plies} {'ply' if plies == 1 else 'plies'}",
        f"every ratio at most {bounds.max_ratio:g}",
    ]
    origin = keys.default_from("auto")
    outcome = "The lightest standard section that passes" if ok else "The closest standard section"
    told = f"{outcome}, with {', '.join(filter(None, limits))}{f' (from {origin})' if origin else ''}."
    yield SiteHeading("Choice of section")
    yield Paragraph(told + ("" if rejected else " No lighter one is within the bounds."))
    if rejected:
        rows: list[list[Text]] = [
            [o.size, fixed(o.weight, 1), capital(words_of(o.governing)), Bar(o.ratio)] for o in rejected
        ]
        yield Table(["Nearest rejected", "Weight, plf", "Rejected for", "Ratio"], rows, "wrll")
