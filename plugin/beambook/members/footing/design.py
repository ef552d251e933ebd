"""A footing that has been checked, as the book and the reports know it."""

from collections.abc import Iterable, Iterator
from typing import Any

from beambook.calc.rounding import fixed
from beambook.materials.section import Requirement
from beambook.members.footing import fixes, sizing
from beambook.members.footing.checks import soil
from beambook.members.footing.checks.loading import FootingLoading, heaviest
from beambook.members.footing.checks.result import FootingResult, check
from beambook.members.footing.model import Footing
from beambook.members.footing.reading.reader import doubts_of_post, pad_of
from beambook.members.footing.requirements import requirements
from beambook.sheets.design import Basis, Design, Option
from beambook.sheets.fixes.trials import Fix, Trials
from beambook.standards.aci.materials import YIELD_STRENGTH


class FootingDesign(Design):
    member: Footing
    weight_unit = "lb"
    without_a_fix = (
        "Check the loads and their units. If they are right, share them among more posts or use another foundation."
    )

    def __init__(self, footing: Footing) -> None:
        amounts = [amount for load in footing.loads for amount in load.amounts]
        loading = FootingLoading(amounts, footing.code.asce7, footing.snow, footing.shaking)
        self.member = footing
        self.result = (check if footing.size else sizing.choose)(pad_of(footing), loading)
        pad = self.result.pad
        self.ok = self.result.ok
        self.warnings = (*footing.warnings, *doubts_of_post(footing))
        self.checks = self.result.checks
        self.combinations = loading.combinations
        self.callout = pad.callout
        self.product = f"{pad.concrete:g} psi concrete"
        self.size = pad.size.typed
        self.load = heaviest(loading.service).load.value

    @property
    def basis(self) -> Basis:
        pad = self.result.pad
        bars = [("f_y", f"{fixed(YIELD_STRENGTH.value)} psi")] if self.result.is_reinforced else []
        return Basis(pad.aci, (("f_c'", f"{fixed(pad.concrete)} psi"), *bars, ("q_a", f"{fixed(pad.soil)} psf")))

    def needs(self) -> Iterable[Requirement]:
        return requirements(self.result, sum(load.link is not None for load in self.member.loads))

    @property
    def reason(self) -> str:
        return fixes.reason(self.result, self.member.size is None)

    def fixes(self, trials: Trials[Footing]) -> Iterable[Fix | None]:
        return fixes.fixes(self.result, trials)

    def passing(self) -> Iterator[Option]:
        return map(option_of, sizing.passing(self.result.pad, self.result.loading))

    def values(self) -> dict[str, Any]:
        result, pad = self.result, self.result.pad
        return {
            **{key: float(side) for key, side in zip(("B", "L", "h"), pad.size, strict=True)},
            "post": list(pad.post),
            "bars": str(pad.bars) if pad.bars else None,
            "reinforced": result.is_reinforced,
            "standard": pad.aci,
            "weight": soil.own_weight(result.shape).value,
            "P_a": self.load,
            "P_u": heaviest(result.loading.factored).load.value,
            "by_type": {
                str(kind): {"max": forces.most, "min": forces.least} for kind, forces in result.loading.totals.items()
            },
        }


def option_of(result: FootingResult) -> Option:
    return Option(result.pad.size.typed, soil.own_weight(result.shape).value, result.governing, result.ratio)
