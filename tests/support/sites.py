"""Real builds and real servers, on loopback."""

import contextlib
import functools
import html
import http.server
import os
import re
import shutil
import socket
import subprocess
import sys
import threading
import time
import urllib.parse
import urllib.request
from unittest import mock

import yaml
from mkdocs.commands.build import build as build_site
from mkdocs.config import load_config
from mkdocs.config.defaults import MkDocsConfig

from tests.support.beams import write

CHROMIUM = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
QUIET = os.environ | {"NO_MKDOCS_2_WARNING": "1"}
BEAMBOOK = ("-c", "from beambook.cli import main; main()")
PASSWORD = "Seven-rafters-and-a-ridge-0451"
_DIRECT = urllib.request.build_opener(urllib.request.ProxyHandler({}))


def project(folder, beams, options=None, **config):
    """A project with `beams`. It makes no PDF unless `options` ask for one."""
    plugins = ["search", {"beambook": {"pdf": False} | (options or {})}]
    settings = {"site_name": "Test", "theme": {"name": "material"}, "plugins": plugins} | config
    write(folder, {"mkdocs.yml": yaml.safe_dump(settings), "docs/index.md": "# Home\n"})
    (folder / "beams").mkdir(exist_ok=True)
    write(folder / "beams", beams)
    return folder


def run(folder, *command):
    """Run a Python module, such as mkdocs, in `folder`."""
    return subprocess.run([sys.executable, "-m", *command], cwd=folder, env=QUIET, capture_output=True, text=True)


def beambook(folder, *arguments):
    return subprocess.run([sys.executable, *BEAMBOOK, *arguments], cwd=folder, capture_output=True, text=True)


def build(folder):
    """Builds the project strictly with MkDocs in this process, which is quick, and returns its site."""
    live_plugins = MkDocsConfig.__dict__["plugins"]  # MkDocs keeps plugins between builds, as `serve` needs
    with contextlib.chdir(folder), mock.patch.object(live_plugins, "plugin_cache", {}):
        config = load_config(strict=True)
        config.plugins.on_startup(command="build", dirty=False)
        try:
            build_site(config)
        finally:
            config.plugins.on_shutdown()
    return folder / "site"


def build_by_command(folder, generator="mkdocs"):
    """Builds in a process of its own, for another generator or for other plugins, which may keep global state."""
    done = run(folder, generator, "build", "--strict")
    assert done.returncode == 0, done.stdout + done.stderr
    return folder / "site"


def navigation(site, page="index.html"):
    """The words of the primary navigation's links and sections."""
    primary = (site / page).read_text("utf-8").partition("md-nav--primary")[2].partition("md-sidebar--secondary")[0]
    return list(dict.fromkeys(map(html.unescape, re.findall(r'class="md-ellipsis">\s*(.*?)\s*<', primary))))


def assert_links_lead_somewhere(page):
    """Each relative link, style and script of a built page is a file or folder of the site."""
    addresses = re.findall(r'(?:href|src|data)="([^"#:/][^"#:]*)[#"]', page.read_text("utf-8"))
    assert addresses
    assert [a for a in addresses if not (page.parent / urllib.parse.unquote(a)).exists()] == []


def fetch(url):
    """The page's text, or "" if it is not there."""
    try:
        with _DIRECT.open(url, timeout=120) as response:
            return response.read().decode()
    except OSError:
        return ""


def wait_for(url, wanted):
    """The page, once `wanted` holds of it. The limit only ends a test that would otherwise hang."""
    for _ in range(6000):
        if wanted(page := fetch(url)):
            return page
        time.sleep(0.02)
    raise TimeoutError(f"{url} did not change as expected")


@contextlib.contextmanager
def running(folder, *arguments, python=sys.executable, **options):
    """Python, run with `arguments` until the block ends."""
    with subprocess.Popen([python, *arguments], cwd=folder, env=QUIET, **options) as process:
        try:
            yield process
        finally:
            process.terminate()


def free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


@contextlib.contextmanager
def serve(folder, generator, python=sys.executable, options=()):
    address = f"127.0.0.1:{free_port()}"
    quiet = ["-q"] if generator == "mkdocs" else []
    with running(folder, "-m", generator, "serve", *quiet, *options, "-a", address, python=python) as server:
        wait_for(f"http://{address}/", lambda page: page or server.poll() is not None)
        assert server.poll() is None, f"{generator} serve stopped"
        yield f"http://{address}/"


def mkdocs_serve(folder):
    return serve(folder, "mkdocs")


class _Silent(http.server.SimpleHTTPRequestHandler):
    def log_message(self, *_):
        """Requests are not logged."""


@contextlib.contextmanager
def static_host(folder):
    with http.server.ThreadingHTTPServer(("127.0.0.1", 0), functools.partial(_Silent, directory=folder)) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        try:
            yield f"http://127.0.0.1:{server.server_port}/"
        finally:
            server.shutdown()


def launch(playwright):
    flags = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]
    return playwright.chromium.launch(executable_path=CHROMIUM, args=flags)
