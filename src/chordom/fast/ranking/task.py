"""A problem as the methods that need no diagram see it: clauses to meet, at a positive cost."""

from collections.abc import Generator, Sequence
from typing import NamedTuple, TypeAlias

from chordom.bitsets import Vertex, VertexSet
from chordom.fast.vertex_order import minimal_targets
from chordom.problem import Problem

Priced: TypeAlias = tuple[int, VertexSet]  # A set after its cost.
Listing: TypeAlias = Generator[int | Priced, None, None]  # Steps, and sets by rising cost.


class Task(NamedTuple):
    """A *clause* holds the vertices that may dominate one target. The shortest come first.

    Wanted are the minimal sets that meet them all, hold ``include`` and cost at most ``most``.
    """

    clauses: list[list[Vertex]]
    include: tuple[Vertex, ...]
    costs: Sequence[int]
    most: int

    def open_clauses(self) -> list[list[Vertex]]:
        """Those that no included vertex meets."""
        return list(filter(set(self.include).isdisjoint, self.clauses))


def task_of(problem: Problem, costs: Sequence[int]) -> Task | None:
    """None unless the costs are positive, and a size limit is a limit on the cost."""
    limit = problem.max_size
    if min(costs, default=1) < 1 or (limit is not None and set(costs) != {1}):
        return None
    most = sum(costs) if limit is None else limit
    return Task(sorted(clauses_of(problem).values(), key=len), problem.include, costs, most)


def clauses_of(problem: Problem) -> dict[Vertex, list[Vertex]]:
    """The clause of each target that matters."""
    near, excluded = problem.graph.neighbours, set(problem.exclude)
    targets = sorted(minimal_targets(problem))
    return {u: [v for v in (u, *near[u]) if v not in excluded] for u in targets}


def places_of(clauses: Sequence[Sequence[Vertex]]) -> dict[Vertex, list[int]]:
    """For each vertex that is in a clause, the numbers of its clauses."""
    places: dict[Vertex, list[int]] = {}
    for c, clause in enumerate(clauses):
        for v in clause:
            places.setdefault(v, []).append(c)
    return places
