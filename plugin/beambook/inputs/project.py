"""The project file, which fills the title block."""

from collections.abc import Callable
from typing import Any

from beambook.inputs import fields, tree
from beambook.model.problems import InputError, Refusal, quoted
from beambook.model.project import Firm, Logo, Project

MAX_LOGO_BYTES = 5_000_000
_IMAGES = {b"\x89PNG": ".png", b"\xff\xd8\xff": ".jpg", b"GIF8": ".gif"}


def read_project(data: bytes, file: str, fetch: Callable[[str], bytes]) -> Project:
    """`fetch` gives the bytes of a file of the project, or raises a Refusal."""

    def logo(typed: str) -> Logo:
        image = fetch(typed.strip().replace("\\", "/"))
        suffix = next((suffix for start, suffix in _IMAGES.items() if image.startswith(start)), None)
        if len(image) > MAX_LOGO_BYTES or not (suffix or b"<svg" in image[:2000]):
            raise Refusal(f"{quoted(typed)} is not a PNG, JPEG, GIF or SVG picture of at most 5 MB.")
        return Logo(suffix or ".svg", image)

    firm = dict.fromkeys(Firm._fields, fields.text()) | {"logo": fields.scalar(logo, "logo.png")}
    keys = dict.fromkeys(Project._fields, fields.text()) | {
        "disclaimer": fields.text(lines=True),
        "firm": fields.group(firm, lambda given, _: Firm(**given)),
    }
    log = fields.Log(file)
    given: dict[str, Any] = {}
    try:
        given = {
            key: e.value for key, e in fields.entries(keys, tree.parse(data, file), "the project file", log).items()
        }
    except fields.Invalid as invalid:
        raise InputError(log.problems) from invalid
    if log.problems:
        raise InputError(log.problems)
    return Project(**given)
