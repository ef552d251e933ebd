"""Plies of solid rectangular wood in service: their properties, and their resistances by NDS chapter 3."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import cached_property, partial

from beambook.calc.check import Check
from beambook.calc.expression import Given, Step, Term, cos, product
from beambook.calc.rounding import FT3, IN2, IN3, IN4, INCH, NONE, PLF, POUND, PSI
from beambook.inputs.problems import Refusal
from beambook.materials.demands import BRACED, NEGATIVE, BeamFinding, Force, Moment
from beambook.materials.remembered import remembered
from beambook.materials.section import Adjusted, Description, Findings, LocalCheck, Requirement, times
from beambook.materials.wood.material import Wood
from beambook.materials.wood.reference import Reference
from beambook.materials.wood.size import WoodSize
from beambook.standards.asce7.load_types import Acting
from beambook.standards.nds import bearing, bending, notches, shear
from beambook.standards.nds.bending import LoadShape
from beambook.standards.nds.design_values import DURATIONS, Value, adjusted, load_duration


class WoodSection(ABC):
    """`b` and `depth` are one ply's as it is laid, so they swap for flat use.

    `area`, `modulus` and `inertia` are of all plies, about the axis of bending.
    """

    table: str
    """The table that says which factors apply."""

    factors_at_a_cut: tuple[Given, ...] = ()
    """The factors that shear takes at a notch, beside its usual ones."""

    def __init__(self, wood: Wood, reference: Reference, size: WoodSize, plies: int, is_girder: bool = False) -> None:
        self.wood = wood
        self.size = size
        self.plies = plies
        self.reference = reference
        # A default is meant for the joists of a folder, and is passed over for the girder that carries them.
        self.shares_load = wood.repetitive and (wood.always_repetitive or plies >= 3 or not is_girder)
        breadth, depth = (size.depth, size.width) if wood.flat else (size.width, size.depth)
        self.b = b = Given("b", breadth, INCH._replace(decimals=4), "Width of one ply")
        self.depth = d = Given("d", depth, INCH, "Depth")
        self.n = Given("n", plies, NONE, "Plies")
        along, across = ("y", "x") if wood.flat else ("x", "y")
        self.properties = {
            step.symbol: step
            for step in (
                Step("A", b * d, IN2, "Area"),
                Step(f"S_{along}", b * d**2 / 6, IN3, "Section modulus"),
                Step(f"S_{across}", d * b**2 / 6, IN3, "Section modulus, other axis"),
                Step(f"I_{along}", b * d**3 / 12, IN4, "Moment of inertia"),
                Step(f"I_{across}", d * b**3 / 12, IN4, "Moment of inertia, other axis"),
            )
        }
        self.width = self.all_plies(b)
        self.area = self.all_plies(self.properties["A"])
        self.modulus = self.all_plies(self.properties[f"S_{along}"])
        self.inertia = self.all_plies(self.properties[f"I_{along}"])
        self.density = wood.density(self.reference)
        self.self_weight = Step("w_self", self.density * self.area / 144, PLF, "Self-weight")
        self.breadth_against_buckling = self.width if wood.plies_act_together else b
        self.can_buckle = d.value > self.breadth_against_buckling.value
        self.edges_interact = False
        self.deflection_clause = "3.5.1"
        self.shear_relief = d.value

    # What each family supplies.

    @property
    @abstractmethod
    def description(self) -> Description: ...

    @abstractmethod
    def service_factors(self, value: Value) -> tuple[Given | None, ...]:
        """C_M, C_t and then any others on `value` that are the same under every load. None is left out."""

    @abstractmethod
    def footnotes(self) -> Iterator[str]:
        """Yield the notes under the table of factors."""

    @abstractmethod
    def deepest_cut(self, in_tension: bool, beyond: notches.Beyond) -> Step:
        """Raises a Refusal if it may be cut at its ends only, and this is not one."""

    def refuse_a_cut_before(self, beyond: notches.Beyond) -> None:
        if beyond is not notches.Beyond.NOTHING:
            cause = f"The NDS allows a cut in {self.wood.words} only at its end, not at a support with an overhang"
            raise Refusal(f"{cause}. Leave it uncut there, on a beveled plate if it slopes.", "bearing")

    def takes_a_cut_within_the_span(self, depth: float) -> bool:
        """Say whether its tension face may have a notch of this depth away from the bearing."""
        return False

    def longest_cut_on_top(self, of_any_wood: Step, left: Term) -> Step:
        return of_any_wood

    def flat_use(self, value: Value) -> Given | None:
        """The factor that it takes if it is laid flat."""
        return None

    def volume_factor(self, moment: Moment) -> Given | None:
        return None

    @property
    def product(self) -> str:
        own = "(own values)" if self.wood.values else ""
        return " ".join(filter(None, (*self.product_words(), own)))

    def product_words(self) -> tuple[str, ...]:
        return self.reference.species, self.reference.grade, self.wood.words

    @property
    def shear_stiffness(self) -> Term | None:
        """A published E allows for shear already, unless the family says otherwise."""
        return None

    @property
    def is_cambered(self) -> bool:
        return False

    def cautions(self, findings: Findings) -> Iterator[str]:
        yield from self.reference.cautions

    # Properties and adjusted values.

    def __str__(self) -> str:
        return f"{times(self.plies, self.size)} {self.product}{', flat' if self.wood.flat else ''}"

    def all_plies(self, of_one: Term) -> Term:
        return self.n * of_one if self.plies > 1 else of_one

    def weight_over(self, length: Given, suffix: str, words: str) -> Step:
        volume = Step(f"V_{suffix}", self.area * length / Term(12) ** 3, FT3, f"Volume, {words}")
        return Step(f"W_{suffix}", self.density * volume, POUND, f"Weight, {words}")

    @remembered
    def weight(self, length: float) -> Step:
        return self.weight_over(Given("L_total", length, INCH), "total", "whole member")

    @remembered
    def factors(self, value: Value) -> tuple[Given, ...]:
        return tuple(filter(None, self.service_factors(value)))

    @remembered
    def duration(self, acting: Acting) -> Given:
        return load_duration(acting, DURATIONS | dict(self.wood.load_duration))

    @property
    def stiffness_factors(self) -> tuple[Given, ...]:
        return self.factors(Value.E)

    @cached_property
    def e(self) -> Step:
        e = Given("E", self.reference.e, PSI)
        return adjusted(e, self.stiffness_factors, "Adjusted modulus of elasticity", self.table)

    @cached_property
    def e_min(self) -> Step:
        if self.reference.e_min is None:
            raise Refusal(
                f"No Emin is published for {self.reference.grade}, and an edge in compression that is not braced "
                "throughout needs one. Write `braced` for that edge, or give `values`.",
                "lateral_support",
            )
        e_min = Given("E_min", self.reference.e_min, PSI)
        return adjusted(e_min, self.stiffness_factors, "Adjusted modulus for stability", self.table)

    @cached_property
    def bending_stiffness(self) -> Term:
        return self.e * self.inertia

    @property
    def is_repetitive(self) -> bool:
        return any(factor.symbol == "C_r" and factor.value > 1 for factor in self.factors(Value.FB))

    # Bending, NDS 3.3.

    def bending(self, moment: Moment) -> BeamFinding:
        stress = bending.bending_stress(moment.given, self.modulus)
        slenderness = self.slenderness_ratio(moment.unbraced, moment.shape)
        duration, volume = self.duration(moment.acting), self.volume_factor(moment)
        value, factors = self.bending_value(moment.peak.sense, duration, slenderness, volume)
        return moment.finding(Check(stress, value, factors))

    def slenderness(self, moment: Moment) -> Check | None:
        ratio = self.slenderness_ratio(moment.unbraced, moment.shape)
        return Check(ratio, bending.MOST_SLENDER) if ratio else None

    @remembered
    def slenderness_ratio(self, unbraced: float, shape: LoadShape) -> Step | None:
        """None if it cannot buckle: its compression edge is held throughout, or it is no deeper than broad."""
        if unbraced == BRACED or not self.can_buckle:
            return None
        effective = bending.effective_length(bending.unbraced_length(unbraced), self.depth, shape)
        return bending.slenderness_ratio(effective, self.depth, self.breadth_against_buckling)

    @remembered
    def bending_value(self, sense: int, duration: Given, slenderness: Step | None, volume: Given | None) -> Adjusted:
        """A volume factor above 1 is part of Fb*. Any other competes with the stability factor."""
        raising, competing = (volume, None) if volume and volume.value > 1 else (None, volume)
        fb_star = self.value_before_stability(sense, duration, raising)
        stability = self.stability_factor(slenderness, fb_star) if slenderness else bending.STABLE
        service = self.factors(Value.FB)
        flat_use = [factor for factor in service if factor.symbol == "C_fu"]
        value = bending.bending_value(fb_star, stability, competing, flat_use, self.table)
        return value, (duration, *service[:2], stability, *([volume] if volume else []), *service[2:])

    @remembered
    def value_before_stability(self, sense: int, duration: Given, volume: Given | None) -> Step:
        service = [factor for factor in self.factors(Value.FB) if factor.symbol != "C_fu"]
        factors = [duration, *service, *([volume] if volume else [])]
        return bending.value_before_stability(self.reference_bending_value(sense), factors)

    @remembered
    def stability_factor(self, slenderness: Step, fb_star: Step) -> Step:
        return bending.stability_factor(self.critical_buckling_value(slenderness), fb_star)

    @remembered
    def critical_buckling_value(self, slenderness: Step) -> Step:
        return bending.critical_buckling_value(self.e_min, slenderness)

    def reference_bending_value(self, sense: int) -> Given:
        """Glulam is often weaker with its top in tension."""
        if sense == NEGATIVE and self.reference.fb_neg:
            return Given("F_b,neg", self.reference.fb_neg, PSI)
        return Given("F_b", self.reference.fb, PSI)

    # Shear, NDS 3.4.

    def shear(self, force: Given, acting: Acting) -> Check:
        return Check(shear.shear_stress(force, self.area, self.wood.code), *self.shear_value(acting))

    @remembered
    def shear_value(self, acting: Acting) -> Adjusted:
        factors = (self.duration(acting), *self.factors(Value.FV))
        return adjusted(self.reference_shear_value, factors, "Adjusted shear value", self.table), factors

    @property
    def reference_shear_value(self) -> Given:
        return Given("F_v", self.reference.fv, PSI)

    # Bearing, NDS 3.10.

    @property
    def at_supports(self) -> Mapping[str, LocalCheck]:
        return {"bearing": self.bearing}

    @property
    def under_loads(self) -> Mapping[str, LocalCheck]:
        return {}

    def bearing(self, force: Force) -> BeamFinding:
        """With no level seat cut in it, a sloped member bears on its edge with the part of the force square to it."""
        length, reaction = Given("ℓ_b", force.length, INCH), force.given
        if force.angle and force.seat and force.seat.birdsmouth:
            value, factors = self.seat_value(force.angle, force.acting)
            required = bearing.required_length(reaction, self.width, value)
            check = Check(bearing.bearing_stress(reaction, self.width, length), value, factors)
            return force.finding(check, lambda: [required])
        if force.angle:
            reaction = Step("R_n", reaction * cos(force.angle), POUND, "Its part square to the member")
        check = Check(
            bearing.bearing_stress(reaction, self.width, length), *self.bearing_value(force.length, force.past)
        )
        return force.finding(check, partial(self.required_bearing, reaction))

    def seat_value(self, angle: Given, acting: Acting) -> Adjusted:
        """Return the bearing value of a birdsmouth, which takes no C_b. Where Fc is not known, it is Fc⊥."""
        across, factors = self.bearing_value(6.0, 0.0)
        if not self.reference.fc:
            return across, factors
        along = product(Given("F_c", self.reference.fc, PSI), (self.duration(acting), *self.factors(Value.FC)))
        fc_star = Step("F_c*", along, PSI, "Compression value along the grain", "3.10.1")
        return bearing.value_at_an_angle(fc_star, across, angle), factors

    @remembered
    def bearing_value(self, length: float, past: float) -> Adjusted:
        factors = (*self.factors(Value.FC_PERP), bearing.bearing_area_factor(Given("ℓ_b", length, INCH), past))
        reference = Given("F_c⊥", self.reference.fc_perp, PSI)
        return adjusted(reference, factors, "Adjusted bearing value", self.table), factors

    def crushing_value(self, length: float, past: float) -> Adjusted:
        return self.bearing_value(length, past)

    def required_bearing(self, reaction: Given) -> list[Given]:
        value = product(Given("F_c⊥", self.reference.fc_perp, PSI), self.factors(Value.FC_PERP))
        return [bearing.required_length(reaction, self.width, value)]

    # For reports.

    def carried(self, reaction: Force) -> Force:
        return reaction

    def why_it_fails(self, fails: Callable[[str], bool], forces: Iterable[Force]) -> Iterable[str]:
        return ()

    def requirements(self, findings: Findings, forces: Iterable[Force]) -> Iterator[Requirement]:
        if self.plies > 1:
            purpose = "act as one member against buckling" if self.wood.plies_act_together else "share the load equally"
            yield Requirement(f"Fasten the {self.plies} plies so that they {purpose}.", "fasten plies")

    def values(self) -> dict[str, float]:
        properties = {symbol.replace("_", ""): step.value for symbol, step in self.properties.items()}
        return properties | {"density": self.density.value, "E_adjusted": self.e.value}
