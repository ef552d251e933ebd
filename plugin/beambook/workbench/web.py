"""Answering the browser, and no one else.

The routes write the engineer's files. So they answer only this machine, under a loopback name, and an action needs
the page's own origin and its token. MkDocs checks none of these.
"""

import inspect
import ipaddress
import json
import logging
import re
import secrets
from collections.abc import Callable, Iterable, Mapping
from http import HTTPStatus
from typing import Any, NamedTuple

from beambook.inputs.decoding import MAX_BYTES
from beambook.inputs.problems import InputError, Refusal
from beambook.publish.saving import ChangedMeanwhile
from beambook.workbench import static

PREFIX = "/_workbench/"
MOST_BYTES = 4 * MAX_BYTES
"""The limit of a request, which is enough for the largest file with its escapes."""

Json = dict[str, Any]
Environ = dict[str, Any]
Application = Callable[[Environ, Callable[..., Any]], Iterable[bytes]]
_HEADERS = {
    "Cache-Control": "no-store",
    "X-Content-Type-Options": "nosniff",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Content-Security-Policy": "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; "
    "base-uri 'none'; frame-ancestors 'none'",
}
log = logging.getLogger("mkdocs.plugins.beambook")


class Reply(NamedTuple):
    body: bytes
    type: str = "application/json"
    status: HTTPStatus = HTTPStatus.OK


def _refused(message: object, status: HTTPStatus) -> Reply:
    return Reply(json.dumps({"refused": str(message)}).encode(), status=status)


def is_loopback(host: str) -> bool:
    try:
        return ipaddress.ip_address(host.strip("[]")).is_loopback
    except ValueError:
        return host.lower() == "localhost"


class Routes:
    """Serves one of the pages in `assets/`, its `session` and its `actions`.

    An action is a function whose arguments come by name from the request's JSON. What it refuses is an ordinary
    answer with `refused`, for the page to show.
    """

    def __init__(self, page: str, session: Callable[[], Json], actions: Iterable[Callable[..., Json | Reply]]) -> None:
        self._page, self._session = page, session
        self._actions = {action.__name__: action for action in actions}
        self._token = secrets.token_urlsafe(32)

    def __call__(self, environ: Environ, start_response: Callable[..., Any]) -> Iterable[bytes]:
        body, kind, status = self._reply(environ)
        headers = _HEADERS | {"Content-Type": kind, "Content-Length": str(len(body))}
        start_response(f"{status.value} {status.phrase}", list(headers.items()))
        return [body]

    def _reply(self, environ: Environ) -> Reply:
        host, name = environ.get("HTTP_HOST", ""), environ["PATH_INFO"].removeprefix(PREFIX)
        if not (is_loopback(re.sub(r":\d+$", "", host)) and is_loopback(environ.get("REMOTE_ADDR", ""))):
            return _refused("The workbench answers only at this computer's own address.", HTTPStatus.FORBIDDEN)
        if environ["REQUEST_METHOD"] == "GET":
            return self._get(name)
        token = environ.get("HTTP_X_BEAMBOOK_TOKEN", "").encode()
        if environ.get("HTTP_ORIGIN") != f"http://{host}" or not secrets.compare_digest(token, self._token.encode()):
            return _refused("This request is not from the workbench's own page.", HTTPStatus.FORBIDDEN)
        if environ["REQUEST_METHOD"] != "POST" or name not in self._actions:
            return _refused("There is no such action.", HTTPStatus.NOT_FOUND)
        length = environ.get("CONTENT_LENGTH", "")
        if not re.fullmatch(r"[0-9]{1,12}", length) or int(length) > MOST_BYTES:
            return _refused("The text is larger than the limit of 1 MB.", HTTPStatus.REQUEST_ENTITY_TOO_LARGE)
        arguments = _arguments(self._actions[name], environ["wsgi.input"].read(int(length)))
        if arguments is None:
            return _refused("The request cannot be read.", HTTPStatus.BAD_REQUEST)
        return _outcome(self._actions[name], arguments)

    def _get(self, name: str) -> Reply:
        if name == "session":
            return Reply(json.dumps({"token": self._token, **self._session()}).encode())
        found = static.asset(name or self._page)
        return Reply(*found) if found else _refused("There is no such page.", HTTPStatus.NOT_FOUND)


def _arguments(action: Callable[..., object], body: bytes) -> Mapping[str, object] | None:
    """Gives None unless they are the action's own, each of its declared type."""
    signature = inspect.signature(action)
    try:
        given = signature.bind(**json.loads(body)).arguments
    except (ValueError, TypeError, RecursionError):
        return None
    return given if all(isinstance(v, signature.parameters[k].annotation) for k, v in given.items()) else None


def _outcome(action: Callable[..., Json | Reply], arguments: Mapping[str, object]) -> Reply:
    try:
        result = action(**arguments)
    except Exception as error:
        return _refused(explained(error), HTTPStatus.OK)
    return result if isinstance(result, Reply) else Reply(json.dumps(result).encode())


def explained(error: Exception) -> str:
    """Puts an error in words for the page. One that is not the engineer's to mend is logged too."""
    if isinstance(error, Refusal | ChangedMeanwhile):
        return str(error)
    if isinstance(error, InputError):
        return "\n".join(f"{problem.file}: {problem.message}" for problem in error.problems[:5])
    if isinstance(error, OSError):
        return f"{error.filename}: {error.strerror}."
    log.error("beambook: the workbench failed", exc_info=error)
    return f"Beambook failed, which is its own fault: {error!r}. The server's window has the details."
