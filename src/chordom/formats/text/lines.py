"""Stream the lines of a file, however it was saved."""

import io
import os
import sys
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager, nullcontext
from itertools import chain, count
from typing import BinaryIO, NamedTuple, TypeAlias

from chordom.errors import FormatError
from chordom.formats.common.limits import MAX_BYTES, MAX_LINE_LENGTH
from chordom.formats.common.messages import shown, warn
from chordom.formats.text.compression import PACKED_SUFFIXES, check_bytes, unpacked
from chordom.formats.text.encodings import check_encoding, decoded
from chordom.system.files import require_path

FilePath: TypeAlias = str | os.PathLike[str]
# A remark on a text, after the number of the line that it concerns.
Note: TypeAlias = tuple[int | None, str]


class Passage(NamedTuple):
    """``size`` lines, from the line ``first`` on. ``text`` lacks the last one's line end."""

    first: int
    size: int
    text: str
    unended: bool = False  # The file itself stops in this line.

    def lines(self) -> list[str]:
        """The lines, without their ends."""
        return self.text.split("\n")


class Text:
    """A text that is read once. Iterating gives its lines, without their line ends."""

    def __init__(self, name: str, pieces: Iterator[str], max_line_length: int) -> None:
        self.name = name
        self.pieces = pieces
        self.max_line_length = max_line_length
        # The size on disk, where there is one, lets a limit refuse a file before reading it.
        self.size = 0
        # Known once the last line has been read.
        self.ends_mid_line = False
        # That of the file, or of the file inside its archive once reading has begun.
        self.suffix = ""
        # Whether a warning is a refusal.
        self.strict = False
        # Passes the pieces on, and may report how far the reading has come.
        self.watch: Callable[[Iterator[str]], Iterator[str]] = iter
        # A copy keeps its warnings here.
        self.notes: list[Note] | None = None
        self._kept: list[str | FormatError] = []

    def __iter__(self) -> Iterator[str]:
        return chain.from_iterable(lines for _, lines in self.batches())

    def filled_lines(self) -> Iterator[tuple[int, str]]:
        """Each line that is not blank, after its number."""
        for first, lines in self.batches():
            if any(lines):
                for number, line in enumerate(lines, first):
                    if line and not line.isspace():
                        yield number, line

    def peek(self, length: int) -> str:
        """The first ``length`` characters, which are then still to be read."""
        seen, size = [], 0
        while size < length and (piece := next(self.pieces, "")):
            seen.append(piece)
            size += len(piece)
        self.pieces = chain(seen, self.pieces)
        return "".join(seen)[:length]

    def copy(self) -> "Text":
        """The text again, for one of several readings. From now on it is read only through copies.

        A copy issues no warning, but keeps it in ``notes``.
        """
        copy = Text(self.name, self.watch(self._replayed()), self.max_line_length)
        copy.size, copy.suffix, copy.notes = self.size, self.suffix, []
        return copy

    def skip_lines(self, skipped_count: int) -> None:
        """Make the first lines blank, so that the others keep their numbers."""
        left = skipped_count
        while left and (piece := next(self.pieces, "")):
            *skipped, rest = piece.split("\n", left)
            left -= len(skipped)
            if not left:
                self.pieces = chain(["\n" * skipped_count + rest], self.pieces)

    def error(self, line: int | None, cause: str) -> FormatError:
        """The error to raise for a fault in this text."""
        return FormatError(self.name, line, cause)

    def warn(self, line: int | None, remark: str) -> None:
        """Issue a warning about this text."""
        if self.notes is not None:
            self.notes.append((line, remark))
        elif self.strict:
            raise self.error(line, f"--strict allows no warning: {remark}")
        else:
            warn(str(self.error(line, remark)))

    def natural(self, line: int, word: str, meaning: str) -> int:
        """The whole number that a word of this text spells."""
        if not word.isascii() or not word.isdecimal():
            raise self.error(line, f"{meaning} must be a whole number, not {shown(word)}")
        if len(word) > 30:
            raise self.error(line, f"{meaning} {shown(word)} is past every limit")
        return int(word)

    def _replayed(self) -> Iterator[str]:
        for place in count():
            if place == len(self._kept):
                try:
                    self._kept.append(next(self.pieces))
                except StopIteration:
                    return
                except FormatError as error:
                    # Every copy must meet it, or a later one would take the text to end here.
                    self._kept.append(error)
            if isinstance(piece := self._kept[place], FormatError):
                raise piece
            yield piece

    def batches(self) -> Iterator[tuple[int, list[str]]]:
        """Runs of whole lines, each after the number of its first."""
        return ((passage.first, passage.lines()) for passage in self.passages())

    def passages(self) -> Iterator[Passage]:
        """The same runs, not yet cut into lines."""
        number, length = 1, 0
        unfinished: list[str] = []
        for piece in self.pieces:
            whole, end, rest = piece.replace("\x85", "\n").replace("\u2028", "\n").rpartition("\n")
            if end:
                passage = Passage(number, whole.count("\n") + 1, "".join([*unfinished, whole]))
                if len(passage.text) > self.max_line_length:
                    for offset, line in enumerate(passage.lines()):
                        self._check_length(number + offset, len(line))
                yield passage
                number, length, unfinished = number + passage.size, 0, []
            unfinished.append(rest)
            length += len(rest)
            self._check_length(number, length)
        if length:
            self.ends_mid_line = True
            yield Passage(number, 1, "".join(unfinished), unended=True)

    def _check_length(self, line: int, length: int) -> None:
        if length > self.max_line_length:
            cause = f"the line is past the limit of {self.max_line_length} characters"
            raise self.error(line, cause)


@contextmanager
def open_text(
    path: FilePath,
    *,
    encoding: str | None = None,
    max_line_length: int = MAX_LINE_LENGTH,
    max_bytes: int | None = MAX_BYTES,
    max_expansion: int | None = None,
) -> Iterator[Text]:
    """Open a plain or packed file, or standard input for ``"-"``.

    ``max_bytes`` bounds the unpacked size, and ``max_expansion`` its ratio to the packed size.
    Every fault of the file, from a missing one onward, is a ``FormatError``.
    """
    require_path(path)
    if encoding is not None:
        check_encoding(encoding)
    name = "standard input" if path == "-" else os.fspath(path)
    with _open_bytes(path, name) as file:
        text = Text(name, iter(()), max_line_length)

        def take_suffix(of: FilePath) -> None:
            text.suffix = suffix_of(of)

        take_suffix(path)
        blocks = unpacked(file, name, max_bytes, max_expansion, take_suffix)
        text.pieces = decoded(blocks, name, encoding, text.warn)
        text.size = 0 if path == "-" else os.fstat(file.fileno()).st_size
        check_bytes(name, text.size, max_bytes)
        yield text


def suffix_of(path: FilePath) -> str:
    """The suffix that may name a format: ``"gr"`` for both ``a.gr`` and ``A.GR.xz``."""
    stem, suffix = os.path.splitext(os.fspath(path).lower())
    return (os.path.splitext(stem)[1] if suffix[1:] in PACKED_SUFFIXES else suffix)[1:]


def _open_bytes(path: FilePath, name: str) -> AbstractContextManager[BinaryIO]:
    if path == "-":
        if sys.stdin is None:
            raise FormatError(name, None, "it is closed")
        if isinstance(sys.stdin, io.StringIO):
            return io.BytesIO(sys.stdin.read().encode())
        return nullcontext(sys.stdin.buffer)
    try:
        return open(path, "rb")
    except (OSError, ValueError) as error:
        cause = getattr(error, "strerror", None) or error
        raise FormatError(name, None, f"cannot be read: {cause}") from error
