"""Passing reactions from one member to the member that carries it."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import replace

from beambook.calc.rounding import fixed
from beambook.inputs.problems import InputError, Problem, Refusal
from beambook.loads.model import Amount, Load, ReactionLink
from beambook.loads.reactions import Range
from beambook.sheets.member import Member
from beambook.sheets.sheet import Sheet
from beambook.standards.asce7.combinations import asd_combinations
from beambook.standards.asce7.load_types import LoadType
from beambook.standards.nds.design_values import DURATIONS

_LARGEST_REACTION = 1e12
_LEAST_RELIEF = 10


def with_reactions(member: Member, file: str, carried: Mapping[str, Sheet]) -> Member:
    """Gives `member` the unfactored reactions of those that it carries, which `carried` holds by the names typed."""
    warnings: list[str] = []
    problems = []

    def filled(load: Load) -> Iterator[Load]:
        if load.link:
            sheet = carried[load.link.beam]
            try:
                linked, link = _linked(member, load, load.link, sheet)
            except Refusal as refusal:
                problems.append(Problem(file, load.line, f"{member.id} → {sheet.member.id}: {refusal}"))
                return
            warnings.extend(_doubts(member, linked, link, sheet))
            yield linked

    loaded = member.with_reactions(filled)
    if problems:
        raise InputError(problems)
    return replace(loaded, warnings=tuple(dict.fromkeys((*member.warnings, *warnings))))


def _linked(carrier: Member, load: Load, typed: ReactionLink, sheet: Sheet) -> tuple[Load, ReactionLink]:
    other, supports = sheet.member, sheet.supports
    if not supports:
        raise Refusal(f"a {other.kind} has no reaction to carry. Name the member above it.")
    link = typed.resolved(other.id, len(supports), other.spacing)
    support = supports[link.reaction_index]
    snow = other.snow.to_service / carrier.snow.to_service
    reaction = tuple(Amount(kind, r.most, r.most, r.least) for kind, r in support.by_type.items() if any(r))
    amounts = tuple(each.times((snow if each.type is LoadType.SNOW else 1) * link.factor) for each in reaction)
    if any(max(abs(amount.first), abs(amount.least or 0)) > _LARGEST_REACTION for amount in amounts):
        raise Refusal("the reaction is too large. Check each `spacing`.")
    linked = replace(
        load,
        amounts=amounts,
        link=link,
        reaction=reaction,
        footprint=support.footprint,
        hung=support.hung,
        from_upright=other.is_upright,
        from_row=other.spacing is not None,
    )
    return linked, link


def _doubts(carrier: Member, load: Load, link: ReactionLink, sheet: Sheet) -> Iterator[str]:
    other = sheet.member
    yield from _relief(other, link.reaction_index + 1, sheet.supports[link.reaction_index].by_type)
    yield from _differences(carrier, sheet, load.amounts)
    yield from _unlike_spacing(other, link.spacing)
    yield from _one_for_a_row(carrier, other, link)


def _relief(other: Member, support: int, by_type: Mapping[LoadType, Range]) -> list[str]:
    """Live load is never counted on. Dead load and snow that lift the carrier are, and need a tie to do so.

    They need none while the rest of the gravity load holds the support down.
    """
    if _least_under_gravity(other, by_type) > -_LEAST_RELIEF:
        return []
    lifting = [(kind, -by_type[kind].most) for kind in (LoadType.DEAD, LoadType.SNOW) if kind in by_type]
    return [
        f"Support {support} of {other.id} lifts it by {fixed(force)} lb of {kind.words} load, counted as relief. "
        "That needs a tie between the two, and the full load on the far side. Check it without this entry too."
        for kind, force in lifting
        if force >= _LEAST_RELIEF
    ]


def _least_under_gravity(member: Member, by_type: Mapping[LoadType, Range]) -> float:
    gravity = frozenset(kind for kind in by_type if kind.is_gravity)
    return min(
        sum(factor * by_type[kind].least for kind, factor in combination.factors if kind in by_type)
        for combination in asd_combinations(gravity, member.snow)
    )


def _unlike_spacing(other: Member, spacing: float | None) -> list[str]:
    """A row that is spaced wider than the strip that each member carries would lose load on the way down."""
    if spacing and other.spacing and not math.isclose(other.spacing, spacing, rel_tol=0.02):
        own = f"{fixed(other.spacing, 2)} in"
        return [f"It carries {other.id} at a `spacing` of {fixed(spacing, 2)} in, but that row's own is {own}."]
    widths = [load.width for load in other.loads if load.width and not load.is_point]
    if spacing and widths and not any(math.isclose(width, spacing, rel_tol=0.02) for width in widths):
        width = f"{fixed(widths[0], 2)} in"
        return [f"It carries {other.id} at a `spacing` of {fixed(spacing, 2)} in, but that beam's `width` is {width}."]
    return []


def _one_for_a_row(carrier: Member, other: Member, link: ReactionLink) -> list[str]:
    """A load along an axis has no `at` to tell one member from its row."""
    if link.spacing:
        return []
    if carrier.has_span:
        is_one_stud = other.is_upright and other.spacing
        fix = "For a wall along it, use `from` and `to`. For one across a row, give it its `spacing`."
        return [f"It takes the reaction of one stud of the wall {other.id}. {fix}"] if is_one_stud else []
    if other.spacing and not carrier.spacing:
        return [
            f"It takes the reaction of one member of the row {other.id}, not of the whole row. "
            "For the row, carry it on a beam or a stud wall."
        ]
    if carrier.spacing and not other.spacing:
        return [
            f"Every stud takes the whole reaction of {other.id}, which is not one of a row. "
            "Give that member a post of its own, or a `spacing`."
        ]
    return []


def _differences(beam: Member, design: Sheet, amounts: tuple[Amount, ...]) -> list[str]:
    other = design.member
    found = [] if design.ok else [f"It carries {other.id}, which fails (NG)."]
    if other.snow is not beam.snow and any(amount.type is LoadType.SNOW for amount in amounts):
        found.append(f"The snow from {other.id} is converted from {other.snow} level to {beam.snow} level.")
    if other.code.nds != beam.code.nds:
        found.append(f"It is checked to {beam.code}, but carries {other.id}, which is checked to {other.code}.")
    if beam.load_duration is None or other.load_duration is None:
        return found
    for kind in (amount.type for amount in amounts):
        own, theirs = (
            dict(changed).get(kind, DURATIONS[kind]) for changed in (beam.load_duration, other.load_duration)
        )
        if own != theirs:
            found.append(
                f"Its load duration factor for {kind.words} load is {own:g}, but that of {other.id} is {theirs:g}."
            )
    return found
