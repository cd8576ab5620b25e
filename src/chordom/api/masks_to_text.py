"""Turn masks into lines of text, a block of sets at a time.

The engine gives the same rows again and again, each time with another common part. Few vertices
vary among the rows, so the vertices are cut into *ranges* with a few of those in each. A range
then has few possible texts. They are cached, and one ``join`` makes the lines of a whole block.
"""

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cached_property
from itertools import accumulate, chain, pairwise, repeat
from operator import add, itemgetter
from typing import NamedTuple

from chordom.bitsets import Vertex, VertexSet, members, union
from chordom.fast.listing.blocks import Block

_FEWEST_ROWS = 8  # A smaller block is written line by line.
_VARYING_PER_RANGE = 5
_ROWS_PER_PATTERN = 6  # Neighbouring ranges are merged while each text serves so many rows.
_LONG_MASK = 512  # From this many vertices, ranges are faster even for rows that come only once.
_CHUNK_LENGTH = 1 << 17  # The characters joined at a time, if lines are shorter.
_CACHED_BYTES = 16 << 20


class LineFormat:
    """A line is ``opening``, the words of a set's vertices in order, ``closing`` and a line end.

    >>> LineFormat(["a", "b", "c"], ", ", "[", "]").line(0b101)
    '[a, c]\\n'
    """

    def __init__(
        self, words: Sequence[str], separator: str = " ", opening: str = "", closing: str = ""
    ) -> None:
        self.separator, self.opening, self.ending = separator, opening, closing + "\n"
        self.vertices = len(words)
        words = [word + separator for word in words]
        self._bytes = [_ByteText(words[at : at + 8]) for at in range(0, len(words), 8)]

    def line(self, mask: VertexSet) -> str:
        """The line of one set."""
        words = self.words(mask, 0, self.vertices).removesuffix(self.separator)
        return self.opening + words + self.ending

    def lines(self, masks: Sequence[VertexSet]) -> str:
        """The lines of any sets. Many short masks are looked up together, byte by byte."""
        if len(masks) < _FEWEST_ROWS or self.vertices >= _LONG_MASK:
            return "".join(map(self.line, masks))
        width = len(self._bytes) + 1  # The last place in each line is for its end.
        data = b"".join([mask.to_bytes(width, "little") for mask in masks])
        pieces = [self.ending + self.opening] * len(data)
        for at, texts in enumerate(self._bytes_in_full):
            pieces[at::width] = itemgetter(*data[at::width])(texts)
        pieces[0], pieces[-1] = self.opening + pieces[0], self.ending
        return "".join(pieces).replace(self.separator + self.ending, self.ending)

    def words(self, mask: VertexSet, start: int, stop: int) -> str:
        """The words of a set that lies in this range, each followed by the separator."""
        first, last = start // 8, (stop + 7) // 8
        data = (mask >> 8 * first).to_bytes(last - first, "little")
        return "".join(map(dict.__getitem__, self._bytes[first:last], data))

    @cached_property
    def _bytes_in_full(self) -> list[list[str]]:
        return [texts.in_full() for texts in self._bytes]


def text_of_blocks(form: LineFormat, blocks: Iterable[Block]) -> Iterator[str]:
    """The lines of the blocks' sets, in order. Each string holds one or more whole lines."""
    # An entry keeps its rows alive, so that no other object can have their id.
    known: dict[int, tuple[Sequence[VertexSet], _RangedRows | None]] = {}
    cached_bytes, row_bytes = 0, 100 + form.vertices // 7
    for common, rows in blocks:
        if len(rows) < _FEWEST_ROWS:
            yield form.lines([common ^ row for row in rows])
            continue
        if cached_bytes > _CACHED_BYTES:
            known.clear()
            cached_bytes = 0
        entry = known.get(id(rows))
        ranged = entry[1] if entry else None
        if not ranged:
            if entry or form.vertices >= _LONG_MASK:
                ranged = _RangedRows(form, rows, len(form.line(common ^ rows[0])))
            known[id(rows)] = rows, ranged
            cached_bytes += len(rows) * row_bytes
        if ranged and common & ~ranged.varying:
            cached_bytes -= ranged.cached_bytes
            yield from ranged.text(common)
            cached_bytes += ranged.cached_bytes
        else:
            yield form.lines([common ^ row for row in rows])


class _RangedRows:
    """Rows that are cut into ranges, and the order in which to join the ranges' texts."""

    def __init__(self, form: LineFormat, rows: Sequence[VertexSet], line_length: int) -> None:
        self.varying = union(rows)
        self.cached_bytes = 0
        self._form = form
        cuts = list(members(self.varying))[_VARYING_PER_RANGE::_VARYING_PER_RANGE]
        self._ranges: list[_Range] = []
        # Merging copies the texts once more, so it pays only where they are short.
        most = len(rows) // _ROWS_PER_PATTERN if form.vertices < _LONG_MASK else 0
        for start, stop in pairwise([0, *cuts, form.vertices]):
            part = _range_of(rows, start, stop)
            if most and self._ranges and (merged := _merged(self._ranges[-1], part, most)):
                self._ranges[-1] = merged
            else:
                self._ranges.append(part)
        offsets = accumulate([len(part.patterns) for part in self._ranges], initial=0)
        columns = [map(add, part.column, repeat(next(offsets))) for part in self._ranges]
        order = list(chain.from_iterable(zip(*columns, strict=True)))
        step = len(columns) * (_CHUNK_LENGTH // line_length + 1)
        self._chunks: list[Callable[[list[str]], Iterable[str]]] = [
            itemgetter(*order[at : at + step]) for at in range(0, len(order), step)
        ]

    def text(self, common: VertexSet) -> Iterator[str]:
        """The lines of the sets ``common ^ row``, which must all share a vertex."""
        shared = (common & ~self.varying).bit_length() - 1
        pieces: list[str] = []
        for part in self._ranges:
            pieces += self._texts(part, common, shared)
        for pick in self._chunks:
            yield "".join(pick(pieces))

    def _texts(self, part: "_Range", common: VertexSet, shared: Vertex) -> list[str]:
        """The text of each pattern. ``shared`` is the last vertex that all the lines have.

        Separators go after the words that come before it, and before those that come after it.
        So none is left over at either end of a line.
        """
        start, stop, inside, patterns, _, halves, cache = part
        key = common & inside, shared < start, shared < stop
        if (texts := cache.get(key)) is None:
            if halves:
                sides = [map(self._texts(h, common, shared).__getitem__, at) for h, at in halves]
                texts = list(map(add, *sides))
            else:
                form = self._form
                before = form.opening if start == 0 else form.separator * (shared < start)
                after = form.ending if stop == form.vertices else ""
                cut = -len(form.separator) if shared < stop else None
                words = [form.words(key[0] ^ pattern, start, stop) for pattern in patterns]
                texts = [(before + text)[:cut] + after for text in words]
            cache[key] = texts
            self.cached_bytes += key[0].__sizeof__() + sum(map(str.__sizeof__, texts))
        return texts


class _Range(NamedTuple):
    """The vertices from ``start`` to ``stop``, and the different parts that rows have there.

    ``column`` gives the place of each row's pattern. A merged range has two ``halves``, each with
    the place in it of each pattern.
    """

    start: int
    stop: int
    inside: VertexSet
    patterns: list[VertexSet]
    column: list[int]
    halves: "Sequence[tuple[_Range, Sequence[int]]]"
    cache: dict[tuple[VertexSet, bool, bool], list[str]]


def _range_of(rows: Sequence[VertexSet], start: int, stop: int) -> _Range:
    inside, places = (1 << stop) - (1 << start), dict[VertexSet, int]()
    column = [places.setdefault(row & inside, len(places)) for row in rows]
    return _Range(start, stop, inside, list(places), column, (), {})


def _merged(left: _Range, right: _Range, most: int) -> _Range | None:
    """Two neighbours as one range, unless that has more than ``most`` patterns."""
    pairs = list(zip(left.column, right.column, strict=True))
    if len(different := dict.fromkeys(pairs)) > most:
        return None
    places = {pair: place for place, pair in enumerate(different)}
    patterns = [left.patterns[i] | right.patterns[j] for i, j in places]
    halves = list(zip((left, right), zip(*places, strict=True), strict=True))
    column = list(map(places.__getitem__, pairs))
    return _Range(left.start, right.stop, left.inside | right.inside, patterns, column, halves, {})


class _ByteText(dict[int, str]):
    """The text of each value of one byte of a mask, made when it is first asked for."""

    def __init__(self, words: Sequence[str]) -> None:
        self._words = words

    def __missing__(self, byte: int) -> str:
        self[byte] = text = "".join([self._words[v] for v in members(byte)])
        return text

    def in_full(self) -> list[str]:
        """All the texts, in a list, where they are found faster."""
        texts = [""]
        for word in self._words:
            texts += [text + word for text in texts]
        return texts
