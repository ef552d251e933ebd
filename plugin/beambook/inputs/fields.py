"""Kinds of field. Each reads a node, reports all that is wrong with it, and describes itself as JSON Schema."""

import re
from collections.abc import Callable, Mapping, Sequence
from typing import Any, NamedTuple

from beambook.inputs.problems import Problem, Refusal, not_one_of, plain, quoted
from beambook.inputs.quantities.worked import Reading, worked_in
from beambook.inputs.tree import Items, Node, Pairs, Scalar
from beambook.inputs.unknown_keys import unknown_key
from beambook.inputs.unsupported import not_done

Schema = dict[str, Any]
_LONGEST_TEXT = 20_000
_LONGEST_NAME = 80
_POUNDS_PER = re.compile(r" +#/[A-Za-z]+\.?(?=\s*$|\s+#)")
"""A unit such as `#/ft`, which YAML takes for a comment."""


class Invalid(Exception):
    """The node could not be read, and its problems have been logged."""


class Log:
    """The problems of one file, and the values in it that were worked out.

    `has_stray_key` says that some key is not known where it stands, and so may have been meant for anywhere.
    """

    def __init__(self, file: str) -> None:
        self.file = file
        self.has_stray_key = False
        self.problems: list[Problem] = []
        self.readings: list[Reading] = []

    def add(self, line: int, message: str) -> Invalid:
        self.problems.append(Problem(self.file, line, message))
        return Invalid()


class Field(NamedTuple):
    """`read` takes the node, the key that it stands under and the log. `aliases` are other names for the key."""

    read: Callable[[Node, str, Log], Any]
    schema: Schema
    aliases: tuple[str, ...] = ()

    def described(self, description: str) -> "Field":
        return self._replace(schema={"description": description, **self.schema})

    def also(self, *aliases: str) -> "Field":
        return self._replace(aliases=(*self.aliases, *aliases))


def layer_name(file: str, is_shared: bool) -> str:
    return f"{file} (shared keys)" if is_shared else file


class Entry(NamedTuple):
    """A key's value and where it was typed. `value` is None if it could not be read. `key` is the name used.

    `is_shared` marks a key at the top of a file of several members, which is a default of each of them.
    """

    value: Any
    node: Node
    file: str
    line: int
    readings: tuple[Reading, ...] = ()
    key: str = ""
    is_shared: bool = False

    @property
    def layer(self) -> str:
        return layer_name(self.file, self.is_shared)

    def problem(self, message: str) -> Problem:
        return Problem(self.file, self.line, message)


def _is_lost_to_a_comment(node: Scalar, is_text: bool) -> bool:
    """Whether a comment is likelier to be part of the value, as in `#2`, `2x10 #2` or `Lot # 4`."""
    start = r"#(?:[^\s#]| ?\d)" if not node.text else r"#(?:\d| \d+\s*$)" if is_text else r"#\d"
    return bool(re.match(rf"\s+{start}", node.rest))


def cut_grade(node: Scalar) -> str:
    """What YAML took for a comment, if it starts as a grade does: the `#2` of `2x10 HF #2 # a remark`."""
    return re.split(r"\s+#(?!\d)", node.rest.strip())[0] if re.match(r"\s+# ?\d", node.rest) else ""


def dropped_comment(key: str, node: Scalar) -> str:
    lost = node.rest.strip()
    whole = f"{node.text} {lost}".strip()
    whole = f"'{whole}'" if '"' in whole else f'"{whole}"'
    return (
        f"YAML reads `#` as the start of a comment, and drops {quoted(lost)}. If it is part of the value, use quotes: "
        f"`{key}: {whole}`. For a remark, start it with `# ` and a word."
    )


def joined_line(key: str) -> str:
    return f"YAML joins the `- ` line below to this value of `{key}`. Check its indent."


def scalar(
    convert: Callable[[str], Any],
    *examples: str,
    is_text: bool = False,
    completes: Callable[[str, str], bool] | None = None,
) -> Field:
    """One value, which `convert` reads from the text as typed or refuses.

    YAML takes the `#4` of `(4) #4` for a comment. `completes` is given both parts, and says whether the value is
    incomplete without the second. If so the two are read together; otherwise such a comment is refused.
    """

    def read(node: Node, key: str, log: Log) -> Any:
        if not isinstance(node, Scalar):
            fix = "Put the text in quotes." if is_text else f"Write it like `{key}: {examples[0]}`."
            raise log.add(node.line, f"`{key}` takes one value, not a list or a group of keys. {fix}")
        if node.swallowed and not is_text:
            raise log.add(node.line, joined_line(key))
        if node.swallowed:
            doubt = f"{joined_line(key)} For a list inside a text, start the text with `|`."
            log.readings.append(Reading(key, node.line, "", "", doubt))
        typed = node.text
        cut = cut_grade(node)
        if cut and (completes(typed, cut) if completes else key == "grade" and not typed):
            typed = f"{typed} {cut}".strip()
        elif not is_text and re.fullmatch(r"[\d.,]+", typed) and (pounds := _POUNDS_PER.match(node.rest)):
            typed += pounds[0]
        elif _is_lost_to_a_comment(node, is_text):
            raise log.add(node.line, dropped_comment(key, node))
        if not typed.strip() and not is_text:
            raise log.add(node.line, f"`{key}` has no value. Write it like `{key}: {examples[0]}`.")
        try:
            value = convert(typed)
        except Refusal as refusal:
            raise log.add(node.line, f"`{key}`: {refusal}") from None
        log.readings += [Reading(key, node.line, " ".join(typed.split()), w.result, w.doubt) for w in worked_in(value)]
        return value

    return Field(read, {"type": ["string", "number", "boolean"], **({"examples": list(examples)} if examples else {})})


def text(*examples: str, lines: bool = False, longest: int = 500) -> Field:
    def convert(typed: str) -> str:
        most = _LONGEST_TEXT if lines else longest
        if len(typed) > most:
            raise Refusal(f"The text is longer than the limit of {most:,} characters. Shorten it.")
        return typed.strip() if lines else " ".join(typed.split())

    return scalar(convert, *examples, is_text=True)


def choose(typed: str, choices: Mapping[str, Any], kin: Mapping[str, Any] | None = None) -> Any:
    """The value of the word that was typed. `kin` are other spellings, which messages do not list."""
    for word, value in {**choices, **(kin or {})}.items():
        if plain(word) == plain(typed):
            return value
    if reason := not_done(typed):
        raise Refusal(f"{quoted(typed)} cannot be used. {reason}")
    raise Refusal(not_one_of(typed, "a known word", choices))


def choice(choices: Mapping[str, Any], kin: Mapping[str, Any] | None = None) -> Field:
    return scalar(lambda typed: choose(typed, choices, kin), *choices)


def yes_or_no(typed: str) -> bool:
    kin = {"yes": True, "y": True, "on": True, "no": False, "n": False, "off": False}
    return bool(choose(typed, {"true": True, "false": False}, kin))


FLAG = Field(scalar(yes_or_no, "true").read, {"type": ["boolean", "string"]})


def _cut_at_comma(node: Node) -> bool:
    return isinstance(node, Scalar) and node.text[-1:].isdigit() and bool(re.match(r",\d", node.rest))


def _is_decimal(items: Sequence[Node]) -> bool:
    """Whether two figures may be the halves of one with a decimal comma."""
    return len(items) == 2 and isinstance(items[1], Scalar) and bool(re.fullmatch(r"\d|[27]5", items[1].text))


def _comma_trouble(node: Scalar, log: Log) -> Invalid:
    whole = node.text + re.split(r"[\]}]|, ", node.rest)[0]
    return log.add(
        node.line,
        f"Inside brackets YAML splits {quoted(whole)} at the comma. Leave out a thousands comma or put the value in "
        "quotes, write decimals with a point, and put a space after a comma that separates two values.",
    )


def listed(item: Field, most: int, independent: bool = False) -> Field:
    """A list, read as a tuple. Of `independent` items, those that can be read go on to show their other problems."""

    def read(node: Node, key: str, log: Log) -> tuple[Any, ...]:
        if not isinstance(node, Items):
            raise log.add(node.line, f"`{key}` takes a list. Start each entry on its own line with `- `.")
        if len(node.items) > most:
            raise log.add(node.line, f"`{key}` has {len(node.items)} entries, over the limit of {most}.")
        cut = [n for n in node.items if isinstance(n, Scalar) and _cut_at_comma(n)]
        # [12,14,12] is three figures; [12,5], [12,5 ft], [12,5, 14] and [3,600] may not be what they seem.
        bare = all(isinstance(n, Scalar) and re.fullmatch(r"[1-9]\d?(\.\d+)?", n.text) for n in node.items)
        if cut and (not bare or len(cut) < len(node.items) - 1 or _is_decimal(node.items)):
            raise _comma_trouble(cut[0], log)
        values = [attempt(item, n, key, log) for n in node.items]
        if None in values and not independent:
            raise Invalid
        return tuple(value for value in values if value is not None)

    return Field(read, {"type": "array", "items": item.schema, "maxItems": most})


def either(single: Field, other: Field) -> Field:
    """`single` for one value, and `other` for a list or a group of keys."""

    def read(node: Node, key: str, log: Log) -> Any:
        return (single if isinstance(node, Scalar) else other).read(node, key, log)

    return Field(read, {"anyOf": [single.schema, other.schema]})


def attempt(field: Field, node: Node, key: str, log: Log) -> Any:
    try:
        return field.read(node, key, log)
    except Invalid:
        return None


def key_form(typed: str) -> str:
    """A key without its letter case and word breaks. Other marks stay: `Fb'` is not `Fb`, nor is `-live` `live`."""
    return re.sub(r"(?<=[^\W_])[\s_\-‐-―]+(?=[^\W_])", "", typed[:80].strip().casefold().replace("’", "'"))


def entries(
    fields: Mapping[str, Field], node: Node, what: str, log: Log, offered: Mapping[str, Field] | None = None
) -> dict[str, Entry]:
    """The keys of a group, under their proper names. A key whose value is wrong is there with the value None.

    Messages name only the keys that are `offered`, if those are given.
    """
    if not isinstance(node, Pairs):
        keys = ", ".join(offered or fields)
        raise log.add(node.line, f"{what} takes `key: value` pairs, with a space after each colon: {keys}.")
    names = {key_form(spelling): name for name, field in fields.items() for spelling in (*field.aliases, name)}
    found: dict[str, Entry] = {}
    merged: dict[str, Entry] = {}
    seen: dict[str, Scalar] = {}
    pairs = iter(node.pairs)
    for key, value in pairs:
        name = "<<" if key.text == "<<" else names.get(key_form(key.text))
        if name is None:
            log.has_stray_key = True
            spellings = {name: field.aliases for name, field in (offered or fields).items()}
            log.add(key.line, unknown_key(key, value, what, spellings, hint=len(log.problems) < 50))
        elif name in seen:
            first = seen[name]
            same = key_form(first.text) == key_form(key.text)
            cause = "is repeated: it is" if same else f"means the same as {quoted(first.text)}, which is"
            subject = f"`{name}`" if same else quoted(key.text)
            log.add(key.line, f"{subject} {cause} on line {first.line} too. Keep one, or add a missing `- `.")
        elif name == "<<":
            for source in value.items if isinstance(value, Items) else [value]:
                merged = entries(fields, source, "`<<`", log) | merged
        elif isinstance(value, Scalar) and _cut_at_comma(value):
            _comma_trouble(value, log)
            found[name] = Entry(None, value, log.file, key.line)
            next(pairs, None)  # the rest of the number, which YAML took for a key
        else:
            said = next((alias for alias in fields[name].aliases if key_form(alias) == key_form(key.text)), name)
            before = len(log.readings)
            read = attempt(fields[name], value, said, log)
            found[name] = Entry(read, value, log.file, key.line, tuple(log.readings[before:]), said)
        if name:
            seen.setdefault(name, key)
    return merged | found


def object_schema(fields: Mapping[str, Field]) -> Schema:
    properties = {name: field.schema for name, field in fields.items()}
    for name, field in fields.items():
        properties |= {alias: field.schema | {"description": f"The same as `{name}`."} for alias in field.aliases}
    # `clear span` is accepted, but only `clear_span` is offered.
    spaced = {f"^{name.replace('_', '[ -]')}$": True for name in properties if "_" in name}
    return {"type": "object", "properties": properties, "patternProperties": spaced, "additionalProperties": False}


def file_schema(title: str, fields: Mapping[str, Field]) -> Schema:
    return {"$schema": "http://json-schema.org/draft-07/schema#", "title": title, **object_schema(fields)}


def group(fields: Mapping[str, Field], build: Callable[[dict[str, Any], Pairs], Any]) -> Field:
    """A group of keys, whose values `build` makes into one, or refuses."""

    def read(node: Node, key: str, log: Log) -> Any:
        before = len(log.problems)
        found = entries(fields, node, f"`{key}`", log)
        if len(log.problems) > before or not isinstance(node, Pairs):
            raise Invalid
        try:
            return build({name: entry.value for name, entry in found.items()}, node)
        except Refusal as refusal:
            raise log.add(found[refusal.key].line if refusal.key in found else node.line, str(refusal)) from None

    return Field(read, object_schema(fields))


def name_form(typed: str) -> str:
    """A name of the user's own, without its letter case and with any word break as one space."""
    return " ".join(typed.casefold().replace("_", " ").split())


def named(item: Field, most: int, example: str, stands_alone: Callable[[str, Node], bool] = lambda *_: False) -> Field:
    """A group whose keys are the user's own names, read as a tuple of (name, value, line).

    An item with an error spoils the whole group, unless it `stands_alone`. Its value is then None.
    """

    def read(node: Node, key: str, log: Log) -> tuple[tuple[str, Any, int], ...]:
        if not isinstance(node, Pairs) or not node.pairs:
            raise log.add(node.line, f"`{key}` takes names, each with its value, like `{example}`.")
        if len(node.pairs) > most:
            raise log.add(node.line, f"`{key}` has {len(node.pairs)} entries, over the limit of {most}.")
        before = len(log.problems)
        found: dict[str, tuple[str, Any, int]] = {}
        for name, value in node.pairs:
            words = " ".join(name.text.split())
            if not 0 < len(words) <= _LONGEST_NAME or words == "<<":
                log.add(
                    name.line, f"{quoted(words)} cannot be a name. Use words, of {_LONGEST_NAME} characters at most."
                )
            elif first := found.get(name_form(words)):
                log.add(name.line, f"{quoted(words)} is repeated: it is on line {first[2]} too. Keep one.")
            elif isinstance(value, Scalar) and _cut_at_comma(value):
                raise _comma_trouble(value, log)
            else:
                count = len(log.problems)
                found[name_form(words)] = (words, attempt(item, value, words, log), name.line)
                before += len(log.problems) - count if stands_alone(words, value) else 0
        if len(log.problems) > before:
            raise Invalid
        return tuple(found.values())

    return Field(read, {"type": "object", "additionalProperties": item.schema, "maxProperties": most})
