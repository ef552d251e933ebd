"""What a footing's OK rests on, for the plans to show."""

from collections.abc import Iterator
from dataclasses import replace

from beambook.calc.rounding import fixed
from beambook.materials.section import Requirement
from beambook.members.footing.checks import soil
from beambook.members.footing.checks.result import FootingResult
from beambook.standards.aci.plain_concrete import LEAST_THICKNESS

_LEAST_ANCHORAGE = 10  # lb: any post base holds this


def requirements(result: FootingResult, reactions: int) -> Iterator[Requirement]:
    """`reactions` is how many linked loads it takes."""
    if result.pad.size.thickness < LEAST_THICKNESS.value:
        text = (
            "Use it under a house only. IBC 1809.8 allows 6 in there, where a pad projects no more than its thickness."
        )
        yield Requirement(text, "")
    pad = result.pad
    yield Requirement(
        f"Cast it of {fixed(pad.concrete)} psi concrete on soil that allows {fixed(pad.soil)} psf, at least 12 in "
        "below undisturbed ground and below the frost line. Center the post on it.",
        f"{fixed(pad.soil)} psf soil",
    )
    if reactions > 1:
        text = f"Bring all {reactions} reactions down that one post. Separate posts on one pad are not checked."
        yield Requirement(text, "one post")
    if result.is_reinforced:
        yield Requirement(f"Space {pad.bars} Grade 60 bars evenly each way, 3 in clear of the bottom and sides.", "")
    if pad.base_plate:
        text = f"Give the post a steel base of {pad.base_plate} in, thick enough to bear evenly on the concrete."
        yield Requirement(text, f"{pad.base_plate} base plate")
    pull, combination = result.loading.anchorage
    if pull >= _LEAST_ANCHORAGE:
        text = f"Anchor the post to it for an uplift of {fixed(pull)} lb ({combination})."
        yield Requirement(text, f"anchor for {fixed(pull)} lb")
    if not soil.uplift(replace(pad, soil_cover=0), result.shape, result.loading).check.ok:
        depth = f"{fixed(pad.soil_cover, 2)} in"
        yield Requirement(f"Keep {depth} of compacted soil over it, to hold it down.", f"{depth} of soil over")
