"""The spacing of a row of members, with or without its `o.c.`"""

import re

from beambook.inputs import measures
from beambook.inputs.fields import scalar
from beambook.inputs.problems import Refusal, quoted
from beambook.inputs.quantities import units

ON_CENTER = r"(?:o\.? ?c\b\.?|o/c|c/c|on[- ]cent(?:er|re)s?|centers)"


def _figure(typed: str) -> str:
    return re.sub(rf"(?i)^\s*@|(?<![a-z]){ON_CENTER}\s*$", "", typed).strip()


def _inches(typed: str) -> float:
    return measures.read_length(_figure(typed), units.INCH)


def between_braces(typed: str) -> float:
    """A bare number is feet, as for a span. With `o.c.` it may as well be inches."""
    figure = _figure(typed)
    if figure != typed.strip() and not re.search(r"[a-z\"']", units.tidy(figure)):
        raise Refusal(f"A spacing of {quoted(figure)} may be in inches or in feet. Add `in` or `ft`.")
    return measures.read_length(figure, units.FOOT)


def read_spacing(typed: str) -> float:
    """Beams at 8 ft that were taken to be at 8 in would carry a twelfth of their load."""
    inches, figure = _inches(typed), _figure(typed)
    if inches < units.FOOT and not re.search(r"[a-z\"']", units.tidy(figure)):
        raise Refusal(f"A spacing of {quoted(figure)} may be in inches or in feet. Add `in` or `ft`.")
    return inches


SPACING = scalar(read_spacing, "16 in", "24 in o.c.")
CARRIED_SPACING = scalar(_inches, "16 in", "24 in o.c.")
"""In a linked load, where feet taken for inches would only add load."""
