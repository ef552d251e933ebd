"""The buttons for the PDF and for issuing a revision."""

import io

import pytest
from pypdf import PdfReader

from tests.workbench.clients import Refused


def pages(pdf):
    return [page.extract_text() for page in PdfReader(io.BytesIO(pdf)).pages]


def test_full_brief_and_since_a_revision(bench, beams):
    progress, full = bench.printed("issue", revision="A", description="For permit", brief=False)
    assert (progress["done"], progress["count"], progress["name"]) == (4, 4, "revision A.pdf")
    assert full == (beams.parent / "issued/A/calculations.pdf").read_bytes()
    assert (bench("job")["issued"], bench("job")["revision"]) == (["A"], "A")
    assert len(pages(bench.printed("pdf", brief=True, since="")[1])) < len(pages(full))
    bench.edit("save", "below/P1", "4x4", "2x2")
    progress, changes = bench.printed("pdf", brief=True, since="A")
    assert progress["told"] == ["2 of 4 members changed since A.", "It shows members that fail: below/P1."]
    assert any("Changes since" in page for page in pages(changes))


@pytest.mark.parametrize(
    ("action", "arguments"),
    [("pdf", {"brief": False, "since": ""}), ("issue", {"revision": "A", "description": "", "brief": False})],
)
def test_nothing_is_printed_from_unsaved_text_or_with_an_error(bench, beams, action, arguments):
    bench.edit("check", "floor/B1", "span:", "spam:")
    with pytest.raises(Refused, match="First save or discard: floor/B1"):
        bench(action, **arguments)
    bench.edit("save", "floor/B1", "spam:", "spam:")
    with pytest.raises(Refused, match=r"floor/B1\.yaml: .*spam"):
        bench.printed(action, **arguments)
    assert not (beams.parent / "issued").exists()


@pytest.mark.parametrize("since", ["HEAD", "../A", "--help"])
def test_since_takes_only_an_issued_revision(bench, since):
    with pytest.raises(Refused, match="has been issued"):
        bench.printed("pdf", brief=True, since=since)
