"""Take the sum from the top: branch on the busiest vertex, split, and remember each part.

A part has *hard* and *soft* clauses, as masks. It stands for the minimal sets that meet the hard
ones and also meet the soft ones. A BARE vertex makes its hard clauses soft: they must be met again,
and are nobody's private clause.
"""

from collections.abc import Iterable, Sequence
from math import prod
from typing import TypeAlias

from chordom.bitsets import set_of, union
from chordom.fast.counting.inclusion_exclusion.network import Clause
from chordom.fast.counting.turns import Meter, Steps

_Part: TypeAlias = tuple[tuple[int, ...], tuple[int, ...]]
_Parts: TypeAlias = list[_Part] | None

_PART_BYTES = 400
_CLAUSE_BYTES = 30
# Where branching wins, it nearly always wins early, unless there are few vertices.
_FEW_VERTICES = 100
_EARLY_STEPS = 300_000
_LATE_SHARE = 0.25


def branching_sum(clauses: Sequence[Clause], unit: int, meter: Meter) -> Steps[int]:
    """The sum over the minimal sets that meet the clauses, of ``unit`` to the power of the size."""
    place = {v: p for p, v in enumerate(dict.fromkeys(v for clause in clauses for v in clause))}
    mask_bytes = _CLAUSE_BYTES + len(place) // 8
    meter.bytes = len(clauses) * mask_bytes
    yield _steps(len(clauses), len(place))
    sums: dict[_Part, int] = {}

    def value(parts: _Parts) -> int:
        return 0 if parts is None else prod(map(sums.__getitem__, parts))

    root = _parts(sorted(set_of([place[v] for v in clause]) for clause in clauses), [], unit)
    stack: list[tuple[_Part, Sequence[_Parts]]] = [(part, ()) for part in root or ()]
    while stack:
        part, branches = stack.pop()
        if branches:
            out, chosen, bare = map(value, branches)
            sums[part] = out + unit * (chosen - bare)
            meter.bytes += (digits := sums[part].bit_length() // 7)
            yield 10 + digits // 20
        elif part not in sums:
            size = len(part[0]) + len(part[1])
            meter.states += 1
            is_likely = meter.steps < _EARLY_STEPS or len(place) <= _FEW_VERTICES
            meter.share = 2 if is_likely else _LATE_SHARE
            meter.bytes += _PART_BYTES + size * (8 + mask_bytes // 3)
            yield _steps(size, len(place))
            branches = _branches(*part, unit)
            stack.append((part, branches))
            stack += [(smaller, ()) for parts in branches for smaller in parts or ()]
    return value(root)


def _steps(clauses: int, vertices: int) -> int:
    return (80 + 14 * clauses + clauses * clauses // 20) * (1 + vertices // 2000)


def _branches(hard: Sequence[int], soft: Sequence[int], unit: int) -> list[_Parts]:
    """What remains when the busiest vertex is OUT, IN and BARE."""
    v = _busiest([*hard, *soft])
    met = [clause for clause in hard if clause & v]
    rest = [clause for clause in hard if not clause & v]
    still = [clause for clause in soft if not clause & v]
    shrunk = [clause ^ v for clause in met]
    return [
        _parts(sorted(shrunk + _without_supersets(rest, shrunk)), soft, unit),
        _parts(rest, still, unit),
        _parts(rest, still + met, unit),
    ]


def _busiest(clauses: Sequence[int]) -> int:
    """The bit of a vertex in most clauses. All vertices are counted at once, in binary."""
    digits = [0] * len(clauses).bit_length()
    for carry in clauses:
        at = 0
        while carry:
            digits[at], carry = digits[at] ^ carry, digits[at] & carry
            at += 1
    best = -1
    for digit in reversed(digits):
        best = best & digit or best
    return best & -best


def _parts(hard: Sequence[int], soft: Iterable[int], unit: int) -> _Parts:
    """Simplify and split. None if some clause cannot be met."""
    free = repeated = 0
    for clause in hard:
        repeated |= free & clause
        free |= clause
    cut = {clause & free for clause in soft}
    if 0 in cut or 0 in hard:
        return None
    kept: list[int] = []
    for clause in _without_supersets(sorted(cut), hard):  # A subset is the smaller number.
        kept += _without_supersets([clause], kept)
    if unit == 1:
        hard = _without_idle(hard, repeated | union(kept))
    groups = _groups([*kept, *hard])
    if len(groups) == 1:
        return [(tuple(hard), tuple(kept))]
    return [
        (tuple([c for c in hard if c & group]), tuple([c for c in kept if c & group]))
        for group in groups
    ]


def _without_supersets(clauses: Iterable[int], smaller: Sequence[int]) -> list[int]:
    kept = []
    for clause in clauses:
        for other in smaller:
            if other & clause == other:
                break
        else:
            kept.append(clause)
    return kept


def _without_idle(hard: Sequence[int], shared: int) -> Sequence[int]:
    """``network_of`` says what is idle. Here the clause that makes a vertex sure must stay."""
    sure = 0
    for clause in hard:
        if (inner := clause & shared) != clause and not inner & inner - 1:
            sure |= inner
    if not sure & sure - 1:
        return hard
    unsure = ~sure
    return [
        clause
        for clause in hard
        if (leaf := clause & unsure) & shared or leaf.bit_count() != 1 or clause.bit_count() < 3
    ]


def _groups(clauses: Iterable[int]) -> list[int]:
    """The vertices of each connected set of clauses."""
    groups: list[int] = []
    seen = 0
    for clause in clauses:
        overlap, at = clause & seen, len(groups)
        seen |= clause
        while overlap:
            at -= 1
            if groups[at] & overlap:
                overlap &= ~groups[at]
                clause |= groups.pop(at)
        groups.append(clause)
    return groups
