"""The callouts of a wall's framing: studs, end posts, the sill and its bolts."""

import re

from beambook.inputs import measures
from beambook.inputs.geometry.spacing import ON_CENTER
from beambook.inputs.problems import Refusal, plain, quoted
from beambook.materials.hardware.holdowns import AUTO, NONE, DeviceChoice, read_choice
from beambook.materials.wood.framing import read_framing
from beambook.members.lateral.walls import AnchorBolts, EndPost, Sill, Studs
from beambook.standards.sdpws.shear_walls import WIDEST_STUD_SPACING

WIDEST_BOLT_SPACING = 72
_BOLTS = (0.5, 0.625, 0.75)
_THINNEST_WALL = 3.5


def read_studs(typed: str) -> Studs:
    framing = read_framing(typed)
    if not (framing.size and framing.lumber.species and framing.spacing) or framing.plies:
        raise Refusal(f"{quoted(typed)} needs a size, a species and a spacing, like `2x6 DF-L No.2 @ 16 in`.")
    if framing.size.width > 2.5 or framing.size.depth < _THINNEST_WALL:
        raise Refusal("The studs of a shear wall are 2x or 3x lumber, at least a 2x4.")
    if framing.spacing > WIDEST_STUD_SPACING:
        raise Refusal(f"The studs of a shear wall are at most {WIDEST_STUD_SPACING:g} in apart.")
    if framing.treated:
        raise Refusal("Treated studs may be incised or wet, which is not covered. Give a treated plate as the `sill`.")
    return Studs(framing.size, framing.lumber.completed_by(framing.lumber), framing.spacing)


def read_post(typed: str) -> EndPost | None:
    if plain(typed) == AUTO:
        return None
    framing = read_framing(typed)
    if not framing.size or framing.spacing or framing.treated:
        raise Refusal(f"{quoted(typed)} is not an end post. Write it like `(2) 2x6`, `4x6 DF-L No.1` or `auto`.")
    return EndPost(framing.size, framing.plies or 1, framing.lumber)


def read_sill(typed: str) -> Sill:
    """Its width is that of the studs, and may be left out."""
    framing = read_framing(re.sub(r"(?i)(?<![\d.])([234]) ?x(?! ?\d)", r"\1x6", typed))
    if framing.plies or framing.spacing or (framing.size and framing.size.width > 3.5):
        raise Refusal(f"{quoted(typed)} is not a sill. Write it like `2x HF` or `P.T. 3x6 DF-L`.")
    return Sill(framing.size.width if framing.size else 1.5, framing.lumber)


def read_anchor_bolts(typed: str) -> AnchorBolts:
    size, _, spaced = re.sub(rf"(?i) ?{ON_CENTER}$|\b(anchor )?bolts?\b|\ba\.?b\b\.?", "", typed.strip()).partition("@")
    diameter = AnchorBolts().diameter if plain(size) == AUTO else measures.read_length(size.strip(), 1)
    if diameter not in _BOLTS:
        raise Refusal(f"{quoted(typed)} is not a sill bolt. Write `1/2`, `5/8` or `3/4`, and if wanted `@ 48 in`.")
    read_spacing = measures.bounded(lambda text: measures.read_length(text, 1), 7, WIDEST_BOLT_SPACING, "in")
    return AnchorBolts(float(diameter), read_spacing(spaced.strip()) if spaced else None)


def read_strap(typed: str) -> DeviceChoice | None:
    choice = read_choice(typed)
    return None if choice.name == NONE else choice
