"""The wood that a callout's words name, as the keys `material`, `species` and `grade`."""

import re

from beambook.inputs.problems import Refusal, plain, quoted, suggestion
from beambook.materials.wood.composite import names as composite
from beambook.materials.wood.glulam import catalog as glulam
from beambook.materials.wood.sawn import catalog as sawn
from beambook.materials.wood.species import every_species, species_named

_STAMPS = re.compile(r"\b(?:kd(?:-?1[59])?(?:[- ]?ht)?|kiln[- ]dried|s4s|s-dry|s-grn|fohc|(?<=2 )prime|grade(?! \d))\b")
"""Words of a grade stamp that change no design value."""
_GLULAM = re.compile(r"\b(?:glb|gl|g\.l\.b\.?|glue?[- ]?lam|glued?[- ]laminated(?: timber)?)(?![a-z])")
_GLULAM_GRADE = re.compile(r"(?<![\d.])\d\df[- ]?(?:v ?\d\d?|e ?\d\d?|e/spf\d|\d\.\de)(?:[- /]*\d\.\de)?(?!\d)")
_COLUMN_GRADE = re.compile(r"\bcomb(?:ination|o)?\b")
_SAWN = re.compile(r"\b(?:solid[- ]sawn|sawn|lumber|timber)\b")
_SEE = "See `beambook materials`."
_SHAPE = "Write a callout like `4x12 DF-L No.1`, `GLB 5-1/8x12 24F-V4` or `(2) 1-3/4x14 LVL 2.0E`."


def called_out(words: str) -> dict[str, str]:
    """`words` are in lower case, without the plies, sides and spacing. A key that they do not give is left out."""
    words = " ".join(_STAMPS.sub(" ", words).split())
    if not words:
        return {}
    if kinds := composite.kinds_in(words):
        return _composite(words, kinds)
    if _GLULAM.search(words) or _GLULAM_GRADE.search(words) or _COLUMN_GRADE.search(words):
        return {"material": "glulam"} | _glulam(_GLULAM.sub(" ", words).strip(" -"))
    return {"material": "sawn"} | _sawn(_SAWN.sub(" ", words).strip())


def row_named(words: str) -> str:
    """The name that a row's warning of one source gives it."""
    keys = called_out(words)
    if "grade" not in keys or (keys["material"] == "sawn" and "species" not in keys):
        raise Refusal(f"{quoted(words)} is not one row of the catalog. Write it like `24F-V8 DF/DF` or `HF No.2`.")
    if keys["material"] == "glulam" and not _COLUMN_GRADE.search(keys["grade"].lower()):
        return glulam.row_named(keys.get("species", ""), keys["grade"])
    return f"{keys.get('species', '')} {keys['grade']}".strip()


def name_one(key: str, one: str, other: str) -> bool:
    """Whether two texts are spellings of one species or one grade."""
    try:
        first, second = (called_out(text.lower()).get(key) for text in (one, other))
    except Refusal:
        return False
    return first is not None and first == second


def _composite(words: str, kinds: set[str]) -> dict[str, str]:
    if plain(words) in kinds:
        return {"material": plain(words)}
    if len(said := [kind.upper() for kind in sorted(kinds) if kind in plain(words)]) > 1:
        raise Refusal(f"{quoted(words)} names both {' and '.join(said)}. Keep one.")
    row = composite.find(words, kinds)
    return {"material": row["material"], "grade": composite.name_of(row)}


def _glulam(words: str) -> dict[str, str]:
    if _COLUMN_GRADE.search(words) and not _GLULAM_GRADE.search(words):
        return {"grade": words.upper()}
    words = _COLUMN_GRADE.sub(" ", words)
    grade = _GLULAM_GRADE.search(words)
    species = " ".join(_GLULAM_GRADE.sub(" ", words, count=1).split()).strip(" -.")
    keys = {"grade": grade[0].upper()} if grade else {}
    if species and not grade and re.search(r"\d", species):
        raise Refusal(f"{quoted(words)} is not a whole grade of glulam. Write it like `24F-V4` or `24F-1.8E`. {_SEE}")
    return keys | {"species": glulam.layup_named(species)} if species else keys


def _sawn(words: str) -> dict[str, str]:
    """A species and a grade in either order, or one of the two."""
    words = re.sub(r"(?<= )n(?=[123]\b)|\bgrade (?=\d)", "no.", words)
    if sawn.may_be_a_least_grade(words):
        raise Refusal(f"{sawn.OR_BETTER} Write `No.1` or `No.1 & Btr`.")
    if re.search(r"\d\.\de|\bm-?\d", words):  # the grade says that it is machine graded
        words = " ".join(re.sub(r"\b(?:msr|mel)\b", " ", words).split())
    readings = _readings(words)
    if len(readings) > 1:
        both = " or ".join(sorted(" ".join(reading).strip() for reading in readings))
        raise Refusal(f"{quoted(words)} may mean {both}. Write the one that you mean.")
    if not readings:
        raise Refusal(_unknown(words))
    return {key: name for key, name in zip(("species", "grade"), readings.pop(), strict=True) if name}


def _readings(words: str) -> set[tuple[str, str]]:
    """Each species and grade that the words may be. One of the two may be empty."""
    cuts = {0, len(words), *(match.end() for match in re.finditer(r"[ -]|[a-z.](?=[#\d])|\d(?=[a-z]{2})", words))}
    readings = set()
    for cut in cuts:
        for species, grade in ((words[:cut], words[cut:]), (words[cut:], words[:cut])):
            name = species_named(species) if plain(species) else ""
            # In `DF 2` the number may count plies, but not in `DF2`.
            is_count = grade.strip(" -").isdigit() and (not name or " " in words[max(cut - 1, 0) : cut + 1])
            if name is not None and not is_count and (not plain(grade) or sawn.is_grade(grade)):
                readings.add((name, sawn.grade_named(grade) if plain(grade) else ""))
    return readings


def _unknown(words: str) -> str:
    """Name the part that is not understood."""
    parts = words.split()
    for size in range(len(parts) - 1, 0, -1):
        for known, rest in ((parts[:size], parts[size:]), (parts[-size:], parts[:-size])):
            if any(all(reading) for reading in _readings(" ".join(known))) and not "".join(rest).isdigit():
                return f"{quoted(' '.join(rest))} is no part of a species or a grade. Put a remark under `notes`."
    for size in range(len(parts), 0, -1):
        for known, rest in ((parts[:size], parts[size:]), (parts[-size:], parts[:-size])):
            text, other = " ".join(known), " ".join(rest)
            if other.isdigit() and len(other) == 1:
                return f"{quoted(other)} may be a grade or a count of plies. Write `No.{other}` or `({other})`."
            if other and species_named(text):
                return f"{quoted(other)} is not a grade.{suggestion(other, sawn.every_grade())} {_SEE}"
            if other and sawn.is_grade(text):
                return f"{quoted(other)} is not a species.{suggestion(other, every_species())} {_SEE}"
    near = suggestion(words, [*every_species(), *sawn.every_grade()], 0.75)
    return f"{quoted(words)} is not a species, a grade or a product in `beambook materials`.{near} {_SHAPE}"
