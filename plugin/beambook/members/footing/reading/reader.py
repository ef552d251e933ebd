"""From the keys in force to a footing, and from a footing with its linked reactions to the pad that is checked."""

from collections.abc import Iterator
from dataclasses import replace

from beambook.inputs.keys import Keys
from beambook.inputs.problems import Problem, Refusal
from beambook.loads.model import Load
from beambook.loads.placing import axial, refuse_keys
from beambook.members.footing.model import Footing
from beambook.members.footing.pad import Pad, PadSize, Rectangle
from beambook.members.footing.reading.callouts import NONE, SizeWithBars
from beambook.sheets.member import common_fields, keys_in_text
from beambook.sheets.reading.load_doubts import of_axial_loads, of_snow_level

_EXAMPLES = {"size": "24x24x10", "loads": "[{reaction: P1}]"}
_UNSIZED = PadSize(0, 0, 0)


def read_footing(footing_id: str, keys: Keys) -> Footing:
    keys.require(_EXAMPLES)
    if keys.default_from("post"):
        keys.refuse("post", "`post` would stand in for every linked post. Give it in the footing's own file.")
    size = keys.given.get("size")
    if isinstance(size, SizeWithBars) and "bars" in keys and keys.in_one_file("size", "bars"):
        keys.refuse("bars", "`size` and `bars` both give the bars. Keep one.")
    loads = tuple(_loads(keys))
    if keys.problems:
        raise keys.error()
    given = keys.picked("post", "base_plate", "bars", "soil", "concrete", "soil_cover")
    if isinstance(size, SizeWithBars):
        given |= {} if keys.from_farther("size", "bars") else {"bars": size.bars}
        size = size.size
    footing = Footing(
        **common_fields(footing_id, keys),
        **{key: value for key, value in given.items() if value != NONE},
        size=size if isinstance(size, PadSize) else None,
        loads=loads,
    )
    return replace(footing, warnings=(*of_axial_loads(footing), *of_snow_level(footing), *keys_in_text(footing)))


def has_bars_in_its_size(footing: Footing) -> bool:
    return isinstance(footing.keys.given["size"], SizeWithBars) and not footing.keys.from_farther("size", "bars")


def _loads(keys: Keys) -> Iterator[Load]:
    for draft in keys.given.get("loads", ()):
        try:
            refuse_keys(draft, "On a footing, give `base_plate` in place of {key}.", "bearing_plate")
            yield axial(draft, None)
        except Refusal as refusal:
            keys.problems.append(Problem(keys.file, draft.line_of(refusal.key), str(refusal)))


def pad_of(footing: Footing) -> Pad:
    """Raises a Refusal if it is not known what stands on the pad, or if that does not fit on it."""
    post = footing.post or _linked_post(footing)
    if size := footing.size:
        if not size.plan.holds(post) and (footing.post or not size.plan.holds(post.turned)):
            raise Refusal(f"A post of {post} in does not fit on a pad of {size.plan} in. Widen the pad.", "size")
        if footing.base_plate and not size.plan.holds(footing.base_plate):
            raise Refusal(f"A plate of {footing.base_plate} in does not fit on a pad of {size.plan} in.", "base_plate")
    return Pad(
        size=size or _UNSIZED,
        post=post,
        base_plate=footing.base_plate,
        bars=footing.bars,
        soil=footing.soil,
        concrete=footing.concrete,
        soil_cover=footing.soil_cover,
        aci=footing.code.aci,
        post_may_turn=footing.post is None,
    )


def _linked_post(footing: Footing) -> Rectangle:
    linked = [load for load in footing.loads if load.link]
    if len(linked) == 1 and linked[0].footprint:
        return Rectangle(*linked[0].footprint)
    why = f"It takes {len(linked)} reactions, which must all come down one post. " * (len(linked) > 1)
    raise Refusal(f"`post` is missing. {why}Give the section that stands on the pad, like `post: 5.5x5.5`.", "loads")


def doubts_of_post(footing: Footing) -> Iterator[str]:
    """A `post` that is typed does not follow the linked post when that is resized."""
    for load in footing.loads:
        if footing.post and load.link and load.footprint and load.from_upright:
            linked = Rectangle(*load.footprint)
            if not (linked.holds(footing.post) or linked.turned.holds(footing.post)):
                yield (
                    f"It is checked under a `post` of {footing.post} in, but {load.link.beam} is only {linked} in. "
                    "Remove `post`, unless it stands for a pedestal."
                )
