"""What a member's sheet says of its seismic load."""

from collections.abc import Iterator

from beambook.document.blocks import Paragraph, prose
from beambook.sheets.member import Member
from beambook.standards.asce7.load_types import LoadType


def has_seismic(member: Member) -> bool:
    return any(amount.type is LoadType.SEISMIC for load in member.all_loads for amount in load.amounts)


def about_seismic(member: Member) -> Iterator[Paragraph]:
    """Yields nothing for a member that has none."""
    if not (has_seismic(member) and (shaking := member.shaking)):
        return
    rho, omega = f"{{ρ}} = {shaking.rho:g}", f"{{Ω_0}} = {shaking.omega:g}"
    times = rho if not shaking.has_overstrength else f"{rho}, and at the anchor {omega}" if member.is_on_soil else omega
    told = (
        f"E is {{Q_E}} at strength level, and acts both ways. Its factor in each combination includes {times}. "
        f"That on D includes the vertical effect, with {{S_DS}} = {shaking.sds:.3f}."
    )
    if shaking.on_stresses > 1 and not member.is_on_soil:
        told += f" The increase of {shaking.on_stresses:g} in allowable stress is taken as a division of the loads."
    yield Paragraph(prose(told), small=True)
