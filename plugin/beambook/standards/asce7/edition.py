"""The editions of ASCE 7, and how its tables are read."""

from collections.abc import Sequence
from enum import StrEnum
from itertools import pairwise
from typing import TypeVar

T = TypeVar("T")


class Asce7(StrEnum):
    E10 = "ASCE 7-10"
    E16 = "ASCE 7-16"
    E22 = "ASCE 7-22"

    def pick(self, in_2010: T, in_2016: T, in_2022: T) -> T:
        """The clause number or the figure of this edition."""
        return {Asce7.E10: in_2010, Asce7.E16: in_2016, Asce7.E22: in_2022}[self]


def interpolated(x: float, xs: Sequence[float], ys: Sequence[float]) -> float:
    """Reads a table's row in straight lines, and holds its end values. `xs` rise."""
    if x <= xs[0]:
        return ys[0]
    for (x0, y0), (x1, y1) in pairwise(zip(xs, ys, strict=True)):
        if x <= x1:
            return y0 + (y1 - y0) * (x - x0) / (x1 - x0)
    return ys[-1]
