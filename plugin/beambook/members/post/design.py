"""A post that has been checked, as the book and the reports know it."""

from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import Any

from beambook.calc.dimensions import feet_and_inches
from beambook.loads.reactions import Support
from beambook.materials.section import Requirement
from beambook.members.post import sizing
from beambook.members.post.checks.allowable import governing_load
from beambook.members.post.fixes import advice
from beambook.members.post.model import Post
from beambook.members.post.reading.likely_slips import of_linked_loads
from beambook.members.post.requirements import requirements
from beambook.sheets.design import Advice, Basis, Design, Option, Stock, none_passes


class PostDesign(Design):
    member: Post

    def __init__(self, post: Post) -> None:
        self.member = post
        self.result, found, self.rejected = sizing.choose(post)
        result, column = self.result, self.result.column
        self.ok = found and not result.failing()
        self.warnings = (
            *([] if found else [none_passes(post.auto.max_ratio)]),
            *post.warnings,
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
            self.limits = f"{post.deflection.live or 'none'} live and {post.deflection.total or 'none'} total"

    @property
    def basis(self) -> Basis:
        description = self.result.column.description
        return Basis(description.standard, tuple(description.values))

    @property
    def supports(self) -> Sequence[Support]:
        return [self.result.support]

    @cached_property
    def requirements(self) -> Sequence[Requirement]:
        return list(requirements(self.result)) if self.ok else []

    @cached_property
    def advice(self) -> Advice | None:
        return None if self.ok else advice(self.result)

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
