"""Choosing a section. A search runs the very checks that a report shows, on the sections that a screen lets by."""

import heapq
from collections.abc import Iterable, Iterator, Sequence
from itertools import islice

from beambook.materials.family import Piece
from beambook.materials.section import times
from beambook.members.beam.checks.result import BeamResult
from beambook.members.beam.model import Beam
from beambook.members.beam.search.screen import Screen
from beambook.sheets.design import Option
from beambook.sheets.search import REJECTED_SHOWN, Choice


def _option(result: BeamResult) -> Option:
    section = result.section
    return Option(times(section.plies, section.size), section.self_weight.value, result.governing, result.ratio)


class Search:
    """Tries sections on one beam, each once at most. `failed` is a section that is known to fail."""

    def __init__(self, beam: Beam, failed: BeamResult | None = None) -> None:
        self._beam = beam
        self._failed = failed
        self._results: dict[Piece, BeamResult] = {}
        self._screens: dict[bool, Screen] = {}

    def checked(self, piece: Piece) -> BeamResult:
        if piece not in self._results:
            self._results[piece] = BeamResult(self._beam, *piece)
        return self._results[piece]

    def _screen(self, may_change: bool) -> Screen:
        if may_change not in self._screens:
            self._screens[may_change] = Screen(self._beam, may_change)
            if self._failed:
                self._screens[may_change].learn(self._failed)
        return self._screens[may_change]

    def hopeful(self, pieces: Iterable[Piece], may_change: bool = False) -> Iterator[BeamResult]:
        """Each piece that may pass, in order; with `may_change`, even if it needs more bracing or bearing."""
        screen = self._screen(may_change)
        for piece in pieces:
            if not screen.rules_out(piece):
                yield (result := self.checked(piece))
                screen.learn(result)

    def passing(self, pieces: Iterable[Piece]) -> Iterator[BeamResult]:
        return (result for result in self.hopeful(pieces) if result.within(self._beam.auto.max_ratio))

    def closest_first(self, pieces: Sequence[Piece]) -> Iterator[BeamResult]:
        """A piece is checked in full only once no other can be closer."""
        screen = self._screen(may_change=False)
        waiting = sorted((screen.least_ratio(piece), number, False) for number, piece in enumerate(pieces))
        while waiting:
            _, number, is_checked = heapq.heappop(waiting)
            if is_checked:
                yield self.checked(pieces[number])
            else:
                heapq.heappush(waiting, (self.checked(pieces[number]).ratio, number, True))


def choose(beam: Beam) -> Choice[BeamResult]:
    if beam.size:
        return Choice(BeamResult(beam, beam.size, beam.plies))
    pieces, search = beam.material.stock(beam.auto, beam.plies), Search(beam)
    if found := next(search.passing(pieces), None):
        lighter = pieces[: pieces.index((found.section.size, found.section.plies))][::-1][:REJECTED_SHOWN]
        return Choice(found, True, lambda: (_option(BeamResult(beam, *piece)) for piece in lighter))
    by_ratio = search.closest_first(pieces)
    return Choice(next(by_ratio), False, lambda: map(_option, islice(by_ratio, REJECTED_SHOWN)))


def passing(beam: Beam) -> Iterator[Option]:
    """The standard sections that pass, lightest first, from the first list that has any."""
    material, search = beam.material, Search(beam)
    for pieces in material.others(beam.size, beam.plies) if beam.size else [material.stock(beam.auto, beam.plies)]:
        options = map(_option, search.passing(pieces))
        if first := next(options, None):
            yield first
            yield from options
            return
