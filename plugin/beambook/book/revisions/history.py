"""The files of a beams folder at a git revision. The repository is only read."""

import os
import subprocess
from collections import Counter
from pathlib import Path, PurePosixPath

from beambook.book.source.names import id_key, role_of
from beambook.inputs.problems import quoted

# Git sets these for a hook. They are right only in the hook's own folder and repository.
_HOOK_SETTINGS = ("GIT_DIR", "GIT_WORK_TREE", "GIT_COMMON_DIR", "GIT_INDEX_FILE", "GIT_PREFIX")
_SUBMODULE = "160000"
_TEXTS = (".md", ".markdown", ".svg")  # a change of line endings alone is none


class GitError(Exception):
    """The revision cannot be read. The message says why."""


def _environment(folder: Path) -> dict[str, str]:
    """Git finds the repository from `folder`, unless the user keeps it apart from its work tree and says where."""
    settings = {name: value for name, value in os.environ.items() if name not in _HOOK_SETTINGS}
    named = {name: Path(os.environ[name]).resolve() for name in ("GIT_DIR", "GIT_WORK_TREE") if name in os.environ}
    if len(named) == 2 and folder.is_relative_to(top := named["GIT_WORK_TREE"]):
        between = (inner for inner in (folder, *folder.parents) if top in inner.parents)
        if not any((inner / ".git").exists() for inner in between):
            settings |= {name: str(path) for name, path in named.items()}
    return settings


def _git(folder: Path, *arguments: str, send: str = "", failure: str = "") -> bytes:
    """`failure` replaces git's own words if it fails."""
    try:
        done = subprocess.run(
            ["git", *arguments], cwd=folder, env=_environment(folder), input=send.encode(), capture_output=True
        )
    except OSError as error:
        raise GitError(f"git cannot be run: {error.strerror}. Install it, and put it on the PATH.") from None
    if done.returncode:
        said = done.stderr.decode(errors="replace").strip()
        raise GitError(failure or f"{folder} cannot be read as part of a git repository. git says: {said}")
    return done.stdout


def _commit(folder: Path, revision: str, failure: str) -> str:
    arguments = ("rev-parse", "--verify", "--end-of-options", f"{revision}^{{commit}}")
    return _git(folder, *arguments, failure=failure).decode().strip()


def files_at(revision: str, root: Path, project: Path | None = None) -> dict[str, bytes]:
    """The member and settings files below `root`, as they were. A link is followed as far as the repository goes.

    `revision` is one of the repository that holds `project`, even if `root` lies in a submodule of that.
    """
    _git(root, "rev-parse", "--git-dir")
    start = root
    if project and project in root.parents and not _is_own_repository(root, project):
        start = project
    unknown = f"{quoted(revision)} is not a revision of this repository. Name a commit, branch or tag, like `HEAD`."
    commit = _commit(start, revision, unknown)
    return _files(start, commit, root.relative_to(start).parts) or _files_before_a_move(start, root, commit)


def _files_before_a_move(start: Path, root: Path, commit: str) -> dict[str, bytes]:
    """Finds a folder that is gone now, but had most of the files that `root` has, under the same names."""
    top = Path(_git(start, "rev-parse", "--show-toplevel").decode(errors="replace").strip())
    names = [f"/{path.relative_to(root).as_posix()}" for path in root.rglob("*") if role_of(path.name)]
    listed = _git(top, "ls-tree", "-rz", "--name-only", commit).decode(errors="replace").split("\0")
    earlier = [path for path in listed if role_of(path.rpartition("/")[2])]
    votes = Counter(path.removesuffix(name) for path in earlier for name in names if path.endswith(name))
    for folder, count in votes.most_common():
        if 2 * count > len(names) and not any(role_of(path.name) for path in (top / folder).rglob("*")):
            return _files(top, commit, PurePosixPath(folder).parts)
    return {}


def _is_own_repository(root: Path, project: Path) -> bool:
    """Whether the beams lie in a repository inside the project that is not a submodule."""
    is_inner = any((folder / ".git").exists() for folder in (root, *root.parents) if project in folder.parents)
    return is_inner and not _git(root, "rev-parse", "--show-superproject-working-tree").strip()


def _files(folder: Path, commit: str, within: tuple[str, ...]) -> dict[str, bytes]:
    """The files in the subfolder `within` of `folder`, by their paths from it. Its letter case may have changed."""
    wanted: dict[str, str] = {}
    files: dict[str, bytes] = {}
    for line in filter(None, _git(folder, "ls-tree", "-rz", commit).decode(errors="replace").split("\0")):
        about, _, name = line.partition("\t")
        mode, _, pinned = about.split()
        parts = PurePosixPath(name).parts
        inner = parts[len(within) :]
        if not name.isprintable() or ".." in parts:
            continue
        if any(id_key(part) != id_key(asked) for part, asked in zip(parts, within, strict=False)):
            continue
        if mode == _SUBMODULE and parts and not any(part.startswith(".") for part in inner):
            found = _submodule_files(folder / name, pinned, within[len(parts) :])
            files |= {"/".join((*inner, path)): content for path, content in found.items()}
        elif inner and role_of(inner[-1]):
            wanted[name] = "/".join(inner)
    return files | {wanted[name]: content for name, content in _contents(folder, commit, list(wanted)).items()}


def _submodule_files(folder: Path, commit: str, within: tuple[str, ...]) -> dict[str, bytes]:
    lacking = (
        f"The submodule {folder} was at commit {commit[:12]}, which is not here. "
        "Run `git submodule update --init`, and `git fetch` in its folder."
    )
    if not (folder / ".git").exists():
        raise GitError(lacking)
    return _files(folder, _commit(folder, commit, lacking), within)


def _contents(folder: Path, commit: str, names: list[str]) -> dict[str, bytes]:
    stream = _git(folder, "cat-file", "--batch", "--follow-symlinks", send="".join(f"{commit}:./{n}\n" for n in names))
    files, start = {}, 0
    for name in names:
        body = stream.index(b"\n", start) + 1
        *_, kind, size = stream[start:body].split()
        start = body + int(size) + 1 if size.isdigit() else body
        if kind == b"blob":
            files[name] = stream[body : start - 1]
    return files


def is_same(then: bytes | None, path: Path) -> bool:
    now = path.read_bytes()
    return then == now or (then is not None and path.suffix.lower() in _TEXTS and then.splitlines() == now.splitlines())


def differs_from(revision: str, path: Path) -> bool:
    """Whether a file is new or has changed since a revision. Where git cannot tell, it is taken to have."""
    try:
        then = _git(path.parent, "rev-parse", "--verify", "--end-of-options", f"{revision}:./{path.name}")
        if path.suffix.lower() in _TEXTS:
            return not is_same(_git(path.parent, "cat-file", "blob", then.decode().strip()), path)
        return then != _git(path.parent, "hash-object", "--", path.name)
    except GitError:
        return True
