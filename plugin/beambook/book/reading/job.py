"""What the project file says once for all the members of a job."""

from collections.abc import Iterable, Iterator, Mapping
from typing import NamedTuple

from beambook.inputs import fields
from beambook.inputs.fields import Entry
from beambook.inputs.problems import Problem, Refusal
from beambook.inputs.tree import Scalar
from beambook.loads import named as named_loads
from beambook.loads.keys import Draft, reads_as_a_load
from beambook.loads.named import NAMED_LOADS, NamedLoad
from beambook.materials.callouts import row_named
from beambook.sheets.member import MEMBER_KEYS


class Job(NamedTuple):
    """A field is None if the project file has an error that may touch it. `confirmed` names rows of the catalog."""

    loads: tuple[NamedLoad, ...] | None = ()
    confirmed: tuple[str, ...] | None = ()
    load_path: str | None = None


NO_JOB = Job()
COMPLETE = "complete"
JOB_KEYS = {
    "loads": NAMED_LOADS,
    "load_path": fields.choice({COMPLETE: COMPLETE, "open": "open"}).described(
        "With `complete`, a reaction that rests on nothing fails the job."
    ),
    "confirmed": fields.listed(fields.scalar(row_named, "24F-V8 DF/DF", is_text=True), 100).described(
        "Rows of the catalog that you have checked against the printed table."
    ),
}
"""Each key fills the field of `Job` that has its name."""
JOB_DEFAULTS = {key: MEMBER_KEYS[key] for key in ("code", "snow_level")}
"""A member's keys that the project file may give, as the farthest of its defaults."""


def _drafts(entry: Entry) -> tuple[Draft, ...]:
    is_loads = isinstance(entry.value, tuple) and all(isinstance(item, Draft) for item in entry.value)
    return entry.value if is_loads else ()


def names_taken(entries: Iterable[Entry]) -> Iterator[str]:
    """The named loads that these keys ask for, as typed."""
    return (draft.name for entry in entries for draft in _drafts(entry) if draft.name)


def with_named_loads(entries: Mapping[str, Entry], job: Job) -> tuple[dict[str, Entry], list[Problem]]:
    """The keys with the figures of each named load filled in. An entry with an unknown name is left out."""
    filled, problems = dict(entries), []
    for key, entry in entries.items():
        drafts = []
        for draft in _drafts(entry):
            try:
                drafts.append(_filled(draft, named_loads.find(draft.name, job.loads)) if draft.name else draft)
            except Refusal as refusal:
                problems.append(Problem(entry.file, draft.line_of("load"), str(refusal)))
        if _drafts(entry):
            filled[key] = entry._replace(value=tuple(drafts))
    return filled, problems


def _filled(draft: Draft, named: NamedLoad) -> Draft:
    pitch = draft.pitch if "pitch" in draft.entries else named.pitch
    return draft._replace(name=named.name, figures=named.figures, pitch=pitch)


def swallowed_loads(entries: Mapping[str, Entry], job: Job) -> Iterator[Problem]:
    """Yields an error for each text that has run on over a line that would be a load, had it stood in its list."""
    labels = (
        draft.entries["label"] for entry in entries.values() for draft in _drafts(entry) if "label" in draft.entries
    )
    names = {fields.name_form(load.name) for load in job.loads or ()}
    for entry in (*entries.values(), *labels):
        lines = entry.node.swallowed if isinstance(entry.node, Scalar) and entry.value is not None else ()
        if any(fields.name_form(line) in names or reads_as_a_load(line) for line in lines):
            yield entry.problem(fields.joined_line(entry.key))
