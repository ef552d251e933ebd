"""The title block."""

from typing import NamedTuple


class Logo(NamedTuple):
    suffix: str
    image: bytes


class Firm(NamedTuple):
    name: str = ""
    address: str = ""
    phone: str = ""
    website: str = ""
    logo: Logo | None = None


class Project(NamedTuple):
    name: str = ""
    client: str = ""
    location: str = ""
    job: str = ""
    engineer: str = ""
    checker: str = ""
    date: str = ""
    revision: str = ""
    disclaimer: str = ""
    firm: Firm = Firm()
