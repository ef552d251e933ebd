"""A drift or sliding snow, as a load that falls away from a step."""

from itertools import combinations, pairwise
from typing import NamedTuple

from beambook.calc.expression import Given
from beambook.calc.rounding import FOOT
from beambook.inputs.problems import Refusal
from beambook.loads.of_the_site import Drift, Sliding
from beambook.site_loads.snow import RoofSnow, step_drifts
from beambook.standards.asce7 import snow
from beambook.standards.asce7.snow import Surcharge


class Ramp(NamedTuple):
    """A straight part of a surcharge: from `near` to `far` feet from the step, with its psf at each."""

    near: float
    far: float
    first: float
    last: float

    def at(self, x: float) -> float:
        return self.first + (self.last - self.first) * (x - self.near) / (self.far - self.near)

    def within(self, near: float, far: float) -> "Ramp | None":
        near, far = max(near, self.near), min(far, self.far)
        return Ramp(near, far, self.at(near), self.at(far)) if far - near > 0.002 else None


def surcharges(lower: RoofSnow, upper: RoofSnow, shape: Drift | Sliding) -> tuple[tuple[str, Surcharge], ...]:
    """Gives each by name. A step that the balanced snow nearly fills has none."""
    if isinstance(shape, Drift):
        return step_drifts(lower, *shape).drifts
    if not snow.can_slide(shape.pitch.rise, upper.site.is_slippery):
        raise Refusal(f"Snow does not slide off a {shape.pitch} roof of this surface. Remove this load.")
    return (("sliding", snow.sliding_surcharge(upper.flat, Given("W", shape.upper, FOOT))),)


def profile(lower: RoofSnow, upper: RoofSnow, shape: Drift | Sliding) -> list[Ramp]:
    """Of a leeward and a windward drift, it takes the greater at each place. A drift is cut off at the roof's edge."""
    found = [each for _, each in surcharges(lower, upper, shape)]
    if isinstance(shape, Sliding):
        return [Ramp(0, width.value, peak.value, peak.value) for peak, width in found]
    ramps = [Ramp(0, width.value, peak.value, 0) for peak, width in found]
    places = {0.0, *(ramp.far for ramp in ramps)}
    for one, other in combinations(ramps, 2):
        if (steeper := one.first / one.far - other.first / other.far) and (
            x := (one.first - other.first) / steeper
        ) > 0:
            places.add(min(x, max(places)))
    parts: list[tuple[Ramp, float, float]] = []
    for near, far in pairwise(sorted(places)):
        highest = max(ramps, key=lambda ramp: ramp.at((near + far) / 2))
        if parts and parts[-1][0] is highest:
            near = parts.pop()[1]
        parts.append((highest, near, far))
    return list(filter(None, (ramp.within(near, min(far, shape.lower)) for ramp, near, far in parts)))


def on_a_strip(ramps: list[Ramp], near: float, far: float) -> float:
    """Gives the load in plf on a member that runs along the step."""
    parts = filter(None, (ramp.within(near, far) for ramp in ramps))
    return sum((part.first + part.last) / 2 * (part.far - part.near) for part in parts)
