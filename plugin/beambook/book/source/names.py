"""What a file's name says: its role, its id and its place in the order."""

import difflib
import re
import unicodedata

from beambook.inputs.problems import Refusal, quoted

SUFFIXES = (".yaml", ".yml")
BEAM, DEFAULTS, PROJECT = "beam", "_defaults", "_project"
_LOCK = "~$"  # how an editor names the file that says that another is open
_NOT_ON_WINDOWS = '<>:"/\\|?*'
_DEVICE = re.compile(r"CON|PRN|AUX|NUL|CONIN\$|CONOUT\$|(COM|LPT)[0-9¹²³]", re.IGNORECASE)
_LONGEST_NAME = 60
_MISTYPED_SUFFIX = r"(?:\.(?:ya?ml|txt|yam|yal|ymal|yalm|yaml?l)\s*)"


def role_of(name: str) -> str | None:
    stem, dot, suffix = name.lower().rpartition(".")
    if dot + suffix not in SUFFIXES:
        return None
    return stem if stem in (DEFAULTS, PROJECT) else None if name.startswith(("_", ".", _LOCK)) else BEAM


def meant_as(name: str) -> str | None:
    """The role that a file was meant to have, if a slip in its name keeps it from being read in that role."""
    name, role = name.lower(), role_of(name)
    if role in (DEFAULTS, PROJECT) or name.startswith(_LOCK):
        return None
    if settings := re.fullmatch(rf"(?:_+|\.?(?=defaults\.))([^.]+){_MISTYPED_SUFFIX}*", name):
        return next(iter(difflib.get_close_matches(f"_{settings[1]}", (DEFAULTS, PROJECT), 1, 0.85)), None)
    return BEAM if not role and re.fullmatch(rf"[^._].*(?:\.ya?ml\.txt|(?!\.txt){_MISTYPED_SUFFIX})", name) else None


def id_of(file: str) -> str:
    return file.rpartition(".")[0]


def id_key(beam_id: str) -> str:
    """Ids are compared as Windows and macOS compare file names."""
    return unicodedata.normalize("NFC", beam_id).casefold()


def natural_order(path: str) -> list[tuple[bool, list[str]]]:
    """A folder's files before its folders, and B2 before B10."""
    parts = path.casefold().split("/")
    numbered = ([piece.zfill(12) if piece.isdigit() else piece for piece in re.split(r"(\d+)", part)] for part in parts)
    return [(depth < len(parts) - 1, pieces) for depth, pieces in enumerate(numbered)]


def level_name(member_id: str) -> str:
    """The folders that hold a member, as a heading. Empty at the top of the beams folder."""
    folders = (re.sub(r"[-_\s]+", " ", folder).strip() or folder for folder in member_id.split("/")[:-1])
    return " / ".join(folder[:1].upper() + folder[1:] for folder in folders)


def refuse_unsafe_name(name: str) -> None:
    """Raises a Refusal unless `name` can be that of one file or folder on every system, Windows included."""
    if not name.strip():
        raise Refusal("The name is empty.")
    if sign := next((sign for sign in name if sign in _NOT_ON_WINDOWS or not sign.isprintable()), ""):
        raise Refusal(f"{quoted(name)} has the sign {sign!r}, which a name cannot have on Windows. Leave it out.")
    if name != name.strip(". "):
        raise Refusal(f"{quoted(name)} starts or ends with a period or a space. Leave it out.")
    if _DEVICE.fullmatch(name.partition(".")[0].strip()):
        raise Refusal(f"Windows keeps the name {quoted(name)} for a device. Choose another.")
    if len(name) > _LONGEST_NAME:
        raise Refusal(f"The name is longer than {_LONGEST_NAME} characters. Shorten it.")
