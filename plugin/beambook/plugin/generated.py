"""The book's files among those of one build. They are held in memory, and nothing is written into `docs/`."""

from collections.abc import Mapping
from pathlib import Path

from mkdocs.config.defaults import MkDocsConfig
from mkdocs.exceptions import PluginError
from mkdocs.plugins import get_plugin_logger
from mkdocs.structure.files import File, Files, InclusionLevel
from mkdocs.structure.pages import Page

from beambook.publish.site import export, markdown
from beambook.publish.site import files as site

log = get_plugin_logger("beambook")
TRANSLATOR = "i18n"
_THEME, _FRAME = 3_000_000, 30_000  # bytes


class Generated:
    """`pages` and `downloads` go under `prefix`. Downloads are files of the job, which no password can protect."""

    def __init__(
        self,
        prefix: str,
        pages: Mapping[str, markdown.Page],
        downloads: Mapping[str, bytes],
        assets: Mapping[str, bytes | Path],
    ) -> None:
        self._prefix = prefix
        self._unfinished = {prefix + path: page for path, page in pages.items()}
        self._texts = {path: page.front_matter + page.text for path, page in self._unfinished.items()}
        self._downloads = {prefix + path: content for path, content in downloads.items()}
        self._contents: dict[str, str | bytes | Path] = {**self._texts, **self._downloads, **assets}

    @property
    def size(self) -> int:
        """About how many bytes its files will take, with a theme's frame around each page."""
        pages = sum(len(page.text) + sum(map(len, page.islands)) + _FRAME for page in self._unfinished.values())
        others = (content for path, content in self._contents.items() if path not in self._texts)
        return _THEME + pages + sum(each.stat().st_size if isinstance(each, Path) else len(each) for each in others)

    def add_to(self, files: Files, config: MkDocsConfig) -> None:
        """An export in the section's place is an older copy of the book, and gives way."""
        for path in export.recorded(Path(config.docs_dir, self._prefix)):
            if exported := files.get_file_from_path(self._prefix + path):
                files.remove(exported)
        theirs = {file.dest_uri: file for file in files}
        for path, content in self._contents.items():
            if isinstance(content, Path):
                file = File.generated(config, path, abs_src_path=str(content))
            else:
                file = File.generated(config, path, content=content)
                if TRANSLATOR in config.plugins:  # it takes only files that seem to lie in docs/
                    file.abs_src_path = str(Path(config.docs_dir, path))
            if clash := theirs.get(file.dest_uri):
                raise PluginError(
                    f"beambook: {clash.src_uri} is at the address of a generated page. Move it, or set `section`."
                )
            file.inclusion = InclusionLevel.INCLUDED  # no `exclude_docs` pattern drops a member from the book
            files.append(file)

    def restore_translated(self, files: Files, config: MkDocsConfig) -> None:
        """`mkdocs-static-i18n` makes each file anew for a language, without its content."""
        if TRANSLATOR not in config.plugins:
            return
        for path, content in self._contents.items():
            if (file := files.src_uris.get(path)) and not isinstance(content, Path):
                file.content_bytes = content.encode() if isinstance(content, str) else content
                file.generated_by = "beambook"
        lost = [path for path in self._texts if path not in files.src_uris]
        if 0 < len(lost) < len(self._texts):
            log.warning("i18n left out %s, whose name seems to end in a language. Rename the file.", ", ".join(lost))

    def has(self, page: Page) -> bool:
        return page.file.src_uri in self._texts

    def page_files(self, files: Files) -> list[File]:
        """In the book's order, without any that another plugin has taken away."""
        found = (files.src_uris.get(path) for path in self._texts)
        return [file for file in found if file and file.inclusion is not InclusionLevel.EXCLUDED]

    def finished(self, page: Page, html: str) -> str:
        """The parts of a page are let go once they are put in, so that a large book is not in memory twice."""
        unfinished = self._unfinished.pop(page.file.src_uri, None)
        return unfinished.filled(html) if unfinished else html

    def withhold(self, files: Files) -> None:
        """Take back the downloads and the logo."""
        for path in self._downloads.keys() & files.src_uris.keys():
            file = files.src_uris[path]
            files.remove(file)
            Path(file.abs_dest_path).unlink(missing_ok=True)  # `mkdocs build --dirty` keeps that of an earlier build
        if styles := files.src_uris.get(site.STYLE):
            styles.content_bytes = site.stylesheet(None)
