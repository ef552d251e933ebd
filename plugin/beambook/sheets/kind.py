"""What a kind of member declares, so that the book and the reports never ask which kind they have."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, NamedTuple, Protocol

from beambook.document.blocks import Document
from beambook.document.project import Project
from beambook.inputs.fields import Entry, Field
from beambook.inputs.keys import Keys
from beambook.inputs.problems import Problem
from beambook.loads.named import NamedLoad
from beambook.materials.family import Family
from beambook.materials.hardware.office import Product
from beambook.sheets.member import Member
from beambook.sheets.sheet import Sheet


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


class Group(NamedTuple):
    """How the sheets whose `Member.kind` is `kind` are listed.

    `json_list` names their list in the JSON, or is empty to leave them out. Groups with one `heading` share a table in
    the schedule, where `extent` heads the column of each `Sheet.extent`. With `by_folder` each folder has a table.
    """

    kind: str
    json_list: str
    heading: str
    extent: str = ""
    by_folder: bool = False


class JobSetting(Protocol):
    """What the project file gives to a kind as it reads. A value is None if an error in that file may touch it.

    `site` is a `JobSite`, which this layer cannot name.
    """

    @property
    def site(self) -> Any: ...

    @property
    def has_site_error(self) -> bool: ...

    @property
    def loads(self) -> tuple[NamedLoad, ...] | None: ...

    @property
    def hardware(self) -> tuple[Product, ...] | None: ...

    def with_named_loads(self, entries: Mapping[str, Entry]) -> tuple[dict[str, Entry], list[Problem]]: ...


class Rules(NamedTuple):
    """How a kind is read and worked out. `keys` are its own, beside those of all members and of its material.

    `read` takes an id, the keys in force and the job, and raises `keys.error()` if there is any problem.
    `design` takes what `read` gave, with its linked reactions filled in. It may raise a Refusal.
    `families` are those that it may be made of. Each has the name of one in `FAMILIES`.
    `rivals` are pairs of ways to say one thing: a nearer file that uses one silences a farther that uses the other.
    """

    keys: Mapping[str, Field]
    read: Callable[[str, Keys, JobSetting], Member]
    design: Callable[[Any], Sheet]
    families: Sequence[Family] = ()
    rivals: Sequence[tuple[set[str], set[str]]] = ()


@dataclass(frozen=True, eq=False)
class Kind:
    """`name` is the value of `type`, and `other_names` are other ways to type it.

    `groups` has an entry for the kind itself, and one for each kind of part that its files give.
    `load_rules` and `document` import the kind's code when they are called, so a job pays only for the kinds it has.
    `document` takes a sheet or a part, its context, and whether to be brief.
    `starter` is the text of a new file, which passes as it stands.
    `linked_starter` is that of a new member under a reaction, without its `loads`. A kind with none is not offered.
    A kind that few jobs have lists its own `key_names`, with their `key_aliases`, so that files can be read without it.
    """

    name: str
    groups: tuple[Group, ...]
    load_rules: Callable[[], Rules]
    document: Callable[[Any, Context, bool], Document]
    starter: str
    other_names: tuple[str, ...] = ()
    linked_starter: str = ""
    key_names: tuple[str, ...] = ()
    key_aliases: Mapping[str, tuple[str, ...]] = field(default_factory=dict)

    @cached_property
    def rules(self) -> Rules:
        return self.load_rules()
