"""Judge one list of sets, on any graph.

Soundness is tested against the definition. A sound list without repeats is complete when it is as
long as the exact count; where counting is slow, the engine's sets are looked up one by one.
"""

import io
import math
import os
import sys
import time
from collections.abc import Iterable, Iterator, Sequence
from contextlib import closing, contextmanager, suppress
from dataclasses import replace
from itertools import chain, islice
from typing import Any, TypeAlias, TypeVar

from chordom.api.count_sets import count_minimal_dominating_sets
from chordom.api.list_sets import minimal_dominating_masks
from chordom.bitsets import VertexSet
from chordom.errors import InputError, UndecidedError
from chordom.formats.common.limits import MAX_LINE_LENGTH
from chordom.formats.text.lines import FilePath, Text, open_text
from chordom.graph import Label
from chordom.hypergraph import GraphOrSets, Hypergraph, as_graph_or_hypergraph
from chordom.problem import Problem, Variant, pose
from chordom.system.alarm import TimeUp, alarm
from chordom.system.budget import Budget, Progress
from chordom.validate.lists.fault_finder import Entry, FaultFinder
from chordom.validate.lists.hints import (
    PACE_SOLUTION_HINT,
    banner_hints,
    looks_like_pace_solution,
    numbering_hints,
    statistics_hints,
)
from chordom.validate.lists.long_lists import Run, sets_and_runs
from chordom.validate.lists.numbering import shifted
from chordom.validate.lists.report import KINDS, Verdict, VerifyReport, never_started
from chordom.validate.lists.set_lines import Ignore, SetLines, compile_ignore, cut_off_note

Sets: TypeAlias = Iterable[Iterable[Label]]
_Item = TypeVar("_Item")

# The first sets are kept word by word, for the hints. Long ones are slow to read in that way.
_SETS_IN_A_SAMPLE, _FEWEST_IN_A_SAMPLE, _VERTICES_IN_A_SAMPLE = 50, 10, 100_000
# Past this many sets, a wrong list is read only for twice the right number more: it may be endless.
_SPARE_SETS = 200_000
# Work that is not needed for the verdict gets this long, and as long again as has passed.
_SECONDS_FOR_DETAIL = 1.0
# Python refuses to write or read a number of many thousands of digits.
_LARGEST_COUNT = 10**1000


def verify(
    graph: GraphOrSets,
    sets: Sets | FilePath,
    *,
    partial: bool = False,
    shift: int = 0,
    dominate: Iterable[Label] | None = None,
    distance: int = 1,
    max_size: int | None = None,
    ignore: Ignore = None,
    timeout: float | None = None,
    progress: Progress | None = None,
) -> VerifyReport:
    """Whether ``sets`` are the minimal dominating sets of the graph, each of them once.

    The graph need not be chordal. For a hypergraph or a list of sets, they are its minimal hitting
    sets. ``sets`` is read once: it is an iterable of sets of labels, or
    a file with one set a line, open or as a path. With ``partial``, sets may be missing. ``shift``
    is what must be added to the list's vertex numbers to give the graph's. If ``timeout`` seconds
    pass with no fault found, the verdict is ``"undecided"``, and the report is false.

    With ``max_size``, the right list has only the sets of at most that size. ``ignore`` is a
    regular expression, or several: a line of a file in which one is found is skipped.

    >>> from chordom.graph import Graph
    >>> print(verify(Graph.from_edges(["ab", "bc"]), [{"b"}, {"a"}]))
    wrong: 2 sets listed, 2 expected
      line 2: {a} is not dominating: it misses the vertex c
      {a, c} is missing
    """
    budget = Budget(timeout, progress)
    try:
        with budget.enforced():
            variant = Variant(dominate=dominate, distance=distance, max_size=max_size)
            graph = as_graph_or_hypergraph(graph)
            problem = pose(graph, variant | {"any_graph": True})
    except UndecidedError as error:
        return never_started(error, partial=partial)
    list_check = ListCheck(
        problem, partial=partial, shift=shift, ignore=ignore, budget=budget, progress=progress
    )
    with opened(sets) as source:
        return replace(list_check.decide(source), of_hypergraph=isinstance(graph, Hypergraph))


@contextmanager
def opened(given: Iterable[_Item] | FilePath) -> Iterator[Text | Iterable[_Item]]:
    """The text of a path or of an open file. Any other iterable stays as it is."""
    if isinstance(given, str | os.PathLike):
        with open_text(given, max_bytes=None) as text:
            yield text
    elif isinstance(given, io.TextIOBase):
        yield Text("the file", given, MAX_LINE_LENGTH)
    elif isinstance(given, io.IOBase | bytes) or not isinstance(given, Iterable):
        raise InputError(
            f"expected a collection, a path or a text file, not {type(given).__name__}"
        )
    else:
        yield given


class ListCheck:
    """The check of one list. ``truth`` is the right list, if the caller has it already."""

    def __init__(
        self,
        problem: Problem,
        *,
        partial: bool = False,
        shift: int = 0,
        ignore: Ignore = None,
        truth: Sequence[VertexSet] | None = None,
        budget: Budget | None = None,
        progress: Progress | None = None,
    ) -> None:
        self._budget, self._start = budget or Budget(), time.monotonic()
        self._problem = shifted(problem, shift)
        self._partial, self._shift, self._truth, self._progress = partial, shift, truth, progress
        self._ignore = compile_ignore(ignore)
        self._total = None if truth is None else len(truth)
        self._sample: list[Entry] = []
        affordable = _VERTICES_IN_A_SAMPLE // (len(problem.graph) + 1)
        self._sample_size = min(_SETS_IN_A_SAMPLE, max(_FEWEST_IN_A_SAMPLE, affordable))
        self._notes: list[str] = []

    def decide(self, sets: Sets | Text) -> VerifyReport:
        """Read the list, and report on it."""
        of_text = isinstance(sets, Text)
        if self._ignore and not of_text:
            raise InputError("ignore skips lines of text, but these sets are not in a file")
        verdict: Verdict = "correct"
        with closing(FaultFinder(self._problem, of_text=of_text)) as finder:
            entries = self._lines(finder, sets) if isinstance(sets, Text) else self._entries(sets)
            try:
                with self._budget.enforced():
                    self._check(finder, entries)
            except UndecidedError as error:
                verdict = "undecided"
                self._notes.append(f"the check was not finished: {error}")
        if finder.counts:
            verdict = "wrong"
            self._notes.extend(self._hints(finder, of_text))
        elif self._problem.max_size is not None:
            self._notes.append(f"only sets of size at most {self._problem.max_size} were asked for")
        is_printable = self._total is not None and self._total < _LARGEST_COUNT
        return VerifyReport(
            verdict=verdict,
            partial=self._partial,
            listed=finder.listed,
            expected=self._total if is_printable else None,
            counts={kind: finder.counts[kind] for kind in KINDS if finder.counts[kind]},
            faults=finder.faults,
            notes=tuple(self._notes),
            graph=self._problem.graph,
        )

    def _check(self, finder: FaultFinder, entries: Iterator[Entry | Run]) -> None:
        if not self._read(finder, entries):
            self._notes.append("the list is far too long, so the rest was not read")
        elif not self._partial:
            self._check_completeness(finder)
        elif not finder.listed and self._truth is None:
            self._notes.append("the list is empty, so nothing was checked")

    def _read(self, finder: FaultFinder, entries: Iterator[Entry | Run]) -> bool:
        """Test the sets for soundness and repeats, and say whether they came to an end."""
        try:
            most = _SETS_IN_A_SAMPLE + _SPARE_SETS
            finder.read(chain(self._sampled(entries), entries), most)
            # A list without a fault or a repeat cannot be too long, so it needs no count yet.
            while finder.listed == most and finder.is_faultless():
                most *= 4
                finder.read(entries, most - finder.listed)
            if finder.listed == most:
                self._try_to_count()
                finder.read(entries, sys.maxsize if self._total is None else 2 * self._total)
            return next(entries, None) is None
        finally:
            finder.find_repeats()

    def _sampled(self, entries: Iterator[Entry | Run]) -> Iterator[Entry]:
        for entry in islice(entries, self._sample_size):
            assert not isinstance(entry, Run)
            self._sample.append(entry)
            yield entry

    def _entries(self, sets: Sets) -> Iterator[Entry]:
        for place, vertices in enumerate(sets, 1):
            yield place, names_in(vertices, place)
            self._budget.check(f"{place} sets read")

    def _lines(self, finder: FaultFinder, text: Text) -> Iterator[Entry | Run]:
        text.pieces = self._in_time(finder, text.pieces)
        lines = SetLines(text, self._problem, cut=self._partial, ignore=self._ignore)
        return chain(sets_and_runs(lines, self._sample_size), self._last_line(finder, lines))

    def _last_line(self, finder: FaultFinder, lines: SetLines) -> Iterator[Entry]:
        self._notes.extend(lines.notes())
        if lines.unfinished and finder.could_begin_a_set(lines.unfinished[1]):
            self._notes.append(cut_off_note(lines.unfinished[0]))
        elif lines.unfinished:
            yield lines.unfinished

    def _in_time(self, finder: FaultFinder, pieces: Iterator[str]) -> Iterator[str]:
        """The pieces of a text, even of a pipe that stalls, for as long as the time lasts."""
        while True:
            self._budget.check(f"{finder.listed:,} sets read")
            try:
                with alarm(self._budget.seconds_left):
                    piece = next(pieces, None)
            except TimeUp:
                raise UndecidedError("the time limit was reached, waiting for the list") from None
            if piece is None:
                return
            yield piece

    def _check_completeness(self, finder: FaultFinder) -> None:
        self._try_to_count()
        if self._total is None:
            seconds = 10 * self._seconds_for_detail() if finder.counts else math.inf
            self._total = finder.find_missing(self._masks(seconds))
        elif self._total > finder.distinct:
            with suppress(UndecidedError):
                finder.find_missing(self._masks(math.inf))
            finder.counts["missing"] = min(self._total - finder.distinct, _LARGEST_COUNT)
        if self._total is not None and self._total < finder.distinct:
            raise AssertionError(f"chordom's engine finds {self._total} sets, but there are more")

    def _try_to_count(self) -> None:
        if self._total is None:
            # Half of the time is kept for the search for a missing set.
            options = self._options(
                min(self._seconds_for_detail(), self._budget.seconds_left() / 2)
            )
            with suppress(UndecidedError):
                self._total = count_minimal_dominating_sets(self._problem.graph, **options)

    def _masks(self, seconds: float) -> Iterable[VertexSet]:
        if self._truth is not None:
            return self._truth
        return minimal_dominating_masks(self._problem.graph, **self._options(seconds))

    def _options(self, seconds: float) -> dict[str, Any]:
        self._budget.check("completeness is not decided")
        seconds = min(seconds, self._budget.seconds_left())
        return engine_options(self._problem, seconds, self._progress)

    def _seconds_for_detail(self) -> float:
        return _SECONDS_FOR_DETAIL + time.monotonic() - self._start

    def _hints(self, finder: FaultFinder, of_text: bool) -> Iterator[str]:
        if of_text and looks_like_pace_solution(self._sample, finder.listed):
            yield PACE_SOLUTION_HINT
        yield from numbering_hints(self._problem, self._sample, self._shift, of_text=of_text)
        if of_text:
            yield from banner_hints(self._problem, finder.faults)
            yield from statistics_hints(finder.faults, self._total)


def engine_options(problem: Problem, seconds: float, progress: Progress | None) -> dict[str, Any]:
    """The arguments that put the problem, on its own graph, to a function of the engine."""
    labels = problem.graph.labels
    return {
        "any_graph": True,
        "dominate": [labels[v] for v in problem.targets],
        "exclude": [labels[v] for v in problem.exclude],
        "max_size": problem.max_size,
        "timeout": None if seconds == math.inf else round(max(0.001, seconds), 3),
        "progress": progress,
    }


def names_in(vertices: Iterable[Label], place: int) -> tuple[Label, ...]:
    """A copy of what should be a set, since a generator may change and reuse it."""
    if isinstance(vertices, str):
        raise InputError(f"set {place} is text: pass lines as a file, such as an io.StringIO")
    try:
        names = iter(vertices)
    except TypeError:
        kind = type(vertices).__name__
        raise InputError(f"set {place} is not a collection of vertices, but {kind}") from None
    return tuple(names)
