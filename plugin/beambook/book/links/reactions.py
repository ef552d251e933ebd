"""Passing reactions from one member to the member that carries it."""

import math
from collections.abc import Mapping
from dataclasses import replace

from beambook.calc.rounding import fixed
from beambook.inputs.problems import InputError, Problem, Refusal
from beambook.loads.model import Amount, Load, ReactionLink
from beambook.loads.reactions import Range
from beambook.sheets.design import Design
from beambook.sheets.member import Member
from beambook.standards.asce7.combinations import asd_combinations
from beambook.standards.asce7.load_types import LoadType
from beambook.standards.nds.design_values import DURATIONS

_LARGEST_REACTION = 1e12
_LEAST_RELIEF = 10


def with_reactions(beam: Member, file: str, carried: Mapping[str, Design]) -> Member:
    """`beam` with the unfactored reactions of the beams that it carries, which `carried` holds by the ids typed."""
    loads: list[Load] = []
    warnings: list[str] = []
    problems = []
    for load in beam.loads:
        if load.link:
            design = carried[load.link.beam]
            other, supports = design.member, design.supports
            chain = f"{beam.id} → {other.id}"
            try:
                if not supports:
                    raise Refusal(f"a {other.kind} has no reaction to carry. Name the member above it.")
                link = load.link.resolved(other.id, len(supports), other.spacing)
            except Refusal as refusal:
                problems.append(Problem(file, load.line, f"{chain}: {refusal}"))
                continue
            by_type = supports[link.reaction_index].by_type.items()
            snow = other.snow.to_service / beam.snow.to_service
            scaled = [(kind, r, (snow if kind is LoadType.SNOW else 1) * link.factor) for kind, r in by_type if any(r)]
            amounts = tuple(Amount(kind, r.most * by, r.most * by, r.least * by) for kind, r, by in scaled)
            warnings += _relief(other, link.reaction_index + 1, supports[link.reaction_index].by_type)
            if any(max(abs(amount.first), abs(amount.least or 0)) > _LARGEST_REACTION for amount in amounts):
                problems.append(Problem(file, load.line, f"{chain}: the reaction is too large. Check each `spacing`."))
            reaction = tuple(Amount(kind, r.most, r.most, r.least) for kind, r, _ in scaled)
            support = supports[link.reaction_index]
            load = replace(load, amounts=amounts, link=link, reaction=reaction, footprint=support.footprint)
            load = replace(load, hung=support.hung, from_kind=other.kind, from_row=other.spacing is not None)
            warnings += _differences(beam, design, amounts)
            warnings += _unlike_spacing(other, link.spacing)
            warnings += _one_for_a_row(beam, other, link)
        loads.append(load)
    if problems:
        raise InputError(problems)
    return replace(beam, loads=tuple(loads), warnings=tuple(dict.fromkeys((*beam.warnings, *warnings))))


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
    gravity = frozenset(by_type) - {LoadType.WIND_DOWN, LoadType.WIND_UP}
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
    if carrier.kind == "beam":
        is_one_stud = other.kind == "post" and other.spacing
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


def _differences(beam: Member, design: Design, amounts: tuple[Amount, ...]) -> list[str]:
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
