"""From a member's file and its defaults to the member: which kind it is, and which keys are in force."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any

from beambook.book.reading.callouts import Spelled, long_entries, spelled_out
from beambook.book.reading.job import NO_JOB, Job, swallowed_loads
from beambook.book.reading.layers import Layer, read_as, read_layer
from beambook.book.reading.vocabulary import every_keys_of, keys_of
from beambook.inputs.fields import Entry, Field, cut_grade
from beambook.inputs.keys import Keys, Written
from beambook.inputs.problems import InputError, Problem
from beambook.inputs.tree import Scalar
from beambook.materials.callouts import material_of, needs_species
from beambook.materials.demands import AUTO
from beambook.materials.families import FAMILIES
from beambook.materials.family import Family
from beambook.members.kinds import KINDS, USUAL_KIND
from beambook.sheets.kind import Kind
from beambook.sheets.member import Member, Origin

_OF_ONE_MATERIAL = ("species", "grade", "values", "size", "plies")
_OF_ONE_KIND = ("size", "plies", "auto", "repetitive")
_VALUES_OR_CATALOG = ({"values"}, {"species", "grade"})


def read_member(member_id: str, own: Layer, defaults: Sequence[Layer] = (), job: Job = NO_JOB) -> Member:
    """`defaults` run from the farthest. Raises an InputError with every problem that can be told from the others."""
    if own.members is not None:
        raise InputError([Problem(own.file, 1, "Give the keys of one member here, with no `members`.")])

    def read_again(text: str) -> Member:
        name = own.within[-1] if own.within else ""
        top = read_layer(text.encode("utf-8", "surrogatepass"), own.file, only=name)
        return _read(member_id, top.members[name] if top.members else top, defaults, job)

    return replace(_read(member_id, own, defaults, job), origin=Origin(own.text, own.within, read_again))


def _read(member_id: str, own: Layer, defaults: Sequence[Layer], job: Job) -> Member:
    layers: Sequence[Layer] = (*defaults, own)
    problems = [problem for layer in layers for problem in layer.problems]
    kind: Kind | None = _nearest(layers, "type", USUAL_KIND)
    if kind is None or own.entries is None or any(layer.entries is None for layer in defaults):
        raise InputError(problems)
    spelled = spelled_out(own.entries) if kind.rules.families else Spelled(own.entries)
    problems += spelled.problems
    if spelled.problems and spelled.entries["size"].value is None:
        raise InputError(problems)
    written = Written(frozenset(own.entries), spelled.size, own.line)
    own = own._replace(entries=spelled.entries)
    layers = _with_material([*map(_spelled_default, defaults), own]) if kind.rules.families else (*defaults, own)
    defaults, own = layers[:-1], layers[-1]
    named: Family | None = _nearest(layers, "material", None) if kind.rules.families else None
    family = next((family for family in kind.rules.families if named and family.name == named.name), None)
    if named and not family:
        message = f"A {kind.name} cannot be made of {named.words}. Give another `material`."
        raise InputError([*problems, Problem(own.file, own.line, message)])
    known = keys_of(kind, family or next(iter(kind.rules.families), None))
    by_file = dict(_inherited(defaults, known, kind, family))
    by_file[own.file] = {}
    for key, entry in (own.entries or {}).items():
        if key in known:
            by_file[own.file][key], found = read_as(known[key], key, entry)
            problems += found
        else:
            problems.append(entry.problem(_not_its_key(key, kind, family)))
    entries, unknown = job.with_named_loads(_merged(by_file, kind))
    if family:
        entries["material"] = entries["material"]._replace(value=family)
        usual = _usual_grade(by_file, entries, family)
        entries = {key: read_as(known[key], key, entry)[0] for key, entry in usual.items()} | entries
        entries = _species_for_glulam(entries, defaults) | entries
    member = kind.rules.read(
        member_id,
        Keys(own.file, known, entries, by_file, [*problems, *unknown, *swallowed_loads(entries, job)], written),
        job,
    )
    doubts = [reading.doubt for entry in entries.values() for reading in entry.readings if reading.doubt]
    of_the_job: dict[str, Any] = {"confirmed": job.confirmed or (), "site_shaking": job.site and job.site.shaking}
    return replace(member, warnings=(*member.warnings, *dict.fromkeys(doubts)), **of_the_job)


def _spelled_default(layer: Layer) -> Layer:
    """A size that is no callout may be meant for another kind of member, and is passed over later."""
    spelled = spelled_out(layer.entries or {})
    return layer if spelled.problems else layer._replace(entries=spelled.entries)


def _with_material(layers: list[Layer]) -> list[Layer]:
    """A `grade` tells the material, if it is nearer than any `material` and is no mere label beside `values`."""
    for index in reversed(range(len(layers))):
        entries = layers[index].entries or {}
        if {"material", "values"} & entries.keys():
            break
        if "grade" in entries:
            material, farther = material_of(_text_of(entries["grade"])), _nearest(layers, "material", None)
            if material and not (farther and farther.name == material):
                told, _ = long_entries({"material": material}, entries["grade"])
                layers[index] = layers[index]._replace(entries=told | entries)
            break
    return layers


def _usual_grade(
    by_file: Mapping[str, Mapping[str, Entry]], entries: Mapping[str, Entry], family: Family
) -> dict[str, Entry]:
    """Gives the keys that the nearest `grades` has for the material, if the member has no grade otherwise."""
    lists = (layer["grades"] for layer in reversed(list(by_file.values())) if "grades" in layer)
    for entry in () if entries.keys() & {"grade", "values"} else lists:
        if usual := dict(entry.value or ()).get(family.name):
            return long_entries(dict(usual), entry)[0]
    return {}


def _text_of(entry: Entry) -> str:
    return (entry.node.text or cut_grade(entry.node)) if isinstance(entry.node, Scalar) else ""


def _species_for_glulam(entries: Mapping[str, Entry], defaults: Sequence[Layer]) -> dict[str, Entry]:
    """A grade such as 24F-V4 is made in two species. It takes that of the defaults, though they are for lumber."""
    if "grade" not in entries or "values" in entries or not needs_species(_text_of(entries["grade"])):
        return {}
    given = (layer.entries["species"] for layer in reversed(defaults) if layer.entries and "species" in layer.entries)
    return next(({"species": entry._replace(value=_text_of(entry))} for entry in given), {})


def _nearest(layers: Sequence[Layer], key: str, otherwise: Any) -> Any:
    return next((layer.value_of(key) for layer in reversed(layers) if key in (layer.entries or {})), otherwise)


def _not_its_key(key: str, kind: Kind, family: Family | None) -> str:
    if owners := [other for other in kind.rules.families if key in other.keys]:
        if family:
            return f"`{key}` does not apply to {family.words}. Remove it."
        return f"`{key}` goes with `material: {owners[0].name}`."
    other = next(o for o in KINDS.values() if any(key in known for known in every_keys_of(o)))
    return f"`{key}` is a key of a {other.name}, not of a {kind.name}. Remove it, or add `type: {other.name}`."


def _inherited(
    defaults: Sequence[Layer], known: Mapping[str, Field], kind: Kind, family: Family | None
) -> Iterator[tuple[str, dict[str, Entry]]]:
    """Of each defaults file, the keys that mean something for a member of this kind and material."""
    for depth, layer in enumerate(defaults, 1):
        for_kind = _nearest(defaults[:depth], "type", USUAL_KIND)
        for_family = _nearest(defaults[:depth], "material", None)
        kept = {}
        for key, typed in (layer.entries or {}).items():
            if key not in known:
                continue
            entry, unreadable = read_as(known[key], key, typed)
            for_another_kind = key in _OF_ONE_KIND and for_kind is not kind and entry.value not in (None, AUTO)
            if not (unreadable or for_another_kind or _is_for_another_material(key, entry, for_family, family)):
                kept[key] = entry
        yield layer.name, kept


def _is_for_another_material(key: str, entry: Entry, meant_for: Family | None, family: Family | None) -> bool:
    """`meant_for` is the material in force beside the default."""
    if entry.value is None or family is None:
        return False
    if key not in _OF_ONE_MATERIAL or entry.value == AUTO:
        return key in family.passes_over
    meant_for = meant_for or next((other for other in FAMILIES if other.claims(key, entry.value)), family)
    return meant_for.name != family.name


def _merged(by_file: Mapping[str, Mapping[str, Entry]], kind: Kind) -> dict[str, Entry]:
    merged: dict[str, Entry] = {}
    for layer in by_file.values():
        for one, other in (*kind.rules.rivals, _VALUES_OR_CATALOG):
            for said, silenced in ((one, other), (other, one)):
                for key in silenced if said & layer.keys() else ():
                    merged.pop(key, None)
        if _counts_plies(layer):
            merged.pop("plies", None)
        merged.update(layer)
    if "auto" not in layer and "size" in merged and merged["size"].value != AUTO:
        merged.pop("auto", None)
    return merged


def _counts_plies(layer: Mapping[str, Entry]) -> bool:
    """Whether a file gives its plies within its `size`, or leaves them to a search."""
    size, bounds = (layer[key].value if key in layer else None for key in ("size", "auto"))
    return bool(getattr(size, "plies", None) or getattr(bounds, "max_plies", None))
