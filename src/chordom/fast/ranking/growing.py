"""Grow sets a vertex at a time, the cheapest first. That is quick if the best sets are small.

A set grows by each vertex of its first unmet clause in turn, and the later branches ban the earlier
vertices. It dies when one of its vertices has no private clause left. So each solution comes once.
"""

from heapq import heappop, heappush
from typing import TypeAlias

from chordom.bitsets import Vertex, VertexSet, set_of
from chordom.fast.counting.turns import Meter
from chordom.fast.ranking.task import Listing, Task, places_of

_MOST_VERTICES = 12
_HEAD_START = 100_000
_SHARE = 0.5
_STEPS_PER_SET = 200  # What a set that is given earns.
_NODES_BETWEEN_PAUSES = 64
_NODE_BYTES = 150

# A vertex's rank, cost and bit, and the clauses that it misses.
_Move: TypeAlias = tuple[int, int, VertexSet, int]
# A set's cost and vertices, and the vertices not banned. Then the clauses that were unmet before
# its last vertex came, those that this one misses, and the others' private clauses before that.
_Node: TypeAlias = tuple[int, VertexSet, VertexSet, int, int, list[int]]


def may_be_small(task: Task) -> bool:
    """Whether a few vertices could meet all the open clauses, to judge by their numbers alone."""
    clauses = task.open_clauses()
    reach = sorted(map(len, places_of(clauses).values()))
    return sum(reach[-_MOST_VERTICES:]) >= len(clauses)


def grown_sets(task: Task, meter: Meter) -> Listing:
    """The solutions of the task."""
    meter.head_start, meter.share = _HEAD_START, _SHARE
    costs, mask_bytes = task.costs, 40 + (len(task.clauses) + len(task.costs)) // 8
    moves: dict[Vertex, _Move] = {}
    places = places_of(task.clauses)
    # A vertex that meets more is tried sooner, and so is banned in more branches.
    for v in sorted(places, key=lambda v: -len(places[v])):
        moves[v] = len(moves), costs[v], 1 << v, ~set_of(places[v])
        meter.bytes += 2 * mask_bytes
        yield len(places[v]) * (1 + mask_bytes // 1000)
    if [] in task.clauses or not moves.keys() >= set(task.include):
        return
    # Both go by the bit length of a clause's mask, so that "no clause" comes first.
    options = [[], *(sorted(map(moves.__getitem__, clause)) for clause in task.clauses)]
    least = [0, *(min(map(costs.__getitem__, clause)) for clause in task.clauses)]
    paid, unmet, private = 0, (1 << len(task.clauses)) - 1, list[int]()
    for _, cost, _, missed in map(moves.__getitem__, task.include):
        private = [own & missed for own in private] + [unmet & ~missed]
        paid, unmet = paid + cost, unmet & missed
    # Nodes wait under a bound on the cost of their solutions.
    bounds = [paid]
    waiting: dict[int, list[_Node]] = {paid: [(paid, set_of(task.include), -1, unmet, -1, private)]}
    made = taken = 0
    while bounds and (bound := heappop(bounds)) <= task.most:
        nodes = waiting[bound]
        while nodes:
            paid, chosen, allowed, before, missed, private = nodes.pop()
            if (taken := taken + 1) == _NODES_BETWEEN_PAUSES:
                meter.bytes += (made - taken) * (_NODE_BYTES + (2 + len(private) // 2) * mask_bytes)
                meter.states += taken
                yield (made + taken * (2 + len(private) // 4)) * (1 + mask_bytes // 1000)
                made = taken = 0
            if 0 in (private := [own & missed for own in private]):
                continue
            if not (unmet := before & missed):
                meter.head_start += _STEPS_PER_SET
                yield paid, chosen
                continue
            if unmet != before:  # Else this is the root, which has no last vertex.
                private.append(before ^ unmet)
            for _, cost, bit, missed in options[(unmet & -unmet).bit_length()]:
                if allowed & bit:
                    allowed ^= bit
                    left, made = unmet & missed, made + 1
                    key = paid + cost + least[(left & -left).bit_length()]
                    if (later := waiting.get(key)) is None:
                        later = waiting[key] = []
                        heappush(bounds, key)
                    later.append((paid + cost, chosen | bit, allowed, unmet, missed, private))
        del waiting[bound]
