"""The parts that time whole commands, start-up included, as a user would run them."""

import os
import subprocess
import sys
from collections.abc import Collection, Sequence
from itertools import starmap
from operator import truediv
from pathlib import Path
from random import Random
from statistics import median
from typing import NamedTuple

from benchmarks.make_instances import INSTANCES, tree, write, write_named
from benchmarks.measures import built_baseline
from benchmarks.tables import Rows, short

_TEXT_GRAPHS = [
    *("path-60", "interval-80", "3tree-80", "8tree-80", "3tree-1000"),
    *("tree-80", "tree-1000", "tree-10000"),
    *("subtrees-120", "subtrees-1000", "split-40-40", "split-100-100"),
]
_TEXT_BYTES = 100_000_000
_TEXT_ROUNDS = 3
_FIRST_RELEASE = "05bbf72"
_ROOT = Path(__file__).parents[1]
_CHORDOM = sys.executable, "-m", "chordom"
_NO_RELEASE = f"Not measured: this needs git, and the commit {_FIRST_RELEASE}"
# It prints the least seconds of three counts, of which the first pays for the imports.
_TIMED_COUNT = """
import gc, sys, time, timeit, chordom
count = lambda: chordom.count_minimal_dominating_sets(chordom.read_graph(sys.argv[1]))
print(min(timeit.repeat(count, gc.enable, time.process_time, repeat=3, number=1)))
"""


class Usage(NamedTuple):
    """A command's CPU seconds, in user and system mode, and its peak MiB."""

    seconds: float
    memory: float


def run(folder: Path, *command: object, source: Path = _ROOT / "src") -> Usage:
    """Run a command, with its output going to the file ``output`` in the folder.

    As in an installed package, Python buffers that output and keeps its compiled modules.
    """
    settings = {k: v for k, v in os.environ.items() if not k.startswith("PYTHON")}
    settings |= {"PYTHONPATH": str(source), "PYTHONPYCACHEPREFIX": str(folder / "compiled")}
    (folder / "output").unlink(missing_ok=True)
    with (folder / "output").open("wb") as output:
        process = subprocess.Popen(list(map(str, command)), stdout=output, env=settings)
        _, process.returncode, usage = os.wait4(process.pid, 0)
    if process.returncode:
        raise SystemExit(f"this command failed: {process.args}")
    memory = usage.ru_maxrss / (1 << 20 if sys.platform == "darwin" else 1 << 10)
    return Usage(usage.ru_utime + usage.ru_stime, memory)


def text(folder: Path, seeds: Sequence[str], graphs: Collection[str] = ()) -> Rows:
    """The time of mmcs.c to print 100 MB, over that of chordom enumerate and of chordom verify."""
    program = built_baseline(folder)
    _text_run(folder, program, write_named(folder, "path-60", "1"), _TEXT_BYTES // 50)
    yield "Graph", "enumerate", "Worst", "MiB", "verify", "Worst", "MiB", "Sets", "C, s"
    for name in graphs or _TEXT_GRAPHS:
        runs = [_text_run(folder, program, write_named(folder, name, seed)) for seed in seeds]
        row, theirs = [name], [r.baseline for r in runs]
        for usages in ([r.enumerating for r in runs], [r.verifying for r in runs]):
            ours, memory = zip(*usages, strict=True)
            worst = min(map(truediv, theirs, ours))
            row += [f"{sum(theirs) / sum(ours):.1f}", f"{worst:.1f}", f"{max(memory):.0f}"]
        yield *row, short(runs[0].sets), f"{runs[0].baseline:.1f}"


class _TextRun(NamedTuple):
    sets: int
    baseline: float
    enumerating: Usage
    verifying: Usage


def _text_run(folder: Path, program: Path, graph: Path, size: int = _TEXT_BYTES) -> _TextRun:
    output, listed = folder / "output", folder / "listed"
    run(folder, program, graph, 1000, "-p")
    sets = size * _lines_in(output) // output.stat().st_size
    rounds = []
    for _ in range(_TEXT_ROUNDS):
        baseline = run(folder, program, graph, sets, "-p")
        output.replace(listed)
        enumerating = run(folder, *_CHORDOM, "enumerate", graph, "--limit", sets)
        if (printed := _lines_in(listed)) != _lines_in(output):
            raise SystemExit(f"{graph.name}: mmcs.c and chordom print different numbers of sets")
        verifying = run(folder, *_CHORDOM, "verify", graph, listed, "--partial")
        rounds.append((baseline, enumerating, verifying))
    baseline, enumerating, verifying = map(min, zip(*rounds, strict=True))
    return _TextRun(printed, baseline.seconds, enumerating, verifying)


def _lines_in(file: Path) -> int:
    with file.open("rb") as text:
        return sum(block.count(b"\n") for block in iter(lambda: text.read(1 << 20), b""))


def checking(folder: Path, seeds: Sequence[str]) -> Rows:
    """Seconds of chordom check-certificate on trees, the best of three."""
    yield "10,000 vertices, s", "100,000 vertices, s", "Ratio"
    rng, commands = Random(seeds[0]), []
    for size in (10_000, 100_000):
        graph, proof = write(folder / f"{size}.gr", tree(rng, size), rng), folder / f"{size}.proof"
        run(folder, *_CHORDOM, "count", graph, "--certificate", proof)
        commands.append((*_CHORDOM, "check-certificate", graph, proof))
    rounds = [[run(folder, *command).seconds for command in commands] for _ in range(3)]
    small, large = map(min, zip(*rounds, strict=True))
    yield f"{small:.2f}", f"{large:.2f}", f"{large / small:.1f}"


def startup(folder: Path, seeds: Sequence[str]) -> Rows:
    """The time of chordom enumerate on a path of five vertices, now and in the first release."""
    if not (sources := _now_and_first_release(folder)):
        yield (_NO_RELEASE,)
        return
    command = *_CHORDOM, "enumerate", _ROOT / "examples/path5.gr"
    rounds = [[run(folder, *command, source=s).seconds for s in sources] for _ in range(30)]
    now, then = map(median, zip(*rounds, strict=True))
    yield "Now, ms", "0.1.0, ms", "Times as slow"
    yield f"{now * 1000:.0f}", f"{then * 1000:.0f}", f"{median(starmap(truediv, rounds)):.2f}"


def recount(folder: Path, seeds: Sequence[str], graphs: Collection[str] = ()) -> Rows:
    """Milliseconds to count, without start-up, now and in the first release."""
    if not (sources := _now_and_first_release(folder)):
        yield (_NO_RELEASE,)
        return

    def seconds(graph: Path, source: Path) -> float:
        run(folder, sys.executable, "-c", _TIMED_COUNT, graph, source=source)
        return float((folder / "output").read_text())

    yield "Graph", "Now, ms", "0.1.0, ms", "Times as slow"
    for name in graphs or [name for name in INSTANCES if name != "split-100-100"]:
        graph = write_named(folder, name, seeds[0])
        rounds = [[seconds(graph, source) for source in sources] for _ in range(2)]
        now, then = map(min, zip(*rounds, strict=True))
        yield name, f"{now * 1000:.0f}", f"{then * 1000:.0f}", f"{now / then:.2f}"


def _now_and_first_release(folder: Path) -> list[Path]:
    """The two folders of sources, or none if git cannot give the second."""
    command = ["git", "archive", _FIRST_RELEASE, "src"]
    archive = subprocess.run(command, cwd=_ROOT, capture_output=True)
    if archive.returncode:
        return []
    subprocess.run(["tar", "-x", "-C", folder], input=archive.stdout, check=True)
    return [_ROOT / "src", folder / "src"]
