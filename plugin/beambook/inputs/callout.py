"""The parts of a callout that mean the same in every material: plies, sides, spacing and treatment.

`(2) 2x10 HF #2 @ 16" o.c.` may come in any order. What is left, here `hf #2`, names the material.
"""

import re
from typing import NamedTuple

from beambook.inputs.geometry.spacing import ON_CENTER, read_spacing
from beambook.inputs.problems import Refusal, quoted
from beambook.inputs.quantities import units
from beambook.inputs.unsupported import not_done

LONGEST = 120
_COUNT_WORDS = ("single sgl", "double doubled dbl two", "triple tripled tpl trpl three", "quad quadruple four")
_COUNTS = {word: count for count, words in enumerate(_COUNT_WORDS, 1) for word in words.split()}
_REMARKS = re.compile(
    r"^\([ne]\)|\(e\)|(?<=\d)'s\b|(?<=x\d\d)s\b|(?<=x\d)s\b"
    r"|\b(?:(?:floor|roof|ceiling|deck|ridge|door|window) )?"
    r"(?:(?<!x-)(?<!power )beams?|bm|headers?|hdr|(?<!i-)(?<!i )(?<!trus )joists?|rafters?|posts?|columns?|col|studs"
    r"|trimmers?|stringers?"
    r"|girders?|ridge|[fcd]\.?j|r\.?r|typ(?:ical)?|min(?:imum)?|max(?:imum)?|u\.?n\.?o|new|existing)\b\.?"
)
"""What a plan adds that changes nothing: new or existing, a plural, what the member is for, and `typ.`"""
_AMOUNT = r"(?:(?:\d+(?: ?- ?| ))?\d+/\d+|\d+(?:\.\d+)?|\.\d+)"
_SIDE = rf"{_AMOUNT}(?: ?(?:\"|(?:inches|inch|in|mm|cm)(?![a-wyz])\.?))?"
_APART = rf"(?:\d+ ?(?:'|ft\b\.?)(?: ?-? ?{_SIDE})?|[\d.]+ ?(?:'|ft\b\.?)|{_SIDE})"
_START = r"(?<![\w./#-])"
_SPACING = re.compile(rf"(?:@|\bat\b) ?({_APART})(?: ?{ON_CENTER}|(?![^ ,)]))|{_START}({_APART}) ?{ON_CENTER}")
_TREATED = re.compile(
    r"(?<![a-z])(?:p\.? ?t(?:\b\.?|(?=df|hf|syp))|(?:(?:pressure|preservative)[- ])?(?<!pwt )(?<!non-)treated\b)"
)
_PLIES = re.compile(
    rf"{_START}(\d+) ?-? ?(?:ply|plys|plies|piece\(s\)|pieces?|pcs?)(?![a-z])\.?"
    rf"|\( ?(\d+) ?\)(?: ?-)?(?: ?(?:ply|plies)\b)?|\b({'|'.join(_COUNTS)})\b\.?(?:[- ]ply\b)?"
)
_TIMES = r" ?(?:x|by|\*) ?"
# In `3-2x12` and `2-1-3/4x14` the first number counts plies; in `5-1/8x15` it is part of the width.
_COUNT_AT_THE_SIDES = re.compile(
    rf"(?:^(\d+)(?: ?- ?| )|(?<= )(?<!no )(?<!no\. )(?<!# )(\d\d?)-)(?!\d+/)(?={_SIDE}{_TIMES})"
)
_SIDES = re.compile(rf"(?:(?<![\w./#])|(?<=[a-z]{{2}})){_SIDE}{_TIMES}{_SIDE}(?![\d/]|\.\d)")
_OTHER_VALUES = (
    (r"\bfrtw?\b|fire[- ](?:retardant|treated)", "Such wood takes its treater's reductions. Give its `values`."),
    (r"\brough\b|\br/?s\b|full[- ]sawn", "Beambook checks dressed sizes, which are smaller. Leave the word out."),
    (r"plywood|\bosb\b|\bw/ ?[\d/]+\" ply\b", "Beambook takes no credit for a spacer. State it under `notes`."),
)


class Callout(NamedTuple):
    """`rest` is all else, in lower case. `spacing` is in inches."""

    typed: str
    rest: str
    plies: int | None = None
    spacing: float | None = None
    treated: bool = False

    def sides(self) -> tuple[tuple[float, float] | None, str]:
        """The two sides in inches, if it has them, and the words that are left."""
        found = list(_SIDES.finditer(self.rest))
        if not found:
            return None, self.rest
        after = self.rest[found[0].end() :]
        if len(found) > 1:
            raise Refusal(f"{quoted(self.typed)} has two sizes. Keep one.")
        if re.match(rf"{_TIMES}\d", after):
            fix = "Write plies like `(2) 2x10`, and give the length under `span`."
            raise Refusal(f"{quoted(self.typed)} has three figures, of which one may be plies or a length. {fix}")
        _, width, depth = units.section(found[0][0])
        return (width, depth), _tidied(f"{self.rest[: found[0].start()]} {after}")


def read_callout(typed: str) -> Callout:
    if len(typed) > LONGEST:
        raise Refusal(f"{quoted(typed)} is longer than the limit of {LONGEST} characters for a callout.")
    text = units.tidy(re.sub(r"[®™]|\((?:R|TM)\)", " ", typed), LONGEST)
    text = " ".join(_REMARKS.sub(" ", text).split())
    if re.search(r"(?![0-9])\d", text):
        raise Refusal(f"{quoted(typed)} has a digit that is not 0 to 9. Retype it.")
    for pattern, reason in _OTHER_VALUES:
        if found_words := re.search(pattern, text):
            raise Refusal(f"{quoted(typed)} has `{found_words[0]}`. {reason}")
    for word in re.findall(r"[a-z]{3,}", text):
        if reason := not_done(word):
            raise Refusal(f"{quoted(typed)} has `{word}`. {reason}")
    spacings = [read_spacing(match[1] or match[2]) for match in _SPACING.finditer(text)]
    text, treated = _TREATED.subn(" ", _SPACING.sub(" ", text))
    counts = [_COUNTS.get(match[3]) or int(match[1] or match[2]) for match in _PLIES.finditer(text)]
    text = _tidied(_PLIES.sub(" ", text))
    if match := _COUNT_AT_THE_SIDES.search(text):
        counts, text = [*counts, int(match[1] or match[2])], text[: match.start()] + text[match.end() :]
    for what, found in (("spacings", spacings), ("counts of plies", counts)):
        if len(set(found)) > 1:
            raise Refusal(f"{quoted(typed)} has two {what}. Keep one.")
    if "@" in text:
        raise Refusal(f"{quoted(typed)} has an `@` without a spacing. Write it like `@ 16 in o.c.`")
    return Callout(" ".join(typed.split()), text, next(iter(counts), None), next(iter(spacings), None), bool(treated))


def _tidied(text: str) -> str:
    """Without the commas, dashes and empty parentheses that stood between the parts."""
    return " ".join(re.sub(r"\( *\)|[,;]", " ", text).split()).strip(" -")
