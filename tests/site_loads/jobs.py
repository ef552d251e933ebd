"""A small job with a site. Its figures are round, so that each expected value can be worked out beside its test."""

from tests.book.books import in_memory

PROJECT = """\
code: IBC 2021
site:
  snow: {ground: 50 psf, Ct: 1.0}
  wind: {speed: 110 mph, exposure: C}
  seismic: {SDS: 1.0, SD1: 0.6, S1: 0.5}
building:
  plan: {x: 40 ft, y: 28 ft}
  roof: {shape: gable, pitch: 6/12, ridge: x, overhang: 2 ft}
  stories:
    upper: {height: 8 ft, carries: roof, walls: 10 psf}
    main: {height: 10 ft, carries: 12 psf, walls: 10 psf}
loads:
  roof: {dead: 15 psf, snow: site, pitch: 6/12}
  drift: {drift: {step: 8 ft, upper: 28 ft, lower: 20 ft}}
  GT1: {load: roof, area: 100 sf}
"""
BEAM = "size: 6x12 DF-L No.1\nspan: 10 ft\nbearing: 4 in\nself_weight: false\nlateral_support: braced\n"
RAFTER = (
    "size: 2x12 DF-L No.1 @ 12 in\nspan: 14 ft\noverhang: {left: 2 ft}\npitch: 6/12\nbearing: 3 in\n"
    "self_weight: false\nlateral_support: braced\nloads: [roof]\n"
)


def job(*changes, **members):
    """Each change is an old and a new part of the project file."""
    project = PROJECT
    for old, new in changes:
        assert old in project
        project = project.replace(old, new)
    return in_memory({"_project.yaml": project} | {f"{name}.yaml": text for name, text in members.items()})


def designs(*changes, **members):
    book = job(*changes, **members)
    assert not book.problems
    return [book.entries[name].design for name in members]
