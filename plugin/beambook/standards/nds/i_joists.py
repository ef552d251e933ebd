"""NDS chapter 7: prefabricated wood I-joists. Their reference values are forces and stiffnesses, from the maker."""

from collections.abc import Iterable

from beambook.calc.expression import Given, Step, Term, lesser, product
from beambook.calc.rounding import INCH, NONE, POUND
from beambook.standards.nds import design_values
from beambook.standards.nds.design_values import Value

TABLE = "Table 7.3.1"
BRACED = Given("C_L", 1.0, NONE, "Beam stability factor", "7.3.5")
REPETITIVE = Given("C_r", 1.0, NONE, "Repetitive member factor", "7.3.6")
_NARROW_FLANGE = 1.9  # in


def wet_service(wet: bool) -> Given:
    if wet:
        raise ValueError("I-joists have no wet-service values")
    return Given("C_M", 1.0, NONE, "Wet service factor", "7.3.3")


def temperature(value: Value, fahrenheit: float) -> Given:
    """Moment takes the factor of Fb, EI that of E, and shear, reactions and K that of Fv."""
    return Given("C_t", design_values.temperature(value, fahrenheit, False).value, NONE, "Temperature factor", "7.3.4")


def adjusted(reference: Given, factors: Iterable[Given], name: str) -> Step:
    return Step(f"{reference.symbol}'", product(reference, factors), reference.unit, name, TABLE)


def reaction_between(length: Term, shorter: tuple[Term, Term], longer: tuple[Term, Term], name: str) -> Step:
    """`shorter` and `longer` are each a length of bearing that the maker lists, and its reference reaction."""
    (least, low), (most, high) = shorter, longer
    if not least.value <= length.value <= most.value:
        raise ValueError("a reference reaction is not extrapolated")
    return Step("R_r", low + (high - low) * (length - least) / (most - least), POUND, name, "7.4.1")


def flange_limit(per_inch: Term, length: Term, factors: Iterable[Given]) -> Step:
    """The flange is pressed across its grain, so `factors` have no load duration factor."""
    return Step("R_f'", product(per_inch * length, factors), POUND, "Bearing limit of the flange", "7.4.1")


def limited_reaction(of_joist: Term, of_flange: Term) -> Step:
    return Step("R_allow", lesser(of_joist, of_flange), POUND, "Allowable reaction", "7.4.1")


def shear_stiffness(coefficient: Term) -> Step:
    """`coefficient` is the K of a simple span's shear deflection, 8M/K."""
    return Step("GA", coefficient / 8, POUND, "Shear stiffness", "7.4.5")


def widest_bracing(flange_width: float) -> Given:
    """Makers' reports allow 18 in on a narrow flange, and 24 in on any other."""
    spacing = 18.0 if flange_width <= _NARROW_FLANGE else 24.0
    return Given("ℓ_max", spacing, INCH, "Widest spacing of braces that makers allow", "7.3.5")
