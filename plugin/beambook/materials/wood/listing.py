"""The rows of `beambook materials` for wood."""

from collections.abc import Iterable, Sequence

from beambook.inputs.problems import plain
from beambook.materials.family import Listed
from beambook.materials.tables import table
from beambook.materials.wood.species import species_named

COLUMNS = ("Material", "Species", "Grade", "Sizes", "Fb", "Fv", "Fc_perp", "E", "Emin", "Sources")
VALUES = COLUMNS[4:9]
ANY_SPECIES = "machine graded"
_LAYUPS = {"Southern Pine": "SP/SP", "Douglas Fir-Larch": "DF/DF", "Hem-Fir": "HF/HF"}


def listed(rows: Iterable[tuple[str, ...]], words: Sequence[str]) -> Listed:
    """The rows that mention each of `words`, or a species with that trade name."""
    rows = list(rows)
    for count in range(len(words), 0, -1):
        for start in range(len(words) - count + 1):
            if species := species_named(" ".join(words[start : start + count])):
                layup = _LAYUPS.get(species)
                of_species = [row for row in rows if species in row[1] or (layup and layup in row[2])]
                machine = [row for row in rows if row[1] == ANY_SPECIES and _is_machine_graded(species)]
                rest = [*words[:start], *words[start + count :]]
                return _mentioning([*of_species, *(machine if rest else ())], rest)
    return _mentioning(rows, words)


def _is_machine_graded(species: str) -> bool:
    return any(row["species"] == species for row in table("machine_graded_species"))


def _mentioning(rows: Iterable[tuple[str, ...]], words: Sequence[str]) -> Listed:
    return Listed(COLUMNS, [row for row in rows if all(plain(word) in plain(" ".join(row[:4])) for word in words)])
