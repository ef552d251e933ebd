"""The MkDocs plugin. It hands each job to the rest of the package, and is the only folder that imports MkDocs."""

import errno
import shutil
import tempfile
from pathlib import Path
from typing import Any

from mkdocs.config import config_options as option
from mkdocs.config.base import Config
from mkdocs.config.defaults import MkDocsConfig
from mkdocs.exceptions import Abort, PluginError
from mkdocs.livereload import LiveReloadServer
from mkdocs.plugins import BasePlugin, CombinedEvent, event_priority, get_plugin_logger
from mkdocs.structure.files import Files
from mkdocs.structure.nav import Navigation
from mkdocs.structure.pages import Page

from beambook.book.book import Book, read_book
from beambook.book.collector import collecting_rarely
from beambook.book.links.audit import left_open
from beambook.book.memo import Memo
from beambook.book.source.configuration import DEFAULT_FOLDER, folders_named
from beambook.book.source.locate import Place
from beambook.book.source.names import PROJECT
from beambook.inputs.problems import InputError
from beambook.plugin import navigation, passwords, search, settings
from beambook.plugin.generated import TRANSLATOR, Generated
from beambook.plugin.serving import Preview, outlive_failures
from beambook.publish.replacing import CLOSE_IT, is_held
from beambook.publish.site import files as site
from beambook.publish.site import markdown

log = get_plugin_logger("beambook")
_FIRST, _LAST = 1000, -1000  # priorities beyond those that other plugins take
PROJECT_FOLDER = "beambook_project"
"""A key of `extra`, by which the configuration that `beambook open` makes for a job names the job's own folder."""


class BeambookConfig(Config):  # type: ignore[no-untyped-call]
    beams_dir = option.Type(str, default=DEFAULT_FOLDER)
    section = option.Type(str, default="beams")
    fail_on_ng = option.Type(bool, default=False)
    pdf = option.Type(bool, default=True)
    workbench = option.Type(bool, default=True)


class BeambookPlugin(BasePlugin[BeambookConfig]):  # type: ignore[no-untyped-call]
    """The hooks are in the order in which MkDocs calls them."""

    def __init__(self) -> None:
        self._preview: Preview | None = None
        self._named_files: tuple[Path, ...] = ()
        self._site_dir = Path()

    def on_startup(self, *, command: str, dirty: bool) -> None:
        """Having this hook keeps the plugin, and so its preview, alive between the builds of `mkdocs serve`."""
        self._preview = (self._preview or Preview()) if command == "serve" else None

    def on_config(self, config: MkDocsConfig) -> None:
        self._place = Place(*folders_named(Path(config.config_file_path or "mkdocs.yml"), self.config.beams_dir))
        if PROJECT_FOLDER in config.extra:
            self._place = self._place._replace(project=Path(config.extra[PROJECT_FOLDER]))
        section = self.config.section.replace("\\", "/").strip("/")
        self._prefix = "" if section in ("", ".") else f"{section}/"
        # A running server stays up, and its schedule says that the folder is missing.
        if not self._place.root.is_dir() and not (self._preview and self._preview.is_running):
            raise PluginError(f"beambook: there is no beams folder at {self._place.root}. Make it, or set `beams_dir`.")
        if ".." in section.split("/"):
            raise PluginError("beambook: `section` must lie inside the site.")
        settings.load_assets(config)

    @event_priority(_LAST)
    @collecting_rarely()
    def on_pre_build(self, *, config: MkDocsConfig) -> None:
        """MkDocs empties the site after this hook. All that can fail is done here, so that the last site then stays."""
        self._site_dir = Path(config.site_dir)
        _refuse_open_downloads(self._site_dir)
        book = self._preview.read(self._place) if self._preview else read_book(self._place)
        self._named_files = book.project.named_files
        self._ids = {self._prefix + markdown.page_path(member_id): member_id for member_id in book.entries}
        self._ids[self._prefix + site.INDEX] = PROJECT
        self._report(book)
        settings.shorten_navigation(config, len(book.entries))
        downloads = site.downloads(book)
        if self.config.pdf and book.entries and not self._preview:
            downloads[site.PDF] = _pdf(book)
        pages = site.pages(book, self._preview.memo if self._preview else Memo(), downloads)
        self._generated = Generated(self._prefix, pages, downloads, site.assets(book.project.firm.logo))
        if not self._preview:
            _refuse_a_full_disk(self._site_dir, self._generated.size)

    def _report(self, book: Book) -> None:
        folder = self.config.beams_dir.replace("\\", "/").rstrip("/")
        errors = "\n".join(f"{folder}/{problem}" for problem in book.problems)
        failing = ", ".join(entry.id for entry in book.entries.values() if entry.verdict == "NG")
        if errors and not self._preview:
            raise PluginError(f"beambook: the input has errors.\n{errors}")
        if book.is_left_open and self.config.fail_on_ng and not self._preview:
            raise PluginError(f"beambook: `fail_on_ng` is set. {left_open(len(book.open_reactions))}")
        if failing and self.config.fail_on_ng and not self._preview:
            raise PluginError(f"beambook: `fail_on_ng` is set, and these members fail: {failing}")
        # Not warnings, which would stop a strict build or a strict server.
        if errors:
            log.info("the input has errors.\n%s", errors)
        for warning in book.warnings:
            log.info("%s/%s", folder, warning)
        if failing:
            log.info("NG: %s", failing)

    def _add_files(self, files: Files, /, *, config: MkDocsConfig) -> None:
        self._generated.add_to(files, config)

    @event_priority(-150)  # after the plugins that translate files or write `nav`, which take -100
    def _settle_files(self, files: Files, /, *, config: MkDocsConfig) -> None:
        self._generated.restore_translated(files, config)
        navigation.set_aside(self._generated.page_files(files))

    on_files = CombinedEvent(_add_files, _settle_files)

    @event_priority(_FIRST)
    def _list_pages(self, nav: Navigation, /, *, files: Files, **_: Any) -> None:
        """A plugin that arranges the navigation comes after this one, and has the last word."""
        navigation.insert(nav, self._generated.page_files(files), self._prefix)

    @event_priority(-150)
    def _list_pages_again(self, nav: Navigation, /, *, files: Files, config: MkDocsConfig) -> None:
        """Where each language has a folder, `mkdocs-static-i18n` has just dropped all that lies outside them."""
        if TRANSLATOR in config.plugins:
            self._list_pages(nav, files=files)

    on_nav = CombinedEvent(_list_pages, _list_pages_again)

    @event_priority(_LAST)
    def on_pre_page(self, page: Page, /, **_: Any) -> None:
        if self._preview and self._generated.has(page):
            self._preview.keep_conversion(page)

    def on_page_markdown(self, text: str, /, **_: Any) -> str:
        return markdown.without_missing_notice(text)

    @event_priority(_FIRST)
    def on_page_content(self, html: str, /, *, page: Page, **_: Any) -> str:
        """Every other plugin is given the finished page."""
        if self._generated.has(page) and passwords.is_protected(page.file):
            html = markdown.without_download_links(html)
        return self._generated.finished(page, html)

    def on_env(self, _: Any, /, *, files: Files, config: MkDocsConfig) -> None:
        """Every page has been read, so its password is known, and no file has been written."""
        pages = self._generated.page_files(files)
        if self._preview:
            addresses = {self._ids[file.src_uri]: file.url for file in pages if file.src_uri in self._ids}
            self._preview.note_site(self._place, addresses, config)
        self._protected = pages if any(map(passwords.is_protected, pages)) else []
        if self._protected:
            self._generated.withhold(files)
            passwords.report(pages)

    @event_priority(1)  # just before the search plugin
    def on_page_context(self, context: Any, /, *, page: Page, config: MkDocsConfig, nav: Navigation) -> None:
        if self._generated.has(page):
            search.index_opening(context, page, config, nav)

    @event_priority(_LAST)
    def on_post_build(self, *, config: MkDocsConfig) -> None:
        if self._protected and not self._preview:
            passwords.refuse_open_copies(Path(config.site_dir), self._protected)

    def on_serve(self, server: LiveReloadServer, /, **_: Any) -> None:
        if self._preview:
            self._preview.watch(server, self._place.root)
            self._preview.mount_workbench(server, lambda: bool(self.config.workbench))
        else:  # `serve --clean` builds as for publishing
            for path in (self._place.root, *filter(Path.exists, self._named_files)):
                server.watch(str(path))
        outlive_failures(server)

    def on_build_error(self, *, error: Exception) -> None:
        if isinstance(error, OSError) and error.errno in (errno.ENOSPC, errno.EDQUOT):
            raise Abort(f"beambook: {error.filename or self._site_dir}: {error.strerror}.") from None

    def on_shutdown(self) -> None:
        if self._preview:
            self._preview.stop()


def _refuse_open_downloads(site_dir: Path) -> None:
    downloads = (path for path in sorted(site_dir.rglob("*")) if path.suffix.lower() in (".pdf", ".csv"))
    if held := list(filter(is_held, downloads)):
        raise PluginError("\n".join(f"beambook: {path}: {CLOSE_IT}" for path in held))


def _refuse_a_full_disk(site_dir: Path, needed: int) -> None:
    """The last site is about to be removed, so its room counts as free."""
    there = next(folder for folder in (site_dir, *site_dir.parents) if folder.exists())
    free = shutil.disk_usage(there).free
    if free < needed and free + sum(path.stat().st_size for path in site_dir.rglob("*") if path.is_file()) < needed:
        raise PluginError(f"beambook: {site_dir}: The disk has too little room for the site. The last one is kept.")


def _pdf(book: Book) -> bytes:
    from beambook.publish.pdf.submittal import write_pdf  # Typst is loaded only to make a PDF

    with tempfile.TemporaryDirectory() as folder:
        try:
            for warning in write_pdf(book, Path(folder, site.PDF)):
                log.info("in the PDF: %s", warning)  # not a warning, which would stop a strict build
        except InputError as error:
            raise PluginError(f"beambook: {error}") from None
        return Path(folder, site.PDF).read_bytes()
