"""A type of load that no combination takes must stop the check, or that load would vanish."""

import subprocess
import sys

import pytest

from beambook.standards.asce7 import load_types

_WITH_A_NEW_TYPE = """
import sys
from importlib.machinery import SourceFileLoader

def get_code(self, name, plain=SourceFileLoader.get_code):
    if not name.endswith("load_types"):
        return plain(self, name)
    source = self.get_source(name).replace('    SNOW = "snow"', '    SNOW = "snow"\\n    FLOOD = "flood"')
    source += "\\n_TRAITS[LoadType.FLOOD] = _TRAITS[LoadType.LIVE]._replace(letters='Fa')"
    return compile(source, name, "exec")

SourceFileLoader.get_code = get_code
import beambook
print(beambook.check_text(sys.argv[1])["ok"])
"""


@pytest.mark.parametrize(
    "member",
    [
        "{size: 4x12 DF-L No.2, span: 8, bearing: 3, loads: [{dead: 9 plf, flood: 9000 plf}]}",
        "{type: post, size: 4x4 DF-L No.2, height: 8, loads: [{dead: 90 lb, flood: 50000 lb}]}",
        "{type: footing, size: 24x24x10, post: 4x4, loads: [{dead: 90 lb, flood: 50000 lb}]}",
    ],
)
def test_a_new_type_of_load_that_enters_no_combination_raises(member):
    assert "flood" not in list(load_types.LoadType)
    done = subprocess.run([sys.executable, "-c", _WITH_A_NEW_TYPE, member], capture_output=True, text=True)
    assert done.stdout == ""
    assert done.stderr.endswith("ValueError: no load combination takes flood load\n")
