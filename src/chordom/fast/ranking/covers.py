"""A term for the *covers*: every solution, and some dominating sets that are not minimal.

Without private neighbours to track, each vertex and each clause needs one bit. So this term is
often far smaller than the diagram, and its cheapest set is a solution if all costs are positive.

The nodes of a graph that joins each clause to its vertices are eliminated one by one. A *row* says
which vertices of a bag are chosen and which of its clauses are met, with a bit at each one's
*slot*. A *table* maps rows to the ways of choosing among the vertices that are eliminated.

Three rules keep out most sets that are not minimal:

- *Twins* are in the same clauses. They are one node, and at most one of them is chosen.
- A *leaf* is in one clause only. It is chosen exactly if nothing else meets that clause.
- Of two vertices in a bag, where one is in all the clauses of the other, not both are chosen.

``counting.inclusion_exclusion`` has slots and twins too. They are kept apart, because its count is
what checks a list that comes from here.
"""

from collections import defaultdict
from collections.abc import Collection, Sequence
from functools import reduce
from typing import NamedTuple, TypeAlias

from chordom.bitsets import Vertex
from chordom.fast.counting.elimination import WIDEST, min_fill
from chordom.fast.counting.turns import Meter, OverBudget, Steps
from chordom.fast.ranking.task import places_of
from chordom.fast.ranking.terms import EMPTY_SET, TERM_BYTES, Term, both, either

_NARROW = 8
_ROW_BYTES = 100
_PAIRS_BETWEEN_PAUSES = 4096

_Rows: TypeAlias = dict[int, Term]
# What a node adds when its bit is 0, and when it is 1. None forbids that value.
_Factors: TypeAlias = tuple[Term | None, Term]


class _Table(NamedTuple):
    """``vertices`` has the slots of the vertices that the rows speak of."""

    vertices: int
    rows: _Rows


class Covers:
    """The covers of some clauses. Only a vertex in ``doubtful`` can be redundant in one of them.

    Nodes below ``_vertices`` are classes of twins, and the others are clauses.
    """

    def __init__(self, clauses: Sequence[Sequence[Vertex]], costs: Sequence[int]) -> None:
        twins: defaultdict[tuple[int, ...], list[Vertex]] = defaultdict(list)
        for v, places in places_of(clauses).items():
            twins[tuple(places)].append(v)
        one_of = {
            row: reduce(either, [Term(costs[v], vertex=v) for v in group])
            for row, group in twins.items()
        }
        shared = [row for row in twins if len(row) > 1]
        self._vertices = first = len(shared)
        self._near = [{first + c for c in row} for row in shared] + [set() for _ in clauses]
        for x, row in enumerate(shared):
            for c in row:
                self._near[first + c].add(x)
        self._factors: list[_Factors] = [(EMPTY_SET, one_of[row]) for row in shared]
        self._factors += [(one_of.get((c,)), EMPTY_SET) for c in range(len(clauses))]
        sure = {x for near in self._near[first:] if len(near) == 1 for x in near}
        self.doubtful = [v for x, row in enumerate(shared) if x not in sure for v in twins[row]]
        self._bags: dict[int, set[int]] = {}
        self.width = 0

    @property
    def is_narrow(self) -> bool:
        """Whether the tables are sure to be cheap."""
        return self.width <= _NARROW

    def plan(self) -> Steps[None]:
        """Choose the order of elimination, and set ``width`` to its largest bag."""
        self._bags = bags = yield from min_fill(self._near)
        is_whole = len(bags) == len(self._near)
        self.width = max(map(len, bags.values()), default=0) if is_whole else WIDEST + 1

    def term(self, meter: Meter) -> Steps[Term | None]:
        """All the covers, or None if a clause is empty. ``plan`` comes first."""
        bags, meter.width = self._bags, self.width
        if self.width > WIDEST:
            raise OverBudget("the tables would be too wide")
        rank, slot = {x: rank for rank, x in enumerate(bags)}, [0] * len(bags)
        for x in reversed(rank):
            used = sum([slot[y] for y in bags[x]])
            slot[x] = ~used & used + 1
        waiting: defaultdict[int, list[_Table]] = defaultdict(list)
        whole = EMPTY_SET
        for x, bag in bags.items():
            tables = waiting.pop(x, [])
            tables.append((yield from self._choices({x, *bag}, slot, meter)))
            tables.sort(key=lambda table: (-len(table.rows), table.vertices))
            table = tables.pop()
            while len(tables) > 1:
                table = yield from _join(table, tables.pop(), 0, (EMPTY_SET, EMPTY_SET), meter)
            last = tables.pop() if tables else _Table(0, {0: EMPTY_SET})
            table = yield from _join(last, table, slot[x], self._factors[x], meter)
            if not table.rows:
                return None
            if bag:
                waiting[min(bag, key=rank.__getitem__)].append(table)
            else:
                whole = both(whole, table.rows[0])
        return whole

    def _choices(self, scope: Collection[int], slot: Sequence[int], meter: Meter) -> Steps[_Table]:
        """The ways to choose among the scope's vertices, each with the clauses that it meets."""
        near, rows, vertices = self._near, [0], [v for v in scope if v < self._vertices]
        for v in vertices:
            own = near[v]
            added = slot[v] + sum([slot[c] for c in scope if c in own])
            rivals = sum([slot[u] for u in vertices if near[u] < own or own < near[u]])
            more = [row | added for row in rows if not row & rivals]
            rows += more
            meter.bytes += _ROW_BYTES * len(more)
            yield 6 + len(scope) + len(rows) // 4
        return _Table(sum([slot[v] for v in vertices]), dict.fromkeys(rows, EMPTY_SET))


def _join(a: _Table, b: _Table, closed: int, factors: _Factors, meter: Meter) -> Steps[_Table]:
    """The product, without the node at the slot ``closed``. Rows must agree on shared vertices."""
    agree, keep = a.vertices & b.vertices, ~closed
    small, large = (a.rows, b.rows) if len(a.rows) <= len(b.rows) else (b.rows, a.rows)
    groups: dict[int, list[tuple[int, Term]]] = {}
    for entry in small.items():
        groups.setdefault(entry[0] & agree, []).append(entry)
    rows: _Rows = {}
    unset, is_set = factors
    pairs = 0
    for bits, left in large.items():
        for more, right in groups.get(bits & agree, ()):
            row = bits | more
            if factor := is_set if row & closed else unset:
                term = left if right is EMPTY_SET else both(left, right)
                if factor is not EMPTY_SET:
                    term = both(term, factor)
                row &= keep
                rows[row] = either(rows[row], term) if row in rows else term
            pairs += 1
        if pairs > _PAIRS_BETWEEN_PAUSES:
            yield _charged(pairs, meter)
            pairs = 0
    yield 15 + len(small) + _charged(pairs, meter)
    meter.bytes -= _ROW_BYTES * (len(small) + len(large))
    meter.states += len(rows)
    return _Table((a.vertices | b.vertices) & keep, rows)


def _charged(pairs: int, meter: Meter) -> int:
    """A pair of rows makes about two terms, or one and a row."""
    meter.bytes += pairs * (TERM_BYTES + _ROW_BYTES)
    return 3 * pairs
