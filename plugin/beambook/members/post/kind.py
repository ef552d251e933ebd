"""The post, as a kind of member."""

from typing import Any

from beambook.document.blocks import Document
from beambook.sheets.kind import Context, Group, Kind, Rules

_STARTER = """\
type: post
size: 6x6 DF-L No.1
height: 8 ft
loads:
  - {dead: 1000 lb, live: 3000 lb}
"""


def _rules() -> Rules:
    from beambook.materials.post_families import POST_FAMILIES
    from beambook.members.post.design import PostDesign
    from beambook.members.post.reading.keys import KEYS
    from beambook.members.post.reading.reader import read_post

    return Rules(KEYS, lambda member_id, keys, _: read_post(member_id, keys), PostDesign, POST_FAMILIES)


def _document(design: Any, context: Context, brief: bool) -> Document:
    from beambook.members.post.page.post import post_document

    return post_document(design, context, brief)


KIND = Kind(
    "post",
    (Group("post", "posts", "Posts", "Height"),),
    _rules,
    _document,
    _STARTER,
    other_names=("column", "stud", "studs", "stud-wall", "trimmer"),
    linked_starter=_STARTER.partition("loads:")[0],
)
