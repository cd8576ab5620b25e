"""What a count cannot show: how much work is done, and that the budgets hold."""

import random
import tracemalloc

import networkx as nx
import pytest

import chordom
from chordom.fast import rules
from chordom.fast.counting import diagram, sums
from chordom.fast.counting.inclusion_exclusion import methods
from chordom.fast.counting.turns import Meter
from chordom.problem import DEFAULT_MEMORY, pose
from chordom.system.budget import Budget
from tests.fast.support import GRAPHS, random_split


def diagram_of(graph):
    search = rules.Search(pose(graph, {"any_graph": True}), put_off=False)
    return diagram.Diagram(search, Budget(), DEFAULT_MEMORY)


# A lost simplification changes no answer, only these. Lower them when the engine improves.
@pytest.mark.parametrize(
    ("name", "states"),
    [("path", 392), ("tree", 65), ("chordal", 66), ("split", 135), ("grid", 759)],
)
def test_the_work_has_not_grown(name, states):
    assert len(diagram_of(GRAPHS[name]).nodes) <= states


@pytest.mark.parametrize("name", ["path", "split"])
def test_the_memory_estimate_is_near_the_truth(name, monkeypatch):
    estimate = {"now": 0, "peak": 0}

    def noted(_, size):
        estimate["now"] += size
        estimate["peak"] = max(estimate.values())

    monkeypatch.setattr(diagram.Diagram, "spend", noted)
    tracemalloc.start()
    try:
        diagram_of(GRAPHS[name])
        peak = tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()
    assert peak / 2 < estimate["peak"] < peak * 4


def test_a_small_budget_is_noticed_at_once():
    with pytest.raises(chordom.UndecidedError, match=r"\(states: \d\)"):
        diagram.Diagram(rules.Search(pose(nx.path_graph(30), {}), put_off=False), Budget(), 2000)


def test_adding_up_shows_progress_and_drops_each_sum_after_its_last_use(monkeypatch):
    built = diagram_of(GRAPHS["path"])
    asked, spent = [], []
    monkeypatch.setattr(Budget, "check", lambda _, status: asked.append(status))
    monkeypatch.setattr(built, "spend", spent.append)
    sums.total(built)
    assert asked == [f"adding up: 0 of {len(built.nodes)} states"]
    assert sum(size < 0 for size in spent) == len(built.nodes) - len(built.root)
    sums.total(built, digit=64)
    assert len(asked) == 1 + len(built.nodes)


def test_a_state_is_charged_for_its_clauses_and_their_width():
    bare = rules.State(0, 700, 0, 1, 0, (), ())
    wide = bare._replace(clauses=(1, 1 << 699), needs=((1, (1,)),))
    assert diagram._footprint(bare) == diagram._STATE_BYTES
    assert diagram._footprint(wide) == diagram._STATE_BYTES + 5 * diagram._CLAUSE_BYTES + 7 * 100


@pytest.mark.parametrize("name", [methods.TABLES, methods.BRANCHING])
def test_the_memory_estimate_of_inclusion_exclusion_is_near_the_truth(name):
    meter, estimate = Meter(name), 0
    problem = pose(random_split(random.Random(3), 16, 16), {})
    tracemalloc.start()
    try:
        for _ in methods.methods(problem, by_size=False)[name](meter):
            estimate = max(estimate, meter.bytes)
        peak = tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()
    assert peak / 4 < estimate < peak * 4
