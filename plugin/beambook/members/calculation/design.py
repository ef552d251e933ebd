"""A calculation that has been worked out, as the book and the reports know it."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import Any

from beambook.calc.rounding import fixed, quantity
from beambook.inputs.editing import Edit
from beambook.inputs.problems import InputError
from beambook.members.calculation.model import Calculation, TypedStep
from beambook.members.calculation.parser import Number
from beambook.members.calculation.units import LENGTH
from beambook.members.calculation.working import Worked, names_in
from beambook.sheets.design import Design
from beambook.sheets.findings import Finding
from beambook.sheets.fixes.change import Change
from beambook.sheets.fixes.trials import Fix, Trials
from beambook.sheets.sheet import Sheet

_MOST_FIXES, _MOST_TRIED = 3, 12
_FACTORS = sorted((1.04**n for n in range(-18, 37) if n), key=lambda factor: max(factor, 1 / factor))
"""A fix tries each length at from half to four times its figure, the nearest first."""


class CalculationSheet(Sheet):
    member: Calculation

    def __init__(self, calculation: Calculation) -> None:
        self.member = calculation
        self.worked = Worked(calculation)
        last = calculation.steps[-1].name
        self.callout = f"{last} = {quantity(self.worked.steps[last].value, self.worked.steps[last].unit)}".strip()
        self.warnings = (*calculation.warnings, *_unused(calculation))

    def values(self) -> dict[str, Any]:
        return {name: step.formula.value for name, step in self.worked.steps.items()}


class CheckedCalculation(CalculationSheet, Design):
    without_a_fix = "Change the figures that its steps start from."

    def __init__(self, calculation: Calculation) -> None:
        super().__init__(calculation)
        self.checks = {name: Finding(check) for name, check in self.worked.checks.items()}
        self.ok = all(check.ok for check in self.worked.checks.values())

    def fixes(self, trials: Trials[Any]) -> Iterable[Fix | None]:
        """Only a length is changed, such as a plate's thickness. A load or a strength is never the fix."""
        typed = (step for step in self.member.steps if isinstance(step.formula, Number) and step.formula.unit[1:] == ())
        lengths = [step for step in typed if self.worked.dimension_of(step.name) == LENGTH][:_MOST_TRIED]
        found = sorted(filter(None, map(self._least_change, lengths)), key=lambda pair: pair[0])
        return [trials.fix(change) for _, change in found[:_MOST_FIXES]]

    def _least_change(self, step: TypedStep) -> tuple[float, Change] | None:
        typed = step.formula
        if not isinstance(typed, Number) or typed.value <= 0:
            return None
        unit = typed.unit[0][0]
        grain = 1 / 16 if unit.startswith("in") else 1 if unit == "mm" else 0.05
        for figure in dict.fromkeys(max(round(typed.value * factor / grain), 1) * grain for factor in _FACTORS):
            steps = (
                each._replace(formula=Number(figure, typed.unit)) if each is step else each
                for each in self.member.steps
            )
            if _passes(replace(self.member, steps=tuple(steps))):
                path = ("steps", step.name) if step.is_short else ("steps", step.name, "value")
                words = f"change {step.name} from {fixed(typed.value, 4)} {unit}"
                return max(figure / typed.value, typed.value / figure), Change(
                    words, (Edit(path, f"{figure:.6g} {unit}"),)
                )
        return None


def _passes(calculation: Calculation) -> bool:
    try:
        return all(check.ok for check in Worked(calculation).checks.values())
    except InputError:
        return False


def _unused(calculation: Calculation) -> Iterator[str]:
    """A step that is worked out may be there to be read. A figure that nothing uses is likely a slip."""
    formulas = [
        *(step.formula for step in calculation.steps),
        *(side for each in calculation.checks for side in each[2:]),
    ]
    used = {name for formula in formulas for name in names_in(formula)}
    for step in calculation.steps if calculation.checks else ():
        if step.name not in used and not any(names_in(step.formula)):
            yield f"No step or check uses `{step.name}`."


def sheet_of(calculation: Calculation) -> CalculationSheet:
    return (CheckedCalculation if calculation.checks else CalculationSheet)(calculation)
