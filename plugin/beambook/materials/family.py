"""What every family of material answers for."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any, NamedTuple, Protocol

from beambook.document.drawing import WOOD
from beambook.inputs.fields import Field
from beambook.inputs.keys import Keys
from beambook.materials.demands import UNBRACED, Edge
from beambook.materials.section import Section, Size
from beambook.materials.service import Service

MOST_PLIES = 12
Piece = tuple[Size, int]
"""A size, and how many plies of it."""


class Bounds(NamedTuple):
    """Bounds on the search for a size."""

    max_depth: float | None = None
    width: float | None = None
    max_plies: int | None = None
    max_ratio: float = 1.0


class Material(Protocol):
    """One grade of one family, in service. It must be hashable. Each list of pieces runs from the lightest."""

    @property
    def words(self) -> str: ...

    @property
    def service(self) -> Service: ...

    def section(self, size: Any, plies: int, is_girder: bool = False) -> Section:
        """`size` is one of its own. A girder carries a row of members, or more than one member's strip."""

    def stock(self, bounds: Bounds, plies: int) -> Sequence[Piece]:
        """What a search tries. Raises a Refusal if there is nothing."""

    def similar(self, size: Any, plies: int) -> Iterable[Sequence[Piece]]:
        """Lists of pieces that would change the plans little. A fix is offered from each."""

    def others(self, size: Any, plies: int) -> Iterable[Sequence[Piece]]:
        """Lists of any pieces that could take this one's place. A later list is tried if an earlier has no fix."""

    def doubts(self, size: Any, plies: int, keys: Keys) -> Iterable[str]:
        """Warnings of what was read but is likely a slip. `size` is None if a search is to choose it."""


class Specified(NamedTuple):
    """What a file says that a member is made of. With no `size`, a search within `bounds` chooses one.

    `unsaid_edge` is how a beam's edge is held if its file does not say.
    """

    material: Material
    size: Size | None
    plies: int
    bounds: Bounds
    unsaid_edge: Edge = UNBRACED


class Listed(NamedTuple):
    """A table of `beambook materials`."""

    head: tuple[str, ...]
    rows: Sequence[tuple[str, ...]]


class Family(NamedTuple):
    """`name` is the value of `material`, and `other_names` are other ways to type it.

    `keys` are the keys that it takes beside the member's own, `size` among them. Any other family's key is refused in
    a member's file and passed over in its defaults, where those in `passes_over` are passed over too.
    `read` gives None once it has told `Keys` of a problem, and may raise a Refusal.
    `listing` gives the rows of its catalog that mention all the words.
    `seat_keys` are those of `birdsmouth`, `notch` and `stiffeners` that it checks at a bearing.
    `claims` says whether a key's value, in a defaults file that names no material, is meant for this family alone.
    `color` is that of its members in drawings.
    """

    name: str
    words: str
    keys: Mapping[str, Field]
    read: Callable[[Keys], Specified | None]
    listing: Callable[[Sequence[str]], Listed]
    other_names: tuple[str, ...] = ()
    passes_over: tuple[str, ...] = ()
    seat_keys: tuple[str, ...] = ()
    claims: Callable[[str, Any], bool] = lambda key, value: False
    color: str = WOOD
