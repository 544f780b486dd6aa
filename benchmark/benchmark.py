"""Times the whole check beside two peers that only read walls' and slabs' geometry.

Each program is a whole process. They run in turn, so that all meet the same machine.
"""

import argparse
import os
import re
import shutil
import subprocess
import sys
import tempfile
import threading
import time
from dataclasses import dataclass
from pathlib import Path
from statistics import median

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent
SLABS = {"bays": "BY_BAY", "huge": "ONE_PER_STOREY"}
KINDS = ["passing", "unspecified", "failing"]
PEERS = {
    "web-ifc": ["node", str(HERE / "web-ifc-peer.js")],
    "IfcOpenShell": [sys.executable, str(HERE / "ifcopenshell_peer.py")],
}
# The checkout's launcher builds this distribution, and keeps it current.
INSTALLED = str(ROOT / "target/launcher/app/bin/wallcheck")
OURS = "Wallcheck"
VERDICTS = {0: "PASS", 1: "FAIL", 3: "INCOMPLETE"}
MAXRSS_BYTES = 1 if sys.platform == "darwin" else 1024
HEADINGS = ["model", "program", "s", "range", "peak MB", "x web-ifc", "notes"]


@dataclass(frozen=True)
class Run:
    """One process. A negative exit code is the signal that ended it."""

    seconds: float
    megabytes: float
    exit_code: int
    lines: int
    errors: str


def measure(command: list[str], limit: float) -> Run:
    with tempfile.TemporaryFile() as out, tempfile.TemporaryFile() as err:
        start = time.perf_counter()
        process = subprocess.Popen(command, stdout=out, stderr=err)
        timer = threading.Timer(limit, process.terminate)
        timer.start()
        try:
            _, status, usage = os.wait4(process.pid, 0)
        finally:
            timer.cancel()
        seconds = time.perf_counter() - start
        process.returncode = os.waitstatus_to_exitcode(status)
        out.seek(0)
        err.seek(0)
        return Run(
            seconds,
            usage.ru_maxrss * MAXRSS_BYTES / 1e6,
            process.returncode,
            sum(1 for _ in out),
            err.read().decode(errors="replace"),
        )


def finished(program: str, run: Run) -> bool:
    if program == OURS:
        return run.exit_code in VERDICTS and bool(stages(run))
    return run.exit_code == 0


def stages(run: Run) -> dict[str, float]:
    found = re.findall(r"^stage (\w+) ([\d.]+)$", run.errors, re.MULTILINE)
    return {name: float(seconds) for name, seconds in found}


def notes(program: str, runs: list[Run]) -> str:
    if program != OURS:
        return f"{runs[-1].lines} bodies"
    times = {n: median(stages(run)[n] for run in runs) for n in stages(runs[-1])}
    times["start and exit"] = median(r.seconds - sum(stages(r).values()) for r in runs)
    parts = ", ".join(f"{name} {seconds:.2f}" for name, seconds in times.items())
    return f"{VERDICTS[runs[-1].exit_code]}; {parts}"


def generate(walls: int, slabs: str, kind: str, folder: Path) -> Path:
    model = folder / f"block-{walls}-{slabs}-{kind}.ifc"
    classes = ROOT / "plugin/testkit/target/classes"
    main_class = "org.wallcheck.testkit.ApartmentBlock"
    command = ["java", "-cp", str(classes), main_class, str(walls), SLABS[slabs]]
    subprocess.run([*command, str(model), kind.upper()], check=True)
    return model


def compare(model: Path, options: argparse.Namespace, out: Path) -> bool:
    """Prints a row for each program, and returns whether ours finished."""
    check = [INSTALLED, "check", "--timings", "--out", str(out)]
    commands = {OURS: [*check, "--geometry", options.geometry]}
    commands |= {peer: PEERS[peer] for peer in options.peers}
    runs: dict[str, list[Run]] = {program: [] for program in commands}
    for _ in range(options.runs):
        shutil.rmtree(out, ignore_errors=True)
        for program, command in commands.items():
            if all(finished(program, run) for run in runs[program]):
                runs[program].append(measure([*command, str(model)], options.limit))
    times = {
        program: median(run.seconds for run in its)
        for program, its in runs.items()
        if finished(program, its[-1])
    }
    label = f"{model.stem} ({model.stat().st_size / 1e6:.1f} MB)"
    for program, its in runs.items():
        if program in times:
            seconds = [run.seconds for run in its]
            peer = times.get("web-ifc")
            cells = [
                f"{times[program]:.2f}",
                f"{min(seconds):.2f} to {max(seconds):.2f}",
                f"{max(run.megabytes for run in its):.0f}",
                f"{times[program] / peer:.2f}" if peer else "",
                notes(program, its),
            ]
        else:
            last = its[-1]
            cause = " ".join(last.errors.split())[-120:]
            ended = f"exit {last.exit_code} after {last.seconds:.0f} s {cause}"
            cells = ["", "", f"{last.megabytes:.0f}", "", ended]
        print_row([label, program, *cells])
    return OURS in times


def print_row(cells: list[str]) -> None:
    print("| " + " | ".join(cells) + " |", flush=True)


def words(text: str) -> list[str]:
    return [word for word in text.split(",") if word and word != "none"]


def parse_options() -> argparse.Namespace:
    parser = argparse.ArgumentParser(
        "benchmark/run",
        description=__doc__,
        formatter_class=argparse.ArgumentDefaultsHelpFormatter,
    )
    add = parser.add_argument
    add("models", nargs="*", type=Path, help="further .ifc files")
    add("--walls", type=words, default="1100,11000", help="block sizes, or none")
    add("--slabs", type=words, default="bays,huge", help="by bay, or one a storey")
    add("--kinds", type=words, default=",".join(KINDS), help="of blocks")
    add("--peers", type=words, default=",".join(PEERS), help="peers, or none")
    add("--web-ifc", type=Path, help="a script to time in place of web-ifc-peer.js")
    add("--geometry", default="auto", help="passed on to the check")
    add("--runs", type=int, default=3, help="of each program; the median counts")
    add("--limit", type=float, default=600, help="seconds until a run is stopped")
    options = parser.parse_args()
    unusable = [
        *(size for size in options.walls if not size.isdecimal()),
        *(kind for kind in options.slabs if kind not in SLABS),
        *(kind for kind in options.kinds if kind not in KINDS),
        *(peer for peer in options.peers if peer not in PEERS),
        *(f"{model} (no such file)" for model in options.models if not model.is_file()),
        *([f"--runs {options.runs}"] if options.runs < 1 else []),
    ]
    if unusable:
        parser.error("cannot use " + ", ".join(unusable))
    return options


def main() -> int:
    options = parse_options()
    if options.web_ifc:
        os.environ["NODE_PATH"] = str(HERE / "node_modules")
        PEERS["web-ifc"] = ["node", str(options.web_ifc)]
    with tempfile.TemporaryDirectory(prefix="wallcheck-benchmark") as temporary:
        folder = Path(temporary)
        # The first runs build the launcher's jars and its class-data archive.
        sample = str(ROOT / "ifc-samples/lammi-house.ifc")
        subprocess.run([ROOT / "wallcheck", "--version"], check=True)
        for command in [[INSTALLED, "check", "--out", temporary]] * 2:
            measure([*command, sample], options.limit)
        for peer in options.peers:
            measure([*PEERS[peer], sample], options.limit)
        print(f"\n{os.cpu_count()} cores, median of {options.runs} runs\n")
        print_row(HEADINGS)
        print_row(["---"] * len(HEADINGS))
        blocks = [
            generate(int(walls), slabs, kind, folder)
            for walls in options.walls
            for slabs in options.slabs
            for kind in options.kinds
        ]
        done = [compare(m, options, folder / "out") for m in options.models + blocks]
    return 0 if all(done) else 1


if __name__ == "__main__":
    sys.exit(main())
