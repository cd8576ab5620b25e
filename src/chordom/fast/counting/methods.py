"""Put one problem to every counting method in turns, and explain it if all of them give up."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager

from chordom.errors import UndecidedError
from chordom.fast.counting.diagram import Diagram
from chordom.fast.counting.exact_search import ExactSearch, min_fill_order
from chordom.fast.counting.inclusion_exclusion import methods as inclusion_exclusion
from chordom.fast.counting.inclusion_exclusion.methods import Counts
from chordom.fast.counting.turns import Meter, Method, OverBudget, Result, Steps, take_turns
from chordom.fast.rules import Search
from chordom.problem import Problem
from chordom.system.budget import Budget

SEARCH, MIN_FILL_SEARCH = "search", "search in min-fill order"

_SMALL = 100
_HEAD_START = 100_000
_PLAIN_SHARE = 0.25  # On a large graph, the min-fill order is seldom worse, and then by little.
_CHEAP_STEPS = 600_000
_CHEAP_BYTES = 256 << 20
_ADVICE = ", or with --max-size; or 'chordom enumerate', which needs little memory"


def search_methods(
    problem: Problem,
    budget: Budget,
    memory: int,
    finish: Callable[[Diagram], Result],
    *,
    with_places: bool = False,
) -> dict[str, Method[Result]]:
    """The search in each order. ``finish`` makes the answer from the finished diagram."""

    def build(search: Search, meter: Meter) -> Steps[Result]:
        diagram = Diagram(search, budget, memory, meter=meter, with_places=with_places)
        yield from diagram.expand()
        return finish(diagram)

    # A forest falls apart wherever a vertex is decided, so it needs no more care.
    is_forest = problem.graph.edge_count < len(problem.graph)
    set_up = 40 * len(problem.graph) + problem.graph.edge_count

    def plain(meter: Meter) -> Steps[Result]:
        if _search_goes_first(problem):
            meter.head_start = set_up + _HEAD_START
        elif not is_forest:
            meter.share = _PLAIN_SHARE
        yield set_up
        is_large_forest = is_forest and len(problem.graph) > _SMALL
        search = Search(problem, put_off=False) if is_large_forest else ExactSearch(problem)
        return (yield from build(search, meter))

    def min_fill(meter: Meter) -> Steps[Result]:
        yield set_up
        order = yield from min_fill_order(problem)
        return (yield from build(ExactSearch(problem, order), meter))

    return {SEARCH: plain} if is_forest else {SEARCH: plain, MIN_FILL_SEARCH: min_fill}


def all_methods(
    problem: Problem, searches: Mapping[str, Method[Result]], others: Mapping[str, Method[Result]]
) -> dict[str, Method[Result]]:
    """The searches and the others, in the order in which they are to start."""
    return {**searches, **others} if _search_goes_first(problem) else {**others, **searches}


def first_answer(
    methods: Mapping[str, Method[Result]], budget: Budget, memory: int, meters: dict[str, Meter]
) -> tuple[str, Result]:
    """As ``take_turns``, with an UndecidedError ``explained``."""
    with explained(methods, meters, _ADVICE):
        return take_turns(methods, budget, memory, meters)


@contextmanager
def explained(names: Iterable[str], meters: Mapping[str, Meter], advice: str) -> Iterator[None]:
    """Add to an UndecidedError how hard the problem was for these methods, and what to try."""
    try:
        yield
    except UndecidedError as error:
        ran = [meters[name] for name in names if name in meters]
        if not (widths := [f"{meter.width} for the {meter.name}" for meter in ran if meter.width]):
            raise
        limit = "--memory" if isinstance(error, OverBudget) else "--timeout"
        raise type(error)(
            f"{error}\nThe hard part's width was at least {', '.join(widths)}. That is how many"
            " vertices and targets had to be tracked at once, and each one more can double or"
            f" triple the work.\nTry a larger {limit}; or a smaller question, with --exclude or"
            f" --include on vertices of high degree{advice}."
        ) from None


def finished_diagram(
    problem: Problem,
    budget: Budget,
    memory: int,
    meters: dict[str, Meter] | None = None,
    *,
    with_places: bool = False,
) -> Diagram:
    """The diagram of whichever order finishes first."""
    methods = search_methods(problem, budget, memory, lambda d: d, with_places=with_places)
    return first_answer(methods, budget, memory, {} if meters is None else meters)[1]


def count_if_cheap(problem: Problem) -> int | None:
    """The count by inclusion-exclusion alone, or None if it takes more than a moment's steps."""
    methods = inclusion_exclusion.methods(problem, by_size=False)
    try:
        counts: Counts = take_turns(methods, Budget(), _CHEAP_BYTES, {}, _CHEAP_STEPS)[1]
    except OverBudget:
        return None
    return counts[0]


def _search_goes_first(problem: Problem) -> bool:
    """It finishes most small graphs at once, and it alone gains by a size limit."""
    return len(problem.graph) <= _SMALL or problem.max_size is not None
