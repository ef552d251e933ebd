"""A place along a member: a length from its left end, or a name such as `mid`, `tip` or `support 2 + 3 ft`."""

import math
import re
from collections.abc import Sequence
from typing import NamedTuple

from beambook.calc.rounding import feet
from beambook.inputs import measures
from beambook.inputs.fields import scalar
from beambook.inputs.problems import Refusal, plain, quoted, suggestion
from beambook.inputs.quantities import tokens, units
from beambook.inputs.quantities.units import FOOT
from beambook.inputs.quantities.worked import Worked

_NAMES = {
    **dict.fromkeys(("start", "left end"), "start"),
    **dict.fromkeys(("mid", "middle", "center", "centre"), "mid"),
    **dict.fromkeys(("midspan", "mid span", "mid-span"), "midspan"),
    **{name: name for name in ("end", "right end", "tip", "left tip", "right tip", "left support", "right support")},
}
_NAMED = re.compile(
    r"(?:(?P<percent>[\d.]+) ?%|(?P<counted>support|mid[- ]?span) ?(?P<number>\d{1,3})"
    r"|(?P<times>[1-9])?l ?/ ?(?P<parts>[1-9]\d?)"
    rf"|(?P<name>{'|'.join(sorted(_NAMES, key=len, reverse=True))})) ?(?P<offset>[-+].*)?",
    re.ASCII,
)
_FORMS = "Write a length, `start`, `end`, `tip`, `mid`, `50%` or `support 2`, like `support 2 + 3 ft`."


class Position(NamedTuple):
    """`offset` inches to the right of the place that `name` and `number` give. Without a name, of the left end."""

    offset: float
    name: str = ""
    number: float = 0
    typed: str = ""

    def along(self, supports: Sequence[float], length: float, is_point: bool = False) -> float:
        """Inches from the left end. Raises a Refusal if the name fits no place on this member, or several."""
        if not self.name:
            return float(self.offset)
        places = self._places(supports, length, is_point)
        first = next(iter(places.values()))
        if not all(math.isclose(x, first, abs_tol=1e-6) for x in places.values()):
            both = " or ".join(f"{words} ({feet(x)})" for words, x in places.items())
            raise Refusal(f"{quoted(self.typed)} may mean {both}. Write the one that you mean.")
        if first + self.offset < -1e-6:
            raise Refusal(f"{quoted(self.typed)} is {feet(-first - self.offset)} to the left of the member's start.")
        return max(round(first + self.offset, 9), 0.0)

    def _places(self, supports: Sequence[float], length: float, is_point: bool) -> dict[str, float]:
        """Each place that the name may mean, under the words that tell it from the others."""
        first, last = supports[0], supports[-1]
        middles = {f"`midspan {n}`": (supports[n - 1] + supports[n]) / 2 for n in range(1, len(supports))}
        tips = {
            words: x for words, x, out in (("`left tip`", 0.0, first), ("`right tip`", length, length - last)) if out
        }
        if self.name in ("support", "midspan") and self.number:
            among = list(supports if self.name == "support" else middles.values())
            if self.number > len(among):
                raise Refusal(f"There is no {quoted(self.typed)}. Count from 1 at the left to {len(among)}.")
            return {"": among[int(self.number) - 1]}
        if self.name.endswith("tip"):
            if not (named := {words: x for words, x in tips.items() if self.name in words}):
                raise Refusal(f"{quoted(self.typed)} needs an overhang there. Write `start` or `end`.")
            return named
        if self.name == "end" and is_point and list(tips) == ["`left tip`"]:
            return tips | {"`right end`": length}
        if self.name == "percent":
            part = self.number / 100
            return {"that part of the whole length": part * length, "of the span": first + part * (last - first)}
        if self.name == "part":
            first_span = first + self.number * (supports[1] - first)
            return {"that part of the whole length": self.number * length, "of the first span": first_span}
        if self.name.startswith("mid"):
            return middles | ({"the middle of the whole length": length / 2} if self.name == "mid" else {})
        return {"": {"start": 0.0, "left support": first, "right support": last}.get(self.name, length)}


def _from_the_start(typed: str, text: str) -> float:
    if " from " in text:
        raise Refusal(f"{quoted(typed)} is not a position. Name the place first, like `end - 3 ft`.")
    x = measures.read_length(typed, FOOT, zero=True)
    if re.fullmatch(r"\d ?/ ?\d", text) and 0 < x < FOOT:
        doubt = f"{quoted(typed)} is read as {feet(x)} from the start. For a part of the length, write it like `L/3`."
        return Worked.of(x, feet(x), doubt)
    return x


def read_position(typed: str) -> Position:
    text = units.tidy(typed, tokens.LONGEST)
    match = _NAMED.fullmatch(text)
    if not match:
        if text[:1].isalpha():
            raise Refusal(f"{quoted(typed)} is not a position.{suggestion(text, _NAMES, 0.75)} {_FORMS}")
        return Position(_from_the_start(typed, text), typed=" ".join(typed.split()))
    offset = measures.signed_length(match["offset"], FOOT) if match["offset"] else 0.0
    if isinstance(offset, Worked) and offset.doubt:
        raise Refusal(f"{quoted(typed)} may add or subtract its last figure. Write `3'-6\"`, or `3 ft - (6 in)`.")
    name, number = _NAMES.get(match["name"], ""), 0.0
    if match["percent"]:
        name, number = "percent", measures.bounded(units.number, 0, 100, "%")(match["percent"])
    elif match["parts"]:
        name, number = "part", int(match["times"] or 1) / int(match["parts"])
    elif match["counted"]:
        name, number = "support" if match["counted"] == "support" else "midspan", int(match["number"])
        if not number:
            raise Refusal(f"There is no {quoted(typed)}. Count from 1 at the left.")
    return Position(float(offset), name, number, " ".join(typed.split()))


POSITION = scalar(read_position, "5 ft", "mid", "start", "end", "tip", "50%", "support 2 + 3 ft")
ANYWHERE = Position(0.0, "anywhere", typed="anywhere")
POINT = scalar(
    lambda typed: ANYWHERE if plain(typed) == ANYWHERE.name else read_position(typed),
    *POSITION.schema["examples"],
    "anywhere",
)
