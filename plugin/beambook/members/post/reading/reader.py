"""From the keys in force to a post: the rules that involve more than one key."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from typing import cast

from beambook.calc.rounding import feet
from beambook.inputs.geometry.positions import ANYWHERE
from beambook.inputs.keys import Keys
from beambook.inputs.problems import Problem, Refusal, plain
from beambook.inputs.tree import Pairs, Scalar
from beambook.loads.keys import Draft
from beambook.loads.model import Load, is_close
from beambook.loads.of_the_site import Exposed
from beambook.loads.placing import axial, figured, place, refuse_keys
from beambook.materials.column import Axis, PostMaterial
from beambook.members.post.model import A_SIXTH, CENTERED, SHEATHED, Post, SideLoad
from beambook.members.post.reading.likely_slips import likely_slips
from beambook.sheets.member import common_fields
from beambook.sheets.reading.rests_on import check_rests_on
from beambook.sheets.reading.specified import read_specified
from beambook.standards.asce7.load_types import LoadType
from beambook.standards.nds.deflection import creep_factor

_EXAMPLES = {"material": "sawn", "size": "6x6", "height": "9 ft"}
_FEWEST_TO_SHARE = 3


def read_post(post_id: str, keys: Keys) -> Post:
    post = _assembled(post_id, keys)
    return replace(post, warnings=tuple(likely_slips(post)))


def _assembled(post_id: str, keys: Keys) -> Post:
    keys.require(_EXAMPLES if "side_loads" in keys else _EXAMPLES | {"loads": "[{dead: 2000 lb}]"})
    given, specified = keys.given, read_specified(keys)
    if not keys.readable("height", optional=("spacing",)):
        raise keys.error()
    height, spacing = given["height"], given.get("spacing")
    loads = tuple(load for _, load in _placed(keys, "loads", lambda draft: _axial_load(draft, spacing)))
    check_rests_on(keys, 1)
    side_loads = tuple(
        SideLoad(draft.entries["direction"].value if "direction" in draft.entries else Axis.STRONG, load)
        for draft, load in _placed(keys, "side_loads", lambda draft: _side_load(draft, height, spacing))
    )
    if keys.problems or not specified:
        raise keys.error()
    material, creep = cast(PostMaterial, specified.material), given.get("creep", False)
    post = Post(
        **common_fields(post_id, keys),
        **keys.picked("bracing", "fastening", "self_weight", "deflection"),
        material=material,
        size=specified.size,
        plies=specified.plies,
        auto=specified.bounds,
        height=height,
        is_sheathed=_names_sheathing(keys),
        loads=loads,
        side_loads=side_loads,
        ke=given.get("Ke", 1.0),
        eccentricity=given.get("eccentricity", CENTERED if is_close(spacing) else A_SIXTH),
        plate=given.get("plate") or None,
        creep=creep_factor(material.service.wet) if creep is True else creep or 1.0,
    )
    if given.get("wall_stud_factor"):
        post = _with_wall_stud_factor(post)
    _refuse_contradictions(post)
    if keys.problems:
        raise keys.error()
    return post


def _placed(keys: Keys, key: str, placing: Callable[[Draft], Load]) -> Iterator[tuple[Draft, Load]]:
    for draft in keys.given.get(key, ()):
        try:
            yield draft, placing(draft)
        except Refusal as refusal:
            keys.problems.append(Problem(keys.file, draft.line_of(refusal.key), str(refusal)))


def _names_sheathing(keys: Keys) -> bool:
    node = keys.entries["bracing"].node if "bracing" in keys else None
    words = [value for _, value in node.pairs] if isinstance(node, Pairs) else [node]
    return any(isinstance(word, Scalar) and plain(word.text) == "sheathed" for word in words)


def _axial_load(draft: Draft, spacing: float | None) -> Load:
    if is_close(spacing):
        refuse_keys(draft, "A wall takes its loads on its top plate, with no {key}.", "bearing_plate")
    return axial(draft, spacing)


def _side_load(draft: Draft, height: float, spacing: float | None) -> Load:
    refuse_keys(draft, "{key} is for a load across a beam.", "instead", "stiffeners")
    refuse_keys(draft, "{key} is for a load that bears down.", "dead_min")
    if draft.at == ANYWHERE:
        raise Refusal("Give a side load its height. It bends a post most at `mid`.", "at")
    if draft.link:
        raise Refusal("A `reaction` acts downward, so it belongs in `loads`. Give a side load in figures.", "reaction")
    for position in filter(None, (draft.at, draft.start, draft.end)):
        if not position.name and position.offset > height + 0.01:
            raise Refusal(f"The load is off the post. Positions run from 0 at its base to {feet(height)}.")
    draft = figured(draft, Exposed(length=height, spacing=spacing, is_wall=True))
    load = place(draft, (0.0, height), height, spacing)
    if load.is_point and load.start == height:
        raise Refusal(
            "The top of a post is taken as held sideways, so a load there would bend nothing. A post that resists it "
            "as a cantilever, as in a guard, is not covered.",
            "at",
        )
    return replace(load, typed=load.typed.replace(LoadType.WIND_DOWN.words, "wind"))


def _with_wall_stud_factor(post: Post) -> Post:
    """A default is meant for the outside walls, and is passed over for any other post."""
    if post.is_stud and post.bracing.weak == SHEATHED and post.has_wind_across:
        return replace(post, wall_stud_factor=True)
    if post.keys.is_own("wall_stud_factor"):
        needs = "a `spacing` of 24 in or less, `bracing: {weak: sheathed}`, and wind in `side_loads`"
        post.keys.refuse("wall_stud_factor", f"`wall_stud_factor` needs {needs}. Give those, or remove it.")
    return post


def _refuse_contradictions(post: Post) -> None:
    keys = post.keys
    if post.ke > 1 and post.side_loads:
        keys.refuse(
            "Ke",
            "A `Ke` over 1 says that the top is free to sway, but side loads are checked between two held ends only. "
            "A post that resists them as a cantilever is not covered.",
        )
    if keys.is_own("fastening") and post.fastening and (post.auto.max_plies or post.plies) == 1:
        keys.refuse("fastening", "`fastening` joins plies, but the post has one. Give `plies`, or remove it.")
    if keys.is_own("repetitive") and keys.given["repetitive"] and not post.spacing and post.plies < _FEWEST_TO_SHARE:
        keys.refuse("repetitive", "`repetitive` is for studs with a `spacing`, or for three plies or more. Remove it.")
    if keys.is_own("deflection") and post.deflection.overhang:
        keys.refuse("deflection", "A post has no `overhang`. Remove that limit.")
    if post.size:
        column = keys.attempt(lambda: post.material.column(post.size, post.plies, post.standing), "size")
        if column and column.end_area is None and post.plate and keys.is_own("plate"):
            keys.refuse("plate", "This post stands on a base plate, whose size is not known. Remove `plate`.")
