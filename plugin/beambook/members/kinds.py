"""Every kind of member, in the order of the schedule. The first is that of a file with no `type`."""

from importlib import import_module

from beambook.sheets.kind import Kind

_FOLDERS = (
    "beam",
    "post",
    "footing",
    "lateral",
    "calculation",
)

KINDS: dict[str, Kind] = {
    kind.name: kind for kind in (import_module(f"{__package__}.{folder}.kind").KIND for folder in _FOLDERS)
}
USUAL_KIND = next(iter(KINDS.values()))
GROUPS = {group.kind: group for kind in KINDS.values() for group in kind.groups}
KIND_OF = {group.kind: kind for kind in KINDS.values() for group in kind.groups}
"""By `Member.kind`, the kind whose file gives that member or part."""
