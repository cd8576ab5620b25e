"""Single measurements. Times are CPU seconds, and include reading the graph but no import."""

import os
import resource
import subprocess
import sys
import time
from collections import deque
from collections.abc import Callable, Hashable, Iterator, Sequence
from itertools import islice
from multiprocessing import TimeoutError as TimeIsUp
from multiprocessing import get_context
from operator import attrgetter
from pathlib import Path
from typing import NamedTuple, TypeVar

from chordom import (
    Graph,
    count_minimal_dominating_sets,
    minimal_dominating_masks,
    minimal_dominating_sets,
    read_graph,
)

Result = TypeVar("Result")
Source = Callable[[Graph], Iterator[object]]

SETS = 2_000_000
SECONDS = 3

_MOST_BYTES = 8 << 30
_MOST_ROUNDS, _SHORT_SECONDS = 5, 0.3  # A longer run is made twice.


class Listing(NamedTuple):
    """Sets a second, seconds to the first set, the longest later pause, and peak MiB."""

    rate: float
    first: float
    pause: float
    memory: float


class Run(NamedTuple):
    """An answer, the seconds that it took, and one more figure."""

    answer: Hashable
    seconds: float
    figure: float


def alone(seconds: float, function: Callable[..., Result], *arguments: object) -> Result | None:
    """The result from a new process, or None if it runs out of time or memory."""
    soft, hard = resource.getrlimit(resource.RLIMIT_AS)
    most = _MOST_BYTES if soft == resource.RLIM_INFINITY else min(soft, _MOST_BYTES)
    limit = (resource.RLIMIT_AS, (most, hard))
    with get_context("spawn").Pool(1, resource.setrlimit, limit) as pool:
        try:
            return pool.apply_async(function, arguments).get(seconds)
        except (TimeIsUp, MemoryError):
            return None


def in_turn(
    seconds: float, measure: Callable[..., Run], rivals: Sequence[object], *arguments: object
) -> list[Run | None]:
    """Each rival's quickest of a few runs, each ``alone``. None if its first run does not end.

    The rivals run in turn, so that a slow spell of the machine tends to meet them all.
    """
    runs = [[alone(seconds, measure, rival, *arguments)] for rival in rivals]
    for done in range(1, _MOST_ROUNDS):
        for rival, own in zip(rivals, runs, strict=True):
            if own[0] and (done == 1 or own[0].seconds < _SHORT_SECONDS):
                own.append(alone(seconds, measure, rival, *arguments))
    if len({run.answer for own in runs for run in own if run}) > 1:
        raise SystemExit(f"{arguments[0]}: the answers differ")
    return [min(filter(None, own), key=attrgetter("seconds"), default=None) for own in runs]


def peak_memory() -> float:
    """This process's largest size so far, in MiB. Linux's getrusage would count its parent's."""
    if sys.platform == "linux":
        return int(Path("/proc/self/status").read_text().partition("VmHWM:")[2].split()[0]) / 1024
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / (1 << 20)


def timed(work: Callable[[], object]) -> float:
    """The seconds that the work takes."""
    start = time.process_time()
    work()
    return time.process_time() - start


def built_baseline(folder: Path) -> Path:
    """mmcs.c, compiled into the folder."""
    program, source = folder / "mmcs", Path(__file__).with_name("mmcs.c")
    subprocess.run([os.environ.get("CC", "cc"), "-O3", "-o", program, source], check=True)
    return program


def against_baseline(baseline: Path, file: Path) -> tuple[int, float, float]:
    """How many sets were listed, and the best times of the baseline and of chordom, run in turn."""

    def masks() -> Iterator[int]:
        return islice(minimal_dominating_masks(read_graph(file)), SETS)

    count = sum(1 for _ in masks())
    theirs: list[float] = []
    ours: list[float] = []
    while len(ours) < 3 or sum(theirs + ours) < 1:
        sets, seconds = subprocess.check_output([baseline, file, str(SETS)]).split()
        if int(sets) != count:
            raise SystemExit(f"{file.name}: the baseline lists {int(sets)} sets, chordom {count}")
        theirs.append(float(seconds))
        ours.append(timed(lambda: deque(masks(), 0)))
    return count, min(theirs), min(ours)


def listing(source: Source, file: Path, pauses: bool = True) -> Listing:
    """List until SETS or SECONDS. A clock at each set is slow, so pauses get a second run."""
    if len(list(source(Graph.from_edges([(1, 2), (2, 3), (3, 4)])))) != 4:
        raise ValueError(f"{source.__name__} is wrong on a path")
    read_graph(file)  # All imports are now done.
    start = time.process_time()
    sets = source(read_graph(file))
    next(sets)
    first, count = time.process_time() - start, 1
    while count < SETS and time.process_time() < start + SECONDS:
        batch = islice(sets, min(count // 8 + 1, SETS - count))
        if not (last := deque(enumerate(batch, count + 1), 1)):
            break
        count = last[0][0]
    rate = count / (time.process_time() - start)
    pause = _longest_pause(islice(source(read_graph(file)), count)) if pauses else 0
    return Listing(rate, first, pause, peak_memory())


def _longest_pause(sets: Iterator[object]) -> float:
    next(sets)
    longest, before = 0.0, time.process_time()
    for _ in sets:
        now = time.process_time()
        longest, before = max(longest, now - before), now
    return longest


def counting(file: Path) -> tuple[float, float]:
    """Seconds and peak MiB to count."""
    times = [timed(lambda: count_minimal_dominating_sets(read_graph(file))) for _ in range(3)]
    return min(times), peak_memory()


def first_set(file: Path) -> tuple[float, float]:
    """Seconds and peak MiB to the first set of labels."""
    return timed(lambda: next(minimal_dominating_sets(read_graph(file)))), peak_memory()


def streaming(file: Path, marks: list[int]) -> list[float]:
    """The peak MiB after each of these numbers of masks."""
    masks = enumerate(minimal_dominating_masks(read_graph(file)), 1)
    peaks, done = [], 0
    for mark in marks:
        done, _ = next(islice(masks, mark - done - 1, None))
        peaks.append(peak_memory())
    return peaks
