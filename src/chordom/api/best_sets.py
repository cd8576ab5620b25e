"""The smallest or cheapest minimal dominating set, the greatest, and all of them in that order."""

from collections.abc import Iterator, Sequence
from operator import itemgetter
from typing import NamedTuple, Unpack

from chordom.api.count_sets import Counting, FilePath, certified_diagram, prepared
from chordom.bitsets import VertexSet
from chordom.fast.ranking.best_first import best_first, from_diagram
from chordom.fast.ranking.kernel import kernel
from chordom.formats.weights.exact import Number, WeightsLike, exact_weights
from chordom.graph import Label
from chordom.hypergraph import GraphOrSets
from chordom.problem import Problem
from chordom.system.budget import Budget, time_limited


class Optimum(NamedTuple):
    """A size or weight, and a minimal dominating set that has it.

    ``value`` is exact: an int if it is whole, else a Decimal, or a Fraction if no decimal is exact.
    """

    value: Number
    vertices: frozenset[Label]


@time_limited
def minimum(
    graph: GraphOrSets,
    *,
    weights: WeightsLike | None = None,
    certificate: FilePath | None = None,
    **options: Unpack[Counting],
) -> Optimum | None:
    """A minimal dominating set of least size or weight, or None if the options allow no set.

    ``weights`` maps each vertex to a number, or names a networkx node attribute. Only minimal sets
    compete, so a vertex of negative weight is not taken unless it is needed. ``certificate`` names
    a file for the proof.

    >>> import networkx
    >>> minimum(networkx.path_graph(3))
    Optimum(value=1, vertices=frozenset({1}))
    >>> minimum(networkx.path_graph(3), weights={0: 0.1, 1: 5, 2: 0.2})
    Optimum(value=Decimal('0.3'), vertices=frozenset({0, 2}))
    """
    return _optimum(graph, weights, certificate, options, 1)


@time_limited
def maximum(
    graph: GraphOrSets,
    *,
    weights: WeightsLike | None = None,
    certificate: FilePath | None = None,
    **options: Unpack[Counting],
) -> Optimum | None:
    """As ``minimum``, for the greatest. Without weights, that is the upper domination number.

    >>> import networkx
    >>> maximum(networkx.path_graph(3))
    Optimum(value=2, vertices=frozenset({0, 2}))
    """
    return _optimum(graph, weights, certificate, options, -1)


def ranked_masks(
    problem: Problem, costs: Sequence[int], budget: Budget, memory: int
) -> Iterator[VertexSet]:
    """The solutions, cheapest first. Work starts when the first is asked for."""
    return map(itemgetter(1), best_first(problem, costs, budget, memory))


def _optimum(
    graph: GraphOrSets,
    weights: WeightsLike | None,
    certificate: FilePath | None,
    options: Counting,
    sign: int,
) -> Optimum | None:
    problem, budget, memory = prepared(graph, options)
    exact = exact_weights(graph, weights)
    costs = [sign * units for units in exact.units]
    if certificate is None:
        best = next(best_first(kernel(problem, costs, budget), costs, budget, memory), None)
    else:
        with certified_diagram(problem, budget, memory, certificate) as diagram:
            best = next(from_diagram(diagram, costs, problem.max_size), None)
    if best is None:
        return None
    return Optimum(exact.value(sign * best[0]), frozenset(problem.graph.labels_of(best[1])))
