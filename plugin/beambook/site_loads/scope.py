"""What the method does not cover, refused by name with the figures to type in its place."""

import re
from collections.abc import Sequence
from typing import Any

from beambook.inputs.fields import Field, Log
from beambook.inputs.problems import Refusal, plain, quoted
from beambook.inputs.tree import Node, Pairs

TYPE_WIND = "Remove `wind` from `site`, and type each load's `wind_down` and `wind_up` in psf."
TYPE_ALL = "Work out the loads separately, and type each load's `snow`, `wind_down` and `wind_up` in psf."
_OUTSIDE = (
    (r"parapets?(height)?", f"Beambook does not work out the wind on a parapet. {TYPE_WIND}"),
    (r"hillside|podium|splitlevel|steppedbase", f"Beambook takes one level base for the whole building. {TYPE_ALL}"),
    (r"rigid(diaphragms?)?|(weak|soft)story", f"Beambook takes flexible diaphragms, with no weak story. {TYPE_ALL}"),
    (r"valley|gap|separation", "Beambook does not work out a drift in a valley or across a gap. Type it as `snow`."),
    (r"i[sew]?|importance(factor)?", "Beambook takes Risk Category II, whose importance factors are 1. Remove it."),
    (r"v?asd(speed)?|pgasd|groundasd", "Give the mapped value of the project's `code`, and not its ASD equivalent."),
)


class RefusalAt(Refusal):
    """A refusal that knows its line in the file that describes the site or the building."""

    def __init__(self, message: str, line: int) -> None:
        super().__init__(message)
        self.line = line


def within_scope(group: Field, more: Sequence[tuple[str, str]] = ()) -> Field:
    """A group of keys, in which a key that asks for what is not covered is told so.

    `more` has further patterns, each with its reason. They pass over the keys that the group has.
    """
    own = set(map(plain, group.schema.get("properties", ())))

    def read(node: Node, key: str, log: Log) -> Any:
        for name, _ in node.pairs if isinstance(node, Pairs) else ():
            word = plain(name.text[:80])
            for pattern, reason in _OUTSIDE if word in own else (*_OUTSIDE, *more):
                if re.fullmatch(pattern, word):
                    raise log.add(name.line, f"{quoted(name.text)} cannot be used. {reason}")
        return group.read(node, key, log)

    return group._replace(read=read)
