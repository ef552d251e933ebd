"""I-joists side by side, in service: their resistances by NDS chapter 7."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import cached_property

from beambook.calc.check import Check
from beambook.calc.expression import Given, Step, Term
from beambook.calc.rounding import IN_LB, INCH, LB_PER_IN, NONE, PLF, POUND, Unit
from beambook.materials.demands import BeamFinding, Force, Moment
from beambook.materials.i_joist.details import beside_a_support, details
from beambook.materials.i_joist.joist import Joist, JoistGrade
from beambook.materials.i_joist.reactions import JoistSupport, reference_reaction, support_of, through_the_joist
from beambook.materials.remembered import remembered
from beambook.materials.section import Adjusted, Description, Findings, LocalCheck, Requirement, times
from beambook.standards.asce7.load_types import Acting
from beambook.standards.nds import bending, i_joists
from beambook.standards.nds.design_values import DURATIONS, Value, load_duration

LB_IN2 = Unit("lb-in²", 0)
_GLUED_DECK = (
    "Its stiffness is that of the bare joist. Makers' span tables count a glued and nailed deck, so they may allow "
    "this span."
)
Describe = Callable[["JoistSection"], Description]


class JoistSection:
    """Its reference values are of one joist, and its adjusted values of all plies."""

    deflection_clause = "7.4.5"
    shear_relief = 0.0
    can_buckle = True
    edges_interact = False
    is_repetitive = False
    is_cambered = False

    def __init__(self, material: JoistGrade, joist: Joist, plies: int, is_girder: bool, describe: Describe) -> None:
        self._describe = describe
        self._is_girder = is_girder
        self.material = material
        self.size = joist
        self.plies = plies
        values = joist.values
        self.n = Given("n", plies, NONE, "Plies")
        self.depth = Given("d", joist.depth, INCH, "Depth")
        self.b = Given("b", values.bearing_width or joist.width, INCH._replace(decimals=4))
        self.width = self._all_plies(self.b)
        one = Given("w_joist", values.weight, PLF)
        self.self_weight = Step("w_self", self.n * one if plies > 1 else Term(one.value), PLF, "Self-weight")
        self.moment_value = Given("M_r", values.moment, IN_LB)
        self.shear_value = Given("V_r", values.shear, POUND)
        self.ei = Given("EI", values.ei, LB_IN2)
        self.k = Given("K", values.k, POUND)

    @property
    def product(self) -> str:
        material = self.material
        return f"{material.grade} I-joist (own values)".lstrip() if material.values else "I-joist"

    def __str__(self) -> str:
        return (
            f"{times(self.plies, self.size)} {self.product}" if self.material.values else times(self.plies, self.size)
        )

    def _all_plies(self, of_one: Term) -> Term:
        return self.n * of_one if self.plies > 1 else of_one

    def _adjusted(self, reference: Given, factors: tuple[Given, ...], name: str) -> Step:
        if self.plies > 1:
            return i_joists.adjusted(reference, (*factors, self.n), f"{name}, all plies")
        return i_joists.adjusted(reference, factors, name)

    @remembered
    def weight(self, length: float) -> Step:
        return Step("W_total", self.self_weight * Given("L_total", length, INCH) / 12, POUND, "Weight, whole member")

    @remembered
    def factors(self, value: Value) -> tuple[Given, ...]:
        service = self.material.service
        return i_joists.wet_service(service.wet), i_joists.temperature(value, service.temperature)

    @remembered
    def duration(self, acting: Acting) -> Given:
        return load_duration(acting, DURATIONS | dict(self.material.load_duration))

    # Stiffness, NDS 7.4.5.

    @property
    def stiffness_factors(self) -> tuple[Given, ...]:
        return self.factors(Value.E)

    @cached_property
    def bending_stiffness(self) -> Step:
        return self._adjusted(self.ei, self.stiffness_factors, "Adjusted bending stiffness")

    @cached_property
    def shear_coefficient(self) -> Step:
        return self._adjusted(self.k, self.factors(Value.FV), "Adjusted shear coefficient")

    @cached_property
    def shear_stiffness(self) -> Step:
        return i_joists.shear_stiffness(self.shear_coefficient)

    # Moment, NDS 7.3.

    def bending(self, moment: Moment) -> BeamFinding:
        if moment.given.value < 0:
            moment = moment._replace(given=Given("M", -moment.given.value, IN_LB, "Negative moment"))
        return moment.finding(Check(moment.given, *self._allowed_moment(moment.acting)))

    @remembered
    def _allowed_moment(self, acting: Acting) -> Adjusted:
        factors = (self.duration(acting), *self.factors(Value.FB), i_joists.BRACED, i_joists.REPETITIVE)
        return self._adjusted(self.moment_value, factors, "Adjusted moment value"), factors

    def slenderness(self, moment: Moment) -> Check | None:
        """Makers publish nothing from which to work out C_L, so a flange in compression fails unless it is braced.

        The check is given only where it fails: the usual braces at 24 in would read as a ratio of 1.
        """
        check = Check(bending.unbraced_length(round(moment.unbraced, 6)), i_joists.widest_bracing(self.size.width))
        return None if check.ok else check

    # Shear, NDS 7.4.7.

    def shear(self, force: Given, acting: Acting) -> Check:
        return Check(force, *self._allowed_shear(acting))

    @remembered
    def _allowed_shear(self, acting: Acting) -> Adjusted:
        factors = (self.duration(acting), *self.factors(Value.FV))
        return self._adjusted(self.shear_value, factors, "Adjusted shear value"), factors

    # Reactions, NDS 7.4.1.

    @property
    def at_supports(self) -> Mapping[str, LocalCheck]:
        return {"bearing": self.bearing}

    @property
    def under_loads(self) -> Mapping[str, LocalCheck]:
        return {}

    def crushing_value(self, length: float, past: float) -> None:
        return None

    def carried(self, reaction: Force) -> Force:
        return through_the_joist(reaction)

    def bearing(self, force: Force) -> BeamFinding:
        force = self.carried(force)
        return force.finding(Check(force.given, *self._allowed_reaction(support_of(self.size, force), force.acting)))

    @remembered
    def _allowed_reaction(self, support: JoistSupport, acting: Acting) -> Adjusted:
        factors = (self.duration(acting), *self.factors(Value.FV))
        allowed = self._adjusted(reference_reaction(self.size, support), factors, "Adjusted reaction value")
        if per_inch := self.size.values.flange_bearing:
            of_plies = self._all_plies(Given("q_f", per_inch, LB_PER_IN))
            flange = i_joists.flange_limit(of_plies, Given("ℓ_b", support.length, INCH), self.factors(Value.FC_PERP))
            allowed = i_joists.limited_reaction(allowed, flange)
        return allowed, factors

    # For reports.

    def why_it_fails(self, fails: Callable[[str], bool], forces: Iterable[Force]) -> Iterator[str]:
        if fails("deflection_live") or fails("deflection_total"):
            yield _GLUED_DECK
        if any(map(fails, ("shear", "bearing", "plate"))):
            yield from beside_a_support(list(forces))

    def cautions(self, findings: Findings) -> Iterator[str]:
        yield from self.size.cautions

    def requirements(self, findings: Findings, forces: Iterable[Force]) -> Iterator[Requirement]:
        return details(self.size, self.plies, list(forces), self.material.service, self._is_girder)

    def values(self) -> dict[str, float]:
        return {
            **{given.symbol.replace("_", ""): given.value for given in (self.moment_value, self.shear_value)},
            **{given.symbol: given.value for given in (self.ei, self.k)},
            "EI_adjusted": self.bending_stiffness.value,
            "depth": self.size.depth,
            "flange_width": self.size.width,
        }

    @property
    def description(self) -> Description:
        return self._describe(self)
