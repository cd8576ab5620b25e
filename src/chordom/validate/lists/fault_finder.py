"""Collect the faults of one list as its sets go by."""

import heapq
import sys
from array import array
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import closing
from dataclasses import replace
from itertools import compress, islice
from typing import TypeAlias, TypeVar

from chordom.bitsets import VertexSet, members, union
from chordom.formats.common.labels import label_words
from chordom.graph import Label
from chordom.problem import Problem
from chordom.validate.lists.long_lists import Run
from chordom.validate.lists.numbering import named_graph
from chordom.validate.lists.report import KINDS, WITNESSES, Fault
from chordom.validate.lists.set_store import Repeat, SetStore, key_width, split_keys
from chordom.validate.lists.soundness import Flaws, find_flaws, first_vertex

# A set's line, and the names of its vertices.
Entry: TypeAlias = tuple[int, Sequence[Label]]
_Found = TypeVar("_Found", Repeat, tuple[int, bytes])

_SETS_IN_A_BATCH = 2**15
_DIGITS_IN_A_BATCH = 2**24


class FaultFinder:
    """The faults found so far, in sets of labels or, if ``of_text``, in sets of their words.

    A *row* is a set's mask written out in binary digits, and a *key* is the same mask in bytes.
    Close it to free its temporary file.
    """

    def __init__(self, problem: Problem, *, of_text: bool) -> None:
        self.listed = 0
        self.counts: Counter[str] = Counter()
        self._witnesses: dict[str, list[Fault]] = {kind: [] for kind in KINDS}
        graph = named_graph(problem)
        self._problem, self._labels = problem, graph.labels
        self._key_width = key_width(len(graph))
        self._width = 8 * self._key_width
        names = label_words(graph) if of_text else self._labels
        # Vertex 0 is the last digit.
        self._digit: Mapping[Label, int] = {
            name: self._width - 1 - v for v, name in enumerate(names)
        }
        self._sound = SetStore(self._key_width)
        self._is_long = False

    @property
    def faults(self) -> tuple[Fault, ...]:
        """The witnesses, kind by kind."""
        return tuple(fault for faults in self._witnesses.values() for fault in faults)

    @property
    def distinct(self) -> int:
        """The number of different minimal dominating sets, once ``find_repeats`` has run."""
        return self._sound.size - self.counts["repeat"]

    def read(self, entries: Iterable[Entry | Run], most: int = sys.maxsize) -> None:
        """Test each set, up to ``most``. If the source fails, those read by then are tested."""
        entries = iter(entries)
        size = max(1, min(_SETS_IN_A_BATCH, _DIGITS_IN_A_BATCH // self._width))
        last = self.listed + most
        while self.listed < last:
            stop = min(last, self.listed + size)
            lines, keys = array("Q"), bytearray()
            try:
                self._fill(lines, keys, entries, stop)
            finally:
                self._test(lines, bytes(keys[: len(lines) * self._key_width]))
            if self.listed < stop:
                return

    def is_faultless(self) -> bool:
        """Whether the sets so far are all sound and all different. This reads the whole store."""
        return not self.counts and not any(self._sound.repeats())

    def find_repeats(self) -> None:
        """Record the sets that came more than once. Call it after the last ``read``."""
        self._witnesses["repeat"] = [
            Fault(kind="repeat", vertices=self._labels_of(key), line=line, first_line=first)
            for line, first, key in self._earliest("repeat", self._sound.repeats())
        ]

    def find_missing(self, masks: Iterable[VertexSet]) -> int | None:
        """Look for the right sets in the list. Return their number if all of them went by.

        Among any ``distinct + 1`` of them one is missing, so no more are taken. They are compared
        in rounds of growing size, since each round reads the whole store.
        """
        keys = (mask.to_bytes(self._key_width) for mask in islice(masks, self.distinct + 1))
        taken, size = 0, 64
        while True:
            found = self._compare(islice(keys, size))
            taken += found
            if found < size and taken <= self.distinct:
                return taken
            if self.counts["missing"]:
                return None
            size *= 64

    def could_begin_a_set(self, names: Sequence[Label]) -> bool:
        """Whether a line of these words may be a right line with its end cut off."""
        last = str(names[-1]) if names else ""
        unsure = any(str(name).startswith(last) and name != last for name in self._digit)
        known = names[:-1] if unsure else names
        if any(map(self._is_unknown, known)) or len(set(known)) < len(known):
            return False
        flaws = self._flaws_of(self._problem.graph.mask(map(self._label, known)))
        return not any(flaws.redundant) and any(flaws.undominated)

    def close(self) -> None:
        """Free the temporary file, if the list needed one."""
        self._sound.close()

    def _fill(
        self, lines: "array[int]", keys: bytearray, entries: Iterator[Entry | Run], stop: int
    ) -> None:
        """Add lines and their keys, until ``stop`` sets have been listed."""
        blank, digit, one = bytearray(b"0" * self._width), self._digit, ord("1")
        while self.listed < stop and (entry := next(entries, None)):
            if isinstance(entry, Run):
                from chordom.validate.lists.in_bulk import line_numbers

                run_lines, run_keys = entry.take(stop - self.listed)
                self.listed += len(run_lines)
                self._is_long = True
                keys += run_keys
                lines.frombytes(line_numbers(run_lines))
                continue
            line, names = entry
            self.listed += 1
            row = blank.copy()
            try:
                for name in names:
                    row[digit[name]] = one
            except (KeyError, TypeError):
                self._misnamed("unknown-vertex", line, names, filter(self._is_unknown, names))
                continue
            keys += int(row, 2).to_bytes(self._key_width)
            lines.append(line)
            if row.count(one) != len(names):
                repeated = (name for name, times in Counter(names).items() if times > 1)
                self._misnamed("repeated-vertex", line, names, repeated)

    def _is_unknown(self, name: Label) -> bool:
        try:
            return name not in self._digit
        except TypeError:
            return True

    def _misnamed(
        self, kind: str, line: int, names: Sequence[Label], culprits: Iterator[Label]
    ) -> None:
        self.counts[kind] += 1
        if len(self._witnesses[kind]) < WITNESSES:
            vertices, vertex = tuple(map(self._label, names)), self._label(next(culprits))
            self._witnesses[kind].append(
                Fault(kind=kind, vertices=vertices, vertex=vertex, line=line)
            )

    def _label(self, name: Label) -> Label:
        return name if self._is_unknown(name) else self._labels[self._width - 1 - self._digit[name]]

    def _flaws_of(self, mask: VertexSet) -> Flaws:
        return self._flaws(mask.to_bytes(self._key_width))

    def _flaws(self, keys: bytes) -> Flaws:
        """The flaws of keys that lie side by side. The first key is lane 0."""
        if self._is_long:
            from chordom.validate.lists.in_bulk import columns_of

            columns = columns_of(keys, self._key_width, len(self._labels))
        else:
            rows = f"{int.from_bytes(keys):0{8 * len(keys)}b}"
            columns = [int(rows[-1 - v :: -self._width], 2) for v in range(len(self._labels))]
        columns += [0] * len(self._problem.exclude)
        return find_flaws(self._problem, columns, len(keys) // self._key_width)

    def _test(self, lines: Sequence[int], keys: bytes) -> None:
        """Record the faults of a batch, and store its sound sets."""
        if not lines:
            return
        flaws, most = self._flaws(keys), self._problem.max_size
        not_dominating = union(flaws.undominated)
        failed = not_dominating | union(flaws.redundant)
        if failed or most is not None:
            entries = list(zip(lines, split_keys(keys, self._key_width), strict=True))
            self._record("not-dominating", entries, flaws.undominated, not_dominating)
            self._record("not-minimal", entries, flaws.redundant, failed ^ not_dominating)
            is_sound = map("0".__eq__, reversed(f"{failed:0{len(lines)}b}"))
            entries = list(compress(entries, is_sound))
            if most is not None:
                entries = [entry for entry in entries if self._is_small_enough(*entry, most)]
            lines, keys = [line for line, _ in entries], b"".join([key for _, key in entries])
        if self._is_long:
            self._sound.add_in_bulk(lines, keys)
        else:
            self._sound.add(zip(lines, split_keys(keys, self._key_width), strict=True))

    def _is_small_enough(self, line: int, key: bytes, most: int) -> bool:
        """Whether the set has at most so many vertices. If not, that is recorded."""
        if int.from_bytes(key).bit_count() <= most:
            return True
        self.counts["too-large"] += 1
        if len(witnesses := self._witnesses["too-large"]) < WITNESSES:
            witnesses.append(Fault(kind="too-large", vertices=self._labels_of(key), line=line))
        return False

    def _record(
        self, kind: str, entries: Sequence[tuple[int, bytes]], lanes: Sequence[int], failed: int
    ) -> None:
        """Record the ``failed`` sets, each with the first vertex at which ``lanes`` marks it."""
        if failed:
            self.counts[kind] += failed.bit_count()
        for lane in islice(members(failed), WITNESSES - len(self._witnesses[kind])):
            line, key = entries[lane]
            fault = Fault(kind=kind, vertices=self._labels_of(key), line=line)
            if (v := first_vertex(lanes, lane)) < len(self._labels):
                self._witnesses[kind].append(replace(fault, vertex=self._labels[v]))
            else:
                self._witnesses[kind].append(replace(fault, hyperedge=v - len(self._labels) + 1))

    def _compare(self, keys: Iterable[bytes]) -> int:
        """Record which of these right sets are missing, and return how many were looked for."""
        with closing(SetStore(self._key_width)) as wanted:
            try:
                wanted.add(enumerate(keys))
            finally:
                # The engine may have run out of time, and still have given a missing set.
                for _, key in self._earliest("missing", wanted.absent_from(self._sound)):
                    self._record_missing(key)
            return wanted.size

    def _record_missing(self, key: bytes) -> None:
        # The engine proposes a witness, but only the definition may convict.
        flaws = self._flaws_of(int.from_bytes(key))
        most = self._problem.max_size
        is_too_large = most is not None and int.from_bytes(key).bit_count() > most
        if any(flaws.undominated) or any(flaws.redundant) or is_too_large:
            raise AssertionError(f"chordom's engine listed {self._labels_of(key)}, wrongly")
        self._witnesses["missing"].append(Fault(kind="missing", vertices=self._labels_of(key)))

    def _earliest(self, kind: str, found: Iterable[_Found]) -> list[_Found]:
        """Count all that was found, and return enough of the first for witnesses."""

        def counted() -> Iterator[_Found]:
            for item in found:
                self.counts[kind] += 1
                yield item

        return heapq.nsmallest(WITNESSES, counted())

    def _labels_of(self, key: bytes) -> tuple[Label, ...]:
        return self._problem.graph.labels_of(int.from_bytes(key))
