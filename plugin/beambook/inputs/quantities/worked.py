"""What was understood of a short form, kept so that a page can print it beside the text as typed."""

from collections.abc import Iterator
from typing import NamedTuple


class Worked(float):
    """A figure that was worked out from its text. `result` has its unit, and `doubt` is a warning about the reading."""

    result = ""
    doubt = ""

    @classmethod
    def of(cls, value: float, result: str, doubt: str = "") -> "Worked":
        figure = cls(value)
        figure.result, figure.doubt = result, doubt
        return figure


class Reading(NamedTuple):
    """One value of a file that was worked out."""

    key: str
    line: int
    typed: str
    result: str
    doubt: str = ""

    def __str__(self) -> str:
        return f"{self.typed} = {self.result}"


def worked_in(value: object) -> Iterator[Worked]:
    """The worked figures in what a field has read: the value itself, or those in its tuple."""
    if isinstance(value, Worked):
        yield value
    elif isinstance(value, tuple):
        for part in value:
            yield from worked_in(part)


def with_result(typed: str, value: float) -> str:
    """The text as typed, and after it the result if it was worked out: `14/2 + 2 = 9 ft`."""
    text = " ".join(typed.split())
    return f"{text} = {value.result}" if isinstance(value, Worked) else text
