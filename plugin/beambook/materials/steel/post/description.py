"""A steel post's part of its page."""

from collections.abc import Iterator, Mapping, Sequence

from beambook.calc.check import Check
from beambook.calc.expression import Given
from beambook.calc.rounding import fixed
from beambook.document.blocks import Block, Heading
from beambook.materials.column import Outline
from beambook.materials.section import Fact
from beambook.materials.steel import properties
from beambook.materials.steel.section import SteelSection
from beambook.standards.aisc import b_design


class SteelColumnDescription:
    def __init__(self, section: SteelSection) -> None:
        self._section = section
        self.standard = section.code.aisc
        self.size = properties.size_text(section)
        self.outline = Outline.PIPE if section.kind.is_round else Outline.TUBE
        self.values = properties.design_values(section)

    def facts(self) -> Iterator[Fact]:
        return properties.facts(self._section)

    def design_values(self, checks: Mapping[str, Check]) -> Iterator[Block]:
        yield Heading("Design values")
        yield from properties.property_tables(self._section, both_axes=True, remark=self._of_walls())

    def _of_walls(self) -> str:
        s = self._section
        if s.kind.is_round:
            wall, limit = s.wall, b_design.round_wall_limit_in_compression(s.f_y)
        else:
            wall, limit = s.flange(s.y), b_design.tube_wall_limit_in_compression(s.f_y)
        ratio, nonslender, compact = (fixed(step.value, 1) for step in (wall.ratio, limit, wall.limits[0]))
        return (
            f"Clauses are those of {self.standard}. Its greatest wall slenderness is {ratio}. A wall is nonslender in "
            f"compression up to {nonslender} (Table B4.1a), and compact in bending up to {compact} (Table B4.1b)."
        )

    def steps(self) -> Sequence[Given]:
        """Its properties are all tabled."""
        return ()
