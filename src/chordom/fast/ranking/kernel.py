"""Shrink a problem of which one cheapest solution is enough. Two rules feed each other:

- A target is dropped if whatever dominates some other target dominates it too.
- A vertex is excluded if another, which costs no more, dominates all the targets that it does.
"""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace

from chordom.bitsets import Vertex
from chordom.fast.ranking.task import clauses_of
from chordom.problem import Problem
from chordom.system.budget import Budget


def kernel(problem: Problem, costs: Sequence[int], budget: Budget) -> Problem:
    """A problem whose solutions are solutions of this one, and include one of its cheapest.

    The second rule may turn a solution into one that is not minimal. That does no harm unless a
    vertex is required or has a negative cost, and then the problem is left as it is.
    """
    if problem.include or min(costs, default=0) < 0:
        return problem
    clauses = {u: set(clause) for u, clause in clauses_of(problem).items()}
    reach: dict[Vertex, set[Vertex]] = {}
    for u, clause in clauses.items():
        for v in clause:
            reach.setdefault(v, set()).add(u)
    # What has shrunk since it was last looked at. Nothing else can have become a subset.
    vertices, targets = set(reach), set(clauses) if problem.exclude else set()
    while vertices or targets:
        budget.check(f"reducing: {len(clauses):,} targets left")
        for v in sorted(vertices):
            if not reach[v] or any(costs[w] <= costs[v] for w in _supersets(v, reach, clauses)):
                targets |= _removed(v, reach, clauses)
        vertices = set()
        for u in sorted(targets):
            for w in list(_supersets(u, clauses, reach)) if clauses.get(u) else ():
                vertices |= _removed(w, clauses, reach)
        targets = set()
    exclude = tuple(v for v in range(len(problem.graph)) if v not in reach)
    return replace(problem, targets=frozenset(clauses), exclude=exclude)


def _supersets(
    key: Vertex, sets: Mapping[Vertex, set[Vertex]], holders: Mapping[Vertex, set[Vertex]]
) -> Iterable[Vertex]:
    """The other keys whose sets include this key's, which is not empty."""
    own = sets[key]
    candidates = min(map(holders.__getitem__, own), key=len)
    return (other for other in candidates if other != key and own <= sets[other])


def _removed(
    key: Vertex, sets: dict[Vertex, set[Vertex]], holders: Mapping[Vertex, set[Vertex]]
) -> set[Vertex]:
    """Take a key out of both tables, and return its set."""
    for member in sets[key]:
        holders[member].remove(key)
    return sets.pop(key)
