"""Listing the cheapest sets first, beside graphillion and PySAT."""

import time
from collections.abc import Callable, Collection, Iterator, Sequence
from itertools import islice
from pathlib import Path
from random import Random

from benchmarks.counting import SECONDS, clauses_of, graphillion_family
from benchmarks.make_instances import INSTANCES, write_named
from benchmarks.measures import Run, in_turn
from benchmarks.tables import Rows
from chordom import Graph, minimal_dominating_sets, read_graph

SETS = 1000

Weights = dict[int, int]
Sets = Iterator[Collection[int]]


def chordom(graph: Graph, weights: Weights) -> Sets:
    """Sets of labels, as the peers give them."""
    return minimal_dominating_sets(graph, weights=weights)


def graphillion(graph: Graph, weights: Weights) -> Sets:
    """``min_iter`` finds the cheapest set of the diagram, and removes it."""
    yield from graphillion_family(graph).min_iter(weights)


def pysat(graph: Graph, weights: Weights) -> Sets:
    """Hitman asks a MaxSAT solver for the cheapest hitting set, and blocks it."""
    from pysat.examples.hitman import Hitman

    yield from Hitman(clauses_of(graph), weights=weights, htype="sorted").enumerate()


def _measured(source: Callable[[Graph, Weights], Sets], file: Path, heaviest: int) -> Run:
    """The costs of the first sets, the seconds to the last of them, and those to the first."""
    list(source(Graph.from_edges([(1, 2), (2, 3)]), {1: 1, 2: 1, 3: 1}))
    read_graph(file)  # All imports are now done.
    rng, start = Random(file.name), time.process_time()
    graph = read_graph(file)
    weights = {v: rng.randint(1, heaviest) for v in graph.labels}
    sets = source(graph, weights)
    found = [next(sets)]
    first = time.process_time() - start
    found += islice(sets, SETS - 1)
    last = time.process_time() - start
    return Run(tuple(sum(map(weights.__getitem__, chosen)) for chosen in found), last, first)


def best_first(
    folder: Path, seeds: Sequence[str], graphs: Sequence[str] = tuple(INSTANCES)
) -> Rows:
    """Milliseconds to the 1,000 best sets, build included. A dash: not within 10 s."""
    yield "Graph", "Order", "chordom", "First set", "graphillion", "PySAT", "Over the better"
    for name in graphs:
        file = write_named(folder, name, seeds[0])
        for order, heaviest in (("size", 1), ("weight", 100)):
            sources = chordom, graphillion, pysat
            ours, *theirs = in_turn(SECONDS + 1, _measured, sources, file, heaviest)
            better = min((run.seconds for run in theirs if run), default=None)
            yield (
                name,
                order,
                *((f"{ours.seconds * 1000:.0f}", f"{ours.figure * 1000:.0f}") if ours else "––"),
                *(f"{run.seconds * 1000:.0f}" if run else "–" for run in theirs),
                f"{better / ours.seconds:.1f}" if ours and better else "–",
            )
