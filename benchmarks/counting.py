"""Counting networks that were made chordal, beside graphillion and Ganak."""

import time
from collections.abc import Callable, Sequence
from pathlib import Path

from benchmarks.counting_networks import write_networks
from benchmarks.measures import Run, in_turn, peak_memory
from benchmarks.tables import Rows
from chordom import Graph, count_minimal_dominating_sets, read_graph
from chordom.fast.vertex_order import Layout, minimal_targets
from chordom.problem import pose

SECONDS = 10


def clauses_of(graph: Graph) -> list[list[int]]:
    """The minimal closed neighbourhoods, with the vertices numbered from 1. They help the peers."""
    targets = sorted(minimal_targets(pose(graph, {})))
    return [[v + 1 for v in (u, *graph.neighbours[u])] for u in targets]


def graphillion_family(graph: Graph):
    """The sets as a decision diagram, in the order of the graph's clique tree."""
    from graphillion import setset

    setset.set_universe([v + 1 for v in Layout(pose(graph, {})).vertex])
    return setset(list(map(set, clauses_of(graph)))).hitting().minimal()


def graphillion(graph: Graph) -> int:
    """The size of the diagram's family."""
    return graphillion_family(graph).len()


def ganak(graph: Graph) -> int:
    """A model counter. For each clause and member, a variable says that no other is chosen."""
    from pyganak import Counter

    counter, variables = Counter(), len(graph)
    reasons = [[-v] for v in range(1, len(graph) + 1)]
    for clause in clauses_of(graph):
        counter.add_clause(clause)
        for v in clause:
            others, variables = [u for u in clause if u != v], variables + 1
            counter.add_clauses([[variables, *others], *([-variables, -u] for u in others)])
            reasons[v - 1].append(variables)
    counter.add_clauses(reasons)
    return counter.count()


def _measured(count: Callable[[Graph], int], file: Path) -> Run:
    """The count, its seconds and the peak MiB."""
    if count(Graph.from_edges([(1, 2), (2, 3), (3, 4)])) != 4:
        raise ValueError(f"{count.__name__} is wrong on a path")
    read_graph(file)  # All imports are now done.
    start = time.process_time()
    return Run(count(read_graph(file)), time.process_time() - start, peak_memory())


def counting(folder: Path, seeds: Sequence[str], networks: str | Path | None = None) -> Rows:
    """Seconds to count a network. A dash: no count within 10 s."""
    if networks is None:
        files = [file for seed in seeds for file in write_networks(folder, seed)]
    else:
        files = sorted(Path(networks).glob("*.gr"))
    yield "Network", "Vertices", "chordom", "MiB", "graphillion", "Ganak", "Over the better"
    for file in files:
        counters = count_minimal_dominating_sets, graphillion, ganak
        # The limit is on the clock, and has a second for the process to start.
        ours, *theirs = in_turn(SECONDS + 1, _measured, counters, file)
        better = min((run.seconds for run in theirs if run), default=None)
        yield (
            file.stem,
            len(read_graph(file)),
            *((f"{ours.seconds:.2f}", f"{ours.figure:.0f}") if ours else "––"),
            *(f"{run.seconds:.2f}" if run else "–" for run in theirs),
            f"{better / ours.seconds:.1f}" if ours and better else "–",
        )
