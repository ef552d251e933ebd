"""Putting the workbench in front of a site's server: its routes, and an Edit button on each page that is served."""

import inspect
import threading
from collections.abc import Callable, Iterable, Mapping
from functools import wraps
from typing import Any, NamedTuple
from urllib.parse import quote, unquote

from beambook.book.collector import collecting_rarely
from beambook.book.source.locate import Place
from beambook.book.source.names import DEFAULTS, PROJECT
from beambook.workbench.actions import Actions
from beambook.workbench.state import key_of
from beambook.workbench.web import PREFIX, Application, Environ, Json, Routes

_BUTTON = (
    '<a class="bb-edit" href="{}" target="_self" style="float: right; position: relative; z-index: 1; '
    'margin: 0.3em 0 0 0.5em; padding: 0.1em 0.7em; border: 1px solid; border-radius: 3px; font-size: 0.85em">{}</a>'
)


class Site(NamedTuple):
    """The site as last built. `top` and the `addresses` of the pages are paths on the server, as in a URL.

    `addresses` are by the id of a member, or of the project file for the schedule. `color` is the theme's.
    """

    place: Place
    top: str
    addresses: Mapping[str, str]
    color: str


class Workbench:
    """A WSGI application, which passes all other requests on to `served`."""

    def __init__(self, served: Application, site: Callable[[], Site]) -> None:
        self._served, self._site = served, site
        self._routes: dict[object, Routes] = {}
        self._lock = threading.Lock()

    def __call__(self, environ: Environ, start_response: Callable[..., Any]) -> Iterable[bytes]:
        if environ["PATH_INFO"].startswith(PREFIX):
            return self._routes_now()(environ, start_response)
        return self._with_buttons(environ, start_response)

    def _routes_now(self) -> Routes:
        """An edit of the configuration may name another beams folder."""
        place = self._site().place
        with self._lock:
            if (key := place[:2]) not in self._routes:
                methods = inspect.getmembers(Actions(place), inspect.ismethod)
                actions = [self._alone(method) for name, method in methods if not name.startswith("_")]
                self._routes = {key: Routes("editor.html", self._session, actions)}
            return self._routes[key]

    def _alone(self, action: Callable[..., Any]) -> Callable[..., Any]:
        @wraps(action)
        def run(**arguments: object) -> Any:
            with self._lock, collecting_rarely():
                return action(**arguments)

        return run

    def _session(self) -> Json:
        """`job` lets a page that was left open see that its address now serves another job."""
        place, top, addresses, color = self._site()
        return {"job": key_of(place.root), "top": top, "addresses": addresses, "color": color}

    def _with_buttons(self, environ: Environ, start_response: Callable[..., Any]) -> Iterable[bytes]:
        """The buttons are added as a page is sent, so that no built file has them."""
        started: list[Any] = []
        body = self._served(environ, lambda *start: started.extend(start))
        status, headers = started[0], dict(started[1])
        if headers.get("Content-Type", "").startswith("text/html"):
            page = b"".join(body)
            if hasattr(body, "close"):
                body.close()
            path = environ["PATH_INFO"].encode("latin-1").decode(errors="replace")
            body = [page := page.replace(b"<h1", self._buttons(path).encode() + b"<h1", 1)]
            headers["Content-Length"] = str(len(page))
        start_response(status, list(headers.items()))
        return body

    def _buttons(self, path: str) -> str:
        pages = {unquote(address).removesuffix("index.html"): name for name, address in self._site().addresses.items()}
        name = pages.get(path.removesuffix("index.html"), "")
        targets = {"Edit defaults": DEFAULTS, "Edit project": PROJECT} if name == PROJECT else {"Edit": name}
        return "".join(_BUTTON.format(f"{PREFIX}#{quote(target)}", words) for words, target in targets.items())
