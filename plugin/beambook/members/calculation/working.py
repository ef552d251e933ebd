"""Working a calculation out, with the dimension of every value checked."""

import math
import operator
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from fractions import Fraction
from functools import reduce
from typing import NamedTuple

from beambook.calc import expression
from beambook.calc.check import Check
from beambook.calc.expression import PI, Binary, Converted, ConvertedStep, Term
from beambook.calc.rounding import quantity
from beambook.inputs.problems import InputError, Problem, Refusal, suggestion
from beambook.members.calculation.model import Calculation, TypedCheck
from beambook.members.calculation.parser import Formula, Number, Operation
from beambook.members.calculation.units import ANGLE, FORCE, NUMBER, UNIT_NAMES, Dimension, Scale, scale_of, usual_unit

_LARGEST, _SMALLEST = 1e15, 1e-9
_OF_AN_ANGLE = {"sin": expression.sin, "cos": expression.cos, "tan": expression.tan}
_OF_TWO_ALIKE: dict[str, Callable[[float, float], float]] = {
    "+": operator.add,
    "-": operator.sub,
    "min": min,
    "max": max,
}
_GREEK = {"alpha": "α", "beta": "β", "gamma": "γ", "delta": "δ", "Delta": "Δ", "theta": "θ", "lambda": "λ", "mu": "μ"}
_GREEK |= {"rho": "ρ", "sigma": "σ", "tau": "τ", "phi": "φ", "Omega": "Ω"}


class Value(NamedTuple):
    """`scale` is the unit that it was typed in, or that its step is printed in."""

    term: Term
    dimension: Dimension
    scale: Scale | None = None


def symbol_of(name: str) -> str:
    head, _, rest = name.removesuffix("'").partition("_")
    head = _GREEK.get(head, head)
    return (f"<{head}>" if head[1:] else head) + f"_{rest.replace('_', ',')}" * bool(rest) + "'" * name.endswith("'")


def names_in(formula: Formula | None) -> Iterator[str]:
    if isinstance(formula, str):
        yield formula
    elif isinstance(formula, Operation):
        yield from (name for operand in formula.operands for name in names_in(operand))


class Worked:
    """`steps` are in working order: each after those that it uses. Raises an InputError at the line of a fault."""

    def __init__(self, calculation: Calculation) -> None:
        self._calculation = calculation
        self._typed = {step.name: step for step in calculation.steps}
        self._values: dict[str, Value] = {}
        self.steps: dict[str, ConvertedStep] = {}
        for step in calculation.steps:
            self._work_out(step.name, ())
        self.checks = {each.name: self._check(each) for each in calculation.checks}

    def dimension_of(self, name: str) -> Dimension:
        return self._values[name].dimension

    @contextmanager
    def _at(self, key: str, name: str, line: int) -> Iterator[None]:
        try:
            yield
        except (ValueError, ArithmeticError) as error:
            told = {
                ZeroDivisionError: "It divides by zero.",
                OverflowError: "The result is too large.",
                Refusal: str(error),
            }
            message = told.get(
                type(error), "It has no value: check for a root of a negative figure, or a tangent of 90°."
            )
            raise InputError(
                [Problem(self._calculation.keys.entries[key].file, line, f"`{name}`: {message}")]
            ) from None

    def _work_out(self, name: str, waiting: tuple[str, ...]) -> None:
        if name in self._values:
            return
        step = self._typed[name]
        with self._at("steps", name, step.line):
            if name in waiting:
                raise Refusal(
                    f"The steps use each other in a loop: {' → '.join((*waiting[waiting.index(name) :], name))}."
                )
        for used in names_in(step.formula):
            if used in self._typed:
                self._work_out(used, (*waiting, name))
        with self._at("steps", name, step.line):
            value = self._value(step.formula) if step.formula is not None else self._linked(name)
            scale = scale_of(step.unit) if step.unit else value.scale or usual_unit(value.dimension)
            if scale.dimension != value.dimension:
                raise Refusal(f"It is {value.dimension}, and so cannot be given in {scale.unit.text}.")
            symbol = symbol_of(name)
            self.steps[name] = ConvertedStep(symbol, value.term, scale.unit, scale.size, step.note, step.clause)
            self._values[name] = Value(
                Converted(symbol, value.term.value, scale.unit, scale.size), value.dimension, scale
            )

    def _linked(self, name: str) -> Value:
        (force,) = (load.figure for load in self._calculation.loads if load.label == name and load.figure is not None)
        return Value(Term(force), FORCE)

    def _check(self, typed: TypedCheck) -> Check:
        with self._at("checks", typed.name, typed.line):
            demand, capacity = self._value(typed.demand), self._value(typed.capacity)
            if demand.dimension != capacity.dimension:
                raise Refusal(f"It compares what is {demand.dimension} with what is {capacity.dimension}.")
            scale = demand.scale or capacity.scale or usual_unit(demand.dimension)
            sides = [
                ConvertedStep(
                    symbol_of(formula) if formula in self._typed and isinstance(formula, str) else f"<{word}>",
                    value.term,
                    scale.unit,
                    scale.size,
                )
                for formula, value, word in ((typed.demand, demand, "demand"), (typed.capacity, capacity, "limit"))
            ]
            if sides[0].value < 0 or sides[1].value <= 0:
                figures = " with ".join(quantity(side.value, side.unit) for side in sides)
                raise Refusal(
                    f"It compares {figures}. A ratio needs a demand of zero or more, and a limit above zero. Use `abs`."
                )
            return Check(sides[0], sides[1])

    def _value(self, formula: Formula) -> Value:
        if isinstance(formula, str):
            return self._named(formula)
        if isinstance(formula, Number):
            scale = scale_of(formula.unit)
            _refuse_if_extreme(formula.value)
            is_plain = not formula.unit and formula.value >= 0
            term = (
                Term(formula.value) if is_plain else Converted("", formula.value * scale.size, scale.unit, scale.size)
            )
            return Value(term, scale.dimension, scale if formula.unit else None)
        found = _operated(formula.sign, [self._value(operand) for operand in formula.operands])
        if not abs(found.term.value) <= _LARGEST:
            raise OverflowError
        return found

    def _named(self, name: str) -> Value:
        if name in ("pi", "π"):
            return Value(PI, NUMBER)
        if name not in self._values:
            hint = (
                f" A unit comes only after a number, like `1 {name}`."
                if name in UNIT_NAMES
                else suggestion(name, self._typed)
            )
            raise Refusal(f"No step is named `{name}`.{hint}")
        return self._values[name]


def _refuse_if_extreme(typed: float) -> None:
    if typed and not _SMALLEST <= abs(typed) <= _LARGEST:
        raise Refusal("A number is outside the range of 1e-9 to 1e15.")


def _operated(sign: str, values: list[Value]) -> Value:
    first, last = values[0], values[-1]
    if sign == "-" and not values[1:]:
        return Value(0 - first.term, first.dimension)
    if sign in _OF_TWO_ALIKE:
        typed = [value for value in values if type(value.term) is not Term or value.term.value] or values  # 0 fits any
        if other := next((value for value in typed if value.dimension != typed[0].dimension), None):
            raise Refusal(
                f"`{sign}` joins what is {typed[0].dimension} and what is {other.dimension}. Check the units."
            )
        term = reduce(lambda left, right: Binary(_OF_TWO_ALIKE[sign], left, right), (value.term for value in values))
        return Value(term, typed[0].dimension)
    if sign == "*":
        return Value(first.term * last.term, first.dimension.times(last.dimension))
    if sign == "/":
        return Value(first.term / last.term, first.dimension.times(last.dimension.to_the(-1)))
    if sign == "^":
        return Value(first.term**last.term, _raised(first.dimension, last))
    if sign == "sqrt":
        return Value(expression.sqrt(first.term), first.dimension.to_the(Fraction(1, 2)))
    if sign == "abs":
        return Value(abs(first.term), first.dimension)
    if first.dimension != ANGLE:
        raise Refusal(f"`{sign}` takes an angle, like `30 deg`, but this is {first.dimension}.")
    return Value(_OF_AN_ANGLE[sign](first.term), NUMBER)


def _raised(base: Dimension, power: Value) -> Dimension:
    if power.dimension != NUMBER:
        raise Refusal(f"A power is a plain number, but this is {power.dimension}.")
    exact = Fraction(power.term.value).limit_denominator(100)
    if any(base) and (abs(exact) > 12 or not math.isclose(exact, power.term.value, rel_tol=1e-9)):
        raise Refusal("A value with a unit takes a simple power, like `2` or `(1/3)`. Divide it by its unit first.")
    return base.to_the(exact)
