"""The catalogs' tables, which are CSV files in the data folder."""

import csv
from functools import cache
from pathlib import Path
from typing import NoReturn

from beambook.inputs.problems import Refusal

Row = dict[str, str]
GYPSUM_TABLE = "gypsum shear walls"
"""The name under which that whole table is confirmed."""


@cache
def table(name: str) -> list[Row]:
    with (Path(__file__).parent / "data" / f"{name}.csv").open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def one_source(name: str) -> str:
    return (
        "These design values were found in one source only. Confirm them against the printed table, and then add "
        f"`confirmed: [{name}]` to `_project.yaml`."
    )


def cautions_of(row: Row, name: str) -> tuple[str, ...]:
    """What a page must say of a row. Each letter in `sources` is a public transcription that agrees with it."""
    cautions = [row["caution"]] if row.get("caution") else []
    if len(row["sources"].split()) == 1:
        cautions.append(one_source(name))
    return tuple(cautions)


def withhold(name: str, reason: str, key: str = "grade") -> NoReturn:
    raise Refusal(f"{name} is not in the catalog: {reason}. Give the published figures under `values`.", key)
