"""The least and the greatest set, against the exhaustive oracle and published values."""

import math
from decimal import Decimal

import networkx as nx
import pytest

from chordom import UndecidedError, check_certificate
from chordom.api.best_sets import maximum, minimum
from tests.fast.ranking.cases import weighted_cases


def test_optima_agree_with_the_oracle(tmp_path):
    proof = tmp_path / "proof"
    for number, (graph, weights, options, answer) in enumerate(weighted_cases()):
        certificate = None if number % 3 else proof
        for find, best in ((minimum, min), (maximum, max)):
            found = find(graph, weights=weights, certificate=certificate, **options)
            if answer:
                assert found.value == answer[found.vertices] == best(answer.values())
            else:
                assert found is None
        if certificate and "max_size" not in options:
            assert check_certificate(graph, proof, **options) == len(answer)


@pytest.mark.parametrize("n", [3, 4, 5, 20, 601])
def test_the_domination_numbers_of_paths_and_cycles(n):
    path, cycle = nx.path_graph(n), nx.cycle_graph(min(n, 40))
    assert (minimum(path).value, maximum(path).value) == (math.ceil(n / 3), math.ceil(n / 2))
    assert minimum(path, distance=2).value == math.ceil(n / 5)
    assert minimum(cycle, any_graph=True).value == math.ceil(len(cycle) / 3)
    assert maximum(cycle, any_graph=True).value == len(cycle) // 2


def test_the_petersen_graph():
    graph = nx.petersen_graph()
    assert (minimum(graph, any_graph=True).value, maximum(graph, any_graph=True).value) == (3, 5)


def test_weights_come_from_an_attribute_and_add_exactly():
    path = nx.path_graph(3)
    nx.set_node_attributes(path, {0: 0.1, 1: 0.30000000000000004, 2: 0.2}, "cost")
    assert minimum(path, weights="cost") == (Decimal("0.3"), {0, 2})


def test_hitting_sets():
    assert minimum([{1, 2}, {2, 3}]) == (1, {2})
    assert maximum([{1, 2}, {2, 3}]) == (2, {1, 3})
    assert (minimum([]), minimum([{1}, set()])) == ((0, set()), None)


def test_the_terms_are_charged_to_the_memory_budget():
    path = nx.path_graph(300)
    assert maximum(path, memory=4 << 20).value == 150
    with pytest.raises(UndecidedError, match="memory budget"):
        maximum(path, max_size=140, memory=4 << 20)


def test_the_commands(run_cli, tmp_path):
    graph, weights = "examples/path5.gr", tmp_path / "weights.csv"
    weights.write_text("vertex;cost\n1;0,5\n2;9\n3;-1\n4;9\n5;0,25\n")
    assert run_cli("maximum", graph)[:2] == (0, "3\n1 3 5\n")
    assert run_cli("minimum", graph, "--weights", weights)[:2] == (0, "-0.25\n1 3 5\n")
    assert run_cli("maximum", graph, "--weights", weights, "--output", "jsonl")[1] == "18\n[2, 4]\n"
    assert run_cli("minimum", graph, "--max-size", 1)[:2] == (1, "")
    status, _, err = run_cli("minimum", graph, "--weights", weights, "--certificate", weights)
    assert status == 2
    assert "would replace the weights" in err


@pytest.mark.parametrize(
    ("options", "says", "omits"),
    [
        ({"memory": 2048}, "budget of 2,048 bytes", "--max-size"),
        ({"memory": 4 << 20, "max_size": 140}, "without --max-size", "or with --max-size"),
    ],
)
def test_giving_up_advises_only_what_can_help(options, says, omits):
    with pytest.raises(UndecidedError, match=says) as raised:
        maximum(nx.path_graph(300), **options)
    assert omits not in str(raised.value)
