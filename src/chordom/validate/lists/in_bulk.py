"""The steps that a long list repeats for each word or set, done by numpy for thousands at once.

Nothing is judged here. Each function has a twin in plain Python, which short lists use, since
importing numpy would take longer than reading them. For *keys*, see ``set_store``.
"""

from collections.abc import Iterator, Sequence
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

_SPACE, _LINE_END = b" \n"
_IN_NO_LABEL = 0xFF
_PADDING = "x" * 8  # After the last line end, so that eight bytes can be read from any word.
_HASH_FACTOR = np.uint64(0x9E3779B97F4A7C15)


class WordTable:
    """Finds the vertices that words name. A word's *code* is a number that ends in its bytes.

    It has eight bytes, the lowest first. A longer word gets the code 0, which is no vertex's.
    """

    def __init__(self, words: Sequence[bytes], key_width: int) -> None:
        self._digits = 8 * key_width
        bits = max(12, len(words).bit_length() + 4)
        self._shift = np.uint64(64 - bits)
        # A vertex is known by its digit in a row. The digit after the last vertex stands for none.
        self._no_vertex = self._digits - 1 - len(words)
        codes = np.array(
            [int.from_bytes(word.rjust(8, b"\0"), "little") for word in words], np.uint64
        )
        self._code_at = np.concatenate([np.zeros(self._no_vertex + 1, np.uint64), codes[::-1]])
        slots = [self._no_vertex] * ((1 << bits) + len(words))  # A hash table with linear probing.
        for v, slot in enumerate(self._first_slots(codes).tolist()):
            while slots[slot] != self._no_vertex:
                slot += 1
            slots[slot] = self._digits - 1 - v
        self._slots = np.array(slots, np.min_scalar_type(self._digits))

    def read(self, text: str) -> tuple[bytes, list[int]]:
        """A key for each line, and the places of the *unusual* lines, whose keys mean nothing.

        A usual line names one or more different vertices, with spaces, tabs or commas between
        them, and perhaps one pair of square or curly brackets around them.
        """
        codes, counts = _words_of(text)
        table = np.zeros((len(counts), self._digits), np.bool_)
        cells = np.repeat(np.arange(0, table.size, self._digits), counts)
        cells += self._digits_of(codes)
        table.reshape(-1)[cells] = True
        is_unusual = table[:, self._no_vertex] | (counts == 0)
        if np.count_nonzero(table) < len(codes):
            is_unusual |= np.count_nonzero(table, axis=1) < counts
        return np.packbits(table).tobytes(), np.flatnonzero(is_unusual).tolist()

    def _first_slots(self, codes: NDArray[np.uint64]) -> NDArray[np.int64]:
        hashes = codes * _HASH_FACTOR
        hashes >>= self._shift
        return hashes.view(np.int64)

    def _digits_of(self, codes: NDArray[np.uint64]) -> NDArray[np.intp]:
        """For each code, the vertex that has exactly that code, or else none."""
        slots = self._first_slots(codes)
        digits = self._slots.take(slots).astype(np.intp)
        unsettled = np.flatnonzero(self._code_at.take(digits) != codes)
        while len(unsettled := unsettled[digits[unsettled] != self._no_vertex]):
            slots[unsettled] += 1
            digits[unsettled] = found = self._slots[slots[unsettled]]
            unsettled = unsettled[self._code_at[found] != codes[unsettled]]
        return digits


def _words_of(text: str) -> tuple[NDArray[np.uint64], NDArray[np.intp]]:
    """The code of each word, and the number of words in each line."""
    text = f"\n{text}\n{_PADDING}".replace(",", " ").replace("\t", " ")
    data = np.frombuffer(bytearray(text, "utf-8", "surrogatepass"), np.uint8)
    controls = (data < _SPACE).nonzero()[0]
    is_line_end = data[controls] == _LINE_END
    line_ends = controls[is_line_end]
    data[controls[~is_line_end]] = _IN_NO_LABEL
    firsts, lasts = line_ends[:-1] + 1, line_ends[1:] - 1
    for opening, closing in (b"[]", b"{}") if "[" in text or "{" in text else ():
        is_bracketed = (data[firsts] == opening) & (data[lasts] == closing)
        data[firsts[is_bracketed]] = data[lasts[is_bracketed]] = _SPACE
    is_blank = data <= _SPACE
    if (is_blank[1:] & is_blank[:-1]).any():
        borders = (is_blank[1:] != is_blank[:-1]).nonzero()[0]
        before, spare = borders[:-1:2].copy(), borders[:-1:2] - borders[1::2]
    else:  # One border serves for two words.
        borders = is_blank.nonzero()[0]
        before, spare = borders[:-1], borders[:-1] - borders[1:]
        spare += 1
    spare += 8  # The bytes that are not the word's. If that is negative, the shift leaves nothing.
    spare <<= 3
    eight_bytes_after: NDArray[np.uint64] = np.ndarray(len(data) - 8, "<u8", data, 1, (1,))
    codes = eight_bytes_after.take(before)
    codes <<= spare.view(np.uint64)
    first_words = before.searchsorted(line_ends)
    return codes, first_words[1:] - first_words[:-1]


def line_numbers(lines: range) -> bytes:
    """The numbers, as an ``array("Q")`` holds them."""
    return np.arange(lines.start, lines.stop, dtype=np.uint64).tobytes()


def columns_of(keys: bytes, width: int, vertices: int) -> list[int]:
    """For each vertex, the keys that hold it, with the first key as the lowest bit."""
    by_byte = _as_table(keys, width).T[::-1].copy()
    by_bit = [np.packbits(by_byte & 1 << bit, axis=1, bitorder="little") for bit in range(8)]
    data, size = np.stack(by_bit, axis=1).tobytes(), by_bit[0].shape[1]
    return [
        int.from_bytes(data[at : at + size], "little") for at in range(0, vertices * size, size)
    ]


def by_remainder(
    lines: Sequence[int], keys: bytes, width: int, modulus: int
) -> Iterator[tuple[int, bytes, bytes]]:
    """Each remainder below a modulus of at most 256, with its keys' lines and those keys."""
    table = _as_table(keys, width)
    weights = np.array([pow(256, at, modulus) for at in reversed(range(width))], np.int64)
    remainders = (table @ weights % modulus).astype(np.uint8)
    order = np.argsort(remainders, kind="stable")
    sorted_lines, sorted_keys = np.asarray(lines, np.uint64)[order], table.take(order, axis=0)
    borders = np.searchsorted(remainders[order], np.arange(modulus + 1)).tolist()
    for remainder, (start, stop) in enumerate(pairwise(borders)):
        if start < stop:
            yield remainder, sorted_lines[start:stop].tobytes(), sorted_keys[start:stop].tobytes()


def may_repeat(keys: bytes, width: int) -> bool:
    """False only if the keys all differ: equal keys have equal hashes."""
    hashes = _as_table(keys, width) @ np.cumprod(np.full(width, _HASH_FACTOR))
    hashes.sort()
    return bool((hashes[1:] == hashes[:-1]).any())


def _as_table(keys: bytes, width: int) -> NDArray[np.uint8]:
    return np.frombuffer(keys, np.uint8).reshape(-1, width)
