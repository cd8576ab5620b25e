"""The immutable graph that every other module works on.

Inside chordom a vertex is its index, and a set of vertices is a bit mask (see ``bitsets``).
Labels matter only on the way in and out, and are never compared by order.
"""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, Any, TypeAlias

from chordom.bitsets import Vertex, VertexSet, members, set_of
from chordom.errors import InputError

if TYPE_CHECKING:
    import networkx

Label: TypeAlias = Hashable
GraphLike: TypeAlias = "Graph | networkx.Graph[Any]"


@dataclass(frozen=True, repr=False)
class Graph:
    """A finite simple undirected graph. Build one with ``Graph.from_edges``.

    ``labels[v]`` is the label of vertex v, and ``neighbours[v]`` is N(v), in rising order.

    >>> path = Graph.from_edges(["ab", "bc"])
    >>> path.labels, path.neighbours
    (('a', 'b', 'c'), ((1,), (0, 2), (1,)))
    """

    labels: tuple[Label, ...]
    neighbours: tuple[tuple[Vertex, ...], ...]

    @classmethod
    def from_edges(cls, edges: Iterable[Iterable[Label]], vertices: Iterable[Label] = ()) -> Graph:
        """The graph on ``vertices`` and the ends of ``edges``, in order of first appearance.

        Loops and doubled edges are dropped: they change no closed neighbourhood.
        """
        try:
            index = {label: v for v, label in enumerate(dict.fromkeys(vertices))}
            near: list[list[Vertex]] = [[] for _ in index]
            for first, second in edges:
                u = index.setdefault(first, len(index))
                v = index.setdefault(second, len(index))
                while len(near) < len(index):
                    near.append([])
                if u != v:
                    near[u].append(v)
                    near[v].append(u)
        except (TypeError, ValueError) as error:
            raise InputError(f"edges must be pairs of hashable labels: {error}") from error
        return cls(tuple(index), tuple(tuple(sorted(set(row))) for row in near))

    def __len__(self) -> int:
        return len(self.labels)

    def __repr__(self) -> str:
        if len(self) > 30:
            return f"<Graph with {len(self)} vertices and {self.edge_count} edges>"
        return f"Graph.from_edges({list(self.edges())!r}, vertices={list(self.labels)!r})"

    @property
    def edge_count(self) -> int:
        """The number of edges."""
        return sum(map(len, self.neighbours)) // 2

    @property
    def everything(self) -> VertexSet:
        """V_G, the set of all vertices."""
        return (1 << len(self)) - 1

    @cached_property
    def closed(self) -> tuple[VertexSet, ...]:
        """N[v] for each v. The table takes quadratic space, so near-linear code avoids it."""
        return tuple(set_of((v, *near)) for v, near in enumerate(self.neighbours))

    @cached_property
    def _indices(self) -> Mapping[Label, Vertex]:
        return {label: v for v, label in enumerate(self.labels)}

    def index(self, label: Label) -> Vertex:
        """The vertex that has this label."""
        try:
            return self._indices[label]
        except (KeyError, TypeError):
            raise InputError(f"{label!r} is not a vertex of the graph") from None

    def indices(self, labels: Iterable[Label]) -> list[Vertex]:
        """The vertices that have these labels, in the order given."""
        if not isinstance(labels, Iterable):
            raise InputError(f"expected a collection of vertices, not {labels!r}")
        if isinstance(labels, str) and len(labels) > 1 and labels in self._indices:
            raise InputError(f"{labels!r} is one vertex: put it in a list")
        return [self.index(label) for label in labels]

    def mask(self, labels: Iterable[Label]) -> VertexSet:
        """The set of the vertices that have these labels."""
        return set_of(self.indices(labels))

    def labels_of(self, vertices: VertexSet) -> tuple[Label, ...]:
        """The labels of a set of vertices, in the graph's order."""
        if vertices >> len(self):
            raise InputError(f"the mask {vertices:#x} has a bit that is no vertex of the graph")
        return tuple(map(self.labels.__getitem__, members(vertices)))

    def index_edges(self) -> Iterator[tuple[Vertex, Vertex]]:
        """Each edge once, as a pair u < v of vertices, in rising order."""
        return ((u, v) for u, near in enumerate(self.neighbours) for v in near if u < v)

    def edges(self) -> Iterator[tuple[Label, Label]]:
        """Each edge once, as a pair of labels."""
        return ((self.labels[u], self.labels[v]) for u, v in self.index_edges())

    def to_networkx(self) -> networkx.Graph[Any]:
        """A new networkx graph with the same vertices, in the same order."""
        import networkx

        result: networkx.Graph[Any] = networkx.Graph()
        result.add_nodes_from(self.labels)
        result.add_edges_from(self.edges())
        return result


def as_graph(graph: GraphLike) -> Graph:
    """The graph itself, or a snapshot of a networkx graph or multigraph."""
    if isinstance(graph, Graph):
        if hasattr(graph, "hyperedges"):
            raise InputError("this needs a graph, not a hypergraph")
        return graph
    import networkx

    if not isinstance(graph, networkx.Graph):
        raise InputError(
            f"expected a networkx.Graph or a chordom.Graph, not {type(graph).__name__}"
            " (chordom.read_graph reads a file)"
        )
    if graph.is_directed():
        raise InputError("the graph is directed: pass graph.to_undirected() to drop directions")
    return Graph.from_edges(graph.edges(), graph.nodes)
