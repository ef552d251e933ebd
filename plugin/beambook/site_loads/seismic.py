"""The site's design earthquake, and its forces on a building."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from beambook.calc.expression import Given, Step
from beambook.calc.rounding import FOOT, NONE
from beambook.site_loads.building import Building, Story
from beambook.site_loads.scope import TYPE_ALL, RefusalAt
from beambook.site_loads.site import Site, SiteSeismic
from beambook.site_loads.weights import StoryWeight, story_weights
from beambook.site_loads.wind import TALLEST
from beambook.standards.asce7 import seismic
from beambook.standards.asce7.edition import Asce7
from beambook.standards.asce7.seismic import FORCE, G

_TYPE_DESIGN_VALUES = "Give the site's `SDS`, `SD1` and `S1`, from the ASCE Hazard Tool."


class Earthquake(NamedTuple):
    """What holds for every building and member on the site. `coefficients` are F_a and F_v, where they were used."""

    edition: Asce7
    site: SiteSeismic
    coefficients: tuple[Given, ...]
    sds: Given
    sd1: Given
    s1: Given
    category: str
    r: Given
    rho: Given
    omega: Given
    cd: Given


class SeismicLevel(NamedTuple):
    """At the top of a story, in pounds at strength level and before ρ. `height` is from the base."""

    story: Story
    weight: StoryWeight
    height: float
    force: Step
    shear: float
    diaphragm: Step


class SeismicLoads(NamedTuple):
    """`levels` run from the top down. The forces are the same along both axes."""

    earthquake: Earthquake
    building: Building
    period: Step
    coefficient: Step
    weight: Given
    base_shear: Step
    exponent: Given
    levels: tuple[SeismicLevel, ...]

    def level(self, story: str) -> SeismicLevel:
        return next(level for level in self.levels if level.story.name == story)


def earthquake_at(site: Site) -> Earthquake | None:
    """None if the site has no seismic values. Raises a RefusalAt if they do not fit the edition."""
    typed, edition = site.seismic, site.edition
    if typed is None:
        return None
    if len(typed.site_class) > 1 and edition is not Asce7.E22:
        raise RefusalAt(f"{edition} has no site class {typed.site_class}. Check the project's `code`.", typed.line)
    s1 = Given("S_1", typed.s1, G, "Mapped acceleration at 1 s", "11.4")
    coefficients: tuple[Given, ...] = ()
    if typed.sds is not None and typed.sd1 is not None:
        sds = Given("S_DS", typed.sds, G, "Design acceleration at short periods", "11.4")
        sd1 = Given("S_D1", typed.sd1, G, "Design acceleration at 1 s", "11.4")
    elif edition is Asce7.E22 or typed.ss is None:
        raise RefusalAt(f"ASCE 7-22 has no site coefficients to apply to `Ss`. {_TYPE_DESIGN_VALUES}", typed.line)
    else:
        coefficients = seismic.site_coefficients(
            edition, typed.site_class or "D", typed.ss, typed.s1, typed.has_soils_report
        )
        ss = Given("S_S", typed.ss, G, "Mapped acceleration at short periods", "11.4")
        sds = seismic.short_period_acceleration(coefficients[0], ss)
        sd1 = seismic.one_second_acceleration(coefficients[1], s1)
    category = seismic.design_category(sds.value, sd1.value, s1.value)
    rho = typed.rho or seismic.usual_redundancy(category)
    if typed.is_capped:
        _check_cap(edition, typed, rho)
    return Earthquake(
        edition,
        typed,
        coefficients,
        sds,
        sd1,
        s1,
        category,
        Given("R", typed.r, NONE, "Response modification coefficient", "Table 12.2-1"),
        Given("ρ", rho, NONE, "Redundancy factor", "12.3.4"),
        Given("Ω_0", typed.omega, NONE, "Overstrength factor", "Table 12.2-1"),
        Given("C_d", typed.cd, NONE, "Deflection amplification factor", "Table 12.2-1"),
    )


def _check_cap(edition: Asce7, typed: SiteSeismic, rho: float) -> None:
    if edition is Asce7.E10:
        cause = "" if typed.ss else "Under ASCE 7-10 it limits `Ss`, so give that in place of `SDS` and `SD1`"
    elif rho != 1:
        cause = "It needs `rho: 1.0`"
    elif typed.site_class == "E":
        cause = "It does not apply in site class E"
    else:
        cause = "It needs an `R` of 3 or more" if edition is Asce7.E22 and typed.r < 3 else ""
    if cause:
        raise RefusalAt(f"`cap` claims the limit of 12.8.1.3. {cause}. Or remove `cap`.", typed.line)


def _acceleration_for_shear(earthquake: Earthquake) -> Given:
    typed = earthquake.site
    if not typed.is_capped:
        return earthquake.sds
    if earthquake.edition is not Asce7.E10:
        return seismic.capped_acceleration(earthquake.sds)
    return seismic.acceleration_of_capped_map(earthquake.coefficients[0], Given("S_S", typed.ss or 0, G))


def response_coefficient(earthquake: Earthquake, period: Step) -> Step:
    if earthquake.category == "A":
        return seismic.integrity_coefficient(earthquake.edition)
    typed, r, sds = earthquake.site, earthquake.r, _acceleration_for_shear(earthquake)
    is_limited = seismic.may_limit_by_period(earthquake.edition, typed.site_class, typed.s1)
    if not is_limited and typed.site_class == "E" and period.value > earthquake.sd1.value / earthquake.sds.value:
        cure = "Leave out `site_class`, and type the `SDS`, `SD1` and `S1` of that study."
        raise RefusalAt(f"At this period, 11.4.8 asks for a ground motion study of a class E site. {cure}", typed.line)
    upper = seismic.upper_limit(earthquake.sd1, period, r) if is_limited else None
    return seismic.response_coefficient(seismic.plateau(sds, r), upper, seismic.lower_limit(sds, earthquake.s1, r))


def seismic_on(site: Site, building: Building) -> SeismicLoads | None:
    """None if the site has no seismic values. Raises a RefusalAt. The building's dead loads must be filled in."""
    if (earthquake := earthquake_at(site)) is None:
        return None
    if (height := building.mean_roof_height) > TALLEST:
        message = f"The mean roof height is {height:.1f} ft, over the limit of {TALLEST} ft. {TYPE_ALL}"
        raise RefusalAt(message, building.line)
    weights = story_weights(site, building)
    if weightless := next((weight.story for weight in weights if weight.total <= 0), None):
        raise RefusalAt(f"The story `{weightless.name}` weighs nothing. Check its loads.", weightless.line)
    period = seismic.approximate_period(Given("h_n", height, FOOT))
    coefficient = response_coefficient(earthquake, period)
    total = Given("W", sum(weight.total for weight in weights), FORCE, "Seismic weight", "12.7.2")
    shear = seismic.base_shear(coefficient, total)
    k = Given("k", 0) if earthquake.category == "A" else seismic.distribution_exponent(period.value)
    levels = tuple(_levels(earthquake, building, weights, shear, k))
    return SeismicLoads(earthquake, building, period, coefficient, total, shear, k, levels)


def _levels(
    earthquake: Earthquake, building: Building, weights: Sequence[StoryWeight], base_shear: Step, k: Given
) -> Iterator[SeismicLevel]:
    totals = [Given(f"w_{number}", weight.total, FORCE) for number, weight in enumerate(weights, 1)]
    heights = [Given(f"h_{n}", building.top_of(weight.story), FOOT) for n, weight in enumerate(weights, 1)]
    forces = seismic.level_forces(base_shear, totals, heights, k)
    shear = weight_above = 0.0
    for weight, total, height, force in zip(weights, totals, heights, forces, strict=True):
        shear, weight_above = shear + force.value, weight_above + total.value
        if earthquake.category == "A":
            diaphragm = Step("F_px", force, FORCE, "Diaphragm force", "11.7")
        else:
            sums = Given("V_x", shear, FORCE), Given("W_x", weight_above, FORCE)
            diaphragm = seismic.diaphragm_force(*sums, total, earthquake.sds, force)
        yield SeismicLevel(weight.story, weight, height.value, force, shear, diaphragm)
