"""What to say of a key that a group does not have."""

import re
from collections.abc import Mapping

from beambook.inputs.problems import plain, quoted, suggestion
from beambook.inputs.tree import Node, Scalar
from beambook.inputs.unsupported import not_done


def unknown_key(key: Scalar, value: Node, what: str, keys: Mapping[str, tuple[str, ...]], hint: bool) -> str:
    """`keys` are those of the group, each with its aliases. Without `hint`, no near spelling is looked for."""
    if reason := not_done(key.text, among_loads="dead" in keys):
        return f"{quoted(key.text)} cannot be used. {reason}"
    longer = [f"`{name}`" for name in keys if name.startswith(f"{key.text.casefold()}_")]
    if ":" in key.text:
        fix = " Put a space after the colon."
    elif re.match("[-‐-―−•]", key.text):
        fix = " Start an entry of a list with a plain hyphen and a space, in line with the other entries."
    elif "reaction" in keys and plain(key.text) in ("sides", "bothsides", "qty", "quantity", "times"):
        fix = " For several alike, write `count`."
    elif "loads" in keys and plain(key.text) in ("trib", "tributary", "width", "dead", "live", "snow", "dl", "ll"):
        fix = " It goes in an entry of `loads`, like `- {dead: 12 psf, live: 40 psf, trib: 6 ft}`."
    elif longer:
        fix = f" Did you mean {' or '.join(longer)}?"
    elif isinstance(value, Scalar) and not value.text and key.rest.startswith((",", "}")):
        fix = " Inside brackets, put text that has a comma in quotes."
    elif hint:
        # An abbreviation is a letter away from too many things to be offered.
        aliases = [alias for others in keys.values() for alias in others if len(alias) > 3]
        fix = suggestion(key.text, keys, likeness=0.75) or suggestion(key.text, aliases, likeness=0.75)
    else:
        fix = ""
    fix = fix or f" Check its spelling and its indent. The keys are: {', '.join(keys)}."
    return f"{quoted(key.text)} is not a key of {what}.{fix}"
