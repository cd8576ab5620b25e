"""List the sets of a term, cheapest first, as Eppstein's method lists the shortest paths.

A *detour* is a choice at which a set takes the dearer side. Read the cheapest set's terms from left
to right. Every other set is an earlier one with one more detour, to the right of all that it has.
So it is enough to keep a queue of the next detours of the sets given so far.

The *spine* of a term follows ``rest``. A heap holds the spine's choices, by what their detours add,
and its products, by the cheapest detour in ``first``. Terms that share a spine share most of a
heap. As ``first`` is the shorter side, a detour lies within a logarithmic number of spines.
"""

from collections.abc import Callable, Iterator
from heapq import heappop, heappush
from typing import NamedTuple, TypeAlias

from chordom.bitsets import VertexSet, set_of
from chordom.fast.ranking.terms import Term

_SPINE_BYTES = 500  # A term's entries here, with its share of a heap, and without its mask.


class _Heap(NamedTuple):
    """A leftist heap that is never changed. ``rank`` is the length of its right edge."""

    extra: int
    term: Term
    left: "_Heap | None"
    right: "_Heap | None"
    rank: int


# The heaps of the terms that lie further to the right.
_Later: TypeAlias = "tuple[_Heap, _Later] | None"


def cheapest_first(whole: Term, spend: Callable[[int], None]) -> Iterator[tuple[int, VertexSet]]:
    """Each set once, after its cost. ``spend`` is told the bytes of the heaps, not of the queue."""
    cost, chosen = whole.cost, set_of(whole.cheapest())
    yield cost, chosen
    spines = _Spines(spend)
    # Of equal costs the newest comes first, so that one set differs little from the last.
    queue: list[tuple[int, int, _Heap, VertexSet, _Later]] = []
    age = 0
    later: _Later = None
    heap = spines[whole][1]
    while True:
        if heap:
            later = heap, later
        while later:
            heap, later = later
            heappush(queue, (cost + heap.extra, age := age - 1, heap, chosen, later))
        if not queue:
            return
        cost, _, heap, chosen, later = heappop(queue)
        while True:
            assert heap
            extra, term, left, right, _ = heap
            if right:
                heappush(queue, (cost - extra + right.extra, age := age - 1, right, chosen, later))
            if left:
                heappush(queue, (cost - extra + left.extra, age := age - 1, left, chosen, later))
            if term.other:
                break
            assert term.first and term.rest
            if beside := spines[term.rest][1]:
                later = beside, later
            heap = spines[term.first][1]
        instead, heap = spines[term.other]
        chosen ^= spines[term][0] ^ instead
        yield cost, chosen


class _Spines(dict[Term, tuple[VertexSet, _Heap | None]]):
    """Each term's cheapest set and heap, made when they are first asked for."""

    def __init__(self, spend: Callable[[int], None]) -> None:
        self._spend = spend

    def __missing__(self, wanted: Term) -> tuple[VertexSet, _Heap | None]:
        spine = [wanted]
        while (rest := spine[-1].rest) and rest not in self:
            spine.append(rest)
        chosen, heap = self[rest] if rest else (0, None)
        for term in reversed(spine):
            if term.other:
                heap = _inserted(heap, term.other.cost - term.cost, term)
            elif term.first:
                added, inner = self[term.first]
                chosen |= added
                heap = _inserted(heap, inner.extra, term) if inner else heap
            elif term.vertex is not None:
                chosen = 1 << term.vertex
            self[term] = chosen, heap
        self._spend(len(spine) * (_SPINE_BYTES + chosen.bit_length() // 16))
        return chosen, heap


def _inserted(heap: _Heap | None, extra: int, term: Term) -> _Heap:
    if heap is None or extra <= heap.extra:
        return _Heap(extra, term, heap, None, 1)
    left, right = heap.left, _inserted(heap.right, extra, term)
    if left is None:
        return _Heap(heap.extra, heap.term, right, None, 1)
    if left.rank < right.rank:
        left, right = right, left
    return _Heap(heap.extra, heap.term, left, right, right.rank + 1)
