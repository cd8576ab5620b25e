"""List the sets by size or by weight, with any engine."""

from collections.abc import Iterator
from itertools import islice, zip_longest
from typing import TYPE_CHECKING, Literal, NamedTuple, TypedDict

from chordom.api.engines import counted, is_solution, run_engine
from chordom.bitsets import VertexSet, members
from chordom.contracts import Contracts, Watch
from chordom.errors import InputError
from chordom.hypergraph import GraphOrSets
from chordom.problem import DEFAULT_MEMORY, Problem, Shard, whole_number
from chordom.system.budget import Budget

if TYPE_CHECKING:
    from chordom.chordal import CliqueTree
    from chordom.formats.weights.exact import WeightsLike


class Ordering(TypedDict, total=False):
    """The keyword arguments that put a listing in order.

    ``order``: "size" or "weight", least first. With ``weights`` it is "weight" by default.
    ``descending``: greatest first.
    ``weights``: a number for each vertex, or the name of a networkx node attribute.
    ``memory``: bytes for the tables that an order needs, past which UndecidedError is raised.
    """

    order: Literal["size", "weight"] | None
    descending: bool
    weights: "WeightsLike | None"
    memory: int


class Order(NamedTuple):
    """The sets come by the sum of their vertices' ``costs``, least first."""

    costs: list[int]
    memory: int


def pop_order(graph: GraphOrSets, options: Ordering) -> Order | None:
    """Take the keys of ``Ordering`` out of the options. None if they ask for no order."""
    order, weights = options.pop("order", None), options.pop("weights", None)
    descending = options.pop("descending", False)
    memory = whole_number("memory", options.pop("memory", DEFAULT_MEMORY), least=1)
    if order not in (None, "size", "weight"):
        raise InputError(f"the order must be 'size' or 'weight', not {order!r}")
    if not isinstance(descending, bool):
        raise InputError(f"descending must be True or False, not {descending!r}")
    if order == "weight" and weights is None:
        raise InputError("the order by weight needs weights")
    if order == "size" and weights is not None:
        raise InputError("the order by size takes no weights: order by weight, or drop them")
    if order is None and weights is None:
        if descending:
            raise InputError("descending needs an order: size or weight")
        return None
    from chordom.formats.weights.exact import exact_weights

    units = exact_weights(graph, weights).units
    return Order([-cost if descending else cost for cost in units], memory)


def masks_in_order(
    order: Order,
    engine: str,
    problem: Problem,
    shard: Shard,
    budget: Budget,
    contracts: Contracts | None,
    tree: "CliqueTree | None",
) -> Iterator[VertexSet]:
    """As ``run_engine``. Only the fast engine is lazy: the others list everything, and sort it."""
    if engine != "fast" or tree is not None:
        return _sorted(run_engine(engine, problem, shard, budget, contracts, tree), order)
    from chordom.api.best_sets import ranked_masks

    masks = ranked_masks(problem, order.costs, budget, order.memory)
    masks = islice(masks, shard.number - 1, None, shard.of)
    if contracts is None:
        return masks
    weights = list(map(list, zip_longest(range(len(problem.graph)), order.costs, fillvalue=0)))
    call = {"procedure": "listing", "shard": list(shard), "weights": weights, **problem.options()}
    watch = Watch(contracts, problem.graph, call)
    masks = watch.guard(masks, is_solution(problem))
    return counted(masks, problem, watch) if shard.of == 1 else masks


def _sorted(masks: Iterator[VertexSet], order: Order) -> Iterator[VertexSet]:
    yield from sorted(masks, key=lambda mask: sum([order.costs[v] for v in members(mask)]))
