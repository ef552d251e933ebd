"""Serving a job for `beambook open`, with MkDocs' own server."""

import json
import logging
import os
import tempfile
from pathlib import Path

from beambook.book.source.configuration import configuration_in
from beambook.book.source.locate import Place
from beambook.inputs.problems import Refusal
from beambook.plugin import PROJECT_FOLDER
from beambook.scaffold.project import SITE_SETTINGS


def serve(place: Place, address: str) -> None:
    """Runs until it is interrupted. A job with no site of its own gets that of a new project, outside its folder."""
    os.environ.setdefault("NO_MKDOCS_2_WARNING", "1")  # the theme's notice is for those who keep a site's packages
    from mkdocs.commands.serve import serve as serve_site
    from mkdocs.exceptions import Abort, MkDocsException

    logging.basicConfig(level=logging.WARNING, format="%(levelname)s: %(message)s")
    with tempfile.TemporaryDirectory(prefix="beambook-") as folder:
        configuration = configuration_in(place.project) or _stand_in(Path(folder), place)
        try:
            serve_site(str(configuration), dev_addr=address)
        except (Abort, MkDocsException) as error:
            raise Refusal(f"The site of {configuration} cannot be served. {error.message}") from None


def _stand_in(folder: Path, place: Place) -> Path:
    (folder / "docs").mkdir()
    (folder / "docs/index.md").write_text("# Structural calculations\n\n[Open the schedule](beams/index.md)\n")
    (folder / "new.yml").write_bytes(SITE_SETTINGS.read_bytes())
    settings = {
        "INHERIT": "new.yml",
        "plugins": ["search", {"beambook": {"beams_dir": str(place.root)}}],
        "extra": {PROJECT_FOLDER: str(place.project)},
    }
    (folder / "mkdocs.yml").write_text(json.dumps(settings, ensure_ascii=False), "utf-8")
    return folder / "mkdocs.yml"
