"""Read a long list in runs of lines, which numpy turns into keys. ``SetLines`` reads the others."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

from chordom.formats.text.lines import Passage
from chordom.validate.lists.numbering import named_graph
from chordom.validate.lists.set_lines import SetLines, is_ignored
from chordom.validate.lists.set_store import key_width

_LONG_LIST = 1 << 19  # Reading this many characters takes about as long as importing numpy.
_CHARACTERS_AT_ONCE = 1 << 15  # Larger arrays leave the cache.
_DIGITS_AT_ONCE = 1 << 24
_SHORTEST_RUN = 32  # Fewer usual lines between unusual ones are not worth the change of reader.
_LONGEST_WORD = 8


@dataclass
class Run:
    """Consecutive lines that each name some different vertices, as the keys of those sets.

    The reader offers a run again and again, until all of it has been taken.
    """

    first_line: int
    keys: bytes
    width: int

    def take(self, most: int) -> tuple[range, bytes]:
        """Remove the first sets, and return their lines and their keys."""
        keys, self.keys = self.keys[: most * self.width], self.keys[most * self.width :]
        lines = range(self.first_line, self.first_line + len(keys) // self.width)
        self.first_line = lines.stop
        return lines, keys


def sets_and_runs(reader: SetLines, singly: int) -> Iterator[tuple[int, list[str]] | Run]:
    """The reader's sets. Once the list is long and ``singly`` sets have come, most come in runs."""
    passages = reader.text.passages()
    length = 0
    for passage in passages:
        for entry in reader.sets_in(passage.first, passage.lines(), unended=passage.unended):
            singly -= 1
            yield entry
        length += len(passage.text)
        if length >= _LONG_LIST and singly <= 0:
            break
    else:
        return
    labels = named_graph(reader.problem).labels
    words = [str(label).encode(errors="surrogatepass") for label in labels]
    if reader.needs_quotes or any(len(w) > _LONGEST_WORD for w in words):
        for passage in passages:
            yield from reader.sets_in(passage.first, passage.lines(), unended=passage.unended)
    else:
        yield from _in_runs(reader, words, passages)


def _in_runs(
    reader: SetLines, words: Sequence[bytes], passages: Iterable[Passage]
) -> Iterator[tuple[int, list[str]] | Run]:
    from chordom.validate.lists.in_bulk import WordTable

    width = key_width(len(words))
    table, ignore = WordTable(words, width), reader.ignore
    most_lines = _DIGITS_AT_ONCE // (8 * width) + 1
    for passage in _regrouped(passages, most_lines):
        first, size, text, unended = passage
        if unended:
            yield from reader.sets_in(first, [text], unended=True)
            continue
        if ignore:
            text = "\n".join(["" if is_ignored(x, ignore) else x for x in passage.lines()])
        keys, unusual = table.read(text)
        lines = passage.lines() if unusual else []
        done = start = 0
        for stop in [*unusual, size]:
            if stop - start >= min(_SHORTEST_RUN, size):
                yield from reader.sets_in(first + done, lines[done:start])
                yield from reader.blank_sets()
                run = Run(first + start, keys[start * width : stop * width], width)
                while run.keys:
                    yield run
                done = stop
            start = stop + 1
        yield from reader.sets_in(first + done, lines[done:])


def _regrouped(passages: Iterable[Passage], most_lines: int) -> Iterator[Passage]:
    """Passages of the size that suits numpy."""
    held: list[Passage] = []
    length = 0

    def released() -> Iterator[Passage]:
        if not held:
            return
        first, size = held[0].first, sum([passage.size for passage in held])
        whole = Passage(first, size, "\n".join([passage.text for passage in held]))
        held.clear()
        if size <= most_lines:
            yield whole
            return
        lines = whole.lines()
        for at in range(0, size, most_lines):
            some = lines[at : at + most_lines]
            yield Passage(first + at, len(some), "\n".join(some))

    try:
        for passage in passages:
            if passage.unended:
                yield from released()
                yield passage
                return
            length = length * bool(held) + len(passage.text) + 1
            held.append(passage)
            if length >= _CHARACTERS_AT_ONCE:
                yield from released()
    except Exception:
        yield from released()  # What was read before a fault or a time-out still counts.
        raise
    yield from released()
