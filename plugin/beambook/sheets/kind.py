"""What every kind of member answers for."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any, NamedTuple

from beambook.document.blocks import Document
from beambook.document.project import Project
from beambook.inputs.fields import Field
from beambook.inputs.keys import Keys
from beambook.materials.family import Family
from beambook.sheets.design import Design
from beambook.sheets.member import Member


class Carrier(NamedTuple):
    """A member that takes support number `support` of another."""

    id: str
    name: str
    support: int


class Context(NamedTuple):
    """What a member's page says of the book around it. `names` has the id and name of each member that it carries."""

    project: Project
    file: str
    carriers: tuple[Carrier, ...]
    names: tuple[tuple[str, str], ...]


class Kind(NamedTuple):
    """`name` is the value of `type`, and `keys` are its own, beside those of all members and those of its material.

    `families` are those that it may be made of. Each has the name of one in `FAMILIES`.
    `read` takes an id and the keys in force, and raises `keys.error()` if there is any problem.
    `design` takes what `read` gave, with its linked reactions. It may raise a Refusal.
    `document` takes what `design` gave, and whether to be brief.
    `rivals` are pairs of ways to say one thing: a nearer file that uses one silences a farther that uses the other.
    """

    name: str
    keys: Mapping[str, Field]
    families: Sequence[Family]
    read: Callable[[str, Keys], Member]
    design: Callable[[Any], Design]
    document: Callable[[Any, Context, bool], Document]
    rivals: Sequence[tuple[set[str], set[str]]] = ()
