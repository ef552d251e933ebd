"""Inputs that are possible, but likelier to be a slip, or that ask more of a building than it usually gives."""

from collections.abc import Iterator
from dataclasses import replace

from beambook.calc.rounding import feet, fixed
from beambook.inputs.quantities.units import FOOT
from beambook.materials.column import Axis
from beambook.members.post.model import SHEATHED, Post
from beambook.sheets.member import keys_in_text
from beambook.sheets.reading.load_doubts import of_axial_loads, of_snow_level
from beambook.standards.nds.design_values import DURATIONS

_TALL = 40 * FOOT
_SHORT = FOOT
_NEAR_THE_TOP = 0.8


def likely_slips(post: Post) -> Iterator[str]:
    every_load = (*post.loads, *(load for _, load in post.side_loads))
    yield from _of_lengths(post)
    if post.loads or not post.side_loads:
        yield from of_axial_loads(post)
    yield from of_snow_level(replace(post, loads=every_load))
    for number, load in enumerate(every_load, 1):
        if load.start > _NEAR_THE_TOP * post.height:
            yield f"Load {number} is near the top, which is taken as held sideways. A cantilever is not covered."
        if load.width and load.width < FOOT and load.width != post.spacing:
            yield f"Load {number} has a tributary width of only {fixed(load.width, 2)} in. Were feet meant?"
    yield from _of_options(post)
    yield from post.material.doubts(post.size, post.plies, post.keys)
    yield from keys_in_text(post)


def of_linked_loads(post: Post) -> Iterator[str]:
    for number, load in enumerate(post.loads, 1):
        if load.hung and not post.keys.is_own("eccentricity"):
            yield (
                f"Load {number} comes through a hanger. On the post's face it is off center by half the post and half "
                "the seat: give that as `eccentricity`."
            )


def _of_lengths(post: Post) -> Iterator[str]:
    if post.height > _TALL:
        yield f"A height of {feet(post.height)} is very tall. A bare number is feet: were inches meant?"
    if post.height < _SHORT:
        yield f"The height is only {fixed(post.height, 2)} in. Were feet meant?"
    for axis, unbraced in zip(Axis, post.bracing, strict=True):
        if unbraced and unbraced > post.height:
            yield f"The {axis} axis is unbraced for {feet(unbraced)}, which is more than the height. It is taken so."
        elif unbraced and unbraced < _SHORT:
            yield f"The braces of the {axis} axis are only {fixed(unbraced, 2)} in apart. Were feet meant?"


def _of_options(post: Post) -> Iterator[str]:
    keys = post.keys
    if post.ke < 1:
        yield f"A `Ke` of {post.ke:g} needs an end that is truly fixed. An ordinary post base or cap is a pin."
    if post.ke > 1:
        yield "Its fixed base takes a moment, which is not worked out and does not reach what carries it."
    if keys.is_own("deflection") and not post.side_loads:
        yield "`deflection` limits the effect of `side_loads`, but the post has none: it has no effect."
    if (file := keys.default_from("bracing")) and post.bracing.weak == SHEATHED and not post.is_stud:
        yield f"{file} says that it is sheathed, but it is not a stud. Give `bracing` in its own file."
    if (file := keys.default_from("self_weight")) and not post.self_weight:
        yield f"{file} leaves out its weight. Give `self_weight` in its own file."
    for kind, factor in post.load_duration or ():
        if factor > DURATIONS[kind]:
            source = keys.default_from("load_duration") or "`load_duration`"
            yield f"{source} raises the duration factor of {kind.words} load from {DURATIONS[kind]:g} to {factor:g}."
