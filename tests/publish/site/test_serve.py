"""The real `mkdocs serve`."""

import base64

import pytest

from tests.support import sites
from tests.support.beams import text, write

RAFTER = {"species": None, "loads": [{"dead": "100 plf", "snow": "200 plf"}]}
FILES = {
    "_defaults.yaml": "species: Hem-Fir\n",
    "rafter.yaml": RAFTER,
    "ridge.yaml": {"loads": [{"reaction": "rafter", "support": 1, "at": 6}]},
    "header.yaml": {"species": None, "loads": [{"reaction": "ridge", "support": 1, "at": 6}]},
}


def test_saving_adding_breaking_and_removing(tmp_path):
    beams = sites.project(tmp_path, FILES, {"pdf": True}, strict=True) / "beams"
    with sites.mkdocs_serve(tmp_path) as url:

        def shows(page, words):
            return sites.wait_for(f"{url}beams/{page}", lambda served: words in served)

        assert ".pdf" not in shows("", "3 OK")
        assert sites.fetch(f"{url}beams/calculations.pdf") == ""

        # Half of 400 plf over the whole 12.25 ft goes to the middle of the ridge, and half of that to the header.
        write(beams, {"rafter.yaml": RAFTER | {"loads": [{"dead": "100 plf", "snow": "400 plf"}]}})
        shows("rafter/", "snow 400 plf")
        shows("ridge/", "S 2450 lb")
        shows("header/", "S 1225 lb")

        write(beams, {"_defaults.yaml": "species: Spruce-Pine-Fir\n"})
        for page in ("rafter/", "header/", ""):
            assert "Hem-Fir" not in shows(page, "Spruce-Pine-Fir")

        write(beams, {"deck/joist.yaml": {"title": "A new joist"}})
        shows("deck/joist/", "A new joist")

        write(beams, {"ridge.yaml": "title: Ridge\nspna: 12 ft\n" + text()})
        assert "Every check passes" not in shows("ridge/", "ridge.yaml:2:")
        assert "Every check passes" not in shows("header/", "No verdict")
        shows("deck/joist/", "Every check passes")

        (beams / "deck/joist.yaml").unlink()
        sites.wait_for(f"{url}beams/", lambda served: served and "A new joist" not in served)
        assert sites.fetch(f"{url}beams/deck/joist/") == ""


@pytest.mark.slow
def test_the_beams_folder_may_vanish_and_return_and_a_logo_outside_it_is_watched(tmp_path):
    files = {"_project.yaml": "firm: {logo: ../art/logo.svg}\n", "ridge.yaml": {}}
    beams = write(sites.project(tmp_path, files), {"art/logo.svg": "<svg id='old'/>"}) / "beams"
    with sites.mkdocs_serve(tmp_path) as url:
        write(tmp_path, {"art/logo.svg": "<svg id='new'/>"})
        logo = base64.b64encode(b"<svg id='new'/>").decode()
        sites.wait_for(f"{url}assets/beambook/beambook.css", lambda styles: logo in styles)

        beams.rename(tmp_path / "away")
        assert "1 OK" not in sites.wait_for(f"{url}beams/", lambda page: "cannot be read" in page)
        (tmp_path / "away").rename(beams)
        sites.wait_for(f"{url}beams/", lambda page: "1 OK" in page)
        write(beams, {"ridge.yaml": {"size": "2x4"}})
        sites.wait_for(f"{url}beams/", lambda page: "1 NG" in page)
