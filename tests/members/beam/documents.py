"""A design's page, as the neutral document that both writers start from."""

from beambook.document.blocks import Facts, Paragraph, inlines
from beambook.document.project import Project
from beambook.members.beam.page.beam import beam_document
from beambook.sheets.kind import Context


def page(design):
    return beam_document(design, Context(Project(), "beam.yaml", (), ()), False)


def page_text(design):
    """The words of its paragraphs and facts."""
    texts = []
    for block in page(design).blocks:
        if isinstance(block, Paragraph):
            texts.append(block.text)
        elif isinstance(block, Facts):
            texts += [text for _, text in block.rows]
    return "\n".join("".join(part if isinstance(part, str) else part[0] for part in inlines(text)) for text in texts)
