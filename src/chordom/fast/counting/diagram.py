"""The whole search as a decision diagram, from which sets are counted without being listed."""

from collections import defaultdict
from typing import NamedTuple, TypeAlias

from chordom.bitsets import Vertex
from chordom.fast.counting.turns import Meter, Steps, budget_reached
from chordom.fast.counting.turns import OverBudget as OverBudget
from chordom.fast.rules import Parts, Search, State
from chordom.fast.vertex_order import Position
from chordom.system.budget import Budget

# The numbers of the nodes whose solutions combine freely, or None where there is no solution.
Factors: TypeAlias = tuple[int, ...] | None

_NODE_BYTES = 330  # A node, its two tuples and its entries in the tables of values.
_STATE_BYTES = 420  # A waiting state and its entry, without its clauses and needs.
_CLAUSE_BYTES = 130  # A clause or a need, without its digits.
_PLACE_BYTES = 200  # An entry of ``places``, without its digits.


class Node(NamedTuple):
    """The sets of ``skip``, and those of ``take`` with ``vertex`` added."""

    vertex: Vertex
    skip: Factors
    take: Factors

    @property
    def factors(self) -> tuple[int, ...]:
        """The nodes that either branch refers to."""
        return (*(self.skip or ()), *(self.take or ()))


class Diagram:
    """``nodes`` lists each node, under its number, before the nodes that it refers to.

    States are expanded in the order of their pivots. A state can be forgotten once it is expanded,
    since all that remain to be found have later pivots. With a size limit, a branch that can only
    lead to larger sets is cut. Raises OverBudget past ``memory`` bytes, as estimated.

    With a ``meter``, the caller runs ``expand``. ``with_places`` keeps the free positions of each
    node in ``places``, as a state without its past: a certificate needs them.
    """

    def __init__(
        self,
        search: Search,
        budget: Budget,
        memory: int,
        *,
        meter: Meter | None = None,
        with_places: bool = False,
    ) -> None:
        self.search = search
        self.problem = search.problem
        self.nodes: dict[int, Node] = {}
        self.places: dict[int, State] = {}
        self.budget = budget
        self._memory = memory
        self.meter = meter or Meter("search")
        self._with_places = with_places
        self._waiting: defaultdict[Position, dict[State, int]] = defaultdict(dict)
        self._fewest_chosen: list[int] = []
        self.root = self._factors(search.start(), len(self.problem.include))
        if meter is None:
            for done, _ in enumerate(self.expand(), 1):
                if not done % 256:
                    budget.check(f"counting: {done:,} states")

    def expand(self) -> Steps[None]:
        """Make the nodes, with a pause after each."""
        search, meter = self.search, self.meter
        for pivot, vertex in enumerate(search.layout.vertex):
            for state, number in self._waiting.pop(pivot, {}).items():
                skip, take = search.branches(state)
                chosen = self._fewest_chosen[number]
                node = Node(vertex, self._factors(skip, chosen), self._factors(take, chosen + 1))
                self.nodes[number] = node
                if self._with_places:
                    self.places[number] = State(*state[:4], 0, (), ())
                    self.spend(_PLACE_BYTES + state.free.bit_length() // 7)
                self.spend(_NODE_BYTES - _footprint(state))
                width = _width(state)
                meter.states += 1
                meter.width = max(meter.width, width + state.dominated.bit_count())
                yield (
                    60
                    + 15 * width
                    + 20 * len(node.factors)
                    + min(state.end - state.base, 1000) // 4
                )

    def _factors(self, parts: Parts, chosen: int) -> Factors:
        limit = self.problem.max_size
        if parts is None or (limit is not None and chosen > limit):
            return None
        numbers = []
        for state in parts:
            number = self._waiting[state.pivot].setdefault(state, len(self._fewest_chosen))
            if number == len(self._fewest_chosen):
                self._fewest_chosen.append(chosen)
                self.spend(_footprint(state))
            elif chosen < self._fewest_chosen[number]:
                self._fewest_chosen[number] = chosen
            numbers.append(number)
        return tuple(numbers)

    def spend(self, size: int) -> None:
        """Charge some bytes to the memory budget, or give them back."""
        self.meter.bytes += size
        if self.meter.bytes > self._memory:
            raise OverBudget(f"{budget_reached(self._memory)} (states: {len(self.nodes):,})")


def _width(state: State) -> int:
    """How many targets the state tracks one by one: its clauses, and its private neighbours."""
    return len(state.clauses) + sum([named.bit_count() + len(own) for named, own in state.needs])


def _footprint(state: State) -> int:
    clauses = len(state.clauses) + sum([2 + len(own) for _, own in state.needs])
    width = max(state.free.bit_length(), state.dominated.bit_length(), 1)
    width = max(width, state.clauses[-1].bit_length()) if state.clauses else width
    return _STATE_BYTES + clauses * _CLAUSE_BYTES + (clauses + 2) * width // 7
