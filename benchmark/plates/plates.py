"""Times the plate solver beside scikit-fem."""

import argparse
import subprocess
import sys
import tempfile
import time
from statistics import median

import peer
from floors import Floors, block, house

# As the launcher runs a check.
FLAGS = [
    "-Xlog:disable",
    "-XX:+UseParallelGC",
    "-XX:TieredStopAtLevel=1",
    "-XX:Tier3BackEdgeThreshold=4000",
    "-XX:Tier3MinInvocationThreshold=2",
    "-XX:Tier3CompileThreshold=1500",
]
HEADINGS = ["floors", "plate, s", "patterns, s", "scikit-fem, s", "greatest difference"]
TIMER = "org.wallcheck.engine.internal.plate.PlateTimer"
# m² of slab above which scikit-fem needs many minutes and gigabytes.
PEER_AREA = 1000


def java(classes: str, floors: Floors, flag: str) -> list[float]:
    command = ["java", *FLAGS, flag, "-cp", classes, TIMER, "/dev/stdin"]
    printed = subprocess.check_output(command, input=floors.text(), text=True)
    return [float(line) for line in printed.split()]


def row(floors: Floors, options: argparse.Namespace, archive: str) -> list[str]:
    flag = f"-XX:SharedArchiveFile={archive}"
    runs = [java(options.classes, floors, flag) for _ in range(options.runs)]
    cells = [floors.name, *(f"{median(run[i] for run in runs):.3f}" for i in (0, 1))]
    if floors.slab.area > options.peer_area:
        return [*cells, "", ""]
    start = time.perf_counter()
    theirs = peer.take_down(floors)
    seconds = time.perf_counter() - start
    apart = max(abs(a / b - 1) for a, b in zip(runs[0][2:], theirs, strict=True))
    return [*cells, f"{seconds:.1f}", f"{apart:.1%}"]


def main() -> int:
    parser = argparse.ArgumentParser("benchmark/plates/run", description=__doc__)
    add = parser.add_argument
    add("--classes", required=True, help=argparse.SUPPRESS)
    add("--runs", type=int, default=3, help="fresh processes; the median counts")
    add("--peer-area", type=float, default=PEER_AREA, help="largest slab, in m²")
    options = parser.parse_args()
    if options.runs < 1:
        parser.error(f"cannot use --runs {options.runs}")
    print("| " + " | ".join(HEADINGS) + " |\n" + "|---" * len(HEADINGS) + "|")
    with tempfile.TemporaryDirectory() as folder:
        # The launcher, too, records class data once.
        archive = f"{folder}/classes.jsa"
        java(options.classes, house(), f"-XX:ArchiveClassesAtExit={archive}")
        for floors in [house(), block(5, 4), block(10, 8), block(20, 16)]:
            print("| " + " | ".join(row(floors, options, archive)) + " |", flush=True)
    return 0


if __name__ == "__main__":
    sys.exit(main())
