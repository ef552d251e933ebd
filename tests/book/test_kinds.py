"""What a kind declares must match its code."""

import subprocess
import sys

import pytest

from beambook.members.kinds import KINDS


@pytest.mark.parametrize("kind", [kind for kind in KINDS.values() if kind.key_names], ids=lambda kind: kind.name)
def test_a_kind_that_lists_its_keys_lists_them_all(kind):
    assert {key: field.aliases for key, field in kind.rules.keys.items()} == {
        key: kind.key_aliases.get(key, ()) for key in kind.key_names
    }


def test_a_plain_beam_book_loads_no_occasional_kind(tmp_path):
    (tmp_path / "_defaults.yaml").write_text("bearing: 3 in\npost: 4x4\n")
    (tmp_path / "B1.yaml").write_text("size: 4x12 DF-L No.2\nspan: 10 ft\nloads: [{dead: 100 plf}]\n")
    program = (
        "import sys; from beambook.book.book import read_books; assert read_books([sys.argv[1]])[0].ok; "
        "print(*sys.modules)"
    )
    loaded = subprocess.run(
        [sys.executable, "-c", program, tmp_path], capture_output=True, text=True, check=True
    ).stdout.split()
    folders = [kind.load_rules.__module__.removesuffix("kind") for kind in KINDS.values() if kind.key_names]
    assert {name.rpartition(".")[2] for name in loaded if name.startswith(tuple(folders))} <= {"kind", "names"}
    assert "pint" not in loaded
