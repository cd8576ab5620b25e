"""Text is made in three ways, by the size of a block. Each must give the plain line of each set."""

import json
import random
import tracemalloc
from itertools import islice

import networkx as nx
import pytest

import chordom
from chordom.api import masks_to_text
from chordom.api.masks_to_text import LineFormat, text_of_blocks
from chordom.cli.main import main
from tests.fast.support import random_blocks, random_chordal, random_split

FORMS = [(" ", "", ""), (", ", "[", "]")]
WORDS = ["1", "22", '"a ]"', "é", '", "', "x" * 30]


def plain(words, form, blocks):
    separator, opening, closing = form
    masks = (common ^ row for common, rows in blocks for row in rows)
    lines = ([word for v, word in enumerate(words) if mask >> v & 1] for mask in masks)
    return "".join(f"{opening}{separator.join(line)}{closing}\n" for line in lines)


@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize(
    "limits",
    [
        {},
        {"_LONG_MASK": 0, "_CHUNK_LENGTH": 1},
        {"_CACHED_BYTES": 3000, "_VARYING_PER_RANGE": 1},
        {"_VARYING_PER_RANGE": 1, "_ROWS_PER_PATTERN": 1},
        {"_VARYING_PER_RANGE": 2, "_ROWS_PER_PATTERN": 2},
    ],
)
def test_any_blocks_give_the_plain_lines(form, limits, monkeypatch):
    for name, value in limits.items():
        monkeypatch.setattr(masks_to_text, name, value)
    rng = random.Random(1)
    for size in [*range(26), 63, 64, 65, 520]:
        words, blocks = rng.choices(WORDS, k=size), random_blocks(rng, size)
        texts = list(text_of_blocks(LineFormat(words, *form), blocks))
        assert "".join(texts) == plain(words, form, blocks)
        assert all(text.endswith("\n") for text in texts)


@pytest.mark.parametrize(
    "graph",
    [
        nx.path_graph(40),
        nx.balanced_tree(2, 9),
        random_chordal(random.Random(1), 70),
        random_split(random.Random(1), 20, 20),
    ],
    ids=["path", "tree", "chordal", "split"],
)
def test_the_command_prints_the_masks_in_their_order(graph, tmp_path, capsys):
    chordom.write_graph(graph, tmp_path / "graph.json")
    graph = chordom.read_graph(tmp_path / "graph.json")
    limit = 200_001 // len(graph)
    sets = [
        list(graph.labels_of(m)) for m in islice(chordom.minimal_dominating_masks(graph), limit)
    ]
    lines = [" ".join(map(str, labels)) for labels in sets]
    assert list(islice(chordom.minimal_dominating_lines(graph), limit)) == lines
    for output, expected in (("text", lines), ("jsonl", list(map(json.dumps, sets)))):
        main(["enumerate", str(tmp_path / "graph.json"), f"--limit={limit}", f"--output={output}"])
        assert capsys.readouterr().out.splitlines() == expected


def test_the_first_line_comes_before_any_table_is_made(monkeypatch):
    monkeypatch.delattr("chordom.fast.listing.tables.Tables.of")
    assert next(chordom.minimal_dominating_lines(nx.path_graph(60)))


def test_rows_that_come_again_are_not_looked_up_again(monkeypatch):
    form, rows, asked = LineFormat("abcdefghijklmnop"), list(range(1024)), []
    list(text_of_blocks(form, [(1 << 15, rows)]))
    words = form.words
    monkeypatch.setattr(form, "words", lambda *given: asked.append(given) or words(*given))
    list(text_of_blocks(form, [(1 << 15, rows)] * 50))
    assert 0 < len(asked) < 100


@pytest.mark.parametrize("new_rows", [False, True])
def test_memory_stays_within_the_cache(new_rows, monkeypatch):
    monkeypatch.setattr(masks_to_text, "_CACHED_BYTES", 50_000)
    form, rows = LineFormat(list(map(str, range(24)))), list(range(64))
    blocks = ((n << 6, [n ^ r for r in rows] if new_rows else rows) for n in range(1, 600))
    tracemalloc.start()
    try:
        assert sum(text.count("\n") for text in text_of_blocks(form, blocks)) == 599 * 64
        assert tracemalloc.get_traced_memory()[1] < 250_000
    finally:
        tracemalloc.stop()


def test_long_lines_are_joined_a_few_at_a_time():
    form = LineFormat(["x" * 99] * 1000)
    texts = text_of_blocks(form, [((1 << 1000) - 64, list(range(64)))])
    assert max(map(len, texts)) < 2 * masks_to_text._CHUNK_LENGTH


def test_the_sets_that_hit_a_list_of_sets():
    sets = [{"a", "b"}, {"b", "c"}]
    assert sorted(chordom.minimal_dominating_lines(sets)) == ["a c", "b"]
    assert sorted(map(sorted, chordom.minimal_dominating_sets(sets))) == [["a", "c"], ["b"]]
    assert list(chordom.minimal_dominating_lines([])) == [""]
    assert list(chordom.minimal_dominating_lines([{"a"}, set()])) == []
