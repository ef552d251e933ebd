"""Choosing a section. A search runs the very checks that a report shows."""

from collections.abc import Iterable, Iterator

from beambook.inputs.problems import Refusal
from beambook.materials.family import Piece
from beambook.materials.section import times
from beambook.members.post.checks.result import PostResult
from beambook.members.post.model import Post
from beambook.sheets.design import Option
from beambook.sheets.search import REJECTED_SHOWN, Choice


def _option(result: PostResult) -> Option:
    return Option(times(result.plies, result.size), result.column.self_weight.value, result.governing, result.ratio)


def _tried(post: Post, pieces: Iterable[Piece]) -> Iterator[PostResult]:
    """It leaves out a piece that cannot stand as the file says, such as too many plies to nail."""
    for size, plies in pieces:
        try:
            yield PostResult(post, size, plies)
        except Refusal:
            continue


def choose(post: Post) -> Choice[PostResult]:
    if post.size:
        return Choice(PostResult(post, post.size, post.plies))
    pieces = post.material.post_stock(post.auto, post.plies, post.is_stud)
    lighter: list[PostResult] = []
    for result in _tried(post, pieces):
        if not result.failing(post.auto.max_ratio):
            return Choice(result, True, lambda: map(_option, lighter[::-1][:REJECTED_SHOWN]))
        lighter.append(result)
    # If every piece was refused, the first raises its reason again.
    closest, *others = sorted(lighter or [PostResult(post, *pieces[0])], key=lambda one: (one.has_buckled, one.ratio))
    return Choice(closest, False, lambda: map(_option, others[:REJECTED_SHOWN]))


def passing(post: Post) -> Iterator[Option]:
    """The standard sections that pass, lightest first."""
    pieces = post.material.post_stock(post.auto, post.plies, post.is_stud)
    return (_option(result) for result in _tried(post, pieces) if not result.failing(post.auto.max_ratio))
