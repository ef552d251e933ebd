"""Every check of one pad."""

from collections.abc import Iterable
from dataclasses import dataclass, replace

from beambook.members.footing.checks import plain, soil
from beambook.members.footing.checks.findings import CheckName, Finding
from beambook.members.footing.checks.geometry import Geometry
from beambook.members.footing.checks.loading import FootingLoading, heaviest
from beambook.members.footing.checks.reinforced import Reinforced
from beambook.members.footing.pad import Pad


@dataclass(frozen=True)
class FootingResult:
    """`findings` are those of plain concrete or, if `is_reinforced`, those with the bars. The two are never mixed."""

    pad: Pad
    loading: FootingLoading
    shape: Geometry
    bars: Reinforced | None
    findings: tuple[Finding, ...]

    @property
    def is_reinforced(self) -> bool:
        return self.bars is not None and self.bars.counts

    @property
    def checks(self) -> dict[str, Finding]:
        """The governing finding of each check."""
        by_name = {name: [finding for finding in self.findings if finding.name is name] for name in CheckName}
        return {str(name): _worst(findings) for name, findings in by_name.items() if findings}

    @property
    def governing(self) -> Finding:
        return _worst(self.findings)

    @property
    def ratio(self) -> float:
        return self.governing.ratio

    @property
    def ok(self) -> bool:
        return self.ratio <= 1

    @property
    def is_lifted(self) -> bool:
        return self.checks[CheckName.UPLIFT].ratio > 0

    @property
    def failing(self) -> set[CheckName]:
        return {finding.name for finding in self.findings if not finding.check.ok}


def check(pad: Pad, loading: FootingLoading) -> FootingResult:
    """With the post the worse way round, if it may stand either way."""
    ways = [pad]
    turned = pad.post.turned
    is_square = all(shape == shape.turned for shape in (pad.size.plan, pad.base_plate) if shape)
    if pad.post_may_turn and turned != pad.post and not is_square:
        ways = [replace(pad, post=post) for post in (pad.post, turned) if pad.size.plan.holds(post)] or ways
    results = (_check(way, loading) for way in ways)
    return max(results, key=lambda result: sorted((finding.ratio for finding in result.findings), reverse=True))


def _check(pad: Pad, loading: FootingLoading) -> FootingResult:
    """Bars that count are relied on: even the least of them make a pad stronger than it is as plain concrete."""
    shape, case = Geometry(pad), heaviest(loading.factored)
    bars = Reinforced(pad, pad.bars, shape, case) if pad.bars else None
    concrete = bars.findings() if bars and bars.counts else plain.findings(pad, shape, case)
    findings = [soil.pressure(pad, shape, loading), *concrete, soil.uplift(pad, shape, loading)]
    lift = heaviest(loading.factored_lifts)
    if lift.load.value > 0:
        findings.append(plain.top_face(shape, lift))
    findings += [limit for limit in (plain.thickness(shape), soil.width(shape)) if not limit.check.ok]
    return FootingResult(pad, loading, shape, bars, tuple(findings))


def _worst(findings: Iterable[Finding]) -> Finding:
    return max(findings, key=lambda finding: finding.ratio)
