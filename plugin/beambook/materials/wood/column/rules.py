"""What each family of wood says of a post: its values about both axes, and its usual sizes."""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import ClassVar

from beambook.calc.expression import Given
from beambook.materials.column import Axis
from beambook.materials.wood.material import Wood
from beambook.materials.wood.reference import Reference
from beambook.materials.wood.section import WoodSection
from beambook.materials.wood.size import WoodSize
from beambook.standards.nds import columns


@dataclass(frozen=True)
class PostRules(ABC):
    wood: Wood
    section_type: ClassVar[type[WoodSection]]
    column_coefficient = columns.ENGINEERED

    @abstractmethod
    def listed(self, size: WoodSize) -> Reference:
        """Return the catalog's values, as a post takes them."""

    @abstractmethod
    def sizes(self, width: float | None) -> Sequence[WoodSize]: ...

    def reference(self, size: WoodSize) -> Reference:
        """Return the values about the strong axis, and those along the grain."""
        if not self.wood.values:
            return self.listed(size)
        own = self.wood.reference(size)
        remarks = (*own.remarks, "The values are taken to hold about both axes.")
        return own._replace(fb=min(own.fb, own.fb_neg or own.fb), fb_neg=None, remarks=remarks, depth_factor_cap=1.0)

    def weak_reference(self, size: WoodSize) -> Reference:
        """Return the values about the weak axis. Their `fv` is 0 if no figure is known."""
        return self.reference(size)

    def volume_factor(self, section: WoodSection, axis: Axis, height: float) -> Given | None:
        return None

    def tension_factor(self, size: WoodSize, height: float) -> Given | None:
        """Return the factor on Ft for the post's length, if the family has one."""
        return None

    def doubts_of_size(self, size: WoodSize) -> Iterable[str]:
        return self.wood.doubts_of_size(size)
