import networkx
from my_enumerator import minimal_dominating_sets

from chordom.validate import assert_minimal_dominating_sets, checked


def test_the_corpus(chordom_conform):
    # This enumerator is too slow for the star of 4,097 leaves.
    chordom_conform(minimal_dominating_sets, max_vertices=1100)


def test_one_graph():
    graph = networkx.petersen_graph()
    assert_minimal_dominating_sets(graph, minimal_dominating_sets(graph))


def test_under_contracts():
    assert len(list(checked(minimal_dominating_sets)(networkx.path_graph(5)))) == 4
