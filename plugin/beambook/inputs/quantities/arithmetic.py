"""Arithmetic in a length or a load, such as `14/2 + 2` or `8 psf * 8 ft`. It is parsed, and never run as code."""

import math

from beambook.calc.rounding import fixed
from beambook.inputs.problems import Refusal, quoted
from beambook.inputs.quantities import units
from beambook.inputs.quantities.tokens import Dimension, Operand, Token, tokens_of
from beambook.inputs.quantities.units import FOOT, Measure, Quantity

DEEPEST = 10
_PLAIN = Dimension(0, 0)
_LENGTH = Dimension(0, 1)
_AREA = Dimension(0, 2)
_LOADS = {Dimension(1, 0): Measure.FORCE, Dimension(1, -1): Measure.LINE, Dimension(1, -2): Measure.PRESSURE}
_OTHERS = {_PLAIN: "a plain number", _LENGTH: "a length", _AREA: "an area", (1, 1): "a moment", (1, -3): "a density"}


def length(typed: str, bare: float) -> float:
    """In inches. A result without a unit is multiplied by `bare`."""
    return _evaluate(typed, bare).value


def load(typed: str) -> Quantity:
    return _evaluate(typed, None)


def area(typed: str) -> float:
    """In square inches. A result without a unit is in square feet."""
    term = _Parser(tokens_of(typed, is_length=False), typed, FOOT, unit_on_quotient=True).whole()
    if not term.has_unit:
        return term.value * FOOT**2
    if term.dimension != _AREA:
        fix = "Write it like `80 sq ft` or `8 ft * 10 ft`."
        raise Refusal(f"{quoted(typed)} works out to {_words(term)}, but an area is needed here. {fix}")
    return term.value


def _evaluate(typed: str, bare: float | None) -> Quantity:
    """The unit in `14/2 ft` may belong to the quotient or to the divisor. Just one reading may give a result."""
    tokens = tokens_of(typed, is_length=bare is not None)
    results, refusals = [], []
    for unit_on_quotient in (True, False):
        try:
            results.append(_result(_Parser(tokens, typed, bare, unit_on_quotient).whole(), typed, bare))
        except Refusal as refusal:
            refusals.append(refusal)
    if not results:
        raise refusals[0]
    first, last = results[0], results[-1]
    if first.kind is not last.kind or not math.isclose(first.value, last.value):
        both = " or ".join(units.written(result, bare or FOOT) for result in results)
        raise Refusal(f"{quoted(typed)} may mean {both}. Put the division in parentheses, like `(14 ft / 2)`.")
    return first


def _result(term: Operand, typed: str, bare: float | None) -> Quantity:
    if bare is not None and term.dimension in (_PLAIN, _LENGTH):
        return Quantity(term.value * (1 if term.has_unit and term.dimension == _LENGTH else bare), Measure.LENGTH)
    if bare is None and term.dimension in _LOADS:
        return Quantity(term.value, _LOADS[term.dimension])
    if bare is None and not term.has_unit:
        raise Refusal(f"{quoted(typed)} has no unit. {units.LOAD_UNITS}")
    needed = "a load" if bare is None else "a length"
    raise Refusal(f"{quoted(typed)} works out to {_words(term)}, but {needed} is needed here. Check its units.")


def _words(term: Operand) -> str:
    return str(_LOADS.get(term.dimension) or _OTHERS.get(term.dimension, "a quantity that has no name"))


class _Parser:
    """sum = product {(+ | -) product};  product = factor {(* | /) factor};  factor = [sign] (figure | (sum) [unit])"""

    def __init__(self, tokens: list[Token], typed: str, bare: float | None, unit_on_quotient: bool) -> None:
        self._tokens = tokens[::-1]
        self._typed = quoted(typed)
        self._bare = bare
        self._unit_on_quotient = unit_on_quotient

    def whole(self) -> Operand:
        term = self._sum(0)
        if self._tokens:
            raise self._misplaced()
        if self._bare is not None and term.has_unit and term.dimension == _PLAIN:
            raise Refusal(f"{self._typed} works out to a plain number, since its units cancel. Check its units.")
        return term

    def _take(self, *kinds: str) -> Token | None:
        return self._tokens.pop() if self._tokens and self._tokens[-1].kind in kinds else None

    def _misplaced(self) -> Refusal:
        if not self._tokens:
            return Refusal(f"{self._typed} has a `(` that is not closed. Add the `)`.")
        if self._tokens[-1].kind == ")":
            return Refusal(f"{self._typed} has a `)` without its `(`. Check the parentheses.")
        return Refusal(f"{self._typed} has no `+`, `-`, `*` or `/` before {quoted(self._tokens[-1].text)}. Add one.")

    def _sum(self, depth: int) -> Operand:
        terms = [self._product(depth)]
        while sign := self._take("+", "-"):
            term = self._product(depth)
            terms.append(term._replace(value=-term.value) if sign.kind == "-" else term)
        measured = [term for term in terms if term.dimension != _PLAIN]
        if not measured:
            total = sum(term.value for term in terms)
            return self._checked(Operand(total, _PLAIN, has_unit=any(term.has_unit for term in terms)))
        first = measured[0]
        if other := next((term for term in measured if term.dimension != first.dimension), None):
            raise Refusal(f"{self._typed} adds {_words(first)} and {_words(other)}. Terms of a sum must be alike.")
        unit = first.unit if all(term.unit == first.unit for term in measured) else None
        total = sum(self._with_unit(term, first, unit) if term.dimension == _PLAIN else term.value for term in terms)
        return self._checked(Operand(total, first.dimension, unit, has_unit=True))

    def _with_unit(self, plain: Operand, other: Operand, unit: float | None) -> float:
        """A plain number in a sum takes the unit of the other terms, if the key would not give it another."""
        number = fixed(abs(plain.value), 4)
        if unit is None or plain.has_unit:
            raise Refusal(f"{self._typed} adds the plain number {number} to {_words(other)}. Give each term its unit.")
        if self._bare is not None and other.dimension == _LENGTH and unit != self._bare:
            both = f"{number} {units.length_name(self._bare)} or {number} {units.length_name(unit)}"
            raise Refusal(f"{self._typed} has a term that may be {both}. Give each term its unit.")
        return plain.value * unit

    def _product(self, depth: int) -> Operand:
        term = last = self._factor(depth)
        while operator := self._take("*", "/"):
            factor = self._factor(depth)
            if operator.kind == "*":
                term = self._times(term, factor)
            elif factor.value == 0:
                raise Refusal(f"{self._typed} divides by zero.")
            elif self._unit_on_quotient and not last.has_unit and factor.unit:
                term = self._times(term, factor._replace(value=factor.unit**2 / factor.value))
            else:
                inverse = Dimension(-factor.dimension.force, -factor.dimension.length)
                term = self._times(term, Operand(1 / factor.value, inverse, has_unit=factor.has_unit))
            last = factor
        return term

    def _times(self, one: Operand, other: Operand) -> Operand:
        dimension = Dimension(*(a + b for a, b in zip(one.dimension, other.dimension, strict=True)))
        unit = None if one.has_unit and other.has_unit else one.unit or other.unit
        return self._checked(Operand(one.value * other.value, dimension, unit, one.has_unit or other.has_unit))

    def _factor(self, depth: int) -> Operand:
        sign = self._take("+", "-")
        if figure := self._take("figure"):
            term = figure.term
        elif self._take("("):
            term = self._group(depth + 1)
        else:
            where = f"before {quoted(self._tokens[-1].text)}" if self._tokens else "at its end"
            raise Refusal(f"{self._typed} lacks a figure {where}. Write arithmetic like `(16 + 12)/2`.")
        return term._replace(value=-term.value) if sign and sign.kind == "-" else term

    def _group(self, depth: int) -> Operand:
        if depth > DEEPEST:
            raise Refusal(f"{self._typed} has parentheses deeper than the limit of {DEEPEST}. Simplify it.")
        term = self._sum(depth)
        if not self._take(")"):
            raise self._misplaced()
        if unit := self._take("unit"):
            if term.has_unit:
                raise Refusal(f"{self._typed} has units both inside and after its parentheses. Keep one of the two.")
            term = self._times(term, unit.term)
        return term

    def _checked(self, term: Operand) -> Operand:
        if not abs(term.value) <= units.LARGEST:
            raise Refusal(f"{self._typed} is too large. Check the numbers.")
        return term
