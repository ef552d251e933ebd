"""The pages as files, for a generator that cannot run the plugin."""

from contextlib import suppress
from pathlib import Path

from beambook.book.book import Book
from beambook.book.memo import Memo
from beambook.book.source.names import id_key
from beambook.inputs.problems import InputError, Problem
from beambook.publish.replacing import CLOSE_IT
from beambook.publish.site import files

_RECORD = ".beambook-export"


def recorded(output: Path) -> set[str]:
    """The files that the last export to `output` wrote."""
    record = output / _RECORD
    return set(record.read_text("utf-8").splitlines()) if record.is_file() else set()


def export(book: Book, output: Path, memo: Memo | None = None) -> None:
    """Replace the last export, so that no removed member's page stays. Touch no other file, and none that is right.

    A file that is open elsewhere stays as it was, and is reported once all the others are written.
    """
    contents = _contents(book, memo or Memo())
    earlier = recorded(output)
    _refuse_to_replace(output, contents.keys() - earlier, earlier)
    output.mkdir(parents=True, exist_ok=True)
    locked = []
    for path in sorted(earlier - contents.keys()):  # first, since a new name may differ only in its letter case
        try:
            _remove(output, path)
        except PermissionError:
            locked.append(path)
    _write(output / _RECORD, "\n".join([*contents, *locked]).encode())
    for path, content in contents.items():
        try:
            _write(output / path, content)
        except PermissionError:
            locked.append(path)
    if locked:
        raise InputError(Problem(str(output / path), 1, CLOSE_IT) for path in locked)


def _contents(book: Book, memo: Memo) -> dict[str, bytes]:
    downloads = files.downloads(book)
    pages = files.pages(book, memo, downloads)
    assets = files.assets(book.project.firm.logo)
    return {
        **{path: asset.read_bytes() if isinstance(asset, Path) else asset for path, asset in assets.items()},
        **downloads,
        **{path: (page.front_matter + page.filled(page.text)).encode() for path, page in pages.items()},
    }


def _refuse_to_replace(output: Path, new: set[str], earlier: set[str]) -> None:
    """On Windows and macOS, a file of the last export is also found under its name in another letter case."""
    spellings = {id_key(path): output / path for path in earlier}

    def is_foreign(path: str) -> bool:
        ours = spellings.get(id_key(path))
        return (output / path).exists() and not (ours and ours.exists() and ours.samefile(output / path))

    if foreign := sorted(filter(is_foreign, new)):
        message = "The export would replace this file, which it did not write. Export to a folder of its own."
        raise InputError(Problem(str(output / path), 1, message) for path in foreign)


def _remove(output: Path, path: str) -> None:
    """Folders that are left empty go too."""
    if (output / path).resolve().is_relative_to(output.resolve()):
        (output / path).unlink(missing_ok=True)
        with suppress(OSError):
            for folder in Path(path).parents[:-1]:
                (output / folder).rmdir()


def _write(path: Path, content: bytes) -> None:
    if not (path.is_file() and path.read_bytes() == content):
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content)
