"""The `rests_on` key: what takes a reaction that no member of the book takes."""

from beambook.inputs import fields
from beambook.inputs.keys import Keys
from beambook.loads.model import MOST_SUPPORTS

_NOTHING = ("", "-", "~", "null", "none")
_TEXT = fields.text("foundation wall", longest=120)
_WHAT = _TEXT._replace(
    read=lambda node, key, log: "" if (said := _TEXT.read(node, key, log)).casefold() in _NOTHING else said
)
RESTS_ON = fields.either(_WHAT, fields.listed(_WHAT, MOST_SUPPORTS)).described(
    "What takes the reactions that no member of the book takes: one text, or a list with one for each support."
)


def check_rests_on(keys: Keys, supports: int) -> None:
    said = keys.given.get("rests_on")
    if isinstance(said, tuple) and len(said) != supports:
        fix = "Give one for each support, with `none` where a member carries it, or one text for all."
        keys.refuse("rests_on", f"`rests_on` lists {len(said)}, but the supports number {supports}. {fix}")
