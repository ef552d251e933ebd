"""The moisture and the heat that a member is kept in."""

from typing import NamedTuple


class Service(NamedTuple):
    """`temperature` is in degrees Fahrenheit."""

    wet: bool = False
    temperature: float = 100.0
