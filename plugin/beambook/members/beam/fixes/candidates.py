"""Why a beam fails, and the cheapest changes that make it pass. Each fix is run before it is offered."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import cache, partial
from itertools import chain, islice, product

from beambook.document.blocks import listed
from beambook.inputs.problems import InputError
from beambook.materials.demands import AUTO
from beambook.materials.family import Bounds, Piece
from beambook.materials.section import times
from beambook.materials.wood.keys import ShearReduction
from beambook.members.beam.checks.bearing import point_loads
from beambook.members.beam.checks.bracing import EDGES, more_bracing
from beambook.members.beam.checks.result import DEFLECTION_LIVE, DEFLECTION_TOTAL, SHEAR, BeamResult
from beambook.members.beam.checks.shear import relief
from beambook.members.beam.fixes.seats import fails_at_a_support, other_seats, without_a_plate
from beambook.members.beam.reading.reader import with_lines
from beambook.members.beam.search.sizing import Search
from beambook.sheets.design import Advice
from beambook.sheets.findings import failures
from beambook.sheets.fix_words import Change, closer_spacings, fix_sentence

_NO_FIX = "No standard section of this material and grade passes. Shorten the span, or try a stronger material."


def advice(result: BeamResult) -> Advice:
    """Changes that keep the section come first. Another section needs none of them, unless they alone will not do."""
    keeping = list(_keeping_the_section(result))
    sections = filter(None, _other_sections(result, with_changes=not keeping))
    return Advice(_reason(result), [*keeping, *islice(_closer(result), 1), *dict.fromkeys(sections)] or [_NO_FIX])


def _reason(result: BeamResult) -> str:
    told = [failures(result.checks)]
    if result.beam.size is None:
        told.insert(0, f"No section within the bounds has a ratio of {result.beam.auto.max_ratio:g} or less.")
    if edges := [EDGES[sense] for sense in result.bracing_lacked]:
        told.append(f"Its {listed(edges)} edge{'s' * (len(edges) > 1)} can buckle sideways.")
    told += result.section.why_it_fails(
        result.fails, chain(result.reactions, point_loads(result.loaded, result.bracing))
    )
    return " ".join(filter(None, told))


def _keeping_the_section(result: BeamResult, first: Sequence[Change] = ()) -> Iterator[str]:
    """Each way to fix every failing check at once. `first` are changes that `result` has had already."""
    if result.fails(DEFLECTION_LIVE) or result.fails(DEFLECTION_TOTAL):
        return
    ways, run = [], cache(partial(_run, result))
    if result.fails_between_braces:
        ways.append([*more_bracing(result.loaded, result.bracing_lacked), *_fasten(result)])
    if result.fails(SHEAR):
        ways.append(list(_measure_from_the_face(result)))
    if fails_at_a_support(result):
        ways.append([*other_seats(result, lambda change: run((change,))), *without_a_plate(result)])
    for changes in product(*ways):
        if (after := run(changes)) and after.within(after.beam.auto.max_ratio):
            yield fix_sentence((*first, *changes), after.checks)


def _run(result: BeamResult, changes: Iterable[Change]) -> BeamResult | None:
    """None if the changed file would be refused, as when a longer bearing leaves no span."""
    try:
        beam = with_lines(result.beam, [change.long_form or change.line for change in changes])
    except InputError:
        return None
    beam = replace(beam, size=result.beam.size, plies=result.beam.plies, auto=result.beam.auto)
    return BeamResult(beam, result.section.size, result.section.plies)


def _fasten(result: BeamResult) -> Iterator[Change]:
    keys = result.beam.keys
    if result.section.plies > 1 and "plies_act_together" in keys.known and not keys.given.get("plies_act_together"):
        yield Change("fasten the plies so that they act as one", "plies_act_together: true")


def _measure_from_the_face(result: BeamResult) -> Iterator[Change]:
    if result.beam.shear_reduction is ShearReduction.CENTER and relief(result.beam, result.section):
        yield Change("take shear from the bearing's face, as the standard allows", "shear_reduction: face")


def _closer(result: BeamResult) -> Iterator[str]:
    """A spacing is tried only if it takes off as large a part of the load as the beam is over."""
    beam, section = result.beam, result.section
    size = times(1 if "plies" in beam.keys else section.plies, section.size) if beam.size else AUTO
    for spacing, change in closer_spacings(beam, size, "them"):
        is_hopeful = result.ratio * spacing <= beam.auto.max_ratio * (beam.spacing or 0)
        if is_hopeful and (after := _run(result, [change])) and after.within(beam.auto.max_ratio):
            yield fix_sentence([change], after.checks)


def _other_sections(failing: BeamResult, with_changes: bool) -> list[str | None]:
    """The lightest that passes from each list of similar sections, and then the lightest of any.

    The last is offered with other changes only where nothing else will do.
    """
    beam, size, plies = failing.beam, failing.section.size, failing.section.plies
    search = Search(replace(beam, size=size, plies=plies, auto=Bounds()), failing)

    def lightest(pieces: Iterable[Piece], may_change: bool) -> str | None:
        others = search.hopeful(pieces, may_change)
        return next((fix for other in others for fix in _with(failing, other, may_change)), None)

    def of_any(may_change: bool) -> str | None:
        return lightest(chain.from_iterable(beam.material.others(size, plies)), may_change)

    fixes = [*(lightest(pieces, with_changes) for pieces in beam.material.similar(size, plies)), of_any(False)]
    return [of_any(True)] if with_changes and not any(fixes) else fixes


def _with(failing: BeamResult, other: BeamResult, may_change: bool) -> Iterator[str]:
    beam, section = failing.beam, other.section
    named = times(section.plies, section.size)
    first, *others = beam.keys.size_lines(named)
    if "plies" in beam.keys and section.plies != beam.plies:
        first, *others = *beam.keys.size_lines(str(section.size)), f"plies: {section.plies}"
    changes = [Change(f"use {named}", first), *(Change("", line) for line in others)]
    if beam.keys.is_own("auto"):
        changes.append(Change("take out `auto`", ""))
    if other.within(1):
        yield fix_sentence(changes, other.checks)
    elif may_change:
        yield from _keeping_the_section(other, changes)
