"""The files that the workbench's pages load: its own, the editor's, the theme's and the book's."""

from collections.abc import Callable
from functools import cache
from pathlib import Path

from beambook.publish.site import files as site

_TYPES = {".html": "text/html", ".css": "text/css", ".js": "text/javascript", ".svg": "image/svg+xml"}
_OF_ACE = ("ace.js", "mode-yaml.js", "ext-language_tools.js", "ext-searchbox.js")


def _theme() -> bytes:
    folder = site.installed("material", "templates/assets/stylesheets")
    return b"\n".join(next(folder.glob(f"{name}.*.css")).read_bytes() for name in ("main", "palette"))


@cache
def _readers() -> dict[str, Callable[[], bytes]]:
    paths = [*(Path(__file__).parent / "assets").iterdir()]
    paths += [site.installed("django_static_ace_builds", f"static/ace-builds/{name}") for name in _OF_ACE]
    paths += [path for path in site.assets(None).values() if isinstance(path, Path)]
    made = {"theme.css": _theme, "beambook.css": lambda: site.stylesheet(None)}
    return {path.name: path.read_bytes for path in paths} | made


def asset(name: str) -> tuple[bytes, str] | None:
    """Gives its content and its media type. A name is looked up, and never joined to a path."""
    read, kind = _readers().get(name), _TYPES.get(Path(name).suffix)
    return (read(), f"{kind}; charset=utf-8") if read and kind else None
