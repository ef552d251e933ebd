"""The figures are plain dicts, so plotly itself checks them here."""

import json

import plotly.graph_objects as go

from beambook.book.book import read_books
from beambook.book.pages.member import member_document, subjects
from beambook.document.drawing import Chart
from beambook.publish.site.interactive import chart_json
from tests.benchmark import books, house


def test_plotly_knows_every_property(tmp_path):
    (book,) = read_books([books.job(tmp_path, house.MEMBERS)])
    charts = [block for s in subjects(book) for block in member_document(s).blocks if isinstance(block, Chart)]
    assert len(charts) > 10
    for chart in charts:
        data = json.loads(json.dumps(chart_json(chart), allow_nan=False))
        figure = go.Figure(data["figure"])
        assert [trace.yaxis for trace in figure.data[-9:]] == [axis for axis in ("y2", "y3", "y4") for _ in range(3)]
        assert data["config"]["showSendToCloud"] is False
