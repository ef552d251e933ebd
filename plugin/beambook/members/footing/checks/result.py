"""Every check of one pad."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from beambook.members.footing.checks import plain, soil
from beambook.members.footing.checks.findings import CheckName
from beambook.members.footing.checks.geometry import Geometry
from beambook.members.footing.checks.loading import FootingLoading, heaviest
from beambook.members.footing.checks.reinforced import Reinforced
from beambook.members.footing.pad import Pad
from beambook.sheets.findings import Checked, Finding, worst


@dataclass(frozen=True)
class FootingResult(Checked):
    """`findings` are those of plain concrete or, if `is_reinforced`, those with the bars. The two are never mixed."""

    pad: Pad
    loading: FootingLoading
    shape: Geometry
    bars: Reinforced | None
    findings: Mapping[CheckName, Sequence[Finding]]

    @property
    def is_reinforced(self) -> bool:
        return self.bars is not None and self.bars.counts

    @cached_property
    def checks(self) -> dict[str, Finding]:
        """The governing finding of each check."""
        return {str(name): worst(self.findings[name]) for name in CheckName if name in self.findings}

    @property
    def ok(self) -> bool:
        return self.ratio <= 1

    @property
    def is_lifted(self) -> bool:
        return self.checks[CheckName.UPLIFT].ratio > 0

    @property
    def failing(self) -> set[CheckName]:
        return {name for name in self.findings if not self.checks[name].check.ok}


def check(pad: Pad, loading: FootingLoading) -> FootingResult:
    """With the post the worse way round, if it may stand either way."""
    ways = [pad]
    turned = pad.post.turned
    is_square = all(shape == shape.turned for shape in (pad.size.plan, pad.base_plate) if shape)
    if pad.post_may_turn and turned != pad.post and not is_square:
        ways = [replace(pad, post=post) for post in (pad.post, turned) if pad.size.plan.holds(post)] or ways
    results = (_check(way, loading) for way in ways)
    return max(results, key=_ratios)


def _check(pad: Pad, loading: FootingLoading) -> FootingResult:
    """Bars that count are relied on: even the least of them make a pad stronger than it is as plain concrete."""
    shape, case = Geometry(pad), heaviest(loading.factored)
    bars = Reinforced(pad, pad.bars, shape, case) if pad.bars else None
    concrete = bars.findings() if bars and bars.counts else plain.findings(pad, shape, case)
    named = [
        (CheckName.SOIL, soil.pressure(pad, shape, loading)),
        *concrete,
        (CheckName.UPLIFT, soil.uplift(pad, shape, loading)),
    ]
    lift = heaviest(loading.factored_lifts)
    if lift.load.value > 0:
        named.append((CheckName.BENDING, plain.top_face(shape, lift)))
    limits = {CheckName.THICKNESS: plain.thickness(shape), CheckName.WIDTH: soil.width(shape)}
    named += [(name, limit) for name, limit in limits.items() if not limit.check.ok]
    findings: dict[CheckName, list[Finding]] = {}
    for name, finding in named:
        findings.setdefault(name, []).append(finding)
    return FootingResult(pad, loading, shape, bars, findings)


def _ratios(result: FootingResult) -> list[float]:
    """Gives every ratio, the worst first."""
    return sorted((finding.ratio for findings in result.findings.values() for finding in findings), reverse=True)
