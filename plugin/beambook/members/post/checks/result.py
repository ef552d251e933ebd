"""Every check of a post of one section."""

import math
from functools import cached_property

from beambook.calc.expression import Given, Step, greater
from beambook.calc.rounding import NONE, POUND
from beambook.loads.reactions import Support
from beambook.materials.column import Axis, Outline, buckled, has_buckled
from beambook.materials.section import Size
from beambook.members.post.checks.allowable import allowable_load
from beambook.members.post.checks.limit_states import CHECKS, COMBINED
from beambook.members.post.checks.trial import LoadedPost, worst
from beambook.members.post.model import Post
from beambook.sheets.findings import Finding, allowed_ratio, governing_of


class PostResult:
    def __init__(self, post: Post, size: Size, plies: int) -> None:
        self.post = post
        self.size = size
        self.plies = plies
        self.column = post.material.column(size, plies, post.standing)
        self.trial = LoadedPost(post, self.column)
        self.findings: dict[str, list[Finding]] = {
            name: findings for name, check in CHECKS.items() if (findings := list(check(self.trial)))
        }
        if COMBINED in self.findings:
            self._measure_buckling(self.findings[COMBINED])
        self.checks = {name: worst(findings) for name, findings in self.findings.items()}
        self.governing = governing_of(self.checks)
        self.ratio = self.checks[self.governing].ratio

    def _measure_buckling(self, findings: list[Finding]) -> None:
        """A post that has only just buckled is far beyond its allowable load, and must not read as a near miss."""
        finding = worst(findings)
        if has_buckled(finding.check):
            case = self.trial.case_of(finding)
            if allowable := allowable_load(self.trial, case):
                beyond = case.compression / Given("P_allow", allowable, POUND)
                ratio = Step("Σ_P", greater(finding.check.demand, beyond), NONE, "Its load over the allowable load")
                findings[findings.index(finding)] = finding._replace(check=buckled(ratio))

    def failing(self, ratio: float = 1.0) -> set[str]:
        """The checks beyond `ratio`."""
        return {name for name, case in self.checks.items() if case.ratio > allowed_ratio(name, ratio)}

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
        return Support(min(ends), max(ends), by_type, (weak, strong))
