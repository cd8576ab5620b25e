"""Let several methods take turns, since nothing tells beforehand which of them will be quick.

A method is a generator that yields the *steps* it takes, and returns its answer. A step is roughly
the work on one row of a table. Turns go by steps and never by the clock, so that the same input is
always answered by the same method. In a ``race``, a method may also yield items on its way.
"""

import math
from collections.abc import Callable, Generator, Mapping
from dataclasses import dataclass
from typing import TypeAlias, TypeVar

from chordom.errors import UndecidedError
from chordom.system.budget import Budget

Result = TypeVar("Result")
Item = TypeVar("Item")
Steps: TypeAlias = Generator[int, None, Result]

_TURN = 20_000


class OverBudget(UndecidedError):
    """The memory budget, or the steps allowed, ran out."""


def budget_reached(memory: int) -> str:
    """What OverBudget says of memory."""
    size = f"{memory >> 20:,} MiB" if memory >> 20 else f"{memory:,} bytes"
    return f"the memory budget of {size} was reached"


@dataclass
class Meter:
    """What one method has spent. The method keeps all but ``name`` and ``steps`` up to date.

    It gets steps in proportion to ``share``, and its first ``head_start`` steps are free.
    ``states`` counts what it has stored in all, and ``width`` is the most vertices and targets
    that it had to keep track of at once.
    """

    name: str
    steps: int = 0
    head_start: int = 0
    share: float = 1
    bytes: int = 0
    states: int = 0
    width: int = 0


Method: TypeAlias = Callable[[Meter], Steps[Result]]
Runner: TypeAlias = Callable[[Meter], Generator[int | Item, None, Result]]


def take_turns(
    methods: Mapping[str, Method[Result]],
    budget: Budget,
    memory: int,
    meters: dict[str, Meter],
    most_steps: float = math.inf,
) -> tuple[str, Result]:
    """The first method to finish, and its answer. Each one's meter is left in ``meters``."""
    try:
        next(race(methods, budget, memory, meters, most_steps))
    except StopIteration as finished:
        answer: tuple[str, Result] = finished.value
    return answer


def race(
    methods: Mapping[str, Runner[Item, Result]],
    budget: Budget,
    memory: int,
    meters: dict[str, Meter],
    most_steps: float = math.inf,
    doing: str = "counting",
) -> Generator[Item, None, tuple[str, Result]]:
    """As ``take_turns``, but what a method yields is passed on unless it is a number of steps.

    When they hold more than ``memory`` together, the largest is stopped. It starts again alone if
    all the others fail, unless it had nearly all the memory anyway.
    """
    running: dict[str, Generator[int | Item, None, Result]] = {}
    charged: dict[str, float] = {}
    crowded_out: list[str] = []
    spent = 0
    cause = out_of_memory = budget_reached(memory)

    def start(name: str) -> None:
        meters[name], charged[name] = Meter(name), 0
        running[name] = methods[name](meters[name])

    for name in methods:
        start(name)
    while running:
        meter = meters[min(running, key=charged.__getitem__)]
        room = memory - sum(meters[name].bytes for name in running if name != meter.name)
        work, before = running[meter.name], meter.steps
        try:
            while meter.steps < before + _TURN and meter.bytes <= room:
                if isinstance(made := next(work), int):
                    meter.steps += made
                else:
                    yield made
        except StopIteration as finished:
            return meter.name, finished.value
        except OverBudget as error:
            del running[meter.name]
            cause = str(error)
        else:
            if meter.bytes > room:
                largest = max((meters[name] for name in running), key=lambda other: other.bytes)
                running.pop(largest.name).close()
                cause = out_of_memory
                if largest.bytes < 0.9 * memory:
                    crowded_out.append(largest.name)
        spent += meter.steps - before
        charged[meter.name] += _charge(meter, before)
        if spent > most_steps:
            raise OverBudget(f"it takes more than {most_steps:,} steps")
        budget.check(f"{doing}: {sum(other.states for other in meters.values()):,} states")
        if crowded_out and not running:
            start(crowded_out.pop())
    raise OverBudget(cause)


def _charge(meter: Meter, before: int) -> float:
    """What the steps since ``before`` count for, in the choice of whose turn it is."""
    return max(0, meter.steps - max(before, meter.head_start)) / meter.share
