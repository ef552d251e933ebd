"""Which sheet each part of a lateral system gets."""

from beambook.document.blocks import Document
from beambook.members.lateral.design import DiaphragmDesign, LateralSheet, LineSheet
from beambook.members.lateral.page.diaphragm import diaphragm_blocks
from beambook.members.lateral.page.line import line_blocks
from beambook.members.lateral.page.overview import overview_blocks
from beambook.sheets.kind import Context


def document_of(sheet: LateralSheet | LineSheet | DiaphragmDesign, context: Context, brief: bool) -> Document:
    if isinstance(sheet, LineSheet):
        summary, blocks = f"Shear walls at {sheet.member.located} · {sheet.callout}", line_blocks(sheet, context, brief)
    elif isinstance(sheet, DiaphragmDesign):
        summary, blocks = f"{sheet.callout} · {sheet.extent}", diaphragm_blocks(sheet, context, brief)
    else:
        summary, blocks = sheet.callout, overview_blocks(sheet, context)
    return Document(sheet.member.name, summary, list(blocks))
