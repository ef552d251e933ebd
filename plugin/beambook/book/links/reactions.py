"""Passing reactions from one member to the member that carries it."""

import math
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace

from beambook.book.links.ridges import with_one_leeward_side
from beambook.book.links.walls import MOST_COUPLES, wall_ends
from beambook.calc.rounding import fixed
from beambook.inputs.problems import InputError, Problem, Refusal
from beambook.loads.model import Amount, Load, ReactionLink, Travel, is_close
from beambook.loads.reactions import Range, Support, typical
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

    resolved = {}
    if any(support.ridge_snow for sheet in carried.values() for support in sheet.supports):
        with suppress(Refusal):  # it is told below
            links = ((load, load.link) for load in member.linked_loads if load.link and not load.asks)
            resolved = with_one_leeward_side({load: _resolved(link, carried[link.beam]) for load, link in links})

    def filled(load: Load) -> Iterator[Load]:
        if load.link:
            sheet = carried[load.link.beam]
            try:
                if load.asks:
                    link, force = sheet.force(load.link, load.asks)
                    warnings.extend([] if sheet.ok else [f"It takes a force from {link.beam}, which fails (NG)."])
                    yield replace(load, link=link, figure=force, from_upright=sheet.member.is_upright)
                    return
                link, support = resolved[load] if resolved else _resolved(load.link, sheet)
                is_wall = support.position is not None
                linked = list(
                    wall_ends(member, load, link, sheet)
                    if is_wall
                    else _linked(member, load, link, support, sheet.member)
                )
            except Refusal as refusal:
                problems.append(Problem(file, load.line, f"{member.id} → {sheet.member.id}: {refusal}"))
                return
            warnings.extend(_doubts(member, link, support, sheet))
            yield from linked

    loaded = member.with_reactions(filled)
    if len(couples := {load.couple for load in loaded.loads} - {""}) > MOST_COUPLES:
        message = f"It carries walls of {len(couples)} lines, over the limit of {MOST_COUPLES}. Link each `end` alone."
        problems.append(Problem(file, loaded.loads[-1].line, message))
    if problems:
        raise InputError(problems)
    return replace(loaded, warnings=tuple(dict.fromkeys((*member.warnings, *warnings))))


def _resolved(typed: ReactionLink, sheet: Sheet) -> tuple[ReactionLink, Support]:
    other, supports = sheet.member, sheet.supports
    if not supports:
        fix = f"Name one of its parts, like `{other.parts[0].id}`." if other.parts else "Name the member above it."
        raise Refusal(f"a {other.kind} has no reaction to carry. {fix}")
    numbers = other.supports_named(typed)
    if supports[0].position is not None and (typed.spacing or not typed.is_point):
        raise Refusal("a wall's ends are point loads. Give the position of its first end, like `at: 4 ft`.")
    link = typed.resolved(other.id, numbers, other.spacing)
    return link, typical([supports[number - 1] for number in link.supports])


def _linked(carrier: Member, load: Load, link: ReactionLink, support: Support, other: Member) -> Iterator[Load]:
    """Yields one load, and one more for each part that a close row passes on from a wide row above it."""
    if load.bearing_plate and (support.hung or not support.footprint or (link.spacing and not link.is_wide)):
        raise Refusal("a `bearing_plate` lies under a single member that bears from above. Remove it.")
    snow = other.snow.to_service / carrier.snow.to_service

    def amounts(by_type: Mapping[LoadType, Range], factor: float = 1.0) -> tuple[Amount, ...]:
        found = (Amount(kind, r.most, r.most, r.least) for kind, r in by_type.items() if any(r))
        return tuple(each.times((snow if each.type is LoadType.SNOW else 1) * factor) for each in found)

    def filled(link: ReactionLink, by_type: Mapping[LoadType, Range]) -> Load:
        linked = replace(
            load,
            amounts=amounts(by_type, link.factor),
            link=link,
            from_upright=other.is_upright,
            has_overstrength=load.has_overstrength or support.has_overstrength,
        )
        if any(max(abs(amount.first), abs(amount.least or 0)) > _LARGEST_REACTION for amount in linked.amounts):
            raise Refusal("the reaction is too large. Check each `spacing`.")
        if link.is_wide and not link.is_point:
            middle = (load.start + load.end) / 2
            return replace(linked, start=middle, end=middle, travel=Travel(load.start, load.end, link.spacing))
        return linked

    parts = support.concentrated if link.spacing else ()
    yield replace(
        filled(link, (support.spread or {}) if parts else support.by_type),
        reaction=amounts(support.by_type),
        strip=amounts(support.strip, link.factor) if link.spacing and carrier.has_span else (),
        footprint=support.footprint,
        hung=support.hung,
        underside=support.underside,
        from_row=is_close(other.spacing),
    )
    for spacing, by_type in parts:
        yield replace(filled(link._replace(spacing=spacing), by_type), hung=support.hung)


def _doubts(carrier: Member, link: ReactionLink, support: Support, sheet: Sheet) -> Iterator[str]:
    other = sheet.member
    for number in link.supports:
        yield from _relief(other, number, sheet.supports[number - 1].by_type)
    yield from _differences(carrier, sheet, [kind for kind, forces in support.by_type.items() if any(forces)])
    yield from [support.caution] if support.caution else []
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


def _differences(beam: Member, design: Sheet, kinds: Sequence[LoadType]) -> list[str]:
    other = design.member
    found = [] if design.ok else [f"It carries {other.id}, which fails (NG)."]
    if other.snow is not beam.snow and LoadType.SNOW in kinds:
        found.append(f"The snow from {other.id} is converted from {other.snow} level to {beam.snow} level.")
    if other.code.nds != beam.code.nds:
        found.append(f"It is checked to {beam.code}, but carries {other.id}, which is checked to {other.code}.")
    if beam.load_duration is None or other.load_duration is None:
        return found
    for kind in kinds:
        own, theirs = (
            dict(changed).get(kind, DURATIONS[kind]) for changed in (beam.load_duration, other.load_duration)
        )
        if own != theirs:
            found.append(
                f"Its load duration factor for {kind.words} load is {own:g}, but that of {other.id} is {theirs:g}."
            )
    return found
