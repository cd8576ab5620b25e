"""Graphs as programs print them: ``[(0, 1)]``, ``{1 <-> 2}``, ``1-2, 2-3`` or ``{0: [1]}``."""

import json
import re
from collections.abc import Iterable, Iterator
from itertools import islice
from typing import Any

from chordom.formats.common.graph_builder import Builder, check_size, is_integer
from chordom.formats.common.limits import MAX_NESTING
from chordom.formats.common.messages import shown
from chordom.formats.common.read_options import ReadOptions
from chordom.formats.nodelink import id_text, whole_content
from chordom.formats.tables import matrix
from chordom.formats.tables.guess.headings import source_and_target
from chordom.formats.text.cells import ARROW
from chordom.formats.text.lines import Text
from chordom.graph import Graph

_TOKEN = re.compile(
    # Comments, what igraph prints around its edges, and the name of a variable or a function.
    r"(?P<skip>^[ \t]*+(?:[#%]|//|\+ (\d++)/\2 edges?\b).*+|(?<=\s)#\s.*+"
    r"|^ *+\[\d++\](?= ++\S+? *+-[->])"
    r"|\A\s*+\w++ *+=|[A-Za-z][\w.]*+(?=[(\[])|[^\S\n]++|[\n,;])"
    r"""|(?P<quoted>"[^"\n]*+"|'[^'\n]*+')|(?P<open>[(\[{])|(?P<close>[)\]}])"""
    rf"|(?P<link>{ARROW}|:|(?<=\d)-(?=\d)|(?<= )-(?= ))"
    r"""|(?P<word>-?(?:[^\s,;:()\[\]{}"'<>\\–—→↔-]|(?<!\d)-(?![->]))++)|(?P<stray>.)""",
    re.M,
)
# Two brackets, a bracket and a key or an arrow, or what igraph prints first. But not [[a]] [[b]].
opens = re.compile(
    r"(?:\s*+[#%].*+)*+\s*+(?:\w++ *+= *+)?(?:\+ \d++/\d++ edge|\[1\] \S+? *+-[->]"
    r"|[\w.]*+[(\[{]\s*+(?:[\w.]*+[(\[{](?![^\[\]\n]*+\]\][ \t,;]*+\[\[)"
    rf"""|(?:\w++|"[^"]*+"|'[^']*+')\s*+(?::|{ARROW})))"""
).match
_PAIR = rf"\d++-\d++|[\w.]++ *+(?:{ARROW}|- ) *+[\w.]++|[(\[{{] *+[\w'\"]++, *+[\w'\"]++ *+[)\]}}]"
is_line_of_pairs = re.compile(rf"\s*+(?:(?:{_PAIR})[\s,;]*+)++(?:# .*)?").fullmatch


def read_pairs(text: Text, options: ReadOptions) -> Iterator[Graph]:
    """The graph of a list of pairs. Each may have a label as a third member."""
    builder, labelled = Builder(text), False
    items, builder.directed = parse(text)
    for item in islice(items, _has_header(text, items, options), None):
        if not isinstance(item, list) or len(item) not in (2, 3) or None in item[:2]:
            raise text.error(None, f"expected an edge, but found {shown(str(item))}")
        builder.edge(None, *map(str, map(id_text, item[:2])))
        labelled = labelled or (len(item) == 3 and item[2] not in (None, "None", [], {}))
    if labelled:
        text.warn(None, "dropped the third member of each edge")
    yield builder.graph()


def _has_header(text: Text, items: Iterable[Any], options: ReadOptions) -> bool:
    """Unless the user says, a first pair is a header if it names two ends that never come again."""
    if options.header is not None:
        return options.header
    first, *_ = as_rows(islice(items, 1)) or [[]]
    if len(first) < 2 or source_and_target(first) != (0, 1):
        return False
    later = {end for row in as_rows(islice(items, 1, None)) for end in row[:2]}
    if is_header := bool(later) and later.isdisjoint(first[:2]):
        text.warn(None, f"took {shown(', '.join(first))} for a header (see --no-header)")
    return is_header


def read_lists(text: Text, options: ReadOptions) -> Iterator[Graph]:
    """The graph of a dictionary of neighbours, or of a list with those of vertex i in place i."""
    builder, (items, _) = Builder(text), parse(text)
    if isinstance(items, list):
        members = [x for row in items if isinstance(row, list) for x in row]
        first = int(0 not in members and len(items) in members)
        if not all(type(x) is int and 0 <= x - first < len(items) for x in members):
            raise text.error(None, "a neighbour is no place in the list")
        items = {str(v): row for v, row in enumerate(items, first)}
    for vertex in items:
        builder.vertex(None, str(vertex))
    for vertex, near in items.items():
        if not isinstance(near, list | dict):
            raise text.error(None, f"expected a list of neighbours, but found {shown(str(near))}")
        for other in near:
            builder.edge(None, str(vertex), str(id_text(other)))
    yield builder.graph(mirrored=True)


def read_matrix(text: Text, options: ReadOptions) -> Iterator[Graph]:
    """The graph of an adjacency matrix that is a list of rows."""
    yield matrix.adjacency_graph(text, matrix.square(as_rows(parse(text)[0]), header=False))


def as_rows(items: Iterable[Any]) -> list[list[str]]:
    """The items, or the values of a dictionary, as the rows of a table."""
    rows = items.values() if isinstance(items, dict) else items
    return [list(map(str, row if isinstance(row, list | dict) else [row])) for row in rows]


def parse(text: Text) -> tuple[list[Any] | dict[str, Any], bool]:
    """The outermost list or dictionary, and whether any arrow has a direction."""
    content = whole_content(text)
    try:
        if isinstance(value := json.loads(content), list | dict) and content.count("[") > 1:
            return value, False
    except (ValueError, RecursionError):
        pass
    # For each open bracket, its items, and the marks that follow some of them.
    stack: list[tuple[list[Any], dict[int, str]]] = [([], {})]
    directed = False
    for token in _TOKEN.finditer(content):
        kind, word = token.lastgroup, token[0]
        if kind == "stray" or (kind == "close" and len(stack) == 1):
            line = content.count("\n", 0, token.start()) + 1
            raise text.error(line, f"{shown(word)} has no place in a printed list")
        if kind == "open":
            stack.append(([], {}))
            if len(stack) > MAX_NESTING:
                raise text.error(None, f"brackets are nested past the limit of {MAX_NESTING}")
        elif kind == "close":
            closed = _joined(text, *stack.pop())
            stack[-1][0].append(closed)
        elif kind == "link":
            stack[-1][1][len(stack[-1][0]) - 1] = word
            directed |= word in ("->", "-->", "→", "\\[DirectedEdge]")
        elif kind != "skip":
            stack[-1][0].append(int(word) if is_integer(word) else word.strip("\"'"))
            check_size(text, None, 0, len(stack[-1][0]) // 2)
    if len(stack) > 1:
        raise text.error(None, "a bracket is not closed: is the file cut short?")
    items = _joined(text, *stack[0])
    # The brackets around the whole, unless they are those of a lone pair.
    while isinstance(items, list) and len(items) == 1 and _holds_others(items[0]):
        items = items[0]
    return items, directed


def _holds_others(item: Any) -> bool:
    return isinstance(item, dict) or (
        isinstance(item, list) and all(isinstance(x, list | dict) for x in item)
    )


def _joined(text: Text, items: list[Any], marks: dict[int, str]) -> list[Any] | dict[str, Any]:
    """The items. Marks among them must join all in pairs, and colons make a dictionary."""
    if not marks:
        return items
    if list(marks) != list(range(0, len(items), 2)) or len(items) % 2:
        raise text.error(None, "the arrows or colons do not join the items in pairs")
    pairs = list(map(list, zip(items[::2], items[1::2], strict=True)))
    if ":" not in marks.values():
        return pairs
    if len(keyed := {str(id_text(key)): value for key, value in pairs}) < len(pairs):
        raise text.error(None, "a dictionary has the same key twice")
    return keyed
