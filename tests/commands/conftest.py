import pytest
from click.testing import CliRunner

from beambook.cli import main


@pytest.fixture
def run(tmp_path, monkeypatch):
    """Runs `beambook` in an empty working folder. A traceback fails the test."""
    monkeypatch.chdir(tmp_path)
    return lambda *arguments: CliRunner().invoke(main, list(arguments), catch_exceptions=False)
