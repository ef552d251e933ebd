"""Prints a Markdown table. Name measures on the command line to run only those. Needs Linux or macOS."""

import os
import sys
import tempfile
from pathlib import Path

from tests.benchmark import measures
from tests.benchmark.installing import Installs
from tests.benchmark.timing import HEAD

CORES = 2
MEASURES = {
    measure.__name__: measure
    for measure in (
        measures.check,
        measures.search,
        measures.lateral,
        measures.build,
        measures.keystroke,
        measures.save,
        measures.pdf,
        measures.large,
    )
}
ON_REQUEST = {measure.__name__: measure for measure in (measures.page, measures.paint, measures.command)}


def main(names):
    known = MEASURES | ON_REQUEST
    if unknown := [name for name in names if name not in known]:
        sys.exit(f"There is no measure {unknown[0]}. Choose from: {' '.join(known)}")
    if hasattr(os, "sched_setaffinity"):
        os.sched_setaffinity(0, sorted(os.sched_getaffinity(0))[:CORES])
    print(f"Python {sys.version.split()[0]}, with a load average of {os.getloadavg()[0]:.1f} at the start\n\n{HEAD}")
    with tempfile.TemporaryDirectory() as temporary:
        installs = Installs(Path(temporary, "installs"))
        for name in names or MEASURES:
            known[name](installs, Path(temporary, name))


main(sys.argv[1:])
