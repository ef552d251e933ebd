"""Copying the template. Its `dot-` names become hidden ones, which packaging and git would otherwise act on."""

import json
import re
from importlib import metadata
from pathlib import Path
from urllib.parse import urlsplit

from beambook.inputs.keys import schema
from beambook.model.problems import InputError, Problem

_TEMPLATE = Path(__file__).parent / "template"
_UNKNOWN_SOURCE = "git+https://example.com/replace-with-the-address-of/beambook.git"


def _source() -> str:
    """The public git address that this copy was installed from, for a workflow to install it from."""
    try:
        origin = json.loads(metadata.distribution("mkdocs-beambook").read_text("direct_url.json") or "{}")
    except metadata.PackageNotFoundError:
        return _UNKNOWN_SOURCE
    address = urlsplit(origin.get("url", ""))
    if "vcs_info" in origin and address.scheme == "https" and not address.username:
        return f"git+{address.geturl()}@{origin['vcs_info']['commit_id']}"
    return _UNKNOWN_SOURCE


def start_project(folder: Path) -> None:
    """Writes nothing if any of its files is there already."""
    files = {
        re.sub(r"^dot-", ".", path.relative_to(_TEMPLATE).as_posix()): path.read_text(encoding="utf-8")
        for path in sorted(_TEMPLATE.rglob("*"))
        if path.is_file()
    }
    files["requirements.txt"] += f"mkdocs-beambook @ {_source()}\n"
    files["beam.schema.json"] = json.dumps(schema(), indent=2) + "\n"
    if taken := [folder / name for name in files if (folder / name).exists() or (folder / name).is_symlink()]:
        raise InputError(Problem(str(path), 1, "This file is there already. Choose another folder.") for path in taken)
    for name, text in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text, encoding="utf-8")
