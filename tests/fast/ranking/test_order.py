"""Listing by size or by weight."""

import json
import random
from itertools import islice

import networkx as nx
import pytest

import chordom
from chordom import ContractViolation, InputError, count_by_size, minimal_dominating_sets
from chordom.api import best_sets
from chordom.fast.ranking import detours
from chordom.problem import pose
from chordom.system.budget import Budget
from tests.fast.ranking.cases import weighted_cases


@pytest.mark.parametrize("descending", [False, True])
@pytest.mark.parametrize("extra", [{}, {"check": True}, {"engine": "transversal"}])
def test_the_order_agrees_with_the_oracle(descending, extra):
    for graph, weights, options, answer in weighted_cases():
        order = {"order": "weight" if weights else "size", "descending": descending}
        found = list(minimal_dominating_sets(graph, weights=weights, **order, **options, **extra))
        assert set(found) == set(answer), (graph, options)
        assert [answer[s] for s in found] == sorted(answer.values(), reverse=descending)


def test_shards_are_in_order_and_make_the_whole():
    path = nx.path_graph(14)
    shares = [list(minimal_dominating_sets(path, order="size", shard=(i, 3))) for i in (1, 2, 3)]
    assert all(list(map(len, share)) == sorted(map(len, share)) for share in shares)
    whole = sorted(map(sorted, minimal_dominating_sets(path)))
    assert sorted(sorted(s) for share in shares for s in share) == whole


def test_a_long_list_has_each_size_as_often_as_it_is_counted():
    tree = nx.Graph((v, random.Random(v).randrange(v)) for v in range(1, 40))
    found = list(chordom.minimal_dominating_masks(tree, order="size"))
    sizes = [size for size, sets in count_by_size(tree).items() for _ in range(sets)]
    assert [mask.bit_count() for mask in found] == sizes
    assert len(set(found)) == len(found) > 1000


@pytest.mark.parametrize("graph", [nx.path_graph(1000), nx.balanced_tree(2, 9)])
def test_a_set_adds_few_entries_to_the_queue(graph, monkeypatch):
    pushed, push, rng = [], detours.heappush, random.Random(1)
    monkeypatch.setattr(detours, "heappush", lambda *given: pushed.append(push(*given)))
    nx.set_node_attributes(graph, {v: rng.randrange(1000) for v in graph}, "cost")
    found = list(islice(minimal_dominating_sets(graph, weights="cost"), 1000))
    costs = [sum(graph.nodes[v]["cost"] for v in s) for s in found]
    assert costs == sorted(costs)
    assert len(set(found)) == 1000 < len(pushed) < 20_000


def test_check_notices_a_wrong_set_and_its_case_replays(monkeypatch):
    monkeypatch.setattr(best_sets, "best_first", lambda *_: iter([(1, 1)]))
    with pytest.raises(ContractViolation, match="sound-output") as raised:
        list(minimal_dominating_sets([{1, 2}, {2, 3}], order="size", check=True))
    with pytest.raises(ContractViolation, match="sound-output"):
        chordom.replay(json.loads(json.dumps(raised.value.case)))


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"order": "cost"}, "must be 'size' or 'weight'"),
        ({"order": "weight"}, "needs weights"),
        ({"order": "size", "weights": {}}, "takes no weights"),
        ({"descending": True}, "needs an order"),
        ({"order": "size", "descending": "no"}, "True or False"),
    ],
)
def test_options_that_do_not_fit_are_refused_at_the_call(options, message):
    with pytest.raises(InputError, match=message):
        minimal_dominating_sets(nx.path_graph(3), **options)


def test_the_command(run_cli):
    options = "--order", "size", "--descending", "--limit", 1
    assert run_cli("enumerate", "examples/path5.gr", *options)[:2] == (0, "1 3 5\n")


@pytest.mark.parametrize("given", [1, 500, 1500])
def test_a_list_that_runs_out_of_time_says_how_far_it_came(given, monkeypatch):
    budget, problem = Budget(600), pose(nx.path_graph(60), {})
    sets = best_sets.ranked_masks(problem, [1 + v % 7 for v in range(60)], budget, 1 << 30)
    listed = list(islice(sets, given))
    monkeypatch.setattr(budget, "_deadline", 0)
    with pytest.raises(chordom.UndecidedError) as raised:
        listed.extend(sets)
    assert str(raised.value).endswith(f"reached ({len(listed):,} sets listed)")
