"""One set of keys: a member's own, those of a defaults file above it, or those that several members share."""

from collections.abc import Iterator, Mapping
from itertools import chain
from typing import NamedTuple

from beambook.book.reading.callouts import Spelled, spelled_out
from beambook.book.reading.vocabulary import MEMBERS, any_keys, is_read_later, keys_offered, readers
from beambook.inputs import fields, tree
from beambook.inputs.decoding import as_saved, decode
from beambook.inputs.fields import Entry, Field
from beambook.inputs.problems import InputError, Problem, quoted
from beambook.inputs.tree import Node, Pairs, Scalar
from beambook.sheets.member import NOT_IN_A_NAME

MOST_MEMBERS = 200
_NEVER_A_DEFAULT = {"loads": "", "side_loads": "", "spacing": ", where it would reach the girders"}


class Layer(NamedTuple):
    """With problems, some keys may be missing or without a value. `text` is the whole file as it was saved.

    A file of several members has their keys in `members`, by name, and its own `entries` are those that they share.
    `within` leads from the top of the file to a member's keys, which start at `line`.
    """

    file: str
    entries: dict[str, Entry] | None
    problems: tuple[Problem, ...]
    text: str = ""
    members: Mapping[str, "Layer"] | None = None
    within: tuple[str, ...] = ()
    line: int = 1

    @property
    def name(self) -> str:
        return fields.layer_name(self.file, self.members is not None)

    def value_of(self, key: str) -> object:
        """Gives the value of a key that is read in one way only."""
        return self.entries[key].value if self.entries and key in self.entries else None


def read_layer(data: bytes, file: str, is_defaults: bool = False, only: str = "") -> Layer:
    """Of a file of several members, it reads `only` the one with that name, if one is given."""
    try:
        top = tree.parse_text(decode(data, file), file)
    except InputError as error:
        return Layer(file, None, error.problems, data.decode(errors="replace").replace("\0", ""))
    text, pairs = as_saved(data, file), top.pairs if isinstance(top, Pairs) else []
    lists = [(key, value) for key, value in pairs if fields.key_form(key.text) == MEMBERS]
    if not lists:
        return _layer(top, file, "a defaults file" if is_defaults else "")._replace(text=text)
    (key, members), *again = lists
    if is_defaults or again:
        fault = "is not allowed in a defaults file" if is_defaults else f"is repeated: it is on line {key.line} too"
        fix = "Move the members to a file of their own." if is_defaults else "Keep one."
        return Layer(file, None, (Problem(file, lists[-1][0].line, f"`{MEMBERS}` {fault}. {fix}"),))
    shared = _layer(Pairs(top.line, [pair for pair in pairs if pair[0] is not key]), file, "the shared keys")
    entries = shared.entries and {name: entry._replace(is_shared=True) for name, entry in shared.entries.items()}
    names, problems = _names(members, key, file)
    layers = {
        name.text: _layer(node, file)._replace(text=text, within=(key.text, name.text), line=name.line)
        for name, node in names
        if only in ("", name.text)
    }
    return Layer(file, entries if layers else None, (*shared.problems, *problems), text, layers or None)


def _names(members: Node, key: Scalar, file: str) -> tuple[list[tuple[Scalar, Node]], list[Problem]]:
    """Gives each member that can be told from the others, and the problems with the rest."""
    if not isinstance(members, Pairs) or not members.pairs:
        fix = "Put each on an indented line below, like `H1: {size: 4x8, span: 5 ft}`."
        return [], [Problem(file, key.line, f"`{MEMBERS}` takes names, each with its keys. {fix}")]
    if len(members.pairs) > MOST_MEMBERS:
        return [], [Problem(file, key.line, f"`{MEMBERS}` has more than the limit of {MOST_MEMBERS}. Split the file.")]
    found: dict[str, tuple[Scalar, Node]] = {}
    problems = []
    for name, node in members.pairs:
        words, fault = name.text, ""
        if _is_a_key(words, node):
            fault = "is a key, but stands among the names of the members. Check its indent, or choose another name."
        elif not 0 < len(words) <= 80 or words != words.strip(" .") or set(words) & NOT_IN_A_NAME or words[0] == "_":
            fault = "cannot name a member. Use a name that a file could have, like `H1`."
        elif first := found.get(words.casefold()):
            fault = f"is repeated: it is on line {first[0].line} too. Give each member its own name."
        if fault:
            problems.append(Problem(file, name.line, f"{quoted(words)} {fault}"))
        else:
            found[words.casefold()] = name, node
    return list(found.values()), problems


def _is_a_key(name: str, node: Node) -> bool:
    """A member may be named `post` or `hip`, but then it has keys that only a member has."""
    inner = {key.text for key, _ in node.pairs} if isinstance(node, Pairs) else set()
    return fields.key_form(name) in map(fields.key_form, any_keys()) and not inner & {"size", "loads", "type"}


def _layer(node: Node, file: str, defaults: str = "") -> Layer:
    """If the keys are defaults, `defaults` says where they stand."""
    log = fields.Log(file)
    try:
        found = fields.entries(any_keys(), node, "a member's file", log, None if defaults else keys_offered(node))
    except fields.Invalid:
        return Layer(file, None, tuple(log.problems))
    for key, reason in _NEVER_A_DEFAULT.items():
        if defaults and key in found:
            log.add(found.pop(key).line, f"`{key}` is not allowed in {defaults}{reason}. Give each member its own.")
    for key, entry in found.items() if defaults else ():
        # A default may be meant for any kind and material, so it is wrong only if none of them can read it.
        tries: Iterator[list[Problem]] = (read_as(field, key, entry)[1] for field in readers(key))
        if key == "size" and (spelled := spelled_out(found)).entries["size"] is not entry:
            tries = chain([_of_a_default_callout(spelled, defaults)], tries)
        if (first := next(tries)) and all(tries):
            log.problems += first
            found[key] = entry._replace(value=None)
    return Layer(file, found, tuple(log.problems))


def _of_a_default_callout(spelled: Spelled, where: str) -> list[Problem]:
    size = spelled.entries["size"]
    if "spacing" in spelled.entries:
        reason = _NEVER_A_DEFAULT["spacing"]
        return [size.problem(f"A spacing is not allowed in {where}{reason}. Give each member its own.")]
    return [*spelled.problems, *min((read_as(field, "size", size)[1] for field in readers("size")), key=len)]


def read_as(field: Field, key: str, entry: Entry) -> tuple[Entry, list[Problem]]:
    """Gives an entry as one kind or material reads it, and its problems if they were not known before."""
    if entry.value is None or not is_read_later(key):
        return entry, []
    log = fields.Log(entry.file)
    value = fields.attempt(field, entry.node, entry.key or key, log)
    return entry._replace(value=value, readings=tuple(log.readings)), log.problems
