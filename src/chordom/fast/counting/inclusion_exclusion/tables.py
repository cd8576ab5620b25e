"""Take the sum with tables, and look for a better order while the first one is being tried."""

from collections.abc import Collection, Sequence

from chordom.bitsets import Vertex
from chordom.fast.counting.elimination import WIDEST, min_fill
from chordom.fast.counting.inclusion_exclusion.network import Clause, Network, network_of
from chordom.fast.counting.inclusion_exclusion.sweep import Sweep
from chordom.fast.counting.turns import Meter, OverBudget, Steps

_HEAD_START_PER_EDGE = 200  # Enough to finish a tree, or another thin graph, alone.
_MOST_ORDERS = 12
_LEAST_GAIN = 4  # A forecast is rough, and a new order starts from nothing.
_STEPS_PER_STEP_OF_PLANNING = 2
_NARROW, _NARROWER = 16, 13  # Up to these widths the tables are likely to win, and very likely.
_WIDE_SHARE, _NARROW_SHARE, _LATE_SHARE = 0.5, 2, 8
# Most narrow tables finish early. The other methods win early or seldom. So between these numbers
# of steps past the head start the tables hold back, and the others get their chance all at once.
_HELD_FROM, _HELD_UNTIL, _HELD_SHARE = 300_000, 450_000, 0.25


def table_sum(
    clauses: Sequence[Clause], include: Collection[Vertex], unit: int, meter: Meter
) -> Steps[int]:
    """The sum over the minimal sets that meet the clauses, of ``unit`` to the power of the size."""
    network = network_of(clauses, include, unit)
    yield 5 * sum(map(len, clauses))
    edges = sum(map(len, network.neighbours)) // 2
    next_plan = meter.steps + _HEAD_START_PER_EDGE * min(edges, 3 * len(network.factors))
    meter.head_start = next_plan
    bags = yield from min_fill(network.neighbours)
    if len(bags) < len(network.factors):
        meter.width = WIDEST + 1
        raise OverBudget("the tables would be too wide")

    def started(bags: dict[int, set[int]]) -> Steps[int]:
        meter.bytes = 0
        meter.width = max(map(len, bags.values()), default=0)
        return Sweep(network, bags, meter).run()

    work = started(bags)
    least, seed = 0.0, 0
    while True:
        meter.share = _share(meter, unit)
        try:
            yield next(work)
        except StopIteration as finished:
            return int(finished.value)
        if meter.steps > next_plan and seed < _MOST_ORDERS:
            before = meter.steps
            other = (yield from min_fill(network.neighbours, seed)) if seed else bags
            if len(other) == len(bags):
                forecast = yield from _forecast(network, other)
                if not seed:
                    least = forecast
                elif _LEAST_GAIN * forecast < least:
                    least = forecast
                    work = started(other)
            seed += 1
            next_plan = meter.steps + _STEPS_PER_STEP_OF_PLANNING * (meter.steps - before)


def _share(meter: Meter, unit: int) -> float:
    if meter.width > _NARROW:
        return _WIDE_SHARE
    if unit > 1:  # By size, the search has the cheaper arithmetic.
        return 1
    past = meter.steps - meter.head_start
    if past < _HELD_UNTIL:
        return _NARROW_SHARE if past < _HELD_FROM else _HELD_SHARE
    return _LATE_SHARE if meter.width <= _NARROWER else _NARROW_SHARE


def _forecast(network: Network, bags: dict[int, set[int]]) -> Steps[float]:
    sweep = Sweep(network, bags)
    yield from sweep.run()
    return sweep.foreseen
