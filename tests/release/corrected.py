"""The frozen results that a later release corrects on purpose. Each file in `corrections/` lists those of a subject.

`python -m tests.release.corrected [JOB...]` prints the changes that no correction covers yet, as entries to start from.
"""

import sys
from typing import NamedTuple

import yaml

from tests.release.frozen import FROZEN, HERE, MEMBERS, changes, job_of


class Correction(NamedTuple):
    """`rule` is the first cell of its row in docs/upgrading.md, and `reason` says why the old result was wrong.

    `fields` are the starts of the paths that may differ in each of `members`, such as `ok`, `checks.plate`,
    `csv.ratio`, `missing checks.plate` or `refused`. `anchors` are the headings that a page no longer has, each like
    `76657bf/house/beams/index.html#posts`.
    """

    rule: str
    reason: str
    fields: tuple[str, ...] = ()
    members: tuple[str, ...] = ()
    anchors: tuple[str, ...] = ()


CORRECTIONS = [
    Correction(**{key: tuple(value) if isinstance(value, list) else value for key, value in entry.items()})
    for file in sorted((HERE / "corrections").glob("*.yaml"))
    for entry in yaml.safe_load(file.read_text("utf-8"))
]


def uncorrected(member):
    """Returns the changes in a member's result that no correction covers."""
    allowed = tuple(field for each in CORRECTIONS if member in each.members for field in each.fields)
    return {path: change for path, change in changes(member).items() if not path.startswith(allowed)}


def _print_entries(jobs):
    for member in MEMBERS:
        if job_of(member) in jobs and (found := uncorrected(member)):
            fields = dict.fromkeys(_field(path) for path in found)
            print(f"- members: [{member}]\n  fields: [{', '.join(fields)}]")
            for path, change in found.items():
                if path.endswith(("ok", "ratio", "size", "governing")):
                    print(f"  # {path}: {change}")


def _field(path):
    return "supports" if path.startswith("supports") else ".".join(path.split(".")[:2])


if __name__ == "__main__":
    _print_entries(sys.argv[1:] or FROZEN)
