"""The keys that the upgrade page offers bring back the results of the first release."""

import shutil

import pytest
import yaml

import beambook
from tests.release.corrected import CORRECTIONS
from tests.release.frozen import MEMBERS, differences, folder_of, job_of, members_today


def corrected_by(rule):
    return [member for correction in CORRECTIONS if correction.rule == rule for member in correction.members]


def strict(keys):
    limits = keys.get("deflection", {})
    return {"deflection": limits | {"overhang": "strict"}}


WIND = corrected_by("Wind")
UNDONE = ("Overhangs", "Inherited `repetitive`", "Depth factor", "Deep single plies")
OLD_RULES = {
    **{name: strict for name in corrected_by("Overhangs") if name not in WIND and job_of(name) != "0341e7a/house"},
    "0341e7a/repetitive/floor/girder": lambda _: {"repetitive": True},
    "0341e7a/depth-exponent/lvl": lambda keys: {"values": keys["values"] | {"depth_exponent": 0.143}},
    "0341e7a/deep-single-ply/auto": lambda _: {"size": "1.75x22", "auto": None},
}


@pytest.mark.parametrize("name", OLD_RULES)
def test_the_key_on_the_upgrade_page_gives_the_old_result(tmp_path, name):
    shutil.copytree(folder_of(job_of(name)), tmp_path / "beams")
    file = tmp_path / "beams" / f"{MEMBERS[name]['id']}.yaml"
    keys = yaml.safe_load(file.read_text("utf-8"))
    keys = {key: value for key, value in (keys | OLD_RULES[name](keys)).items() if value is not None}
    file.write_text(yaml.safe_dump(keys), "utf-8")
    others = [each for each in CORRECTIONS if name in each.members and each.rule not in UNDONE]
    allowed = tuple(field for correction in others for field in correction.fields)
    found = differences(MEMBERS[name], MEMBERS[name] | beambook.check_beam(file))
    assert [path for path in found if not path.startswith(allowed)] == []


def test_wind_patterns_only_widen_a_reaction():
    """A member whose reactions another rule corrects too is left out."""
    others = [each for each in CORRECTIONS if each.rule != "Wind" and "supports" in each.fields]
    names = set(WIND) - {member for correction in others for member in correction.members}
    assert names
    for name in names:
        for old, new in zip(MEMBERS[name]["supports"], members_today(job_of(name))[name]["supports"], strict=True):
            assert new["min"] - 1e-6 <= old["min"] <= old["max"] <= new["max"] + 1e-6, name
