"""What is said of a file, and what --strict makes of it."""

import csv
import io
import json
from itertools import pairwise

import pytest

from chordom.errors import FormatError
from chordom.formats import graph_text
from chordom.graph import Graph
from tests.formats.support import CASES, FIXTURES, offered, read

READABLE = [case for case in CASES if "graph" in case]


def test_strict_refuses_just_the_files_that_get_a_warning():
    for case in READABLE:
        path, options = FIXTURES / case["file"], {**case.get("options", {}), "strict": True}
        if "warns" in case:
            with pytest.raises(FormatError):
                read(path, **options)
        else:
            assert read(path, **options)[1] == ""


def test_strict_lists_the_readings_and_their_options_satisfy_it(run_cli):
    text = "u v\n1 2\n2 3\n"
    status, out, err = run_cli("count", "-", "--strict", stdin=text)
    assert (status, out) == (2, "")
    assert [counts for _, counts in offered(err)] == [(3, 2), (5, 3)]
    flags = err.splitlines()[1].split()[:-4]
    assert run_cli("count", "-", "--strict", *flags, stdin=text) == (0, "2\n", "")


def test_strict_covers_the_encoding():
    with pytest.raises(FormatError, match="not UTF-8"):
        read("a ü\n".encode("cp1252"), strict=True)


def test_each_thing_dropped_is_said_once():
    rows = "".join(f"{v} -> {v + 1} {v % 2}\n#{v} {v + 2}\n" for v in range(1, 1500))
    _, warned = read("u v w\n" + rows)
    for remark in ["'u v w'", "columns 1 and 2", "weight 0", "directions", "as a comment"]:
        assert warned.count(remark) == 1, remark


@pytest.mark.parametrize("delimiter", [" ", ",", "\t"])
@pytest.mark.parametrize("label", ["{}", "v{}"])
@pytest.mark.parametrize("length", [1, 2, 5, 1500])
def test_a_clean_edge_list_gets_no_warning(delimiter, label, length):
    rows = (label.format(v) + delimiter + label.format(v + 1) for v in range(length))
    graph, warned = read("\n".join(rows))
    assert (graph.edge_count, warned) == (length, "")


@pytest.mark.parametrize(
    ("text", "counts"),
    [
        ("".join(f"{v} v{v}\n" for v in range(1500)) + "#\n0 1\n", (1500, 1)),
        ("1501 1500\n" + "".join(f"{3 * v + 5} {3 * v + 8}\n" for v in range(1500)), (1501, 1500)),
        ("".join(f"v{v},v{v + 1}\n" for v in range(1500)) + "#tea,v0\n", (1502, 1501)),
        ("".join(f"{v} {v + 1} {v + 2}\n" for v in range(1500)) + "1500\n1501\n", (1502, 3000)),
    ],
    ids=["tgf", "counts", "hashtag", "lists"],
)
def test_what_shows_only_after_a_thousand_rows(text, counts):
    try:
        graph, message = read(text)
        found = [(len(graph), graph.edge_count)]
    except FormatError as error:
        found, message = [], str(error)
    assert counts in found + [counts for _, counts in offered(message)]


@pytest.mark.parametrize(
    "text", ["\x1b[2J b\n1 2\n2 3\n", "a b\n\x1b[2J\n", "[(1, 2), '\x1b[2J']", "*Vertices \x1b\n"]
)
def test_no_label_or_file_name_reaches_a_message_raw(tmp_path, text):
    path = tmp_path / "a\x1b\nb"
    path.write_bytes(text.encode() + b"# \xff\n")
    try:
        message = read(path)[1]
    except FormatError as error:
        message = str(error)
    assert r"a\x1b\nb" in message
    assert "\x1b" not in message


@pytest.mark.parametrize(("format", "delimiter"), [("csv", ","), ("tsv", "\t")])
def test_a_label_stays_text_in_a_spreadsheet(format, delimiter):
    labels = ["=1+1", "+a", "-a", "@a", "'=a", "''-", "'a", "-", "=a,b", "-5"]
    graph = Graph.from_edges(pairwise(labels[:-1]), labels)
    text = graph_text(graph, format)
    cells = {x for row in csv.reader(io.StringIO(text), delimiter=delimiter) for x in row}
    assert {cell for cell in cells if cell.startswith(tuple("=+-@"))} == {"-5"}
    assert read(text)[0] == graph


def test_node_link_json_has_the_key_of_every_networkx():
    written = json.loads(graph_text(Graph.from_edges([(1, 2)]), "json"))
    assert written["links"] == written["edges"] == [{"source": 1, "target": 2}]


@pytest.mark.filterwarnings("ignore:the vertices were renumbered")
def test_gml_ids_fit_in_32_bits():
    graph = Graph.from_edges([(1, 2**31)])
    text = graph_text(graph, "gml")
    assert read(text)[0].labels == (0, 1)
    assert read(text, names=True)[0] == graph


def test_a_header_in_a_list_of_pairs_is_no_edge():
    text = '[["source", "target"], [1, 2], [2, 3]]'
    graph, said = read(text)
    assert graph.labels == (1, 2, 3)
    assert "took 'source, target' for a header" in said
    assert read(text, header=True) == (graph, "")
    assert read(text, header=False)[0].edge_count == 3
    for edges in ('[["from", "to"], ["to", "b"]]', '[["from", "to"]]'):
        graph, said = read(edges)
        assert (set(graph.labels) >= {"from", "to"}, said) == (True, "")
