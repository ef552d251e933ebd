"""Terms as LaTeX or Typst mathematics."""

import math
import operator
import re
from collections.abc import Callable
from functools import cache, lru_cache
from typing import NamedTuple

from beambook.calc.check import Check
from beambook.calc.expression import (
    Binary,
    Converted,
    ConvertedStep,
    Given,
    Step,
    Term,
    Unary,
    cosine_of,
    sine_of,
    tangent_of,
)
from beambook.calc.rounding import RATIO, decimals_for, figure, fixed


class Notation(NamedTuple):
    """The templates of one mathematics language."""

    functions: dict[object, str]
    brackets: str
    beside: str
    comma: str
    grouped: str
    subscript: str
    word: str
    star: str
    at_most: str
    unit: str
    degrees: str
    letters: dict[int, str]


LATEX = Notation(
    functions={
        operator.add: "%s + %s",
        operator.sub: "%s - %s",
        operator.mul: r"%s \times %s",
        operator.truediv: r"\frac{%s}{%s}",
        math.pow: "{%s}^{%s}",
        min: r"\min\left(%s,\ %s\right)",
        max: r"\max\left(%s,\ %s\right)",
        sine_of: r"\sin\left(%s\right)",
        cosine_of: r"\cos\left(%s\right)",
        tangent_of: r"\tan\left(%s\right)",
        math.sqrt: r"\sqrt{%s}",
        abs: r"\left|%s\right|",
    },
    brackets=r"\left(%s\right)",
    beside=r"%s\,%s",
    comma="{,}",
    grouped="%s",
    subscript=r"%s_{\mathrm{%s}}",
    word=r"\mathrm{%s}",
    star="^{%s}",
    at_most=r"\le",
    unit=r"%s\ \mathrm{%s}",
    degrees=r"%s^\circ",
    letters=str.maketrans(
        {"Δ": r"\Delta ", "ρ": r"\rho ", "α": r"\alpha ", "ℓ": r"\ell ", "⊥": r"\perp "}
        | {"β": r"\beta ", "γ": r"\gamma ", "ε": r"\varepsilon ", "θ": r"\theta ", "λ": r"\lambda ", "π": r"\pi "}
        | {"φ": r"\phi ", "ψ": r"\psi ", "Ω": r"\Omega ", "Σ": r"\Sigma ", "⁶": "^6"}
        | {"²": "^2", "³": "^3", "⁴": "^4", "-": r"\text{-}", "%": r"\%"}
    ),
)
TYPST = Notation(
    functions={
        operator.add: "%s + %s",
        operator.sub: "%s - %s",
        operator.mul: "%s times %s",
        operator.truediv: "frac(%s, %s)",
        math.pow: "attach(%s, tr: %s)",
        min: "min(%s, %s)",
        max: "max(%s, %s)",
        sine_of: "sin(%s)",
        cosine_of: "cos(%s)",
        tangent_of: "tan(%s)",
        math.sqrt: "sqrt(%s)",
        abs: "abs(%s)",
    },
    brackets="(%s)",
    beside="%s thin %s",
    comma=",",
    grouped='"%s"',
    subscript='%s_"%s"',
    word='"%s"',
    star='^"%s"',
    at_most="<=",
    unit='%s "%s"',
    degrees="%s degree",
    letters={},
)
_SYMBOL = re.compile(r"(φ?\w|EA|EI|GA|GC|<[A-Za-z0-9]+>)(?:_([^'*]+))?('|\*{0,2})")
_TEX_COMMANDS = re.compile(r"\\[a-z]+|[{}^_ \\]")
_SUMS = (operator.add, operator.sub)


def symbol_parts(symbol: str) -> tuple[str, str, str]:
    """A symbol's letter, subscript and mark (a prime, or one or two stars). The letter may follow a φ.

    The stiffnesses EA, EI and GA each count as one letter, and so does a word in angle brackets, which is set upright.
    """
    match = _SYMBOL.fullmatch(symbol)
    if not match:
        raise ValueError(f"not a symbol: {symbol}")
    return match[1], match[2] or "", match[3]


@cache
def _symbol(symbol: str, is_latex: bool) -> str:
    notation = LATEX if is_latex else TYPST
    letter, subscript, mark = symbol_parts(symbol)
    text = (notation.word % letter[1:-1] if letter[0] == "<" else " ".join(letter)) + ("'" if mark == "'" else "")
    if subscript:
        text = notation.subscript % (text, subscript)
    return text.translate(notation.letters) + (notation.star % mark if "*" in mark else "")


def symbol_of(given: Given, notation: Notation) -> str:
    return _symbol(given.symbol, notation is LATEX)


def _number(text: str, notation: Notation) -> str:
    if "," not in text:
        return text
    return "-" * text.startswith("-") + notation.grouped % text.lstrip("-").replace(",", notation.comma)


def value_of(given: Given, notation: Notation) -> str:
    """The rounded value with its unit."""
    number = _number(figure(given.value, given.unit), notation)
    return notation.unit % (number, given.unit.text.translate(notation.letters)) if given.unit.text else number


def _is(term: Term, *functions: object) -> bool:
    return isinstance(term, Binary) and term.function in functions


def _is_marked(term: Term, numbers: object) -> bool:
    """Whether a power written straight after `term` would be misread: after a sine, or after a prime or a star."""
    if isinstance(term, Unary):
        return term.function in (sine_of, cosine_of, tangent_of)
    return numbers is None and isinstance(term, Given) and term.symbol.endswith(("'", "*"))


def _with_its_unit(
    term: Converted, notation: Notation, numbers: Callable[[Given], str] | None, is_enclosed: bool = False
) -> str:
    """A figure that was typed in the formula is never rounded."""
    own = Given("x", term.value / term.scale, term.unit)
    text = _number(numbers(own) if numbers and term.symbol else fixed(own.value, 9), notation)
    text = notation.unit % (text, term.unit.text.translate(notation.letters)) if term.unit.text else text
    return notation.brackets % text if (term.unit.text or own.value < 0) and not is_enclosed else text


def _would_run_together(product: Binary) -> bool:
    """Whether its factors, set side by side, would read as one number or as a mixed number."""
    last, first = product.left, product.right
    while isinstance(last, Binary) and last.function is operator.mul:
        last = last.right
    while isinstance(first, Binary) and first.function in (operator.mul, math.pow):
        first = first.left
    return type(last) is Term and (type(first) is Term or _is(first, operator.truediv))


def _write(term: Term, notation: Notation, numbers: Callable[[Given], str] | None) -> str:
    """`term` in symbols, or with each symbol replaced by the text that `numbers` gives."""
    if isinstance(term, Converted) and (numbers or not term.symbol):
        return _with_its_unit(term, notation, numbers)
    if isinstance(term, Given):
        if numbers is None:
            return symbol_of(term, notation)
        text = _number(numbers(term), notation)
        return notation.brackets % text if term.value < 0 else text
    if isinstance(term, Unary):
        inner = term.operand
        if isinstance(inner, Converted) and (numbers or not inner.symbol):
            return notation.functions[term.function] % _with_its_unit(inner, notation, numbers, is_enclosed=True)
        if numbers and isinstance(inner, Given):  # the function's own signs enclose a negative figure
            text = _number(numbers(inner), notation)
            is_angle = term.function in (sine_of, cosine_of)
            return notation.functions[term.function] % (notation.degrees % text if is_angle else text)
        return notation.functions[term.function] % _write(inner, notation, numbers)
    if not isinstance(term, Binary):
        return _number(fixed(term.value, 9), notation)
    function = term.function
    left, right = _write(term.left, notation, numbers), _write(term.right, notation, numbers)
    if (function is operator.mul and _is(term.left, *_SUMS)) or (
        function is math.pow and (type(term.left) is Binary or _is_marked(term.left, numbers))
    ):
        left = notation.brackets % left
    if function in (operator.mul, operator.sub) and _is(term.right, *_SUMS):
        right = notation.brackets % right
    if function is operator.mul and numbers is None and not right[0].isdigit() and not _would_run_together(term):
        return notation.beside % (left, right)
    return notation.functions[function] % (left, right)


def _keyed_in(term: Term, extra: int) -> float:
    """What a calculator gives for `term` from its printed figures, each with `extra` more decimals."""
    if isinstance(term, Converted):
        return (
            _keyed_in(Given("x", term.value / term.scale, term.unit), extra) * term.scale if term.symbol else term.value
        )
    if isinstance(term, Given):
        return round(term.value, decimals_for(term.value, term.unit) + extra)
    if isinstance(term, Binary):
        return term.function(_keyed_in(term.left, extra), _keyed_in(term.right, extra))
    if isinstance(term, Unary):
        return term.function(_keyed_in(term.operand, extra))
    return term.value


def _extra_decimals(step: Step) -> int:
    """How many more decimals the figures put in need, for them to give the printed result."""
    printed = figure(step.value, step.unit).replace(",", "")
    decimals = len(printed.partition(".")[2]) if step.unit is RATIO else decimals_for(step.value, step.unit)
    most, scale = 16, step.scale if isinstance(step, ConvertedStep) else 1
    for extra in range(most):
        try:
            if abs(_keyed_in(step.formula, extra) / scale - float(printed)) < 0.99 * 10**-decimals:
                return extra
        except (ArithmeticError, ValueError):
            continue  # a figure rounded to zero: it needs more decimals
    return most


def _is_typed_as_printed(step: Step) -> bool:
    formula = step.formula
    if not isinstance(formula, Converted) or formula.symbol or formula.unit.text != step.unit.text:
        return False
    return figure(step.value, step.unit) == fixed(step.value, 9)


def equation(given: Given, notation: Notation) -> list[str]:
    """The sides of `symbol = formula = numbers put in = result`, leaving out any that repeats another."""
    sides = [symbol_of(given, notation)]
    if isinstance(given, Step) and type(given.formula) is not Term and not _is_typed_as_printed(given):
        sides.append(_write(given.formula, notation, None))
        if not isinstance(given.formula, Given):
            extra = _extra_decimals(given)
            sides.append(
                _write(given.formula, notation, lambda g: fixed(g.value, decimals_for(g.value, g.unit) + extra))
            )
    return list(dict.fromkeys([*sides, value_of(given, notation)]))


def comparison(check: Check, notation: Notation) -> str:
    demand, capacity = (f"{symbol_of(g, notation)} = {value_of(g, notation)}" for g in (check.demand, check.capacity))
    return f"{demand} {notation.at_most if check.ok else '>'} {capacity}"


@lru_cache(maxsize=1024)  # the symbolic sides are the same on every page
def letters(tex: str) -> int:
    """About how wide a piece of LaTeX sets, in letters."""
    wide = sum(tex.count(command) for command in (r"\times", r"\left", r"\sqrt", r"\min", r"\max", " + ", " - "))
    return len(_TEX_COMMANDS.sub("", tex)) + 2 * wide - 2 * tex.count(r"\frac")
