"""Each way to an answer, alone against the oracle, with every limit shrunk and in small batches.

A mutant that survives costs all the tests that reach it, so these are short.
"""

import random
from collections import Counter
from functools import cache
from itertools import islice, pairwise

import pytest

from chordom import Graph, minimal_dominating_masks
from chordom.api.best_sets import ranked_masks
from chordom.bitsets import members
from chordom.fast import rules, vertex_order
from chordom.fast.counting import elimination, exact_search, methods, turns
from chordom.fast.counting.inclusion_exclusion import joins, shared_clauses
from chordom.fast.counting.inclusion_exclusion import methods as inclusion_exclusion
from chordom.fast.counting.sums import counts_by_size
from chordom.fast.listing import size_limit, tables, wide_cliques
from chordom.fast.ranking import best_first
from chordom.hypergraph import Hypergraph
from chordom.problem import DEFAULT_MEMORY, pose
from chordom.system.budget import Budget
from tests.fast.support import (
    TUNINGS,
    cached_search_of,
    expected,
    random_chordal,
    random_graph,
    random_split,
)

LIMITS = TUNINGS | {
    "implicit tails": [(rules, "_ALIGNMENT", 1), (rules, "_WIDE", 0), (vertex_order, "_CROWD", 2)],
    "small tables": [(tables, "_FEWEST_ROWS", 5), (tables, "_MOST_ROWS", 5)],
    "cliques in tables": [
        (wide_cliques, "_NARROWEST", 0),
        (wide_cliques, "_DOUBLINGS", 2),
        (tables, "_STEPS_PER_VERTEX", 0),
    ],
}
COUNTING_LIMITS = {
    "shipped": [],
    "known subtrees": [
        (exact_search, "_FEW_TARGETS", 0),
        (exact_search, "_SMALL_SUBTREE", 1),
        (rules, "_ALIGNMENT", 4),
        (turns, "_TURN", 100),
    ],
    "wide states": [
        *LIMITS["narrow windows"],
        (exact_search, "_WIDEST_STATE", 6),
        (elimination, "WIDEST", 3),
    ],
}


def case(rng, largest):
    size = rng.randint(5, largest)
    kind = rng.choice([random_chordal, random_chordal, random_graph, random_split])
    graph = kind(rng, size // 2, size - size // 2) if kind is random_split else kind(rng, size)
    some = rng.sample(range(size), 4)
    choices = {
        "dominate": rng.sample(range(size), rng.randint(size // 2, size)),
        "max_size": rng.randint(size // 4, size // 2 + 1),
        "include": some[: rng.randint(1, 2)],
        "exclude": some[rng.randint(2, 3) :],
    }
    options = {name: value for name, value in choices.items() if rng.random() < 0.2}
    return graph, options | {"any_graph": True}, expected(graph, **options)


@cache
def batches():
    rng = random.Random(11)
    return [[case(rng, largest) for _ in range(12)] for largest in (9, 13, 16)]


@pytest.fixture(params=range(3))
def batch(request):
    return batches()[request.param]


def shrink(monkeypatch, limits):
    for module, constant, value in limits:
        monkeypatch.setattr(module, constant, value)


def at_most_one_more(found, answer):
    """A listing that never ends then fails, and does not hang."""
    return list(islice(found, len(answer) + 1))


def alone(name, method):
    return turns.take_turns({name: method}, Budget(), DEFAULT_MEMORY, {}, most_steps=10**7)[1]


@pytest.mark.parametrize("limits", LIMITS)
def test_listing(limits, batch, monkeypatch):
    shrink(monkeypatch, LIMITS[limits])
    for graph, options, answer in batch:
        found = at_most_one_more(minimal_dominating_masks(graph, **options), answer)
        assert sorted(found) == answer, (graph, options)


# Random graphs of this size seldom show these. An edge is two hexadecimal digits.
@pytest.mark.parametrize(
    ("edges", "options", "alignment", "wide"),
    [
        pytest.param("08 09 0a 14 25 26 38 39 46 47 57 5a 67 69 6a 8a", {}, 4, 3, id="a need ties"),
        pytest.param("03 07 12 14 24 36 37 57", {"exclude": [4]}, 2, 0, id="an edge past the end"),
        pytest.param(
            "01 03 04 09 0b 0c 13 14 15 18 1e 24 2c 34 39 3c 3e 46 47 49 4e"
            " 56 5b 5c 67 7a 7e 8d ae bd",
            {"include": [0]},
            2,
            512,
            id="a need in an earlier block",
        ),
        pytest.param("03 04 05 15 25 34 45", {}, 1, 1, id="a shifted tail"),
    ],
)
def test_listing_rare_states(edges, options, alignment, wide, monkeypatch):
    pairs = [(int(u, 16), int(v, 16)) for u, v in edges.split()]
    graph = Graph.from_edges(pairs, range(max(map(max, pairs)) + 1))
    shrink(monkeypatch, [(rules, "_ALIGNMENT", alignment), (rules, "_WIDE", wide)])
    found = minimal_dominating_masks(graph, any_graph=True, **options)
    assert sorted(found) == expected(graph, **options)


@pytest.mark.parametrize("diagram_bytes", [0, 1 << 20])
def test_included_vertices_count_towards_a_size_limit(diagram_bytes, monkeypatch):
    shrink(monkeypatch, [*LIMITS["no caches"], (size_limit, "_DIAGRAM_BYTES", diagram_bytes)])
    graph = Graph.from_edges(pairwise(range(9)))
    for most in range(6):
        options = {"include": [0], "max_size": most}
        assert sorted(minimal_dominating_masks(graph, **options)) == expected(graph, **options)


def test_options_that_leave_no_set_list_none_although_no_rule_fails_at_once():
    # Whichever vertex hits {1, 2} makes 0 or 3 redundant.
    hyperedges = [{0, 1}, {3, 2}, {1, 2}]
    assert list(minimal_dominating_masks(hyperedges, include=[0, 3])) == []


@pytest.mark.parametrize("others", range(6))
def test_a_dead_end_is_seen_behind_any_number_of_parts_that_have_solutions(others):
    # The same trap, tied by a hub to parts that are fine.
    hyperedges = [{0, 1}, {3, 2}, {1, 2}, {"hub", 1, "leaf"}]
    hyperedges += [{"hub", f"a{i}", f"b{i}"} for i in range(others)]
    vertices = sorted(set().union(*hyperedges) - {"hub"}, key=str)
    for order in (["hub", *vertices], ["hub", *reversed(vertices)]):
        hypergraph = Hypergraph.from_sets(hyperedges, order)
        assert cached_search_of(hypergraph, include=[0, 3]).start() is None


@pytest.mark.parametrize("limits", COUNTING_LIMITS)
def test_counting_by_search(limits, batch, monkeypatch):
    shrink(monkeypatch, COUNTING_LIMITS[limits])
    for graph, options, answer in batch:
        both = methods.search_methods(pose(graph, options), Budget(), 1 << 30, counts_by_size)
        for name, method in both.items():
            assert alone(name, method) == Counter(map(int.bit_count, answer)), (graph, options)


@pytest.mark.parametrize("recoded", [False, True])
def test_counting_by_inclusion_exclusion(recoded, batch, monkeypatch):
    if recoded:
        monkeypatch.setattr(shared_clauses, "_PAIRS_PER_ROW", 0)
        monkeypatch.setattr(joins, "_PAIRS_BETWEEN_PAUSES", 0)
    for graph, options, answer in batch:
        sizes = Counter(map(int.bit_count, answer))
        for name, method in inclusion_exclusion.methods(pose(graph, options), by_size=True).items():
            assert alone(name, method) == (len(answer), sizes), (graph, options)


def test_ranking(batch):
    rng = random.Random(1)
    for graph, options, answer in batch:
        costs = [rng.randint(-3, 9) for _ in graph.labels]
        ranked = ranked_masks(pose(graph, options), costs, Budget(), DEFAULT_MEMORY)
        found = at_most_one_more(ranked, answer)
        assert sorted(found) == answer, (graph, options)
        paid = [sum(costs[v] for v in members(mask)) for mask in found]
        assert paid == sorted(paid), (graph, options, costs)


def test_ranking_under_each_size_limit():
    graph = Graph.from_edges([(0, 1), (1, 2), (3, 4), (4, 5), (6, 7), (7, 8), (9, 10)])
    costs = [3, 1, 4, 1, 5, 9, 2, 6, 5, 3, 5]
    for most in range(3, 8):
        found = list(ranked_masks(pose(graph, {"max_size": most}), costs, Budget(), DEFAULT_MEMORY))
        assert sorted(found) == expected(graph, max_size=most)
        paid = [sum(costs[v] for v in members(mask)) for mask in found]
        assert paid == sorted(paid)


def test_a_size_limit_where_the_listing_order_would_go_back():
    graph = Graph.from_edges(pairwise([6, 4, 1, 0, 2, 5, 7, 3]), range(8))
    assert sorted(minimal_dominating_masks(graph, max_size=4)) == expected(graph, max_size=4)


def test_a_size_limit_on_a_graph_with_hundreds_of_states():
    found = minimal_dominating_masks(Graph.from_edges(pairwise(range(90))), max_size=30)
    assert list(found) == [sum(1 << v for v in range(1, 90, 3))]


@pytest.mark.parametrize("options", [{}, {"max_size": 10}])
def test_ranking_asks_the_budget_all_along(options, monkeypatch):
    asked = []
    monkeypatch.setattr(Budget, "check", lambda _, status: asked.append(status))
    monkeypatch.setattr(best_first, "_SETS_BETWEEN_CHECKS", 100)
    problem = pose(Graph.from_edges(pairwise(range(20))), options)
    sets = len(list(ranked_masks(problem, range(-1, 19), Budget(), DEFAULT_MEMORY)))
    listed = [status for status in asked if "listed" in status]
    assert listed == [f"{n} sets listed" for n in range(100, sets, 100)] != []
    ranked = [status.split()[1::2] for status in asked if status.startswith("ranking: ")]
    assert ranked == [[str(n + 1), str(len(ranked))] for n in range(len(ranked))]
    assert bool(ranked) == bool(options)


def test_ranking_a_deep_graph_needs_no_deep_recursion():
    graph = Graph.from_edges(pairwise(range(900)))
    found = list(islice(minimal_dominating_masks(graph, order="size"), 30))
    assert len(set(found)) == 30
    assert found == sorted(found, key=int.bit_count)
