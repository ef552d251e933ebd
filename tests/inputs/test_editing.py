"""An edit changes one value, and leaves the rest of the text as it was typed."""

import pytest

from beambook.inputs.editing import Edit, edited


@pytest.mark.parametrize(
    ("before", "edit", "after"),
    [
        ("size: 2x8  # by the stair\nspan: 9\n", Edit(("size",), "2x10"), "size: 2x10  # by the stair\nspan: 9\n"),
        ("Clear Span: 9\n", Edit(("clear_span",), "8"), "Clear Span: 8\n"),
        ("f'c: 2500\n", Edit(("concrete",), "3000 psi", ("f'c",)), "f'c: 3000 psi\n"),
        ("size: 2x8 HF #2 # old\n", Edit(("size",), "2x10 HF #2"), 'size: "2x10 HF #2" # old\n'),
        ("size: 2x8\n# the end\n", Edit(("plate",), "none"), "size: 2x8\nplate: none\n# the end\n"),
        ("size: 2x8", Edit(("plate",), "none"), "size: 2x8\nplate: none"),
        ("{size: 2x8, span: 9}", Edit(("plate",), "a, b"), '{size: 2x8, span: 9, plate: "a, b"}'),
        ("{auto: 1, span: 9}", Edit(("auto",), None), "{span: 9}"),
        ("{span: 9, auto: 1}", Edit(("auto",), None), "{span: 9}"),
        ("a: 1\nauto:  # keep it low\n  max_depth: 9\nb: 2\n", Edit(("auto",), None), "a: 1\n# keep it low\nb: 2\n"),
        ("bearing:\n  - 3 # wall\n  - 2\n", Edit(("bearing", 1), "4 in"), "bearing:\n  - 3 # wall\n  - 4 in\n"),
        ("bearing:\n  - 3 # wall\n  - 2\n", Edit(("bearing",), "4 in"), "bearing: 4 in\n# wall\n"),
        (
            "m:\n  A:\n    x: 1\n  B: {x: 2}\n",
            Edit(("m", "A", "y"), "3"),
            "m:\n  A:\n    x: 1\n    y: 3\n  B: {x: 2}\n",
        ),
        ("m:\n  A: &a {x: 1}\n  B: *a\n", Edit(("m", "B", "x"), "2"), "m:\n  A: &a {x: 1}\n  B: {<<: *a, x: 2}\n"),
        ("title: é 😀\nsize: 2x8\n", Edit(("size",), "2x10"), "title: é 😀\nsize: 2x10\n"),
        ("span: 9\n", Edit(("auto",), None), "span: 9\n"),
    ],
)
def test_an_edit(before, edit, after):
    assert edited(before, [edit]) == after


def test_a_path_that_leads_nowhere_raises():
    with pytest.raises(LookupError):
        edited("span: 9\n", [Edit(("bearing", "length"), "3")])
