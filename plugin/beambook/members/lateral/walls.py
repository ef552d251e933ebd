"""A shear wall, and how the walls of one line and story are built. Lengths are in feet unless they say otherwise."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field
from enum import StrEnum
from typing import NamedTuple

from beambook.calc.dimensions import inches
from beambook.calc.rounding import fixed
from beambook.inputs.problems import InputError, Problem, Refusal
from beambook.materials.hardware.holdowns import DeviceChoice
from beambook.materials.hardware.office import Product
from beambook.materials.section import times
from beambook.materials.sheathing.walls import WallSheathing
from beambook.materials.wood.framing import Lumber
from beambook.materials.wood.size import WoodSize
from beambook.site_loads.plan import Extent


class Method(StrEnum):
    SEGMENTED = "segmented"
    PERFORATED = "perforated"
    FORCE_TRANSFER = "force transfer"
    PANEL = "panel"


def in_words(extent: Extent) -> str:
    return f"{fixed(extent.start, 2)} to {fixed(extent.end, 2)} ft"


class Opening(NamedTuple):
    """`sill` is above the wall's foot, and `height` is clear."""

    along: Extent
    height: float
    sill: float | None


@dataclass(frozen=True)
class Wall:
    """`height` is the wall's own, without the floor. It and the product of a `panel_name` are filled in when read.

    `strap` is for the corners of its openings.
    """

    along: Extent
    height: float = 0.0
    method: Method = Method.SEGMENTED
    openings: tuple[Opening, ...] = ()
    panel_name: str = ""
    panel: Product | None = None
    strap: DeviceChoice | None = None
    rests_on: str = ""
    line: int = field(default=1, compare=False)

    @property
    def piers(self) -> list[Extent]:
        """Its parts that are sheathed for the full height."""
        edges = [self.along.start, *(x for opening in self.openings for x in opening.along), self.along.end]
        return [Extent(*pair) for pair in zip(edges[::2], edges[1::2], strict=True)]

    @property
    def band(self) -> Extent:
        """From the lowest sill of its openings to the highest head."""
        sills = [(opening.sill or 0.0, opening.height) for opening in self.openings]
        return Extent(min(sill for sill, _ in sills), max(sill + height for sill, height in sills))


class Studs(NamedTuple):
    """The plates are of the same size and lumber. `spacing` is in inches."""

    size: WoodSize
    lumber: Lumber
    spacing: float

    def __str__(self) -> str:
        return f"{self.size} {self.lumber} @ {fixed(self.spacing, 1)} in"


class EndPost(NamedTuple):
    size: WoodSize
    plies: int
    lumber: Lumber

    def __str__(self) -> str:
        return times(self.plies, str(self.size))


class Sill(NamedTuple):
    """`thickness` is in inches. What its lumber leaves out is as the studs'."""

    thickness: float = 1.5
    lumber: Lumber = Lumber()

    def __str__(self) -> str:
        return f"{self.thickness + 0.5:g}x {self.lumber.species}".strip()


class AnchorBolts(NamedTuple):
    """In inches. With no `spacing`, it is chosen."""

    diameter: float = 0.625
    spacing: float | None = None

    def __str__(self) -> str:
        return f"{inches(self.diameter)} in" + (f" @ {fixed(self.spacing, 1)} in" if self.spacing else "")


class Said(NamedTuple):
    """A setting's value, its text and where it was typed."""

    value: object
    text: str
    file: str
    line: int


@dataclass(frozen=True)
class Construction:
    """With no `post` it is chosen, and with no `strap` the top plates are spliced with nails.

    `elongation` is that of a hold-down for which the catalog has none, and `shrinkage` the slack at a wall's end.
    Both are in inches. `said` has the settings that were typed.
    """

    studs: Studs
    sheathing: WallSheathing
    said: Mapping[str, Said] = field(compare=False)
    sides: int = 1
    holdown: DeviceChoice = DeviceChoice("auto")  # noqa: RUF009 (a tuple)
    post: EndPost | None = None
    sill: Sill = Sill()  # noqa: RUF009 (a tuple)
    anchor_bolts: AnchorBolts = AnchorBolts()  # noqa: RUF009 (a tuple)
    strap: DeviceChoice | None = None
    elongation: float | None = None
    shrinkage: float = 0.125

    @contextmanager
    def blaming(self, key: str, where: str) -> Iterator[None]:
        """Turns a Refusal into an error at the line of a setting, or at the studs' if it was not typed."""
        try:
            yield
        except Refusal as refusal:
            said = self.said.get(key) or self.said["studs"]
            raise InputError([Problem(said.file, said.line, f"{where}: {refusal}")]) from None
