"""The figures that a sheet's working starts from."""

from collections.abc import Iterable

from beambook.calc.expression import Given
from beambook.calc.rounding import fixed
from beambook.document.blocks import Facts, Muted, Symbol


def figure_of(given: Given) -> str:
    return f"{fixed(given.value, 1 if given.unit.text == 'psf' else 3)} {given.unit.text}".strip()


def given_values(givens: Iterable[Given]) -> Facts:
    return Facts(
        [
            (each.name, [Symbol(each.symbol), f" = {figure_of(each)}", Muted(each.clause and f" ({each.clause})")])
            for each in givens
        ]
    )
