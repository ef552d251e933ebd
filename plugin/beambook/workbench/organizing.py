"""Making, copying and deleting a job's files."""

import base64
import re
import time
from itertools import count

from beambook.book.source.names import BEAM, DEFAULTS, PROJECT, id_key, id_of, refuse_unsafe_name, role_of
from beambook.inputs.editing import Edit, edited, is_yaml
from beambook.inputs.problems import Refusal, quoted
from beambook.publish.saving import ChangedMeanwhile, Rewrite, save
from beambook.workbench.files import Draft, JobFiles, text_of, version_of
from beambook.workbench.state import Shelf

SETTINGS = {
    DEFAULTS: "# Keys for every member in this folder and below it. A member's own key or callout wins.\n",
    PROJECT: "name: Project name\n",
}
_MOST_DELETED = 30
_DEEPEST = 6


def new_file(files: JobFiles, typed: str, role: str = BEAM, giving_way: str = "") -> str:
    """Gives the file for a new id, such as `roof/B2`. It is refused if any file but `giving_way` has that id."""
    parts = re.sub(r"(?i)\.ya?ml$", "", typed.strip()).replace("\\", "/").split("/")
    for part in parts:
        refuse_unsafe_name(part)
    if role_of(f"{parts[-1]}.yaml") != role:
        raise Refusal(f"A file named {quoted(parts[-1])} would not be read. Start its name with a letter or a digit.")
    if len(parts) > (1 if role == PROJECT else _DEEPEST):
        raise Refusal("It would lie too many folders deep. Choose a folder nearer to the top.")
    folder = files.place.root
    for part in parts[:-1]:  # a folder that is there keeps its spelling
        folder = next((inner for inner in folder.glob("*") if id_key(inner.name) == id_key(part)), folder / part)
    if folder.resolve() != folder:
        raise Refusal("That folder is a link, which is not read. Choose another.")
    file = (folder / f"{parts[-1]}.yaml").relative_to(files.place.root).as_posix()
    if any(id_key(id_of(other)) == id_key(id_of(file)) for other in files.every() if other != giving_way):
        raise Refusal(f"The job has {id_of(file)} already. Choose another name.")
    return file


def next_name(files: JobFiles, letters: str) -> str:
    """Gives the first such mark that no file of the job is named for, such as B3."""
    taken = {id_key(id_of(file).rpartition("/")[2]) for file in files.every()}
    return next(name for number in count(1) if id_key(name := f"{letters}{number}") not in taken)


def duplicate(files: JobFiles, source: str, file: str) -> None:
    """The copy has the text as it stands in the editor. It loses its `mark`, since links would then mean either."""
    draft = files.drafts().get(source)
    text = draft.text if draft else text_of(files.content(source) or b"", source)
    if is_yaml(text):
        text = edited(text, [Edit(("mark",), None)])
    save(Rewrite(files.place.root / file, None, files.as_bytes(source, text)))


class Wastebasket:
    """Deleted files are kept, with their unsaved text, so that a delete can be undone even after a restart."""

    def __init__(self, files: JobFiles) -> None:
        self._files, self._shelf = files, Shelf("deleted", files.key)

    def contents(self) -> dict[str, str]:
        """Gives the id of each file by its key, the latest first."""
        return {key: id_of(record["file"]) for key, record in reversed(self._shelf.all().items())}

    def delete(self, file: str, base: str) -> str:
        """Gives the key that restores it. `base` is the version that was shown."""
        path, data, key = self._files.place.root / file, self._files.content(file), str(time.time_ns())
        if version_of(data) != base:
            raise ChangedMeanwhile(path)
        draft = self._files.drafts().get(file)
        self._shelf.put(key, {"file": file, "data": base64.b64encode(data or b"").decode(), "draft": draft})
        try:
            if data is not None:
                save(Rewrite(path, data, None))
        except Exception:
            self._shelf.remove(key)
            raise
        self._files.discard(file)
        self._shelf.keep_latest(_MOST_DELETED)
        return key

    def restore(self, key: str) -> str:
        if not (record := self._shelf.all().get(key)):
            raise Refusal("That file is no longer kept.")
        file: str = record["file"]
        if id_key(id_of(file)) in (id_key(id_of(other)) for other in self._files.every()):
            raise Refusal(f"The job has a new {id_of(file)}. Rename that one first.")
        save(Rewrite(self._files.place.root / file, None, base64.b64decode(record["data"])))
        if record["draft"]:
            self._files.keep(file, Draft(*record["draft"]))
        self._shelf.remove(key)
        return file
