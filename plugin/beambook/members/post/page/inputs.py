"""The sections of a post's page that repeat its inputs."""

from collections.abc import Iterator, Mapping

from beambook.calc.dimensions import feet_and_inches, inches, said
from beambook.calc.rounding import INCH, PLF, POUND, figure, fixed
from beambook.document.blocks import (
    Block,
    Facts,
    Heading,
    Inline,
    Paragraph,
    Remark,
    Strong,
    Symbol,
    Table,
    Text,
    capital,
)
from beambook.inputs.quantities.units import FOOT
from beambook.loads.model import Load
from beambook.members.post.checks.limit_states import PLATE
from beambook.members.post.checks.result import PostResult
from beambook.members.post.model import SHEATHED, Offset, Post
from beambook.sheets.page.parts import size_of, source_of, sourced
from beambook.sheets.page.scope import SNOW_NOTE
from beambook.standards.asce7.load_types import WIND, LoadType, SnowLevel


def along_axis(load: Load) -> str:
    """Such as "D 900, L 0 to 2400 lb"."""
    parts = []
    for amount in load.amounts:
        ends = (amount.least or amount.first, amount.first)
        parts.append(f"{amount.type.letters} {' to '.join(dict.fromkeys(map(fixed, ends)))}")
    return f"{', '.join(parts)} lb" if parts else "none"


def across(load: Load) -> str:
    """Such as "W 80 plf". Wind on the side has no sign, since it is tried both ways."""
    unit, scale = (POUND, 1) if load.is_point else (PLF, FOOT)
    parts = []
    for amount in load.amounts:
        letters, sign = ("W" if amount.type in WIND else amount.type.letters), amount.type.sign
        ends = (fixed(sign * scale * end, 1) for end in (amount.first, amount.last))
        parts.append(f"{letters} {' to '.join(dict.fromkeys(ends))}")
    return f"{', '.join(parts)} {unit.text}"


def _position(load: Load, post: Post) -> str:
    if load.is_point:
        return f"at {feet_and_inches(load.start)}"
    if (load.start, load.end) == (0, post.height):
        return "whole height"
    return f"{feet_and_inches(load.start)} to {feet_and_inches(load.end)}"


def _as_typed(load: Load, names: Mapping[str, str]) -> list[Inline]:
    if (link := load.link) is None:
        return source_of(load, names)
    row = f", a row @ {fixed(link.spacing, 2)} in o.c." if link.spacing else ""
    shared = f", {fixed(link.across, 2)} in of it to each" if link.across else ""
    if link.is_wide and link.across and link.across < (link.spacing or 0):
        shared = ", all of one on each"
    return [*source_of(load, names), row + shared]


def loads(result: PostResult, names: Mapping[str, str]) -> Iterator[Block]:
    post, trial = result.post, result.trial
    entries: list[list[Text]] = [[_as_typed(load, names), along_axis(load), "axial"] for load in post.loads]
    entries += [
        [_as_typed(load, names), across(load), f"{axis} axis, {_position(load, post)}"]
        for axis, load in post.side_loads
    ]
    rows: list[list[Text]] = [[str(number), *entry] for number, entry in enumerate(entries, 1)]
    if post.self_weight:
        weight = sourced(post.keys, "self_weight", Strong("Self-weight"), has_default=False)
        rows.append(["", weight, f"D {said(trial.weight.value, POUND)}", "axial"])
    yield Heading("Loads")
    yield Table(["No.", "As given", f"On one {post.noun}" if post.spacing else "As applied", "Acts"], rows, "lwwl")
    told = ["Unfactored, downward positive."]
    if any(amount.least not in (None, amount.first) for load in post.loads for amount in load.amounts):
        told.append("Compression takes the most of a range, and uplift the least.")
    if post.side_loads:
        told.append("Side loads act on a simple span, measured from the base.")
    if any(side.present & WIND for side in trial.sides.values()):
        told.append("Side wind blows either way, with any wind on the roof.")
    if post.snow is SnowLevel.STRENGTH and LoadType.SNOW in trial.present:
        told.append(SNOW_NOTE)
    yield Paragraph(" ".join(told), small=True)


def _bracing(post: Post) -> str:
    def words(unbraced: float | None) -> str:
        if unbraced == SHEATHED:
            return "sheathed"
        return f"unbraced for {feet_and_inches(unbraced)}" if unbraced else "held at the ends only"

    strong, weak = map(words, post.bracing)
    return f"Both axes {strong}" if strong == weak else f"Strong axis {strong}; weak axis {weak}"


def _eccentricity(result: PostResult) -> str:
    eccentricity, tried = result.post.eccentricity, result.trial.offsets
    if not any(tried):
        return "None: the load is centered"
    if isinstance(eccentricity, Offset):
        return f"{eccentricity}, about {'each axis in turn' if len(tried) > 1 else 'the strong axis'}"
    return " with ".join(f"{offset} about the {axis} axis" for axis, offset in eccentricity if offset.size)


def _plate(result: PostResult) -> str:
    plate = result.trial.plate
    return f"{plate.name} {plate.fc_perp:g} psi".strip() if plate and PLATE in result.checks else "Not checked"


def post_data(result: PostResult, file: str) -> Iterator[Block]:
    post, description = result.post, result.column.description
    limits = ", ".join(f"{name} {limit or 'none'}" for name, limit in post.deflection.of_spans.items())
    spacing = f"{inches(post.spacing)} in o.c." if post.spacing else ""
    given: list[tuple[str, str, Text]] = [
        ("Size", "size", size_of(description.size, bool(post.size))),
        ("Height", "height", f"{feet_and_inches(post.height)} ({figure(post.height, INCH)} in)"),
        ("Spacing", "spacing", spacing),
        *description.facts(),
    ]
    options: list[tuple[str, str, Text]] = [
        ("Code", "code", f"{description.standard} ASD, with {post.code.companions}"),
        ("Bracing", "bracing", _bracing(post)),
        ("Effective length", "Ke", [Symbol("K_e"), f" = {post.ke:g}"]),
        ("Eccentricity", "eccentricity", _eccentricity(result)),
        ("Plate", "plate", _plate(result) if result.column.end_area else ""),
        ("Deflection limits", "deflection", capital(limits) if post.side_loads else ""),
        ("Creep", "creep", f"Dead-load deflection × {post.creep:g}" if post.side_loads and post.creep > 1 else ""),
        ("Self-weight", "self_weight", "" if post.self_weight else "Not added"),
    ]
    rows: list[tuple[str, Text]] = [(label, sourced(post.keys, key, text, False)) for label, key, text in given if text]
    rows += [(label, sourced(post.keys, key, text)) for label, key, text in options if text]
    yield Heading(f"{capital(post.noun)} data")
    yield Facts([*rows, ("File", Remark(file))])
    if post.notes:
        yield Paragraph([Strong("Notes: "), *sourced(post.keys, "notes", post.notes)])
