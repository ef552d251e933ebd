"""The snow on one roof: its uniform cases, its unbalanced load, and the surcharges at a step."""

from typing import NamedTuple

from beambook.calc.expression import Given, Step, Term, greater
from beambook.calc.rounding import DEGREE, FOOT, NONE, PSF
from beambook.inputs.geometry.pitch import Pitch
from beambook.inputs.problems import Refusal
from beambook.site_loads.site import Site, SiteSnow
from beambook.standards.asce7 import snow
from beambook.standards.asce7.edition import Asce7
from beambook.standards.asce7.snow import Surcharge

_LONGEST_SLOPE = 250
"""From eave to ridge, in feet. It stands in for a roof whose size is not given, so that rain on snow is not missed."""


class RoofSnow(NamedTuple):
    """Loads are in psf on plan, at the edition's own level. `uniform` is the greatest of `cases`."""

    edition: Asce7
    site: SiteSnow
    pitch: Pitch
    ground: Given
    thermal: Given
    flat: Step
    balanced: Step
    cases: tuple[Given, ...]
    uniform: Step

    @property
    def eave_ice(self) -> Step:
        return snow.eave_ice_load(self.edition, self.flat)

    def drift_height(self, fetch: Given, gamma: Step) -> Step:
        if self.edition is Asce7.E22 and self.site.winter_wind is None:
            raise Refusal(
                "Under ASCE 7-22, drifting snow needs the mapped winter wind parameter. Add it to `snow` in `site`, "
                "like `W2: 0.45`."
            )
        winter_wind = Given("W_2", self.site.winter_wind) if self.site.winter_wind else None
        return snow.drift_height(self.edition, self.ground, fetch, gamma, winter_wind)


class Unbalanced(NamedTuple):
    """The leeward slope has `leeward` all over, and a `surcharge` from the ridge. `windward` is None if it is bare."""

    leeward: Step
    windward: Step | None = None
    surcharge: Surcharge | None = None


class StepDrifts(NamedTuple):
    """The drifts by name, leeward and windward. There are none if the snow nearly fills the step."""

    clear: Step
    drifts: tuple[tuple[str, Surcharge], ...]


def flat_roof_snow(edition: Asce7, site: SiteSnow) -> tuple[Given, Given, Step]:
    """The ground snow, the thermal factor and the flat roof load."""
    ground = Given("p_g", site.ground, PSF, "Ground snow load", "7.2")
    if site.thermal is None and site.r_value is not None:
        thermal = snow.thermal_factor(site.r_value, site.ground)
    else:
        table = edition.pick("Table 7-3", "Table 7.3-2", "Table 7.3-2")
        thermal = Given("C_t", site.thermal or 1.0, NONE, "Thermal factor", table)
    exposure = Given("C_e", site.exposure, NONE, "Exposure factor", edition.pick("Table 7-2", *["Table 7.3-1"] * 2))
    return ground, thermal, snow.flat_roof_load(edition, exposure, thermal, ground)


def snow_on(site: Site, pitch: Pitch, eave_to_ridge: float | None) -> RoofSnow:
    if site.snow is None:
        raise ValueError("the site has no snow")
    edition, angle = site.edition, Given("θ", pitch.degrees, DEGREE)
    ground, thermal, flat = flat_roof_snow(edition, site.snow)
    balanced = snow.sloped_roof_load(snow.slope_factor(edition, angle, thermal.value, site.snow.is_slippery), flat)
    others = (
        snow.minimum_load(edition, ground, angle.value),
        snow.with_rain_on_snow(edition, balanced, ground.value, angle.value, eave_to_ridge or _LONGEST_SLOPE),
        _local_minimum(site.snow.minimum, site.snow_level.to_service),
    )
    cases = (balanced, *filter(None, others))
    greatest: Term = balanced
    for case in cases[1:]:
        greatest = greater(greatest, case)
    uniform = Step("p_u", greatest, PSF, "Uniform snow load for design")
    return RoofSnow(edition, site.snow, pitch, ground, thermal, flat, balanced, cases, uniform)


def _local_minimum(minimum: float, to_service: float) -> Given | None:
    if not minimum:
        return None
    typed = Given("p_local", minimum, PSF, "Local minimum")
    return typed if to_service == 1 else Step("p_local'", typed / to_service, PSF, "Local minimum, at strength level")


def unbalanced(roof: RoofSnow, eave_to_ridge: float, is_simple: bool) -> Unbalanced | None:
    """For a gable or hip roof. `is_simple` says that its members span from ridge to eave with no support between."""
    if not snow.can_be_unbalanced(roof.pitch.rise) or not roof.ground.value:
        return None
    if is_simple and round(eave_to_ridge, 6) <= snow.WIDEST_SIMPLE_ROOF:
        return Unbalanced(snow.simple_leeward_load(roof.edition, roof.ground))
    gamma = snow.density(roof.ground)
    height = roof.drift_height(Given("W", eave_to_ridge, FOOT), gamma)
    surcharge = snow.ridge_surcharge(height, gamma, Given("r", roof.pitch.rise))
    return Unbalanced(roof.balanced, snow.windward_load(roof.balanced), surcharge)


def step_drifts(roof: RoofSnow, step: float, upper: float | None, lower: float | None) -> StepDrifts:
    """`roof` is the lower one. `upper` and `lower` are the lengths of the two roofs, square to the step."""
    gamma = snow.density(roof.ground)
    depth = snow.balanced_depth(roof.balanced, gamma)
    clear = snow.clear_height(Given("h_r", step, FOOT), depth)
    if not roof.ground.value or not snow.can_drift(clear.value, depth.value):
        return StepDrifts(clear, ())
    drifts = []
    if upper:
        height = roof.drift_height(Given("ℓ_u", upper, FOOT), gamma)
        drifts.append(("leeward", snow.step_drift(roof.edition, height, clear, gamma, is_windward=False)))
    if lower:
        height = snow.windward_height(roof.drift_height(Given("ℓ_l", lower, FOOT), gamma))
        drifts.append(("windward", snow.step_drift(roof.edition, height, clear, gamma, is_windward=True)))
    return StepDrifts(clear, tuple(drifts))
