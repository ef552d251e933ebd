"""A post's page: the verdict first, then all that is needed to follow it."""

from collections.abc import Iterator

from beambook.document.blocks import Block, Document, Paragraph, TitleBlock
from beambook.document.first_screen import first_screen
from beambook.members.post.checks.limit_states import PLATE
from beambook.members.post.checks.result import PostResult
from beambook.members.post.design import PostDesign
from beambook.members.post.page import inputs, summary
from beambook.members.post.page.drawing import picture
from beambook.members.post.page.working import working
from beambook.sheets.kind import Context
from beambook.sheets.page.parts import choice_of_section
from beambook.sheets.page.scope import not_checked
from beambook.sheets.page.seismic import about_seismic, has_seismic


def post_document(design: PostDesign, context: Context, brief: bool) -> Document:
    about = f"{design.called_out} · {'stud wall' if design.member.is_stud else 'post'}, {design.extent} high"
    return Document(design.member.name, about, list(_blocks(design, context, brief)))


def _blocks(design: PostDesign, context: Context, brief: bool) -> Iterator[Block]:
    result, post = design.result, design.member
    reaction = summary.reaction(result, context.carriers, brief)
    yield from first_screen(design.outcome(), picture(result), summary.checks(result), reaction)
    yield TitleBlock(context.project, post.name)
    yield from inputs.loads(result, dict(context.names))
    yield from about_seismic(post)
    yield from inputs.post_data(result, context.file)
    yield from result.column.description.design_values({name: case.check for name, case in result.checks.items()})
    if not brief:
        yield from working(result)
        yield from summary.combinations(result)
    yield _scope(result, bool(context.carriers))
    if post.size is None and not brief:
        yield from choice_of_section(post.keys, post.auto, post.plies, design.ok, design.rejected)


def _scope(result: PostResult, is_carried: bool) -> Paragraph:
    post = result.post
    return not_checked(
        "" if PLATE in result.checks or is_carried else "bearing on what lies under it",
        "" if post.side_loads else "wind or other load on its side",
        post.deflection.not_checked if post.side_loads else "",
        "the top plate, headers and the wall's racking" if post.is_stud else "caps, bases and other connections",
        "notches and holes",
        "" if has_seismic(post) else "seismic load",
        "impact and fire",
    )
