"""Short phrases that several pages and figures share."""

from beambook.calc.dimensions import feet_and_inches
from beambook.calc.rounding import PLF, POUND, fixed
from beambook.loads.model import Load
from beambook.materials.demands import BeamFinding
from beambook.members.beam.checks.loaded import LoadedBeam
from beambook.members.beam.model import Beam


def applied(load: Load, brief: bool = False) -> str:
    """A load as the solver takes it, such as "D 90, L 240 plf". A `brief` linked reaction gives its largest only."""
    unit, scale = (POUND, 1) if load.is_point else (PLF, 12)
    decimals = 0 if brief or (load.link and load.is_point) else 1
    parts = []
    for amount in load.amounts:
        first, last = fixed(scale * amount.first, decimals), fixed(scale * amount.last, decimals)
        if amount.least is not None and brief:
            first = last = fixed(scale * max(amount.first, amount.least, key=abs), decimals)
        elif amount.least and (least := fixed(scale * amount.least, decimals)) != first:
            first = last = f"({least} to {first})"
        parts.append(f"{amount.type.letters} {first}{'' if first == last else ' to ' + last}")
    return f"{', '.join(parts)} {unit.text}" if parts else "none"


def reaction(load: Load) -> str:
    """The reaction that a linked load came from, such as "D 610, L 1225 lb"."""
    factor = load.link.factor if load.link else 1.0
    forces = ((each.type, max(each.first, each.least or 0.0, key=abs) / factor) for each in load.amounts)
    return f"{', '.join(f'{kind.letters} {fixed(force)}' for kind, force in forces) or 0} lb"


def position(load: Load, beam: Beam) -> str:
    if (travel := load.travel) and travel.start != travel.end:
        row = f"every {feet_and_inches(travel.every)}, " if travel.every else ""
        within = f" from {feet_and_inches(travel.start)} to {feet_and_inches(travel.end)}"
        return f"{row}anywhere{within * (travel[:2] != (0, beam.length))}"
    if load.is_point:
        return f"at {feet_and_inches(load.start)}"
    if (load.start, load.end) == (0, beam.length):
        return "whole length"
    return f"{feet_and_inches(load.start)} to {feet_and_inches(load.end)}"


def spans(beam: Beam) -> str:
    """Such as 12'-0" + 14'-6" + (3'-0"), where an overhang is in parentheses."""
    left, right = ([f"({feet_and_inches(length)})"] if length else [] for length in beam.overhang)
    return " + ".join([*left, *map(feet_and_inches, beam.spans), *right])


def support_type(beam: Beam) -> str:
    kind = (
        "Simple span"
        if beam.is_simple
        else "Single span"
        if len(beam.spans) == 1
        else f"{len(beam.spans)} continuous spans"
    )
    return kind + ("", " with an overhang", " with two overhangs")[sum(map(bool, beam.overhang))]


def pattern_text(loaded: LoadedBeam, finding: BeamFinding) -> str:
    """The finding's pattern of load, in brackets after a space. Empty if every load acts in full."""
    pattern = loaded.loading.describe(finding.pattern(), [kind for kind, _ in finding.combination.base.factors])
    pattern = "; ".join(filter(None, (pattern, finding.combination.where)))
    return f" ({pattern})" if pattern else ""
