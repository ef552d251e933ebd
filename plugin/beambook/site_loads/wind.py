"""The wind on a building as a whole: its story shears along each axis."""

from collections.abc import Iterator, Mapping
from functools import reduce
from operator import add
from typing import NamedTuple

from beambook.calc.expression import Given, Step
from beambook.calc.rounding import FOOT, FT2, NONE, PSF, Unit
from beambook.site_loads.building import Building, RoofShape, Story
from beambook.site_loads.plan import AXES, TOUCHING, Axis, Extent, other_axis, uncovered_area
from beambook.site_loads.scope import TYPE_WIND, RefusalAt
from beambook.site_loads.site import Site, SiteWind
from beambook.standards.asce7 import cladding, wind
from beambook.standards.asce7.edition import Asce7
from beambook.statics.strips import Strip

TALLEST = 60
_POUND = Unit("lb", 0)


class Velocity(NamedTuple):
    """The figures that every velocity pressure of a site shares."""

    edition: Asce7
    site: SiteWind
    speed: Given
    topography: Given
    elevation: Step | None

    def pressure(self, height: Given, at: str, is_cladding: bool = False) -> Step:
        kz = wind.exposure_coefficient(self.edition, self.site.exposure, height, at, is_cladding)
        return wind.velocity_pressure(self.edition, kz, self.topography, self.elevation, self.speed, at)


class Face(NamedTuple):
    """A part of the building's elevation, with the net pressure on it and the code's minimum.

    `outline` has its shape across the wind, as pieces whose heights are in proportion to the true ones.
    Wall lines take `margin` times its force, where the shape is not fully known.
    """

    name: str
    area: Given
    pressure: Given
    minimum: Given
    outline: tuple[Strip, ...]
    margin: float = 1.0


class WindLevel(NamedTuple):
    """The wind along one axis at the top of a story, in pounds at strength level.

    The pressures and the code's minimum are two cases, each summed from the top. `shear` is the greater of the sums.
    `force` is what this level adds to `shear`, and `diaphragm` the greater of the level's own two forces.
    """

    story: Story
    qz: Step
    faces: tuple[Face, ...]
    by_pressure: Step
    by_minimum: Step
    shear_by_pressure: float
    shear_by_minimum: float
    force: float

    @property
    def shear(self) -> float:
        return max(self.shear_by_pressure, self.shear_by_minimum)

    @property
    def diaphragm(self) -> float:
        return max(self.by_pressure.value, self.by_minimum.value)


class WindLoads(NamedTuple):
    """`along` has the levels from the top down, for wind that blows along each axis."""

    velocity: Velocity
    building: Building
    height: Given
    qh: Step
    along: Mapping[Axis, tuple[WindLevel, ...]]

    def level(self, story: str, axis: Axis) -> WindLevel:
        return next(level for level in self.along[axis] if level.story.name == story)


def velocity_at(site: Site) -> Velocity:
    if site.wind is None:
        raise ValueError("the site has no wind")
    return Velocity(
        site.edition,
        site.wind,
        Given("V", site.wind.speed, wind.MPH, "Basic wind speed", "26.5.1"),
        Given("K_zt", site.wind.topography, NONE, "Topographic factor", "26.8"),
        wind.elevation_factor(site.edition, Given("z_e", site.elevation, FOOT)),
    )


def roof_height(building: Building) -> Given:
    if building.roof.pitch.degrees <= wind.FLATTEST_SLOPE:
        return Given("h", building.eave_height, FOOT, "Eave height, for a roof of 10° or less", "26.2")
    return Given("h", building.mean_roof_height, FOOT, "Mean roof height", "26.2")


def check_scope(building: Building) -> None:
    roof, height = building.roof, roof_height(building).value
    if roof.shape is RoofShape.MONOSLOPE:
        raise RefusalAt(f"Beambook does not work out the wind on a monoslope roof. {TYPE_WIND}", roof.line)
    if round(roof.pitch.degrees, 6) > cladding.STEEPEST:
        raise RefusalAt(f"The roof is steeper than 12:12 (45°), where the wind charts stop. {TYPE_WIND}", roof.line)
    if height > TALLEST:
        message = f"The mean roof height is {height:.1f} ft, over the limit of {TALLEST} ft. {TYPE_WIND}"
        raise RefusalAt(message, building.line)


def wind_on(site: Site, building: Building) -> WindLoads | None:
    """None if the site has no wind. Raises a RefusalAt for a building that the method does not cover."""
    if site.wind is None:
        return None
    check_scope(building)
    velocity, height = velocity_at(site), roof_height(building)
    loads = WindLoads(velocity, building, height, velocity.pressure(height, "h"), {})
    return loads._replace(along={axis: tuple(_levels(loads, axis)) for axis in AXES})


def _levels(loads: WindLoads, axis: Axis) -> Iterator[WindLevel]:
    by_pressure = by_minimum = 0.0
    for number, story in enumerate(loads.building.stories, 1):
        qz = loads.velocity.pressure(Given(f"z_{number}", loads.building.top_of(story), FOOT), f"z{number}")
        faces = tuple(_faces(loads, story, qz, axis))
        force = Step("F", reduce(add, (face.pressure * face.area for face in faces)), _POUND, "Force at the level")
        least = Step("F_min", reduce(add, (face.minimum * face.area for face in faces)), _POUND, "Minimum", "27.1.5")
        above = max(by_pressure, by_minimum)
        by_pressure, by_minimum = by_pressure + force.value, by_minimum + least.value
        yield WindLevel(story, qz, faces, force, least, by_pressure, by_minimum, max(by_pressure, by_minimum) - above)


def width_facing(story: Story, axis: Axis) -> float:
    """The width that a story shows to wind along `axis`."""
    return story.outline.along(other_axis(axis)).length


def leeward_coefficient(loads: WindLoads, story: Story, axis: Axis) -> Given:
    return wind.leeward_wall(loads.velocity.edition, story.outline.along(axis).length, width_facing(story, axis))


def slopes_facing(loads: WindLoads, axis: Axis) -> wind.SlopeCoefficients | None:
    """None where the roof shows this wind a gable, or is too flat to be pushed sideways."""
    roof = loads.building.roof
    return None if roof.has_gables and axis == roof.ridge else _slopes(loads, axis)


def _slopes(loads: WindLoads, axis: Axis) -> wind.SlopeCoefficients | None:
    building = loads.building
    if building.roof.pitch.degrees < wind.FLATTEST_SLOPE:
        return None
    ratio = loads.height.value / building.stories[0].outline.along(axis).length
    return wind.roof_slopes(loads.velocity.edition, building.roof.pitch.degrees, ratio)


def _on_walls(loads: WindLoads, story: Story, q: Given, axis: Axis) -> Step:
    return wind.net_wall_pressure(loads.velocity.edition, q, loads.qh, leeward_coefficient(loads, story, axis))


def _on_slopes(loads: WindLoads, axis: Axis) -> Given:
    if slopes := _slopes(loads, axis):
        return wind.net_roof_pressure(loads.velocity.edition, loads.qh, slopes)
    return Given("p_r", 0, PSF, "A roof under 10° adds no shear")


def _faces(loads: WindLoads, story: Story, qz: Step, axis: Axis) -> Iterator[Face]:
    """All that stands between the middle of this story and the middle of the next one up."""
    above = loads.building.above(story)
    yield from _lower_roof(loads, story, above, axis) if above else _roof(loads, axis)
    for half, walled in (("lower", above), ("upper", story)):
        if walled:
            area = Given("A", width_facing(walled, axis) * walled.height / 2, FT2)
            pressure = _on_walls(loads, walled, qz, axis)
            yield Face(
                f"Walls, {half} half of {walled.name}",
                area,
                pressure,
                wind.LEAST_ON_WALLS,
                _level(_across(walled, axis)),
            )


def _roof(loads: WindLoads, axis: Axis) -> Iterator[Face]:
    building, roof = loads.building, loads.building.roof
    if roof.shape is RoofShape.FLAT:
        return
    top = building.stories[0]
    width, across = width_facing(top, axis), _across(top, axis)
    if roof.has_gables and axis == roof.ridge:
        area = Given("A", width * building.roof_rise / 2, FT2)
        gable = Face("Gable", area, _on_walls(loads, top, loads.qh, axis), wind.LEAST_ON_WALLS, _level(across))
        if roof.shape is RoofShape.GABLE:
            yield gable._replace(outline=_peaked(across, across.length / 2))
        else:  # either side of a monoslope may be the high one, which takes two thirds
            yield gable._replace(margin=4 / 3)
        return
    at_eave = width + 2 * roof.overhang_of_edges(axis)
    at_ridge = at_eave if roof.has_gables else width - building.roof_span
    area = Given("A", (at_eave + at_ridge) / 2 * roof.rise_over(building.eave_to_ridge), FT2)
    outline = _level(across) if roof.has_gables else _peaked(across, building.roof_span / 2)
    yield Face("Roof, in elevation", area, _on_slopes(loads, axis), wind.LEAST_ON_ROOF, outline)


def _across(story: Story, axis: Axis) -> Extent:
    return story.outline.along(other_axis(axis))


def _level(*extents: Extent) -> tuple[Strip, ...]:
    return tuple(Strip(*extent, 1, 1) for extent in extents if extent.length > 0)


def _peaked(across: Extent, run: float) -> tuple[Strip, ...]:
    """It rises over `run` from each end."""
    top = Extent(across.start + run, across.end - run)
    return (Strip(across.start, top.start, 0, 1), *_level(top), Strip(top.end, across.end, 1, 0))


def _lower_roof(loads: WindLoads, story: Story, above: Story, axis: Axis) -> Iterator[Face]:
    """The roof of a wing that stands out beside the story above.

    Its ridge is not described, so it takes the main roof's pitch over its least side, as a slope or as a gable,
    whichever catches more wind.
    """
    beside = width_facing(story, axis) - story.outline.along(other_axis(axis)).shared_with(
        above.outline.along(other_axis(axis))
    )
    spans = [
        min(part.x.length, part.y.length, area / min(part.x.length, part.y.length))
        for part in story.plan
        if (area := uncovered_area(part, above.plan))
    ]
    rise = loads.building.roof.rise_over(max(spans, default=0) / 2)
    if beside < TOUCHING or not rise:
        return
    own, upper = _across(story, axis), _across(above, axis)
    outline = _level(Extent(own.start, upper.start), Extent(upper.end, own.end))
    slope = Face("Lower roof", Given("A", beside * rise, FT2), _on_slopes(loads, axis), wind.LEAST_ON_ROOF, outline)
    on_gable = _on_walls(loads, story, loads.qh, axis)
    gable = Face("Lower gable", Given("A", beside * rise / 2, FT2), on_gable, wind.LEAST_ON_WALLS, outline)
    yield max(slope, gable, key=lambda face: face.pressure.value * face.area.value)
