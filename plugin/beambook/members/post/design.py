"""A post that has been checked, as the book and the reports know it."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from beambook.calc.dimensions import feet_and_inches
from beambook.loads.reactions import Support
from beambook.materials.section import Requirement
from beambook.members.post import fixes, sizing
from beambook.members.post.checks.allowable import governing_load
from beambook.members.post.checks.result import PostResult
from beambook.members.post.model import Post
from beambook.members.post.reading.likely_slips import of_linked_loads
from beambook.members.post.requirements import requirements
from beambook.sheets.design import Basis, Option, Stock
from beambook.sheets.fixes.trials import Fix, Trials
from beambook.sheets.search import SectionDesign


class PostDesign(SectionDesign):
    member: Post
    without_a_fix = "No standard section passes. Check the loads and their units, brace it, or share its load."

    def __init__(self, post: Post) -> None:
        self.member = post
        self.choice, self.bounds = sizing.choose(post), post.auto
        self.result: PostResult = self.choice.result
        result, column = self.result, self.result.column
        self.ok = self.choice.found and not result.failing()
        self.warnings = (
            *self.choice.warnings(post.auto),
            *result.post.warnings,
            *of_linked_loads(post),
            *column.warnings,
        )
        self.checks = result.checks
        self.combinations = [case.combination for case in result.trial.cases]
        self.callout = str(column)
        self.product = column.product
        self.size = str(result.size)
        self.plies = result.plies
        self.extent = feet_and_inches(post.height)
        if post.side_loads:
            self.limits = post.deflection.words

    @property
    def basis(self) -> Basis:
        description = self.result.column.description
        return Basis(description.standard, tuple(description.values))

    @property
    def supports(self) -> Sequence[Support]:
        return [self.result.support]

    def needs(self) -> Iterable[Requirement]:
        return requirements(self.result)

    def causes(self) -> Iterable[str]:
        return fixes.causes(self.result)

    def fixes(self, trials: Trials[Post]) -> Iterable[Fix | None]:
        return fixes.fixes(self.result, trials)

    def passing(self) -> Iterator[Option]:
        return sizing.passing(self.member)

    def stock(self) -> Stock:
        size, length = self.result.size, self.plies * self.member.height
        return Stock(
            self.product, self.size, (size.width, size.depth), self.plies, length, self.result.trial.weight.value
        )

    def values(self) -> dict[str, Any]:
        trial = self.result.trial
        case, allowable = governing_load(trial)
        return {
            "height": self.member.height,
            **trial.column.values(),
            "self_weight": trial.column.self_weight.value,
            "weight": trial.weight.value,
            "P_max": max(one.compression.value for one in trial.cases),
            "T_max": max(one.tension.value for one in trial.cases),
            "P_governing": case.compression.value,
            "P_allowable": allowable,
        }
