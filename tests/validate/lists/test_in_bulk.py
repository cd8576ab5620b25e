"""Each step that numpy does, against the same step in plain Python."""

import random
from array import array
from contextlib import closing

import numpy as np
import pytest

from chordom.validate.lists import in_bulk, set_store
from chordom.validate.lists.set_store import Repeat, SetStore, split_keys

WORDS = ["a", "bb", "é", "\ud800", "12345678", "X", "0"]
USUAL = {"a": 1, "bb,a": 3, "é\t0": 68, "[a, X]": 33, "{\ud800}": 8, " 12345678  bb ": 18}
UNUSUAL = ["", "[]", "b", "a a", "a b", "123456789", "[a}", "{a]", "[a", "a}", "a\x01", "a;bb"]
UNUSUAL += ["22345678", "12345678" * 2]  # As floats, or cut to eight bytes, they would be known.


@pytest.fixture(params=[0, 1 << 63, 0x9E3779B97F4A7C15], ids=["one slot", "two slots", "shipped"])
def table(request, monkeypatch):
    monkeypatch.setattr(in_bulk, "_HASH_FACTOR", np.uint64(request.param))
    return in_bulk.WordTable([word.encode(errors="surrogatepass") for word in WORDS], 1)


def test_usual_lines_give_their_keys(table):
    assert table.read("\n".join(USUAL)) == (bytes(USUAL.values()), [])
    for line, key in USUAL.items():
        assert table.read(line) == (bytes([key]), [])


def test_each_unusual_line_is_named(table):
    for line in UNUSUAL:
        assert table.read(f"a bb\n{line}\n0")[1] == [1], line
    assert table.read("\n".join([*UNUSUAL, *USUAL]))[1] == list(range(len(UNUSUAL)))


def test_thousands_of_words_find_their_own_vertices():
    table = in_bulk.WordTable([b"%d" % v for v in range(5000)], 626)
    keys, unusual = table.read("\n".join(map(str, range(0, 5000, 7))))
    found = list(map(int.from_bytes, split_keys(keys, 626)))
    assert (found, unusual) == ([1 << v for v in range(0, 5000, 7)], [])


@pytest.mark.parametrize("modulus", [1, 7, 251])
def test_keys_go_to_their_remainders_in_order(modulus):
    keys = random.Random(1).randbytes(3 * 300)
    wanted = {}
    for line, key in enumerate(split_keys(keys, 3)):
        wanted.setdefault(int.from_bytes(key) % modulus, []).append((line, key))
    assert wanted == {
        remainder: list(zip(array("Q", lines), split_keys(own, 3), strict=True))
        for remainder, lines, own in in_bulk.by_remainder(range(300), keys, 3, modulus)
    }


@pytest.mark.parametrize("memory", [1, 100, 1 << 20])
def test_a_store_takes_keys_singly_and_in_bulk(memory, monkeypatch):
    monkeypatch.setattr(set_store, "_BYTES_IN_MEMORY", memory)
    monkeypatch.setattr(set_store, "_BUCKETS", 7)
    rng = random.Random(1)
    keys = [rng.randrange(1000, 1600).to_bytes(2) for _ in range(120)]
    with closing(SetStore(2)) as store, closing(SetStore(2)) as other:
        store.add(enumerate(keys[:40]))
        store.add_in_bulk(range(40, 80), b"".join(keys[40:80]))
        store.add_in_bulk(range(80, 120), b"".join(keys[80:]))
        other.add(enumerate(keys[::2]))
        assert (store.size, store._file is None) == (120, memory > 1200)
        assert sorted(store.repeats()) == [
            Repeat(at, keys.index(key), key) for at, key in enumerate(keys) if key in keys[:at]
        ]
        assert sorted(store.absent_from(other)) == [
            (at, key) for at, key in enumerate(keys) if key not in keys[::2]
        ]
