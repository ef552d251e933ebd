"""Nothing of the job is published in the clear on a site that `mkdocs-encryptcontent-plugin` protects."""

import base64
import gzip

import pytest

from tests.support import sites
from tests.support.attachments import pdf_of
from tests.support.beams import write
from tests.support.sites import PASSWORD

pytestmark = pytest.mark.slow
LOGO = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9"><circle r="4"/></svg>'
JOB = {
    "_project.yaml": "client: Quince Estate\nlocation: 14 Medlar Lane\nfirm: {name: Damson Works, logo: logo.svg}\n"
    "pages: [notes.md, plan.pdf, logo.svg]\n",
    "notes.md": "Tamarind soil",
    "plan.pdf": pdf_of("Key plan"),
    "logo.svg": LOGO,
    "roof/ridge.yaml": {"notes": "Persimmon clause", "loads": [{"dead": "317 plf", "label": "Loquat roof"}]},
}
# 5706 ft-lb is wL²/8 over 12 ft. No secret is so short that encrypted text might hold it by chance.
SECRETS = {"Quince", "Medlar", "Damson", "Persimmon", "Loquat", "317 plf", ">5706<", "4x12 Douglas Fir"}
SECRETS |= {"Tamarind", "%PDF-", "max_reaction_lb", base64.b64encode(LOGO.encode()).decode()}
GLOBAL = {"encryptcontent": {"global_password": PASSWORD, "webcrypto": True}}
LEVEL = {"encryptcontent": {"password_inventory": {"_global": PASSWORD}, "webcrypto": True}}
BY_PAGE = {"encryptcontent": {"webcrypto": True}}


def leaked(site):
    """The secrets that any published file holds."""
    files = (path for path in site.rglob("*") if path.is_file())
    contents = [gzip.decompress(path.read_bytes()) if path.suffix == ".gz" else path.read_bytes() for path in files]
    return {secret for secret in SECRETS if any(secret.encode() in content for content in contents)}


def build(folder, plugins):
    return sites.run(sites.project(folder, JOB, plugins=plugins), "mkdocs", "build", "--strict")


@pytest.mark.parametrize(
    "plugins",
    [["search", "beambook", GLOBAL], ["search", GLOBAL, "beambook"], ["beambook", "search", LEVEL]],
    ids=["first", "last", "level"],
)
def test_no_published_file_holds_a_figure_a_note_or_the_title_block(tmp_path, plugins):
    done = build(tmp_path, plugins)
    assert done.returncode == 0, done.stderr
    assert "cannot protect the PDF, the CSV" in done.stderr
    assert "mkdocs-encrypted-content" in (tmp_path / "site/beams/roof/ridge/index.html").read_text("utf-8")
    assert leaked(tmp_path / "site") == set()


def test_an_open_site_holds_every_secret_until_it_gets_a_password(tmp_path):
    """Even if the old files are not cleared away first."""
    assert build(tmp_path, ["search", "beambook"]).returncode == 0
    assert leaked(tmp_path / "site") == SECRETS
    sites.run(sites.project(tmp_path, JOB, plugins=["search", "beambook", GLOBAL]), "mkdocs", "build", "--dirty")
    assert leaked(tmp_path / "site") == set()


def test_a_password_for_the_books_folder_alone(tmp_path):
    write(tmp_path, {"docs/beams/.meta.yml": f"password: {PASSWORD}\n"})
    done = build(tmp_path, ["meta", "search", "beambook", BY_PAGE])
    assert done.returncode == 0, done.stderr
    assert "mkdocs-encrypted-content" not in (tmp_path / "site/index.html").read_text("utf-8")
    assert leaked(tmp_path / "site") == set()


def test_a_password_for_part_of_the_book_is_a_warning(tmp_path):
    write(tmp_path, {"docs/beams/roof/.meta.yml": f"password: {PASSWORD}\n"})
    done = build(tmp_path, ["meta", "search", "beambook", BY_PAGE])
    assert done.returncode != 0 and "these pages have none: beams/index.md" in done.stderr


def test_another_plugins_open_copy_is_removed(tmp_path):
    done = build(tmp_path, ["search", "beambook", GLOBAL, "print-site"])
    assert done.returncode != 0 and "copied the calculations, without their password" in done.stderr
    assert leaked(tmp_path / "site") == set()
