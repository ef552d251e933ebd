"""A calculation as its file describes it."""

from dataclasses import dataclass
from typing import NamedTuple

from beambook.members.calculation.parser import Formula, Powers
from beambook.sheets.member import Member


class TypedStep(NamedTuple):
    """With no `formula`, it is the force of the calculation's load that has its name as a label.

    `is_short` says that it was typed as a formula alone.
    """

    name: str
    line: int
    formula: Formula | None
    unit: Powers = ()
    note: str = ""
    clause: str = ""
    is_short: bool = False


class TypedCheck(NamedTuple):
    name: str
    line: int
    demand: Formula
    capacity: Formula


@dataclass(frozen=True, kw_only=True)
class Calculation(Member):
    kind = "calculation"
    only_reads_links = True
    steps: tuple[TypedStep, ...]
    checks: tuple[TypedCheck, ...]
