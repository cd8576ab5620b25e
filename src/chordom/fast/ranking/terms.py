"""Rewrite a diagram as an expression in which each choice knows its cheaper side."""

from collections.abc import Iterator, Sequence
from typing import TypeAlias

from chordom.bitsets import Vertex
from chordom.fast.counting.diagram import Diagram, Factors

TERM_BYTES = 120


class Term:
    """A family of sets, never empty. Its cheapest set costs ``cost``, and takes ``length`` terms.

    - With ``other``, it is a choice: the sets of ``rest``, and those of ``other``, none cheaper.
    - With ``first``, it is a product: each set of ``first`` with each of ``rest``, the longer term.
    - With neither, it is one set: ``vertex`` alone, or the empty set.
    """

    __slots__ = ("cost", "first", "length", "other", "rest", "vertex")

    def __init__(
        self,
        cost: int,
        length: int = 1,
        rest: "Term | None" = None,
        first: "Term | None" = None,
        other: "Term | None" = None,
        vertex: Vertex | None = None,
    ) -> None:
        self.cost, self.length, self.vertex = cost, length, vertex
        self.rest, self.first, self.other = rest, first, other

    def cheapest(self) -> Iterator[Vertex]:
        """The vertices of the cheapest set."""
        stack: list[Term | None] = [self]
        while stack:
            if term := stack.pop():
                stack += term.rest, term.first
                if term.vertex is not None:
                    yield term.vertex


# The sets of each size. Where sizes do not matter, all of them count as of size 0.
_BySize: TypeAlias = dict[int, Term]

EMPTY_SET = Term(0)


def expression(diagram: Diagram, costs: Sequence[int], max_size: int | None) -> Term | None:
    """All the solutions within the size limit, or None if there is none."""
    if max_size is None:
        return _Rewriting(diagram, costs, None).whole().get(0)
    smallest = expression(diagram, [1] * len(costs), None)
    if smallest is None or smallest.cost > max_size:
        return None
    whole, *others = _Rewriting(diagram, costs, max_size - smallest.cost).whole().values()
    for term in others:
        whole = either(whole, term)
    return whole


class _Rewriting:
    """``slack`` is the size limit less the least size. No part can exceed its own least by more."""

    def __init__(self, diagram: Diagram, costs: Sequence[int], slack: int | None) -> None:
        self._diagram = diagram
        self._slack = slack or 0
        size = 0 if slack is None else 1
        self._vertices = [{size: Term(cost, vertex=v)} for v, cost in enumerate(costs)]
        self._nodes: dict[int, _BySize] = {}

    def whole(self) -> _BySize:
        diagram = self._diagram
        for done, (number, node) in enumerate(reversed(diagram.nodes.items()), 1):
            terms = dict(self._product(node.skip, {0: EMPTY_SET}))
            for size, term in self._product(node.take, self._vertices[node.vertex]).items():
                terms[size] = either(terms[size], term) if size in terms else term
            most = min(terms, default=0) + self._slack
            self._nodes[number] = {size: term for size, term in terms.items() if size <= most}
            diagram.spend(TERM_BYTES * (2 + len(terms)))
            if self._slack or not done % 1024:
                diagram.budget.check(f"ranking: {done:,} of {len(diagram.nodes):,} states")
        included = {0: EMPTY_SET}
        for v in diagram.problem.include:
            included = self._times(included, self._vertices[v])
        return self._product(diagram.root, included)

    def _product(self, factors: Factors, terms: _BySize) -> _BySize:
        if factors is None:
            return {}
        for factor in factors:
            terms = self._times(terms, self._nodes[factor])
        return terms

    def _times(self, left: _BySize, right: _BySize) -> _BySize:
        terms: _BySize = {}
        most, made = min(left, default=0) + min(right, default=0) + self._slack, 0
        for i, a in left.items():
            for j, b in right.items():
                if (size := i + j) <= most:
                    terms[size] = either(terms[size], both(a, b)) if size in terms else both(a, b)
                    made += 2
        self._diagram.spend(TERM_BYTES * (made - len(terms)))
        return terms


def either(a: Term, b: Term) -> Term:
    if b.cost < a.cost:
        a, b = b, a
    return Term(a.cost, a.length + 1, a, None, b)


def both(a: Term, b: Term) -> Term:
    if a is EMPTY_SET or b is EMPTY_SET:
        return b if a is EMPTY_SET else a
    if b.length < a.length:
        a, b = b, a
    return Term(a.cost + b.cost, a.length + b.length + 1, b, a)
