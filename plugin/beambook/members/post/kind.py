"""The post, as a kind of member."""

from beambook.materials.post_families import POST_FAMILIES
from beambook.members.post.design import PostDesign
from beambook.members.post.model import Post
from beambook.members.post.page.post import post_document
from beambook.members.post.reading.keys import KEYS
from beambook.members.post.reading.reader import read_post
from beambook.sheets.kind import Kind

POST = Kind(Post.kind, KEYS, POST_FAMILIES, read_post, PostDesign, post_document)
