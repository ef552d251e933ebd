"""Copying the template. Its `dot-` names become hidden ones, which packaging and git would otherwise act on."""

import json
import os
import re
from importlib import metadata
from pathlib import Path
from urllib.parse import urlsplit

from beambook.book.reading.vocabulary import schema
from beambook.book.source.project import schema as project_schema
from beambook.inputs.problems import InputError, Problem

_TEMPLATE = Path(__file__).parent / "template"
UNKNOWN_SOURCE = "git+https://example.com/replace-with-the-address-of/beambook.git"


def source() -> str:
    """The public git address that this copy was installed from, for a workflow to install it from."""
    try:
        origin = json.loads(metadata.distribution("mkdocs-beambook").read_text("direct_url.json") or "{}")
    except metadata.PackageNotFoundError:
        return UNKNOWN_SOURCE
    address = urlsplit(origin.get("url", ""))
    if "vcs_info" in origin and address.scheme == "https" and "@" not in address.netloc and not address.query:
        return f"git+{address.geturl()}@{origin['vcs_info']['commit_id']}"
    return UNKNOWN_SOURCE


def start_project(folder: Path) -> None:
    """Writes nothing if any of its files is there already."""
    files = {
        re.sub(r"^dot-", ".", path.relative_to(_TEMPLATE).as_posix()): path.read_text(encoding="utf-8")
        for path in sorted(_TEMPLATE.rglob("*"))
        if path.is_file()
    }
    files["requirements.txt"] += f"mkdocs-beambook @ {source()}\n"
    files["beam.schema.json"] = json.dumps(schema(), indent=2) + "\n"
    files["project.schema.json"] = json.dumps(project_schema(), indent=2) + "\n"
    folders = sorted({folder / parent for name in files for parent in Path(name).parents})
    taken = [path for path in folders if os.path.lexists(path) and not path.is_dir()]
    taken += [folder / name for name in files if os.path.lexists(folder / name)]
    if taken:
        raise InputError(Problem(str(path), 1, "This file is there already. Choose another folder.") for path in taken)
    for name, text in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        with (folder / name).open("x", encoding="utf-8") as file:
            file.write(text)
