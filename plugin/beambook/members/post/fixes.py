"""Why a post fails, and the cheapest changes that may make it pass."""

import math
from collections.abc import Iterable, Iterator, Sequence
from itertools import islice

from beambook.calc.dimensions import feet_and_inches, inches, said
from beambook.calc.rounding import POUND
from beambook.inputs.problems import Refusal
from beambook.materials import substitutes
from beambook.materials.column import Axis
from beambook.materials.family import Bounds, Piece
from beambook.members.post.checks.allowable import governing_load
from beambook.members.post.checks.limit_states import END_GRAIN, PLATE
from beambook.members.post.checks.result import PostResult
from beambook.members.post.model import A_SIXTH, SHEATHED, Post
from beambook.sheets.fixes.callouts import closer_spacings, regraded, resized, searching, waivers
from beambook.sheets.fixes.change import Change, setting, setting_parts
from beambook.sheets.fixes.trials import Fix, Trials

_NAILED, _BOLTED = (
    setting(f"{verb} the plies together by NDS 15.3", fastening=f"{verb}ed") for verb in ("nail", "bolt")
)
_BETTER_PLATE = setting("stand it on a plate of Douglas Fir-Larch", plate="Douglas Fir-Larch")
_NO_PLATE = setting("bear it on steel or concrete, with no wood plate under it", plate="none")
_IDLE_ON_ONE_PLY = ("fastening", "repetitive")


def causes(result: PostResult) -> Iterator[str]:
    if result.has_buckled:
        yield "It buckles."
    if END_GRAIN in _failing(result):
        yield "The beam that it carries needs a longer `bearing`, on a post that is large enough for it."
    case, allowable = governing_load(result.trial)
    if 0 < allowable < case.compression.value:
        carries = said(case.compression.value, POUND)
        yield f"Under {case.combination.name} it carries {carries}, and can take {said(allowable, POUND)}."


def fixes(result: PostResult, trials: Trials[Post]) -> Iterator[Fix | None]:
    """Changes that keep the section come first. Counting on a centered load comes last: it adds no strength."""
    post, failing = result.post, _failing(result)
    plates = [_BETTER_PLATE, *([] if post.is_stud else [_NO_PLATE])] if PLATE in failing else []

    def keeping(changes: Iterable[Change]) -> Fix | None:
        """Gives the first of `changes` that passes, alone or else with another plate."""
        return trials.first([change, *more] for change in changes for more in ([], *([plate] for plate in plates)))

    found: list[Fix | None] = []
    with_a_section: list[Change] = []
    if failing == {PLATE}:
        found += map(trials.fix, plates)
    else:
        braces = list(_blocked(result))
        fastened, braced = keeping(_fastened(result)), [keeping([change]) for change in braces]
        found += [fastened, *braced, keeping(_sheathed_for_wind(result)), keeping(waivers(post.keys))]
        if post.is_stud and not any(braced):  # most walls are sheathed, so a deeper stud is tried that way too
            with_a_section += braces[:1]
        if not fastened and not post.fastening:
            with_a_section += [_NAILED, _BOLTED]
    if post.is_stud:
        found.append(trials.first(change for _, change in closer_spacings(post, "the studs")))
    if END_GRAIN not in failing:  # the seat of the beam above is as small on any section
        for pieces in post.material.other_posts(result.size, result.plies, post.is_stud):
            others = [piece for piece in pieces if piece != (result.size, result.plies)]
            on_its_plate = _lightest(post, others, trials, with_a_section)
            found += [on_its_plate] if on_its_plate else _on_other_plates(others, trials, plates)
    yield from found
    if failing != {PLATE}:
        yield keeping(regraded(post.keys))
    if not any(found):
        yield from islice(filter(None, _other_materials(trials, plates)), substitutes.MOST_OFFERED)
    if post.eccentricity == A_SIXTH and not post.keys.is_own("eccentricity"):
        yield trials.fix(setting("if its cap centers the load, say so", eccentricity="0"))


def _failing(result: PostResult) -> set[str]:
    return result.failing(result.post.auto.max_ratio)


def _fastened(result: PostResult) -> Iterator[Change]:
    post = result.post
    if max(result.plies, post.auto.max_plies or 1) > 1 and post.bracing.weak != SHEATHED:
        yield from {"": (_NAILED, _BOLTED), "nailed": (_BOLTED,)}.get(post.fastening, ())


def _blocked(result: PostResult) -> Iterator[Change]:
    post, weak = result.post, result.post.standing.lengths.get(Axis.WEAK)
    strong = f"strong: {inches(post.bracing.strong)} in, " if post.bracing.strong else ""
    half = math.ceil(post.height / 2)

    def braced(words: str, how: str) -> Change:
        return setting_parts(words, post.keys, "bracing", {"weak": how}, f"{{{strong}weak: {how}}}")

    if weak and (post.is_stud or result.size.width < 2):
        yield braced("nail sheathing to its narrow face", "sheathed")
    if weak and weak.unbraced > half:
        yield braced(f"brace its weak axis at mid-height, {feet_and_inches(half)}", f"{half} in")


def _sheathed_for_wind(result: PostResult) -> Iterator[Change]:
    post = result.post
    if post.is_stud and post.has_wind_across and not post.wall_stud_factor and "wall_stud_factor" in post.keys.known:
        yield setting("count on blocked panels outside and gypsum board inside", wall_stud_factor="true")


def _lightest(
    post: Post,
    pieces: Iterable[Piece],
    trials: Trials[Post],
    further: Sequence[Change] = (),
    always: Sequence[Change] = (),
    material: substitutes.Product | None = None,
) -> Fix | None:
    """Tries each piece as it is, and then with each of the `further` changes.

    `post` has the `material` and the changes that are `always` made. Checking it spares most pieces a reading.
    """
    keys = trials.member.keys
    variants = [((), post), *(((change,), trials.read([*always, change])) for change in further)]
    for size, plies in pieces:
        idle = {key: None for key in _IDLE_ON_ONE_PLY if keys.is_own(key) and plies == 1 and not post.is_stud}
        for more, variant in variants:
            is_idle = plies == 1 and bool({_NAILED, _BOLTED} & set(more))
            if is_idle or not _may_pass(variant, (size, plies)):
                continue
            if fix := trials.fix(resized(keys, (size, plies), material), setting("", **idle), *always, *more):
                return fix
    return None


def _may_pass(post: Post | None, piece: Piece) -> bool:
    """A post that cannot be read as it stands, such as one ply that is nailed, may be read with its new section."""
    try:
        return post is None or not PostResult(post, *piece).failing()
    except Refusal:
        return piece[1] == 1


def _on_other_plates(pieces: Sequence[Piece], trials: Trials[Post], plates: Sequence[Change]) -> list[Fix | None]:
    return [_lightest(post, pieces, trials, always=[plate]) for plate in plates if (post := trials.read([plate]))]


def _other_materials(trials: Trials[Post], plates: Sequence[Change]) -> Iterator[Fix | None]:
    """Yields the lightest section of each other material. It is tried off its wood plate if none passes on it."""
    own = trials.member
    for material in substitutes.for_posts(own.keys, own.is_stud):
        tries = (
            _lightest(post, post.material.post_stock(Bounds(), 1, own.is_stud), trials, (), always, material)
            for always in ([], *([plate] for plate in plates))
            if (post := trials.read([searching(own.keys, material), *always]))
        )
        yield next(filter(None, tries), None)
