"""The pages as files, for a generator that cannot run the plugin."""

from collections.abc import Sequence
from contextlib import ExitStack, suppress
from pathlib import Path

from beambook.book.book import Book
from beambook.book.memo import Memo
from beambook.book.source.names import id_key
from beambook.inputs.problems import InputError, Problem
from beambook.publish.replacing import CLOSE_IT, naming, replace, temporary_name
from beambook.publish.site import files

_RECORD = ".beambook-export"


def recorded(output: Path) -> set[str]:
    """The files that the last export to `output` wrote."""
    record = output / _RECORD
    return set(record.read_text("utf-8").splitlines()) if record.is_file() else set()


def export(book: Book, output: Path, memo: Memo | None = None) -> None:
    """Replace the last export, so that no removed member's page stays. Touch no other file, and none that is right.

    All is written before anything is replaced, so a full disk leaves the last export whole.
    A file that is open elsewhere stays as it was, and is reported once all the others are written.
    """
    contents = _contents(book, memo or Memo())
    earlier = recorded(output)
    _refuse_to_replace(output, contents.keys() - earlier, earlier)
    output.mkdir(parents=True, exist_ok=True)
    locked: list[str] = []
    with ExitStack() as cleanup:
        changed = {
            path: data for path, data in contents.items() if path not in earlier or not _holds(output / path, data)
        }
        staged = {path: _staged(output, path, data, cleanup) for path, data in changed.items()}
        _record(output, [*contents, *sorted(earlier - contents.keys())])
        for path in sorted(earlier - contents.keys()):  # first, since a new name may differ only in its letter case
            try:
                _remove(output, path)
            except PermissionError:
                locked.append(path)
        for path, temporary in staged.items():
            try:
                (output / path).parent.mkdir(parents=True, exist_ok=True)
                temporary.replace(output / path)
            except PermissionError:
                locked.append(path)
        _record(output, [*contents, *(path for path in locked if path not in contents)])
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


def _holds(path: Path, content: bytes) -> bool:
    try:
        return path.read_bytes() == content
    except OSError:
        return False


def _staged(output: Path, path: str, content: bytes, cleanup: ExitStack) -> Path:
    """Writes a file under a temporary name, which `cleanup` removes if it is still there."""
    temporary = output / temporary_name()
    cleanup.callback(temporary.unlink, missing_ok=True)
    with naming(output / path):
        temporary.write_bytes(content)
    return temporary


def _record(output: Path, paths: Sequence[str]) -> None:
    if set(paths) != recorded(output):
        replace(output / _RECORD, lambda file: file.write("\n".join(paths).encode()))
