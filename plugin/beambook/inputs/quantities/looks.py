"""What a text looks like, when it is not the number that its key needs."""

import re

from beambook.inputs.problems import quoted

LIST = "Where a list is allowed, put it in brackets, like `[12 ft, 14 ft]`."
_ONE_FIGURE = "Write one figure, then its unit if it has one."
_LOOKS = (
    (r"^\d+ ?- ?\d+", "is two numbers. For feet and inches, write it like `12'-6\"`."),
    (r", ", f"is not one figure. {LIST}"),
    (r"\d,\d", "seems to have a decimal comma. Write decimals with a point, like `12.5`."),
    (r"^(l|span) ?/ ?\d", f"looks like a deflection limit, which goes under `deflection`. {_ONE_FIGURE}"),
    (r"^[\d./ ]+: ?12$", f"looks like a pitch, which goes under `pitch`. {_ONE_FIGURE}"),
    (r"\d ?%$", f"is a percentage, which only a position may be. {_ONE_FIGURE}"),
    (r"^(~|±|≈|<|>|≤|≥|about|approx|say)|±|\+/-", f"is a rough figure or a bound. {_ONE_FIGURE}"),
    (r"^\D*$", f"has no number in it. {_ONE_FIGURE}"),
    (r"^[a-z]", f"starts with a word. {_ONE_FIGURE} Put a remark after ` # `."),
    (r"[-+*/(]$", "ends in the middle of a sum. Finish it, or remove the last sign."),
    (r"\d ?[+*/(]|[()]", "looks like arithmetic, which only a length or a load may be. Write its result."),
    (r"^[\d.]+ [\d.]+", f"is two numbers with a space between them. Write `12'-6\"`, `3 1/2` or `1200`. {LIST}"),
    (r"\.\d*\.", f"has two decimal points. {_ONE_FIGURE}"),
)


def not_a_number(typed: str, tidied: str) -> str:
    fallback = f"is not written as a number. {_ONE_FIGURE}"
    return f"{quoted(typed)} {next((words for pattern, words in _LOOKS if re.search(pattern, tidied)), fallback)}"
