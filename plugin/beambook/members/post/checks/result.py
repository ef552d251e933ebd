"""Every check of a post of one section."""

import math
from functools import cached_property

from beambook.loads.reactions import Support
from beambook.loads.totals import totals_by_type
from beambook.materials.column import Axis, Outline, has_buckled
from beambook.materials.section import Size
from beambook.members.post.checks import axial
from beambook.members.post.checks.allowable import as_a_ratio_of_loads
from beambook.members.post.checks.limit_states import CHECKS, COMBINED
from beambook.members.post.checks.trial import LoadedPost, worst
from beambook.members.post.model import Post
from beambook.sheets.findings import Checked, Finding, allowed_ratio


class PostResult(Checked):
    def __init__(self, post: Post, size: Size, plies: int) -> None:
        self.post = post = post.as_held(size)
        self.size = size
        self.plies = plies
        self.column = post.material.column(size, plies, post.standing)
        self.trial = LoadedPost(post, self.column)
        self._found = {name: findings for name, check in CHECKS.items() if (findings := list(check(self.trial)))}

    @cached_property
    def findings(self) -> dict[str, list[Finding]]:
        """A search asks only what is `failing`, and so is spared measuring by how much."""
        return {
            name: [as_a_ratio_of_loads(self.trial, finding) for finding in found] if name == COMBINED else found
            for name, found in self._found.items()
        }

    @cached_property
    def checks(self) -> dict[str, Finding]:
        return {name: worst(findings) for name, findings in self.findings.items()}

    def failing(self, ratio: float = 1.0) -> set[str]:
        """Gives the checks beyond `ratio`."""
        return {name for name, found in self._found.items() if worst(found).ratio > allowed_ratio(name, ratio)}

    @property
    def has_buckled(self) -> bool:
        return any(has_buckled(finding.check) for finding in self.checks.values())

    @cached_property
    def support(self) -> Support:
        """At its base. A round post stands on the square of equal area."""
        by_type = self.trial.by_type
        ends = [
            sum(factor * by_type[kind][end] for kind, factor in case.combination.factors if kind in by_type)
            for case in self.trial.cases
            for end in (0, 1)
        ]
        squared = math.sqrt(math.pi) / 2 if self.column.description.outline is Outline.PIPE else 1.0
        weak, strong = (squared * self.column.side(axis).value for axis in (Axis.WEAK, Axis.STRONG))
        post = self.post
        wide = [load for load in post.loads if post.is_stud and load.link and load.link.is_wide]
        return Support(
            min(ends),
            max(ends),
            by_type,
            (weak, strong),
            has_overstrength=any(load.has_overstrength for load in post.all_loads),
            concentrated=tuple((load.link.spacing or 0.0, totals_by_type(load.amounts)) for load in wide if load.link),
            spread=axial.by_type((load for load in post.loads if load not in wide), self.trial.own_weight)
            if wide
            else None,
            caution=f"{post.id} has a fixed base. Its moment is not worked out, and does not reach this member."
            * (post.ke > 1),
        )
