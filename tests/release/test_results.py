"""Every file that a release read is still read, and gives the same JSON and CSV unless it is corrected."""

import pytest

from tests.release.corrected import CORRECTIONS, uncorrected
from tests.release.frozen import FROZEN, MEMBERS, REFUSED, changes, differences, job_of, members_today, today
from tests.support.beams import REPOSITORY

JOBS = list(FROZEN)


def members_of(job):
    return [member for member in MEMBERS if job_of(member) == job]


def check_still_read(job):
    """A job gets a new error only where a correction takes a verdict away."""
    (old, old_schedule), (new, new_schedule) = FROZEN[job], today(job)
    assert (new.keys() >= old.keys(), new["format"]) == (True, 1)
    assert new_schedule.startswith(old_schedule.splitlines()[0])
    kept = [member for member in members_of(job) if REFUSED not in changes(member)]
    assert [member for member in members_today(job) if member in MEMBERS] == kept
    if kept == members_of(job):
        assert {error["file"] for error in new["errors"]} <= {error["file"] for error in old["errors"]}, new["errors"]
    assert all(error.keys() >= {"file", "line", "message"} for error in new["errors"])
    assert new["ok"] == (not new["errors"] and all(member["ok"] for member in members_today(job).values()))


def check_no_idle_correction(job):
    for correction in CORRECTIONS:
        for member in set(correction.members) & set(members_of(job)):
            is_changed = any(path.startswith(correction.fields) for path in changes(member))
            assert is_changed, f"{correction.rule} lists {member}, which it does not change"


@pytest.mark.parametrize("job", JOBS)
def test_a_job_is_still_read_and_changes_only_where_it_is_corrected(job):
    """One test for each job, so that parallel workers do not each check the job again."""
    found = {member: changed for member in members_of(job) if (changed := uncorrected(member))}
    assert not found, f"If these are corrections, start from `python -m tests.release.corrected {job}`."
    check_still_read(job)
    check_no_idle_correction(job)


@pytest.mark.parametrize("correction", CORRECTIONS, ids=lambda correction: correction.rule)
def test_a_correction_has_a_reason_and_a_row_on_the_upgrade_page(correction):
    assert correction.reason
    assert (correction.members and all(correction.fields) and correction.fields) or correction.anchors
    assert [member for member in correction.members if member not in MEMBERS] == []
    assert f"\n| {correction.rule} |" in (REPOSITORY / "docs" / "upgrading.md").read_text("utf-8")


def test_the_comparison_sees_a_changed_or_lost_field_but_not_a_new_one_or_new_wording():
    old = {"ok": True, "cures": [], "checks": {"shear": 0.5, "plate": 0.7}, "values": {"bars": None}, "spans": [1.0]}
    new = old | {"cures": ["Reworded."], "fixes": [], "checks": old["checks"] | {"web": 0.1}}
    assert differences(old, new) == {}
    new = old | {"ok": False, "checks": {"shear": 0.500001}, "values": {}, "spans": [1.0, 2.0]}
    assert list(differences(old, new)) == ["ok", "checks.shear", "missing checks.plate", "missing values.bars", "spans"]
