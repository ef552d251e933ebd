"""A MkDocs hook: fills each `<!-- marker -->` of docs/verification.md by running the cases that the tests run."""

import re
import sys
from functools import cache
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[2]))  # MkDocs loads this file by its path, outside any package

from tests.verification.tables import sections

_sections = cache(sections)


def on_page_markdown(markdown, page, **_):
    if page.file.src_uri != "verification.md":
        return markdown
    return re.sub(r"<!-- (\w+) -->", lambda marker: _sections()[marker[1]], markdown)
