"""Every key that a member's file may have, of whichever kind and material."""

from collections.abc import Iterator, Mapping
from functools import cache

from beambook.inputs import fields
from beambook.inputs.fields import Field, Schema
from beambook.inputs.tree import Node, Pairs
from beambook.materials.families import MATERIAL
from beambook.materials.family import Family
from beambook.materials.grades import GRADES
from beambook.members.kinds import KINDS
from beambook.sheets.kind import Kind
from beambook.sheets.member import MEMBER_KEYS

MEMBERS = "members"
_TYPE = fields.choice(KINDS, {name: kind for kind in KINDS.values() for name in kind.other_names}).described(
    "The kind of member. By default, a beam."
)


def keys_of(kind: Kind, family: Family | None) -> Mapping[str, Field]:
    """Where a kind and a family have the same key, the kind reads it."""
    of_material = {"material": MATERIAL, "grades": GRADES, **family.keys} if family else {}
    return {**MEMBER_KEYS, "type": _TYPE, **of_material, **kind.rules.keys}


def every_keys_of(kind: Kind) -> list[Mapping[str, Field]]:
    return [keys_of(kind, family) for family in kind.rules.families] or [keys_of(kind, None)]


_OCCASIONAL = [kind for kind in KINDS.values() if kind.key_names]
_OCCASIONAL_KEYS = {key: kind.key_aliases.get(key, ()) for kind in _OCCASIONAL for key in kind.key_names}


@cache
def _usual_readers() -> dict[str, list[Field]]:
    found: dict[str, list[Field]] = {}
    for kind in (kind for kind in KINDS.values() if kind not in _OCCASIONAL):
        for known in every_keys_of(kind):
            for key, field in known.items():
                if field not in found.setdefault(key, []):
                    found[key].append(field)
    return found


def readers(key: str) -> Iterator[Field]:
    """Yields the different ways in which a key is read. The code of an occasional kind is loaded only when reached."""
    usual = _usual_readers().get(key, [])
    yield from usual
    others = (kind.rules.keys[key] for kind in _OCCASIONAL if key in kind.key_names)
    yield from (field for field in others if field not in usual)


def is_read_later(key: str) -> bool:
    """`size` always is, as it may be a callout."""
    return key == "size" or key in _OCCASIONAL_KEYS or len(_usual_readers()[key]) > 1


@cache
def any_keys() -> dict[str, Field]:
    """A key that is read in several ways is left as it was typed, until the kind and the material are known."""
    found = {}
    for key in _usual_readers() | _OCCASIONAL_KEYS:
        ways = _usual_readers().get(key, [])
        aliases = dict.fromkeys((*(alias for way in ways for alias in way.aliases), *_OCCASIONAL_KEYS.get(key, ())))
        found[key] = Field(lambda node, key, log: node, {}, tuple(aliases)) if is_read_later(key) else ways[0]
    return found


def _with_every_schema(key: str, field: Field) -> Field:
    ways = list(readers(key))
    described = " ".join(dict.fromkeys(way.schema.get("description", "") for way in ways))
    several = {"description": described, "anyOf": [way.schema for way in ways]}
    return field._replace(schema=several if ways[1:] else ways[0].schema)


def keys_offered(node: Node) -> Mapping[str, Field] | None:
    """Gives the keys that a message may suggest, if a file names its kind. Those of other kinds would mislead."""
    typed = (value for key, value in node.pairs if key.text == "type") if isinstance(node, Pairs) else ()
    kind = next((fields.attempt(_TYPE, value, "type", fields.Log("")) for value in typed), None)
    return kind and {key: field for known in every_keys_of(kind) for key, field in known.items()}


def schema() -> Schema:
    """No key is required, because a defaults file may give it."""
    whole = fields.file_schema("Beambook member", {key: _with_every_schema(key, f) for key, f in any_keys().items()})
    whole["properties"][MEMBERS] = {
        "description": "Several members, by name. The file's other keys are their defaults.",
        "type": "object",
        "additionalProperties": {"$ref": "#", "not": {"required": [MEMBERS]}},
    }
    return whole
