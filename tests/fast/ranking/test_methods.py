"""Each way to the best sets, alone and in short turns, against the oracle."""

import random
from functools import cache, partial
from itertools import islice, pairwise

import networkx as nx
import pytest

import chordom
from chordom import Graph, UndecidedError
from chordom.bitsets import members
from chordom.fast.counting import elimination, turns
from chordom.fast.ranking import best_first, covers, growing, sifting
from chordom.fast.ranking.kernel import kernel
from chordom.fast.ranking.task import task_of
from chordom.problem import DEFAULT_MEMORY, pose
from chordom.system.budget import Budget
from tests.fast.support import cases_with_options, expected, random_chordal, random_split


@cache
def cases():
    """Each problem with costs that seldom tie, or often, or always."""
    rng, found = random.Random(5), []
    plain = [random_chordal(rng, rng.randint(14, 22)) for _ in range(15)]
    plain += [random_split(rng, 8, 8) for _ in range(5)]
    for graph, options in [*cases_with_options(150), *((graph, {}) for graph in plain)]:
        dearest = 1 if "max_size" in options else rng.choice([1, 3, 50])
        costs = [rng.randint(1, dearest) for _ in graph.labels]
        found.append((pose(graph, options), costs, expected(graph, **options)))
    return found


def price(costs, mask):
    return sum(costs[v] for v in members(mask))


def assert_ranked(ranked, costs, answer):
    found = list(islice(ranked, len(answer) + 1))
    assert sorted(mask for _, mask in found) == answer
    assert [cost for cost, _ in found] == [price(costs, mask) for _, mask in found]
    assert [cost for cost, _ in found] == sorted(cost for cost, _ in found)


def sifted(task, meter):
    planned = covers.Covers(task.open_clauses(), task.costs)
    yield from planned.plan()
    yield from sifting.sifted_covers(task, planned, meter)


@pytest.mark.parametrize("method", [sifted, growing.grown_sets])
def test_each_early_method_alone(method, monkeypatch):
    monkeypatch.setattr(covers, "_PAIRS_BETWEEN_PAUSES", 2)
    monkeypatch.setattr(growing, "_NODES_BETWEEN_PAUSES", 2)
    for problem, costs, answer in cases():
        alone = {"it": partial(method, task_of(problem, costs))}
        assert_ranked(turns.race(alone, Budget(), DEFAULT_MEMORY, {}, 10**7), costs, answer)


@pytest.mark.parametrize("zeros", [False, True])
def test_the_methods_hand_over_without_losing_or_repeating_a_set(zeros, monkeypatch):
    for module, constant, value in [
        (turns, "_TURN", 30),
        (covers, "_NARROW", -1),
        (growing, "_HEAD_START", 0),
        (growing, "_STEPS_PER_SET", 0),
        (growing, "_NODES_BETWEEN_PAUSES", 1),
    ]:
        monkeypatch.setattr(module, constant, value)
    monkeypatch.setattr("chordom.fast.counting.methods._HEAD_START", 0)
    raw, mixed = best_first._from_any_method, 0
    for problem, costs, answer in cases():
        costs = [cost - zeros for cost in costs]
        assert_ranked(best_first.best_first(problem, costs, Budget(), 1 << 30), costs, answer)
        given = [cost + zeros for cost in costs]
        mixed += len(list(raw(problem, given, Budget(), 1 << 30))) > len(answer) > 3
    assert mixed > 10


def test_the_diagram_takes_over_where_nearly_no_cover_is_minimal():
    # The hub makes the cheap vertices redundant, and the sets without it are dear.
    sets = [{"hub", v, (v + 1) % 40, f"leaf {v}"} for v in range(40)] + [{"hub", "dear"}]
    weights = {v: 1 if isinstance(v, int) or v == "hub" else 1000 for s in sets for v in s}
    first, second = islice(chordom.minimal_dominating_sets(sets, weights=weights, timeout=100), 2)
    assert first == {"hub"}
    assert sum(map(weights.get, second)) == 1020


def test_the_search_answers_where_the_covers_are_too_wide(monkeypatch):
    monkeypatch.setattr(elimination, "WIDEST", 1)
    graph = Graph.from_edges(pairwise(range(60)))
    found = islice(chordom.minimal_dominating_masks(graph, order="size"), 2)
    assert list(map(int.bit_count, found)) == [20, 21]


def test_the_covers_reach_a_grid_that_is_too_wide_for_the_search():
    grid, options = nx.grid_2d_graph(5, 20), {"any_graph": True, "memory": 100 << 20}
    # The domination number of the 5 × n grid is ⌊(6n + 8)/5⌋ for n > 7.
    assert chordom.minimum(grid, **options).value == 25
    with pytest.raises(UndecidedError, match=r"(?s)memory budget.*for the covers"):
        chordom.minimum(grid, any_graph=True, memory=1 << 18)


def test_growing_reaches_a_dense_graph_with_a_small_best_set():
    graph = nx.gnp_random_graph(120, 0.75, seed=1)
    pairs = {frozenset(p) for p in nx.complete_graph(120).edges if nx.is_dominating_set(graph, p)}
    found = chordom.minimal_dominating_sets(graph, order="size", any_graph=True, timeout=100)
    assert set(islice(found, len(pairs))) == pairs != set()
    assert len(next(found)) == 3


def test_a_kernel_keeps_a_cheapest_solution_and_adds_none():
    shrunk = 0
    for problem, costs, answer in cases():
        for shift in (0, 1, 2):
            shifted = [cost - shift for cost in costs]
            small = kernel(problem, shifted, Budget())
            left = expected(small.graph, **small.options())
            assert set(left) <= set(answer)
            prices = partial(price, shifted)
            assert min(map(prices, left), default=None) == min(map(prices, answer), default=None)
            shrunk += len(left) < len(answer)
    assert shrunk > 100


def test_a_kernel_solves_a_path():
    small = kernel(pose(Graph.from_edges(pairwise(range(300))), {}), [1] * 300, Budget())
    assert (len(small.targets), len(small.exclude)) == (100, 200)
