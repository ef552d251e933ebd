"""The size of one piece of wood."""

from collections.abc import Collection
from typing import NamedTuple

from beambook.calc.rounding import fixed
from beambook.inputs.problems import Refusal

JOIST_DEPTHS = (9.25, 9.5, 11.25, 11.875, 14, 16, 18, 20, 22, 24)
_MATCH = 0.04  # inches: a size given in whole millimeters is this close to the one that it means


class WoodSize(NamedTuple):
    """One ply on edge, in actual inches; sawn lumber has a nominal size too."""

    width: float
    depth: float
    nominal: tuple[int, int] | None = None

    def __str__(self) -> str:
        return "x".join(fixed(side, 4) for side in self.nominal or (self.width, self.depth))

    @property
    def is_timber(self) -> bool:
        return self.nominal is not None and self.nominal[0] >= 5

    @property
    def is_stringer(self) -> bool:
        """Whether a timber is graded as a beam or stringer, and not as a post (NDS 4.1.3)."""
        return self.is_timber and self.depth - self.width > 2


def same(first: float, second: float) -> bool:
    return abs(first - second) < _MATCH


def actual_size(width: float, depth: float, widths: Collection[float], words: str, any_width: bool) -> WoodSize:
    """Of a product that is made in `widths`. `any_width` allows one that the catalog does not know."""
    if not any_width and not any(same(width, made) for made in widths):
        raise Refusal(
            f"There is no {words} {width:g} in wide. Give the actual inches of one ply, not a nominal size. "
            f"The widths are: {', '.join(map(str, widths))}.",
            "size",
        )
    return WoodSize(width, depth)


def is_too_thin(size: WoodSize, plies: int, flat: bool) -> bool:
    """Makers allow a piece 1.75 in thick and over 14 in deep only as one of several plies."""
    return plies == 1 and size.width <= 1.75 and size.depth > 14 and not flat
