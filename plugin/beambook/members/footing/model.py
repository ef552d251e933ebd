"""A footing, as its file and its defaults describe it."""

from dataclasses import dataclass

from beambook.members.footing.pad import Bars, PadSize, Rectangle
from beambook.sheets.member import Member


@dataclass(frozen=True, kw_only=True)
class Footing(Member):
    """Without a `size` it is to be found, and without a `post` it comes by a link. `soil` is in psf."""

    kind = "footing"
    is_on_soil = True
    size: PadSize | None
    post: Rectangle | None = None
    base_plate: Rectangle | None = None
    bars: Bars | None = None
    soil: float = 1500
    concrete: float = 2500
    soil_cover: float = 0

    @property
    def needs_no_plate(self) -> bool:
        return True
