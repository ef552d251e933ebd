"""Reading a formula into a tree. Nothing that is typed is ever run as code."""

import re
from typing import NamedTuple

from beambook.inputs.problems import Refusal, quoted
from beambook.members.calculation.units import UNIT_NAMES

LONGEST, DEEPEST = 300, 20
FUNCTIONS = ("sqrt", "min", "max", "abs", "sin", "cos", "tan")
NAME = r"(?:[A-Za-z][A-Za-z0-9]*|[Α-ΡΣ-Ωα-ω])(?:_[A-Za-z0-9]+)*'?"
_UNIT = rf"(?:{'|'.join(sorted(UNIT_NAMES, key=len, reverse=True))})(?![\w'])"
_TOKEN = re.compile(
    rf"(?P<fraction>(?:[0-9]+[- ])?[0-9]+/[0-9]+(?= ?{_UNIT}))"
    r"|(?P<number>(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?)"
    rf"|(?P<name>{NAME})|(?P<sign><=|>=|[-+*/^(),])| "
)
_ALIKE = {
    "**": "^",
    "×": "*",
    "·": "*",
    "÷": "/",
    "−": "-",
    "–": "-",
    "≤": "<=",
    "≥": ">=",
    "°": " deg",
    "’": "'",
    "′": "'",
}
_ALIKE |= {"²": "^2", "³": "^3", "⁴": "^4"}
_HINTS = {
    "'": "Write lengths with `ft` and `in`, like `3 ft + 6 in`.",
    '"': "Write lengths with `ft` and `in`, like `3 ft + 6 in`.",
    "<": "Compare with `<=` or `>=`.",
    ">": "Compare with `<=` or `>=`.",
    "=": "A step's name comes before its colon, and a check compares with `<=` or `>=`.",
}
Powers = tuple[tuple[str, int], ...]


class Number(NamedTuple):
    value: float
    unit: Powers = ()


class Operation(NamedTuple):
    """`sign` is an operator or a function. A name stands in the tree as its text."""

    sign: str
    operands: tuple["Formula", ...]


Formula = Number | Operation | str


def _tokens(typed: str) -> list[tuple[str, str]]:
    if len(typed) > LONGEST:
        raise Refusal(f"{quoted(typed)} is longer than the limit of {LONGEST} characters. Split it into steps.")
    text = " ".join(typed.split())
    for other, usual in _ALIKE.items():
        text = text.replace(other, usual)
    if grouped := re.search(r"(?<![\w.])[0-9]+,[0-9]{3}(?![0-9])", text):
        raise Refusal(f"`{grouped[0]}` may be one number or two. Leave out the comma, or put a space after it.")
    found, at = [], 0
    while at < len(text):
        if not (match := _TOKEN.match(text, at)):
            raise Refusal(f"{quoted(text[at])} cannot stand in a formula. {_HINTS.get(text[at], '')}".strip())
        found += [(match.lastgroup, match[0])] if match.lastgroup else []
        at = match.end()
    return found


class _Parser:
    """`steps` are the names of the calculation's steps, which are never read as units."""

    def __init__(self, typed: str, steps: frozenset[str]) -> None:
        self._tokens, self._at, self._steps = _tokens(typed), 0, steps

    def _ahead(self, places: int = 0) -> tuple[str, str]:
        return self._tokens[self._at + places] if self._at + places < len(self._tokens) else ("end", "")

    def taken(self, *signs: str) -> str:
        kind, text = self._ahead()
        self._at += kind == "sign" and text in signs
        return text if kind == "sign" and text in signs else ""

    def finish(self) -> None:
        kind, text = self._ahead()
        if kind != "end":
            hint = (
                "A unit comes only after a number, and a product needs its `*`."
                if kind != "sign" or text == "("
                else ""
            )
            raise Refusal(f"`{text}` is not expected there. {hint}".strip())

    def sum(self, depth: int = 0) -> Formula:
        found = self._product(depth)
        while sign := self.taken("+", "-"):
            found = Operation(sign, (found, self._product(depth)))
        return found

    def _product(self, depth: int) -> Formula:
        found = self._signed(depth)
        while sign := self.taken("*", "/"):
            found = Operation(sign, (found, self._signed(depth)))
        return found

    def _signed(self, depth: int) -> Formula:
        """A power binds before a minus sign, and groups from the right."""
        if depth > DEEPEST:
            raise Refusal(f"The formula is nested more than {DEEPEST} deep. Split it into steps.")
        if self.taken("-"):
            inner = self._signed(depth + 1)
            return Number(-inner.value, inner.unit) if isinstance(inner, Number) else Operation("-", (inner,))
        base = self._operand(depth)
        return Operation("^", (base, self._signed(depth + 1))) if self.taken("^") else base

    def _operand(self, depth: int) -> Formula:
        kind, text = self._ahead()
        self._at += 1
        if kind in ("number", "fraction"):
            return Number(_value(text) if kind == "fraction" else float(text), self.unit())
        if kind == "name" and text not in FUNCTIONS:
            return text
        if text != "(" and not (kind == "name" and self.taken("(")):
            told = f"`{text}` needs its brackets, like `{text}(x)`." if kind == "name" else ""
            raise Refusal(told or f"A number or a name is missing {f'before `{text}`' if text else 'at the end'}.")
        operands = [self.sum(depth + 1)]
        while text in ("min", "max") and self.taken(","):
            operands.append(self.sum(depth + 1))
        if not self.taken(")"):
            self.finish()
            raise Refusal("A bracket is not closed. In a line with braces, put a formula that has commas in quotes.")
        if text in ("min", "max") and not operands[1:]:
            raise Refusal(f"`{text}` takes two values or more.")
        return operands[0] if text == "(" else Operation(text, tuple(operands))

    def _is_a_unit(self, places: int) -> bool:
        return self._ahead(places)[1] in UNIT_NAMES and self._ahead(places)[1] not in self._steps

    def unit(self) -> Powers:
        """Reads one such as `ft-lb`, `lb/ft` or `in^3`, if one comes next."""
        if (name := self._ahead()[1]) in UNIT_NAMES and name in self._steps:
            raise Refusal(f"`{name}` is both a unit and a step. Write `* {name}` for the step, or rename it.")
        powers, sign = [], 1
        while self._is_a_unit(0):
            name, power = self._ahead()[1], 1
            self._at += 1
            if self.taken("^"):
                if not re.fullmatch("[1-9]", self._ahead()[1]):
                    raise Refusal(
                        "A unit's power is a whole number, like `in^3`. For a power of the whole, use brackets."
                    )
                power, self._at = int(self._ahead()[1]), self._at + 1
            powers.append((name, sign * power))
            joint = self._is_a_unit(1) and self.taken("-", "*", "/")
            if not joint:
                break
            if sign < 0 and joint != "/":
                raise Refusal("Put the units that multiply before the `/`, and a `/` before each that divides.")
            sign = -1 if joint == "/" else 1
        return tuple(powers)


def _value(fraction: str) -> float:
    *whole, over, under = map(float, re.findall("[0-9]+", fraction))
    if not under:
        raise Refusal(f"`{fraction}` divides by zero.")
    return sum(whole) + over / under


def read_formula(typed: str, steps: frozenset[str]) -> Formula:
    parser = _Parser(typed, steps)
    found = parser.sum()
    parser.finish()
    return found


def read_comparison(typed: str, steps: frozenset[str]) -> tuple[Formula, Formula]:
    """Gives the demand, and then the capacity."""
    parser = _Parser(typed, steps)
    left = parser.sum()
    if not (sign := parser.taken("<=", ">=")):
        parser.finish()
        raise Refusal("A check compares two values, like `f_b <= 21.6 ksi`.")
    right = parser.sum()
    parser.finish()
    return (left, right) if sign == "<=" else (right, left)


def read_unit(typed: str) -> Powers:
    parser = _Parser(typed, frozenset())
    if not (powers := parser.unit()):
        raise Refusal(f"{quoted(typed)} is not a unit. Write one like `ksi`, `ft-lb` or `in^3`.")
    parser.finish()
    return powers
