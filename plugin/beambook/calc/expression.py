"""An expression that knows its value and remembers how it was reached.

Arithmetic on terms is done at once and raises as floats do; nothing is turned into text until a report asks.
"""

from __future__ import annotations

import math
import operator
from collections.abc import Callable, Iterable, Iterator
from functools import lru_cache, reduce

from beambook.calc.rounding import NONE, Unit


class Term:
    """A bare number, and the base of everything that can stand in a formula."""

    __slots__ = ("value",)

    def __init__(self, value: float) -> None:
        self.value = value

    def __add__(self, other: Term | float) -> Term:
        return Binary(operator.add, self, other)

    def __radd__(self, other: float) -> Term:
        return Binary(operator.add, _constant(other), self)

    def __sub__(self, other: Term | float) -> Term:
        return Binary(operator.sub, self, other)

    def __rsub__(self, other: float) -> Term:
        return Binary(operator.sub, _constant(other), self)

    def __mul__(self, other: Term | float) -> Term:
        return Binary(operator.mul, self, other)

    def __rmul__(self, other: float) -> Term:
        return Binary(operator.mul, _constant(other), self)

    def __truediv__(self, other: Term | float) -> Term:
        return Binary(operator.truediv, self, other)

    def __rtruediv__(self, other: float) -> Term:
        return Binary(operator.truediv, _constant(other), self)

    def __pow__(self, other: Term | float) -> Term:
        return Binary(math.pow, self, other)

    def __rpow__(self, other: float) -> Term:
        return Binary(math.pow, _constant(other), self)

    def __abs__(self) -> Term:
        return Unary(abs, self)


_constant = lru_cache(maxsize=256, typed=True)(Term)  # formulas share the few numbers that they are written with


class Binary(Term):
    __slots__ = ("function", "left", "right")

    def __init__(self, function: Callable[[float, float], float], left: Term, right: Term | float) -> None:
        self.function = function
        self.left = left
        self.right = right = right if isinstance(right, Term) else _constant(right)
        self.value = function(left.value, right.value)


class Unary(Term):
    __slots__ = ("function", "operand")

    def __init__(self, function: Callable[[float], float], operand: Term) -> None:
        self.function = function
        self.operand = operand
        self.value = function(operand.value)


class Given(Term):
    """A named figure: an input, a table value or a result of the solver.

    `symbol` is a letter, then optionally `_` and a subscript, then optionally `'` or `*`: `F_b'`.
    """

    __slots__ = ("clause", "name", "symbol", "unit")

    def __init__(self, symbol: str, value: float, unit: Unit = NONE, name: str = "", clause: str = "") -> None:
        if not math.isfinite(value):
            raise ArithmeticError(f"{symbol} is not a finite number")
        self.symbol = symbol
        self.value = value
        self.unit = unit
        self.name = name
        self.clause = clause


class Step(Given):
    """A named figure that a formula gives: one line of working. A bare `Term` as the formula states a figure."""

    __slots__ = ("formula",)

    def __init__(self, symbol: str, formula: Term, unit: Unit = NONE, name: str = "", clause: str = "") -> None:
        Given.__init__(self, symbol, formula.value, unit, name, clause)
        self.formula = formula


class Converted(Given):
    """A figure that is printed with its own unit, which is `scale` of the units that its `value` is in.

    With no symbol it is printed as that figure on both sides of a line.
    """

    __slots__ = ("scale",)

    def __init__(self, symbol: str, value: float, unit: Unit, scale: float) -> None:
        Given.__init__(self, symbol, value, unit)
        self.scale = scale


class ConvertedStep(Step):
    """A step whose `value` is in its own unit, which is `scale` of the units of its formula."""

    __slots__ = ("scale",)

    def __init__(self, symbol: str, formula: Term, unit: Unit, scale: float, name: str = "", clause: str = "") -> None:
        Step.__init__(self, symbol, formula, unit, name, clause)
        self.value = formula.value / scale
        self.scale = scale


PI = Given("π", math.pi, Unit("", 4))


def sqrt(term: Term) -> Term:
    return Unary(math.sqrt, term)


def lesser(first: Term, second: Term | float) -> Term:
    return Binary(min, first, second)


def greater(first: Term, second: Term | float) -> Term:
    return Binary(max, first, second)


def sine_of(degrees: float) -> float:
    return math.sin(math.radians(degrees))


def cosine_of(degrees: float) -> float:
    return math.cos(math.radians(degrees))


def tangent_of(degrees: float) -> float:
    if abs(cosine_of(degrees)) < 1e-12:
        raise ValueError("a right angle has no tangent")
    return math.tan(math.radians(degrees))


def tan(degrees: Term) -> Term:
    return Unary(tangent_of, degrees)


def sin(degrees: Term) -> Term:
    return Unary(sine_of, degrees)


def cos(degrees: Term) -> Term:
    return Unary(cosine_of, degrees)


def total(terms: Iterable[Term]) -> Term:
    terms = list(terms)
    return reduce(operator.add, terms) if terms else Term(0)


def product(first: Term, factors: Iterable[Term]) -> Term:
    for factor in factors:
        first = first * factor
    return first


def steps_behind(terms: Iterable[Term], known: Iterable[Term] = ()) -> Iterator[Step]:
    """Every step that leads to `terms`, once, in working order. Steps in `known` are taken as shown already."""
    seen = set(known)

    def visit(term: Term) -> Iterator[Step]:
        if isinstance(term, Binary):
            yield from visit(term.left)
            yield from visit(term.right)
        elif isinstance(term, Unary):
            yield from visit(term.operand)
        elif isinstance(term, Step) and term not in seen:
            seen.add(term)
            yield from visit(term.formula)
            yield term

    for term in terms:
        yield from visit(term)


def givens_behind(terms: Iterable[Term]) -> Iterator[Given]:
    """Yields each named figure that the working of `terms` starts from, once."""
    waiting, seen = list(terms)[::-1], set()
    while waiting:
        if (term := waiting.pop()) in seen:
            continue
        seen.add(term)
        if isinstance(term, Step):
            waiting.append(term.formula)
        elif isinstance(term, Given):
            yield term
        elif isinstance(term, Binary):
            waiting += [term.right, term.left]
        elif isinstance(term, Unary):
            waiting.append(term.operand)
