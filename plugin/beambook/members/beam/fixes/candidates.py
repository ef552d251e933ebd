"""Why a beam fails, and the cheapest changes that may make it pass."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import cache, partial
from itertools import chain, islice, product

from beambook.document.blocks import listed
from beambook.materials import substitutes
from beambook.materials.demands import BRACED
from beambook.materials.family import Bounds, Piece
from beambook.materials.wood.keys import ShearReduction
from beambook.members.beam.checks.bearing import point_loads
from beambook.members.beam.checks.bending import moments
from beambook.members.beam.checks.bracing import EDGES, more_bracing
from beambook.members.beam.checks.result import DEFLECTION_LIVE, DEFLECTION_TOTAL, SHEAR, BeamResult
from beambook.members.beam.checks.shear import relief
from beambook.members.beam.fixes import joints
from beambook.members.beam.fixes.seats import fails_at_a_support, other_seats, without_a_plate
from beambook.members.beam.model import Beam
from beambook.members.beam.search.sizing import Search
from beambook.sheets.fixes.callouts import closer_spacings, regraded, resized, searching, waivers
from beambook.sheets.fixes.change import Change, setting
from beambook.sheets.fixes.trials import Fix, Trials
from beambook.sheets.joints import CRUSHING

_MOST_THAT_A_GRADE_MAKES_UP = 2.0
_MOST_THAT_A_MATERIAL_MAKES_UP = 50  # beyond it, a load is likely in the wrong unit
_HANDY_WIDTH = 3.5  # in: two plies, which fit a wall
_MOST_TRIED_WITH_CHANGES = 3  # sections from one list: a bearing that the first few cannot mend, the rest seldom can


def causes(result: BeamResult) -> Iterator[str]:
    if edges := [EDGES[sense] for sense in result.bracing_lacked]:
        yield f"Its {listed(edges)} edge{'s' * (len(edges) > 1)} can buckle sideways."
    forces = chain(result.reactions, point_loads(result.loaded, result.bracing))
    yield from result.section.why_it_fails(result.fails, forces)


def fixes(result: BeamResult, trials: Trials[Beam]) -> Iterator[Fix | None]:
    """Changes that keep the section come first. Another section needs none of them, unless they alone will not do.

    Another material is offered only if nothing else is handy: no other change will do, within the beam's own limit on
    depth and with two thin plies at most.
    """
    beam = result.beam
    keeping = [
        *_keeping_the_section(result, trials),
        *filter(None, [_closer(result, trials), trials.first(waivers(beam.keys))]),
    ]
    sections = _other_sections(result, trials, with_changes=not keeping)
    deepest = beam.auto.max_depth or float("inf")
    is_handy = keeping or any(
        size.depth <= deepest and (plies == 1 or plies * size.width <= _HANDY_WIDTH) for (size, plies), _ in sections
    )
    yield from keeping
    yield from (fix for (size, _), fix in sections if size.depth <= deepest)
    if result.ratio < _MOST_THAT_A_GRADE_MAKES_UP:
        yield trials.first(regraded(beam.keys))
    if not is_handy and result.ratio < _MOST_THAT_A_MATERIAL_MAKES_UP:
        yield from islice(filter(None, _other_materials(result, trials)), substitutes.MOST_OFFERED)
    yield from (fix for (size, _), fix in sections if size.depth > deepest)


def _keeping_the_section(result: BeamResult, trials: Trials[Beam], first: Sequence[Change] = ()) -> Iterator[Fix]:
    """Yields each way to fix every failing check at once. `first` are changes that `result` has had already."""
    if result.fails(DEFLECTION_LIVE) or result.fails(DEFLECTION_TOTAL):
        return
    ways, run = [], cache(partial(_run, result, trials))
    if result.fails_between_braces:
        ways.append([*more_bracing(result.loaded, result.bracing_lacked), *_fasten(result)])
    if result.fails(SHEAR):
        ways.append(list(_measure_from_the_face(result)))
    if fails_at_a_support(result):
        ways.append([*other_seats(result, lambda change: run((*first, change))), *without_a_plate(result)])
    if result.fails(CRUSHING):
        ways.append(list(joints.bearing_plates(result)))
    if joints.failing_under_loads(result):
        ways.append(list(joints.stiffeners(result)))
    for changes in product(*ways):
        after = run((*first, *changes))
        if after and after.within(after.beam.auto.max_ratio) and (fix := trials.fix(*first, *changes)):
            yield fix


def _run(result: BeamResult, trials: Trials[Beam], changes: Iterable[Change]) -> BeamResult | None:
    """Checks the same section after the changes. Gives None if the changed file would be refused."""
    beam = trials.read(changes)
    return BeamResult(beam, result.section.size, result.section.plies) if beam else None


def _fasten(result: BeamResult) -> Iterator[Change]:
    keys = result.beam.keys
    if result.section.plies > 1 and "plies_act_together" in keys.known and not keys.given.get("plies_act_together"):
        yield setting("fasten the plies so that they act as one", plies_act_together="true")


def _measure_from_the_face(result: BeamResult) -> Iterator[Change]:
    if result.beam.shear_reduction is ShearReduction.CENTER and relief(result.beam, result.section):
        yield setting("take shear from the bearing's face, as the standard allows", shear_reduction="face")


def _closer(result: BeamResult, trials: Trials[Beam]) -> Fix | None:
    """A spacing is tried only if it takes off as large a part of the load as the beam is over."""
    beam = result.beam
    most = beam.auto.max_ratio * (beam.spacing or 0)
    return trials.first(change for spacing, change in closer_spacings(beam, "them") if result.ratio * spacing <= most)


def _other_sections(failing: BeamResult, trials: Trials[Beam], with_changes: bool) -> list[tuple[Piece, Fix]]:
    """Gives the lightest that passes from each list of similar sections, and then the lightest of any.

    The last is offered with other changes only where nothing else will do.
    """
    beam, size, plies = failing.beam, failing.section.size, failing.section.plies
    search = Search(replace(beam, size=size, plies=plies, auto=Bounds()), failing)

    def lightest(pieces: Iterable[Piece], may_change: bool) -> list[tuple[Piece, Fix]]:
        stocked = (piece for piece in pieces if substitutes.is_stocked(piece[0], size))
        return list(islice(_passing(search.hopeful(stocked, may_change), trials, may_change), 1))

    def of_any(may_change: bool) -> list[tuple[Piece, Fix]]:
        return lightest(chain.from_iterable(beam.material.others(size, plies)), may_change)

    found = [each for pieces in beam.material.similar(size, plies) for each in lightest(pieces, with_changes)]
    found += of_any(False)
    return of_any(True) if with_changes and not found else found


def _other_materials(failing: BeamResult, trials: Trials[Beam]) -> Iterator[Fix | None]:
    """Yields the lightest section of each other material, within the beam's limit on depth."""
    keys, deepest = failing.beam.keys, failing.beam.auto.max_depth or float("inf")
    for material in substitutes.for_beams(keys):
        if beam := trials.read([searching(keys, material)]):
            search = Search(replace(beam, auto=Bounds()))
            stock = beam.material.stock(Bounds(max_plies=substitutes.most_plies(material)), 1)
            pieces = [piece for piece in stock if piece[0].depth <= deepest]
            tries = (_passing(search.hopeful(pieces, may), trials, may, material) for may in (False, True))
            yield next((fix for _, fix in chain.from_iterable(tries)), None)


def _may_be_mended(result: BeamResult) -> bool:
    """Says whether it would pass in bending and deflection if it were braced throughout."""
    if result.fails(DEFLECTION_LIVE) or result.fails(DEFLECTION_TOTAL):
        return False
    braced = moments(result.loaded, dict.fromkeys(EDGES, BRACED))
    return all(result.section.bending(moment).ratio <= 1 for moment in braced)


def _passing(
    results: Iterable[BeamResult], trials: Trials[Beam], may_change: bool, material: substitutes.Product | None = None
) -> Iterator[tuple[Piece, Fix]]:
    for result in islice(filter(_may_be_mended, results), _MOST_TRIED_WITH_CHANGES) if may_change else results:
        piece = result.section.size, result.section.plies
        change = resized(trials.member.keys, piece, material)
        if result.within(1):
            if fix := trials.fix(change):
                yield piece, fix
        elif may_change:
            yield from ((piece, fix) for fix in _keeping_the_section(result, trials, [change]))
