"""A function for each measure. It takes the installed environments and a folder of its own, and prints its lines."""

import re
import statistics
import subprocess
import time

from playwright.sync_api import sync_playwright

from tests.benchmark import books, house, keystrokes
from tests.benchmark.installing import RELEASE
from tests.benchmark.processes import cost
from tests.benchmark.timing import medians, memory_row, row
from tests.support import sites
from tests.support.beams import REPOSITORY

_SAVES = 10
_A_MEMBER = (f"beams/{house.SAVED}.yaml", r"(?<=dead: )[\d.]+")
_POLLING_PERIOD = 0.5  # seconds between MkDocs' looks at the files
_WATCH_PAINT = """
window.shift = 0;
new PerformanceObserver((list) => list.getEntries().forEach((entry) => (shift += entry.value)))
  .observe({type: "layout-shift", buffered: true});
window.painted = new Promise((resolve) => new PerformanceObserver((list) => list
  .getEntriesByName("first-contentful-paint")
  .forEach((entry) => resolve(entry.startTime))).observe({type: "paint", buffered: true}));
"""


def _calls(programs, name, folder):
    subprocess.run([programs / "python", "-m", "tests.benchmark.calls", name, folder], cwd=REPOSITORY, check=True)


def check(installs, folder):
    _calls(installs.with_rivals, "check", folder)


def search(installs, folder):
    _calls(installs.plain, "search", folder)


def lateral(installs, folder):
    _calls(installs.plain, "lateral", folder)


def page(installs, folder):
    _calls(installs.with_rivals, "page", folder)


def _build(installs, project, **options):
    return cost(project, installs.plain / "mkdocs", "build", "--quiet", **options)


def _print(programs, project, **options):
    return cost(project, programs / "beambook", "pdf", "-o", "book.pdf", **options)


def build(installs, folder):
    job, empty = books.job(folder / "job", 100), books.empty_pages(folder / "empty", 100)
    ours, theirs = medians(7, lambda: _build(installs, job).cpu, lambda: _build(installs, empty).cpu)
    row("Cold build of 100 members, no PDF", ours, "100 empty pages", theirs, "at most 3; aim for 2")


def _content(served):
    """Without the live reload script, which changes at each build."""
    return served.partition("<article")[2].partition("</article>")[0]


def _saved(url, file, figure, number):
    """Seconds from raising the figure that `figure` finds in a file until the member's page is served anew.

    The waits before the saves are spread evenly over MkDocs' polling period, whose share is then the same for all.
    """
    address = f"{url}beams/{house.SAVED}/"
    before = _content(sites.fetch(address))
    edited = re.sub(figure, lambda found: f"{float(found[0]) + 0.1:.1f}", file.read_text())
    time.sleep(_POLLING_PERIOD * (number + 0.5) / _SAVES)
    start = time.perf_counter()
    file.write_text(edited)
    served = sites.wait_for(address, lambda text: _content(text) not in ("", before))
    seconds = time.perf_counter() - start
    assert "Every check passes" in served
    return seconds


def _saves(installs, project, *edits):
    """One server runs at a time. The first save of each kind warms it up."""
    with sites.serve(project, "mkdocs", installs.plain / "python") as url:
        times = [[_saved(url, project / file, figure, n) for n in (0, *range(_SAVES))] for file, figure in edits]
    return [statistics.mean(seconds[1:]) for seconds in times]


def keystroke(installs, folder):
    (alone,) = _saves(installs, books.one_member(folder / "one"), _A_MEMBER)
    sites.QUIET["BEAMBOOK_HOME"] = str(folder / "home")
    with sites.serve(books.job(folder / "job", 100), "mkdocs", installs.plain / "python") as url:
        times = keystrokes.to_verdict(url, [name for name, keys in house.members(1) if keys.get("type") != "footing"])
    row("Keystroke to painted verdict, 100 members", statistics.mean(times), "A one-member save", alone, "at most 0.15")
    row("The same, for the slowest member", max(times), "A one-member save", alone, "")


def save(installs, folder):
    named_load = ("beams/_project.yaml", r"(?<=snow: )[\d.]+")
    (alone,) = _saves(installs, books.one_member(folder / "one"), _A_MEMBER)
    in_job, of_load = _saves(installs, books.job(folder / "job", 100), _A_MEMBER, named_load)
    row("Save to served page, 100 members", in_job, "A one-member book", alone, "at most 1.4; aim for 1.1")
    row("Saving a named load that reaches 50 members", of_load, "A one-member book", alone, "at most 2.5")


def pdf(installs, folder):
    beams = books.wood_beams(folder, 100)
    ours, theirs = medians(
        3, lambda: _print(installs.plain, beams).clock, lambda: _print(installs.release, beams).clock
    )
    row("PDF of 100 wood beams", ours, f"Release {RELEASE}", theirs, "at most 0.6")


def large(installs, folder):
    hundred, thousand = (books.job(folder / str(count), count) for count in (100, 1000))
    for words, make, target in (
        ("Site", lambda project: _build(installs, project, with_memory=True), "500 MB"),
        ("PDF", lambda project: _print(installs.plain, project, with_memory=True), "1,500 MB"),
    ):
        before, ours, after = map(make, (hundred, thousand, hundred))
        row(f"{words} of 1,000 members", ours.cpu, "100 members", (before.cpu + after.cpu) / 2, "at most 12")
        memory_row("Its memory", ours.memory, target)


def paint(installs, folder):
    for project in (books.job(folder / "job", 20), books.empty_pages(folder / "empty", 20)):
        _build(installs, project)
    shifts = []
    with sites.static_host(folder) as url, sync_playwright() as playwright:
        chromium = sites.launch(playwright)

        def painted(project):
            with chromium.new_context() as context:
                tab = context.new_page()
                tab.add_init_script(_WATCH_PAINT)
                tab.goto(f"{url}{project}/site/beams/{house.SAVED}/")
                seconds = tab.evaluate("painted") / 1000
                if project == "job":
                    tab.wait_for_selector(".bb-live")
                    shifts.append(tab.evaluate("shift"))
                return seconds

        ours, theirs = medians(51, lambda: painted("job"), lambda: painted("empty"))
    row(
        f"Verdict painted, with a layout shift of {max(shifts):.3f} after", ours, "An empty page", theirs, "at most 1.3"
    )


def command(installs, folder):
    books.one_member(folder)
    ours, theirs = medians(
        15,
        lambda: cost(folder, installs.plain / "beambook", "check").clock,
        lambda: cost(folder, installs.plain / "mkdocs", "--version").clock,
    )
    row("`beambook check` of one beam", ours, "`mkdocs --version`", theirs, "at most 2")
