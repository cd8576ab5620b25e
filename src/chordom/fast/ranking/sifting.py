"""List the covers by cost, and drop those that are not minimal."""

from functools import cached_property

from chordom.bitsets import Vertex, VertexSet, set_of, union
from chordom.fast.counting.turns import Meter
from chordom.fast.ranking.covers import Covers
from chordom.fast.ranking.detours import cheapest_first
from chordom.fast.ranking.task import Listing, Task, places_of
from chordom.fast.ranking.terms import Term, both

_LIKELY_WIDTH, _LIKELY_SHARE = 16, 3  # Up to this width the tables tend to finish first.
_TREE_WIDTH, _TREE_SHARE = 2, 0.1  # Up to this one the diagram is cheap, so few drops are borne.
_HEAD_START_PER_CLAUSE = 1000  # Enough to finish narrow tables alone.
_DROP_BYTES = 500  # What a dropped set leaves in the queue, without its mask.


def sifted_covers(task: Task, covers: Covers, meter: Meter) -> Listing:
    """The solutions of the task. ``covers`` are those of its open clauses, and are planned."""
    meter.share = _LIKELY_SHARE if covers.width <= _LIKELY_WIDTH else 1
    meter.head_start = covers.is_narrow * _HEAD_START_PER_CLAUSE * len(task.clauses)
    if (whole := (yield from covers.term(meter))) is None:
        return
    costs, meter.head_start = task.costs, meter.steps
    meter.share = _TREE_SHARE if covers.width <= _TREE_WIDTH else 1
    # A drop is charged above its time, as it keeps memory. A set that is given earns as much.
    steps_per_drop = 50 + min(len(costs) // 10, 200)
    for v in task.include:
        whole = both(whole, Term(costs[v], vertex=v))

    def spend(size: int) -> None:
        meter.bytes += size

    sieve, suspects = _Sieve(task, meter), set_of(task.include)
    unsuspected = sorted(covers.doubtful, key=costs.__getitem__, reverse=True)
    for found in cheapest_first(whole, spend):
        cost, chosen = found
        if cost > task.most:
            return
        # Without a dearer vertex, the set would cost less than the cheapest. So it needs that one.
        while unsuspected and costs[unsuspected[-1]] <= cost - whole.cost:
            suspects |= 1 << unsuspected.pop()
        if sieve.passes(chosen, chosen & suspects):
            meter.head_start += steps_per_drop
            yield found
        else:
            meter.bytes += _DROP_BYTES + len(costs) // 8
            yield steps_per_drop


class _Sieve:
    """Tells minimal sets from others. It makes the masks of a vertex when it first needs them."""

    def __init__(self, task: Task, meter: Meter) -> None:
        self._task, self._meter = task, meter
        self._masks: dict[int, VertexSet] = {}
        self._known: dict[Vertex, tuple[list[VertexSet], VertexSet]] = {}
        self._last = 0

    def passes(self, chosen: VertexSet, suspects: VertexSet) -> bool:
        """Whether each suspect is the only chosen vertex of some clause. The others must be."""
        known, added = self._known, chosen & ~self._last
        if added.bit_count() < suspects.bit_count():
            near = 0  # Only these can have lost a clause since the last minimal set.
            while added:
                added ^= 1 << (v := added.bit_length() - 1)
                near |= (known.get(v) or self._learn(v))[1]
            suspects &= near
        while suspects:
            suspects ^= (bit := 1 << (v := suspects.bit_length() - 1))
            for clause in (known.get(v) or self._learn(v))[0]:
                if clause & chosen == bit:
                    break
            else:
                return False
        self._last = chosen
        return True

    @cached_property
    def _places(self) -> dict[Vertex, list[int]]:
        return places_of(self._task.clauses)

    def _learn(self, v: Vertex) -> tuple[list[VertexSet], VertexSet]:
        """The clauses of a vertex, and all that shares one with it."""
        places, masks = self._places.get(v, ()), self._masks
        new = {c: set_of(self._task.clauses[c]) for c in places if c not in masks}
        masks |= new
        self._meter.bytes += (len(new) + 1) * (100 + len(self._task.costs) // 8)
        clauses = [masks[c] for c in places]
        self._known[v] = found = clauses, union(clauses) | 1 << v
        return found
