"""Why a post fails, and the cheapest changes that make it pass. Each fix is run before it is offered."""

import math
from collections.abc import Iterable, Iterator, Sequence
from itertools import product

from beambook.calc.dimensions import feet_and_inches, said
from beambook.calc.rounding import POUND
from beambook.inputs.problems import InputError, Refusal
from beambook.materials.column import Axis
from beambook.materials.demands import AUTO
from beambook.materials.family import Piece
from beambook.materials.section import times
from beambook.members.post.checks.allowable import governing_load
from beambook.members.post.checks.limit_states import END_GRAIN, PLATE
from beambook.members.post.checks.result import PostResult
from beambook.members.post.model import A_SIXTH, SHEATHED
from beambook.members.post.reading.reader import with_lines
from beambook.members.post.sizing import choose
from beambook.sheets.design import Advice
from beambook.sheets.findings import failures
from beambook.sheets.fix_words import Change, closer_spacings, fix_sentence

_NO_FIX = "No standard section of this material and grade passes. Brace it, share its load, or try a stronger material."
_LONGER_SEAT = (
    "Give the beam that it carries a longer `bearing`, on a post that is large enough for it. "
    "Or use a grade with a higher Fc."
)
_NAILED, _BOLTED = (
    Change(f"{verb} the plies together by NDS 15.3", f"fastening: {verb}ed") for verb in ("nail", "bolt")
)
_IDLE_ON_ONE_PLY = {"fastening": "none", "repetitive": "false"}


def advice(result: PostResult) -> Advice:
    """Changes that keep the section come first. Counting on a centered load comes last: it adds no strength."""
    post = result.post
    if END_GRAIN in _failing(result):
        return Advice(_reason(result), [_LONGER_SEAT])
    off_the_plate = [[change] for change in _off_the_plate(result)] if PLATE in _failing(result) else [[]]

    def keeping(changes: Iterable[Change]) -> str:
        """The first of `changes` that passes, alone or else with another plate."""
        ways = product(changes, [[], *filter(None, off_the_plate)])
        return _first(_tried(result, [change, *more]) for change, more in ways)

    fixes: list[str] = []
    with_a_section: list[Change] = []
    if _failing(result) == {PLATE}:
        fixes += [_tried(result, changes) for changes in off_the_plate]
    else:
        braces = list(_blocked(result))
        fastened, braced = keeping(_fastened(result)), [keeping([change]) for change in braces]
        fixes += [fastened, *braced, *(keeping([change]) for change in _sheathed_for_wind(result))]
        if post.is_stud and not any(braced):  # most walls are sheathed, so a deeper stud is tried that way too
            with_a_section += braces[:1]
        if not fastened and not post.fastening:
            with_a_section += [_NAILED, _BOLTED]
    fixes.append(_first(_closer(result)))
    for pieces in post.material.other_posts(result.size, result.plies, post.is_stud):
        others = (piece for piece in pieces if piece != (result.size, result.plies))
        fixes.append(_first(fix for piece in others for fix in _with_section(result, piece, with_a_section)))
    if post.eccentricity == A_SIXTH and not post.keys.is_own("eccentricity"):
        fixes.append(_tried(result, [Change("if its cap centers the load, say so", "eccentricity: 0")]))
    return Advice(_reason(result), list(dict.fromkeys(filter(None, fixes))) or [_NO_FIX])


def _reason(result: PostResult) -> str:
    post, told = result.post, []
    if post.size is None:
        told.append(f"No section within the bounds has a ratio of {post.auto.max_ratio:g} or less.")
    told.append(failures(result.checks))
    if result.has_buckled:
        told.append("It buckles.")
    case, allowable = governing_load(result.trial)
    if 0 < allowable < case.compression.value:
        carries = said(case.compression.value, POUND)
        told.append(f"Under {case.combination.name} it carries {carries}, and can take {said(allowable, POUND)}.")
    return " ".join(filter(None, told))


def _failing(result: PostResult) -> set[str]:
    return result.failing(result.post.auto.max_ratio)


def _first(fixes: Iterable[str]) -> str:
    return next(filter(None, fixes), "")


def _tried(result: PostResult, changes: Sequence[Change], without: Sequence[str] = ()) -> str:
    """The fix's sentence, or nothing if the changed post fails or would be refused.

    `without` are keys to take out.
    """
    try:
        post = with_lines(result.post, [change.long_form or change.line for change in changes if change.line], without)
        after, found, _ = choose(post)
    except (InputError, Refusal):
        return ""
    return fix_sentence(changes, after.checks) if found and not after.failing() else ""


def _off_the_plate(result: PostResult) -> Iterator[Change]:
    yield Change("use a plate of Douglas Fir-Larch", "plate: Douglas Fir-Larch")
    if not result.post.is_stud:
        yield Change("bear it on steel or concrete, with no wood plate under it", "plate: none")


def _fastened(result: PostResult) -> Iterator[Change]:
    post = result.post
    if max(result.plies, post.auto.max_plies or 1) > 1 and post.bracing.weak != SHEATHED:
        yield from {"": (_NAILED, _BOLTED), "nailed": (_BOLTED,)}.get(post.fastening, ())


def _blocked(result: PostResult) -> Iterator[Change]:
    post, weak = result.post, result.post.standing.lengths.get(Axis.WEAK)
    strong = f"strong: {post.bracing.strong:.10g} in, " if post.bracing.strong else ""
    half = math.ceil(post.height / 2)
    if weak and (post.is_stud or result.size.width < 2):
        yield Change("nail sheathing to its narrow face", f"bracing: {{{strong}weak: sheathed}}")
    if weak and weak.unbraced > half:
        words = f"brace its weak axis at mid-height, {feet_and_inches(half)}"
        yield Change(words, f"bracing: {{{strong}weak: {half} in}}")


def _sheathed_for_wind(result: PostResult) -> Iterator[Change]:
    post = result.post
    if post.is_stud and post.has_wind_across and not post.wall_stud_factor and "wall_stud_factor" in post.keys.known:
        yield Change("count on blocked panels outside and gypsum board inside", "wall_stud_factor: true")


def _closer(result: PostResult) -> Iterator[str]:
    post = result.post
    size = times(1 if "plies" in post.keys else result.plies, result.size) if post.size else AUTO
    for _, change in closer_spacings(post, size, "the studs") if post.is_stud else ():
        yield _tried(result, [change])


def _with_section(result: PostResult, piece: Piece, further: Sequence[Change]) -> Iterator[str]:
    """As it is, and then with each of the `further` changes. One ply needs no fastening."""
    keys, (size, plies) = result.post.keys, piece
    section = times(plies, size)
    first, *others = keys.size_lines(section)
    if "plies" in keys and plies != result.post.plies:
        first, *others = *keys.size_lines(str(size)), f"plies: {plies}"
    if plies == 1 and not result.post.is_stud:
        others += [f"{key}: {off}" for key, off in _IDLE_ON_ONE_PLY.items() if keys.is_own(key) and keys.given[key]]
    changes = [Change(f"use {section}", first), *(Change("", line) for line in others)]
    if keys.is_own("auto"):
        changes.append(Change("take out `auto`", ""))
    yield _tried(result, changes, without=["auto"])
    for change in further:
        if plies > 1 or change not in (_NAILED, _BOLTED):
            yield _tried(result, [*changes, change], without=["auto"])
