"""What lasts from one build of `mkdocs serve` to the next: kept work, and a watch on the inputs."""

import tempfile
import threading
import time
from collections.abc import Callable, Mapping
from contextlib import suppress
from html import escape
from pathlib import Path
from typing import Any
from urllib.parse import urlsplit

from mkdocs.config.defaults import MkDocsConfig
from mkdocs.livereload import LiveReloadServer
from mkdocs.plugins import get_plugin_logger
from mkdocs.structure.files import Files
from mkdocs.structure.pages import Page
from mkdocs.structure.toc import TableOfContents

from beambook.book.book import Book
from beambook.book.source.locate import Place
from beambook.publish.site.watching import LiveBook

log = get_plugin_logger("beambook")
_FAILED = "<!doctype html><meta charset=utf-8><body><h1>The site could not be rebuilt</h1><pre>{}</pre></body>"
_PATIENCE = 0.75  # seconds, which is longer than the server takes to notice a change by itself

# Markdown extensions whose output depends on the text and their options alone.
_PLAIN_EXTENSIONS = {"abbr", "admonition", "attr_list", "codehilite", "def_list", "extra", "fenced_code", "footnotes"}
_PLAIN_EXTENSIONS |= {"md_in_html", "meta", "nl2br", "sane_lists", "smarty", "tables", "toc"}
_READING_FILES = ("pymdownx.snippets", "pymdownx.b64")


def _is_plain(extension: object) -> bool:
    if not isinstance(extension, str) or extension in _READING_FILES:
        return False
    return extension.startswith("pymdownx.") or extension.removeprefix("markdown.extensions.") in _PLAIN_EXTENSIONS


class Preview:
    def __init__(self) -> None:
        self._live = LiveBook()
        self.memo = self._live.memo
        self.is_running = False
        self._stopped = threading.Event()
        self._setting = ""

    def read(self, place: Place) -> Book:
        """A build starts with this."""
        self._setting = ""
        return self._live.read(place)

    def keep_conversion(self, page: Page) -> None:
        """Have the page's Markdown converted again only when it, or the setting that it is converted in, changes."""
        render = page.render

        def render_or_recall(config: MkDocsConfig, files: Files) -> None:
            def convert() -> tuple[str | None, TableOfContents, set[str] | None]:
                render(config, files)
                return page.content, page.toc, page.present_anchor_ids

            if not all(map(_is_plain, config.markdown_extensions)):
                render(config, files)
                return
            if not self._setting:
                addresses = [(file.src_uri, file.url) for file in files]
                self._setting = repr((config.markdown_extensions, config.mdx_configs, addresses))
            key = (page.file.src_uri, page.markdown, self._setting)
            page.content, page.toc, page.present_anchor_ids = self.memo.get(key, convert)

        page.render = render_or_recall  # type: ignore[method-assign]

    def watch(self, server: LiveReloadServer, root: Path) -> None:
        """The server watches the beams folder, but gives up if that vanishes, and sees no file outside it.

        So a second, slower watch looks for a change that no build has followed. It starts one by writing to a
        file that the server watches too.
        """
        self.is_running = True
        self._folder = tempfile.TemporaryDirectory(prefix="beambook-")
        server.watch(str(root))
        server.watch(self._folder.name)
        self._watcher = threading.Thread(target=self._report_missed_changes, daemon=True)
        self._watcher.start()

    def note_site(self, place: Place, addresses: Mapping[str, str], config: MkDocsConfig) -> None:
        """`addresses` are those of the book's pages from the top of the site, by id."""
        from beambook.workbench.mounting import Site  # a build never loads the workbench

        top = urlsplit(config.site_url or "/").path.rstrip("/") + "/"
        palette = config.theme.get("palette") or {}
        color = (palette[0] if isinstance(palette, list) else palette).get("primary") or "indigo"
        pages = {name: top + address.removeprefix("./") for name, address in addresses.items()}
        self._site = Site(place, top, pages, str(color).lower().replace(" ", "-"))

    def mount_workbench(self, server: LiveReloadServer, is_wanted: Callable[[], bool]) -> None:
        """It writes files, so a server that other machines can reach has none."""
        from beambook.workbench.mounting import Workbench
        from beambook.workbench.web import PREFIX, is_loopback

        host, port = map(str, server.server_address[:2])
        if not is_loopback(host):
            if is_wanted():
                log.info("the workbench is off, since the server listens beyond this computer")
            return
        served: Any = server.get_app()
        workbench = Workbench(served, lambda: self._site)
        server.set_app(lambda environ, start: (workbench if is_wanted() else served)(environ, start))
        if is_wanted():
            log.info("edit the job at http://%s:%s%s", f"[{host}]" if ":" in host else host, port, PREFIX)

    def _report_missed_changes(self) -> None:
        previous = reported = None
        while not self._stopped.wait(_PATIENCE):
            change = self._live.change()
            if change is None:
                reported = None
            elif change == previous and change != reported:
                Path(self._folder.name, "changed").write_text(str(time.time()))
                reported = change
            previous = change

    def stop(self) -> None:
        if self.is_running:
            self._stopped.set()
            self._watcher.join()
            self._folder.cleanup()


def outlive_failures(server: LiveReloadServer) -> None:
    """After a rebuild that fails, MkDocs answers no request. Here every page says why instead, until one succeeds.

    The last pages are not left up, since their verdicts may no longer hold.
    """
    build, site = server.builder, Path(server.root)

    def build_or_say_why() -> None:
        pages = {*site.rglob("*.html"), site / "index.html", site / "404.html"}  # a build may empty the site first
        try:
            build()
        except (Exception, SystemExit) as error:
            said = str(error.__context__ or error)
            log.error("the site could not be rebuilt: %s", said)
            for path in {*pages, *site.rglob("*.html")}:
                with suppress(OSError):
                    path.parent.mkdir(parents=True, exist_ok=True)
                    path.write_text(_FAILED.format(escape(said)), "utf-8")

    server.builder = build_or_say_why
