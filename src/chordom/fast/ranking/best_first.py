"""List the solutions by cost. Up to three methods take turns, and the next set comes from any.

``sifting`` and ``growing`` give sets early, and earn steps by that. The search gives none until its
diagram is finished, but then it wastes no work, and lists the rest alone. Turns go by steps, so the
order is the same in each run.
"""

from collections.abc import Generator, Iterator, Sequence
from functools import partial
from itertools import takewhile

from chordom.bitsets import VertexSet
from chordom.errors import UndecidedError
from chordom.fast.counting.diagram import Diagram
from chordom.fast.counting.methods import explained, search_methods
from chordom.fast.counting.turns import Meter, Runner, race
from chordom.fast.ranking.covers import Covers
from chordom.fast.ranking.detours import cheapest_first
from chordom.fast.ranking.growing import grown_sets, may_be_small
from chordom.fast.ranking.sifting import sifted_covers
from chordom.fast.ranking.task import Priced, Task, task_of
from chordom.fast.ranking.terms import expression
from chordom.problem import Problem
from chordom.system.budget import Budget

COVERS, GROWING = "covers", "growing of small sets"

_SETS_BETWEEN_CHECKS = 1024
_NODES_BETWEEN_CHECKS = 64
_DROP_THE_LIMIT = "; or the same without --max-size, which adds to the work here"
_ADVICE = ". Without --order, 'chordom enumerate' needs little memory, but gives no best set"


def best_first(
    problem: Problem, costs: Sequence[int], budget: Budget, memory: int
) -> Iterator[Priced]:
    """Each solution after its cost, cheapest first. Work starts when the first is asked for."""
    # Where a cost is 0, ties go to the smaller set. All costs are then positive.
    scale = len(costs) + 1 if min(costs, default=1) == 0 else 1
    costs = [cost * scale + (scale > 1) for cost in costs]
    ranked = _from_any_method(problem, costs, budget, memory)
    level, given, listed = -sum(map(abs, costs)), set[VertexSet](), 0
    try:
        for seen, (cost, chosen) in enumerate(ranked, 1):
            if cost > level:
                level = cost
                given.clear()
            if cost == level and chosen not in given:
                given.add(chosen)
                listed += 1
                yield cost // scale, chosen
            if not seen % _SETS_BETWEEN_CHECKS:
                budget.check(f"{listed:,} sets listed")
    except UndecidedError:
        if listed:  # A long list may only have run out of time, with no hard part.
            budget.check(f"{listed:,} sets listed")
        raise


def from_diagram(diagram: Diagram, costs: Sequence[int], limit: int | None) -> Iterator[Priced]:
    """As ``best_first``, for a diagram at hand and a limit on the size."""
    by_size = set(costs) == {1}
    whole = expression(diagram, costs, None if by_size else limit)
    ranked = cheapest_first(whole, diagram.spend) if whole else iter(())
    if by_size and limit is not None:  # The limit then only ends the list.
        return takewhile(lambda found: found[0] <= limit, ranked)
    return ranked


def _from_any_method(
    problem: Problem, costs: Sequence[int], budget: Budget, memory: int
) -> Generator[Priced, None, None]:
    """Each method starts from the cheapest set, so a set may come again."""
    methods: dict[str, Runner[Priced, Diagram | None]] = {}
    if task := task_of(problem, costs):
        methods |= _early_methods(task, budget)
    methods |= search_methods(problem, budget, memory, lambda diagram: diagram)
    meters: dict[str, Meter] = {}
    is_limit_costly = problem.max_size is not None and set(costs) != {1}
    with explained(methods, meters, is_limit_costly * _DROP_THE_LIMIT + _ADVICE):
        _, diagram = yield from race(methods, budget, memory, meters, doing="searching")
        if diagram:
            yield from from_diagram(diagram, costs, problem.max_size)


def _early_methods(task: Task, budget: Budget) -> dict[str, Runner[Priced, None]]:
    covers = Covers(task.open_clauses(), task.costs)
    for done, _ in enumerate(covers.plan(), 1):
        if not done % _NODES_BETWEEN_CHECKS:
            budget.check("choosing an order")
    methods: dict[str, Runner[Priced, None]] = {}
    if not covers.is_narrow and may_be_small(task):
        methods[GROWING] = partial(grown_sets, task)
    return methods | {COVERS: partial(sifted_covers, task, covers)}
