"""Line loads on a simple span, in any consistent units."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple


class Strip(NamedTuple):
    """A line load that varies linearly from `first` at `start` to `last` at `end`.

    With no length it is a point load, whose force is `first`.
    """

    start: float
    end: float
    first: float
    last: float

    @property
    def force(self) -> float:
        return (self.first + self.last) / 2 * (self.end - self.start) if self.end > self.start else self.first

    def moment_about(self, x: float) -> float:
        """It is positive for a load beyond `x`."""
        return self.force * (self.start - x) + (self.first + 2 * self.last) * (self.end - self.start) ** 2 / 6

    def times(self, factor: float) -> "Strip":
        return Strip(self.start, self.end, self.first * factor, self.last * factor)

    def within(self, start: float, end: float) -> "Strip | None":
        """Gives its part between two places. A point load at either of them is within."""
        if self.start == self.end:
            return self if start <= self.start <= end else None
        low, high = max(start, self.start), min(end, self.end)
        if high <= low:
            return None
        slope = (self.last - self.first) / (self.end - self.start)
        return Strip(low, high, self.first + slope * (low - self.start), self.first + slope * (high - self.start))


def point(x: float, force: float) -> Strip:
    return Strip(x, x, force, force)


def between(strips: Iterable[Strip], start: float, end: float) -> list[Strip]:
    return [part for strip in strips if (part := strip.within(start, end))]


def end_reactions(strips: Sequence[Strip], start: float, end: float) -> tuple[float, float]:
    far = sum(strip.moment_about(start) for strip in strips) / (end - start)
    return sum(strip.force for strip in strips) - far, far


def greatest_moment(strips: Sequence[Strip], start: float, end: float) -> float:
    """All the loads act one way, so the moment peaks where the shear passes through zero."""
    near = end_reactions(strips, start, end)[0]
    low, high = start, end
    for _ in range(30):
        middle = (low + high) / 2
        low, high = (middle, high) if sum(s.force for s in between(strips, start, middle)) < near else (low, middle)
    return near * (low - start) + sum(strip.moment_about(low) for strip in between(strips, start, low))
