"""What can be typed at the cursor. Keys and choices come from the kinds' own tables, and names from the job."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from functools import cache
from typing import NamedTuple

from beambook.book.book import Book, BookEntry
from beambook.book.reading import vocabulary
from beambook.book.revisions.changed_inputs import named_figures
from beambook.book.source import project
from beambook.book.source.names import DEFAULTS, PROJECT, id_key, id_of, role_of
from beambook.inputs import fields
from beambook.inputs.fields import Schema
from beambook.inputs.problems import Refusal
from beambook.materials.callouts import as_callout, catalog_words, long_keys
from beambook.materials.families import FAMILIES
from beambook.members.kinds import KINDS, USUAL_KIND
from beambook.workbench.cursor import Cursor, cursor_after

_SIZE_THEN_WORDS = re.compile(r"(?i)(?:.*\s)?(?:auto|[\d./-]+x[\d./-]+|\d+-\d/\d|[\d.]{2,})\s+([^@]*)")


class Offer(NamedTuple):
    """`text` takes the place of the last `replaces` characters before the cursor."""

    text: str
    help: str
    replaces: int


def offers(book: Book, file: str, text: str, offset: int) -> list[Offer]:
    if (cursor := cursor_after(text[:offset])) is None:
        return []
    role = role_of(file.rpartition("/")[2])
    schemas = [_project_schema() if role == PROJECT else _member_schema(_kind_in(text, role == DEFAULTS))]
    is_shared = role != PROJECT and cursor.keys[:1] == (vocabulary.MEMBERS,)
    if is_shared and len(cursor.keys) < 2:
        return []
    for key in cursor.keys[2 if is_shared else 0 :]:
        schemas = list(_under(schemas, key))
    found: dict[str, Offer] = {}
    for offer in (
        *(_names(book, file, cursor) if cursor.may_be_value else ()),
        *(_keys(schemas, cursor) if cursor.may_be_key else ()),
        *(_choices(schemas, cursor) if cursor.may_be_value else ()),
    ):
        found.setdefault(offer.text, offer)
    is_typed = {text for text, offer in found.items() if text == cursor.typed[len(cursor.typed) - offer.replaces :]}
    return [offer for text, offer in found.items() if text not in is_typed]


def _kind_in(text: str, is_defaults: bool) -> str:
    """Gives the one kind that a text is about, or nothing if it may be about several."""
    names = {name: kind.name for kind in KINDS.values() for name in (kind.name, *kind.other_names)}
    typed = {names.get(name.strip().lower(), "") for name in re.findall(r"\btype: *([\w -]+)", text)}
    if is_defaults or len(typed) > 1 or re.search(rf"(?m)^{vocabulary.MEMBERS}:", text):
        return ""
    return typed.pop() if typed else USUAL_KIND.name


@cache
def _member_schema(kind: str) -> Schema:
    kinds = [KINDS[kind]] if kind else KINDS.values()
    tables = [table for each in kinds for table in vocabulary.every_keys_of(each)]
    return {"anyOf": [{"properties": {key: field.schema for key, field in table.items()}} for table in tables]}


_project_schema = cache(project.schema)


def _forms(schemas: Iterable[Schema]) -> Iterator[Schema]:
    """Yields each way to give a value. The items of a list count as ways too."""
    for schema in schemas:
        yield schema
        yield from _forms([*schema.get("anyOf", ()), *([schema["items"]] if "items" in schema else [])])


def _under(schemas: Iterable[Schema], key: str) -> Iterator[Schema]:
    for form in _forms(schemas):
        named = {fields.key_form(name): schema for name, schema in form.get("properties", {}).items()}
        inner = named.get(fields.key_form(key), form.get("additionalProperties"))
        if isinstance(inner, dict):
            yield inner


def _help(schemas: Iterable[Schema]) -> str:
    forms = list(_forms(schemas))
    examples = [str(example) for form in forms for example in form.get("examples", ())]
    like = f"Like {', '.join(examples[:3])}." if examples else ""
    return next((form["description"] for form in forms if form.get("description")), like)


def _keys(schemas: list[Schema], cursor: Cursor) -> Iterator[Offer]:
    for form in _forms(schemas):
        for key, schema in form.get("properties", {}).items():
            yield Offer(f"{key}: ", _help([schema]), len(cursor.typed))


def _choices(schemas: list[Schema], cursor: Cursor) -> Iterator[Offer]:
    """An example that is a figure or a name is no choice, and a click on it would be a slip."""
    if cursor.keys[-1:] and cursor.keys[-1] not in ("load", "reaction", "mark", "grade", "species"):
        for form in _forms(schemas):
            for example in map(str, (*form.get("enum", ()), *form.get("examples", ()))):
                if example[:1].isalpha():
                    yield Offer(example, _help([form, *schemas]), len(cursor.typed))


def _names(book: Book, file: str, cursor: Cursor) -> Iterator[Offer]:
    key, typed = cursor.keys[-1] if cursor.keys else "", cursor.typed
    if key in ("load", "loads", "side_loads"):
        for load in book.job.loads or ():
            figures = (f"{what.removeprefix(f'{load.name}, ')} {text}" for what, text in named_figures(load).items())
            yield Offer(load.name, ", ".join(figures), len(typed))
    elif key == "reaction":
        yield from (Offer(name, words, len(typed)) for name, words in _members(book, file))
    elif key in ("grade", "species"):
        for row in _catalog(typed):
            if key in row:
                yield Offer(row[key], _about(row) if key == "grade" else "A species of sawn lumber.", len(typed))
    elif key == "size" and (sized := _SIZE_THEN_WORDS.fullmatch(typed)):
        for row in _catalog(sized[1]):
            if product := _product(*(row.get(name, "") for name in ("material", "species", "grade"))):
                yield Offer(product, _about(row), len(sized[1]))


def _members(book: Book, file: str) -> Iterator[tuple[str, str]]:
    """Yields the mark of each member with a reaction, or its id where the mark could mean another."""
    names = Counter(id_key(name) for entry in book.entries.values() for name in _names_of(entry))
    for entry in book.in_plan_order:
        if entry.sheet and entry.sheet.supports and entry.id != id_of(file):
            mark = entry.sheet.member.mark
            yield mark if mark and names[id_key(mark)] == 1 else entry.id, f"{entry.name}: {entry.sheet.called_out}"


def _names_of(entry: BookEntry) -> set[str]:
    return {entry.id.rpartition("/")[2], entry.sheet.member.mark if entry.sheet else ""}


def _catalog(typed: str) -> Iterator[dict[str, str]]:
    """Yields the rows that have each word or its start, as typed or as the catalog spells it."""
    spellings = [[rf"(?i)\b{re.escape(word)}" for word in words.split()] for words in (typed, catalog_words(typed))]
    for row in _rows():
        named = f"{row['material']} {row.get('species', '')} {row['grade']}"
        if not typed.strip() or any(words and all(re.search(word, named) for word in words) for words in spellings):
            yield row


@cache
def _rows() -> list[dict[str, str]]:
    listings = (listing for listing in (family.listing([]) for family in FAMILIES) if "Grade" in listing.head)
    cells = (zip(listing.head, row, strict=True) for listing in listings for row in listing.rows)
    return [{head.lower(): cell for head, cell in row if cell} for row in cells]


@cache
def _product(material: str, species: str, grade: str) -> str:
    """Gives the words that follow the size in a callout, or nothing for a row that needs more than those."""
    named = {"material": material, "species": species, "grade": grade}
    callout = as_callout({key: value for key, value in named.items() if value} | {"size": "auto"})
    try:
        long_keys(callout)
    except Refusal:
        return ""
    return callout.removeprefix("auto ")


def _about(row: Mapping[str, str]) -> str:
    values = f"Fb {row['fb']} psi, E {row['e']} psi, {row.get('sizes', 'any size')}" if "fb" in row else ""
    return ": ".join(filter(None, (row.get("species", row["material"]), values)))
