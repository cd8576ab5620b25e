"""All that a release offered is still there. The lists in this folder never change."""

import pkgutil
import re
from itertools import takewhile
from pathlib import Path

import pytest

from tests.test_public_surface import surface

HERE = Path(__file__).parent


def lines(pattern):
    return [line for file in sorted(HERE.glob(pattern)) for line in file.read_text().splitlines()]


def parsed(line):
    """The name of a function, class or command, and its arguments, members or flags."""
    name = re.match(r"chordom \S+|[\w.]+", line)[0]
    return name, re.findall(r"[\w-]+=?", line[len(name) :])


def lost(released, current):
    """What a program that was written against ``released`` would miss."""
    now = dict(map(parsed, current))
    for line in released:
        name, parts = parsed(line)
        if name not in now:
            yield name
            continue
        # An argument may gain a default, but not lose one; and a new one needs a default.
        yield from (f"{name} {p}" for p in parts if {p, f"{p}="}.isdisjoint(now[name]))
        if "(" in line:
            # A required argument after an optional one is a keyword, and has no place.
            required = list(takewhile(lambda part: not part.endswith("="), parts))
            if [part.rstrip("=") for part in now[name][: len(required)]] != required:
                yield f"{name} order"
            yield from (f"{name} {p}" for p in now[name] if p[-1] != "=" and p not in parts)


def test_the_released_surface_holds():
    assert not list(lost(lines("surface-*.txt"), list(surface())))


@pytest.mark.parametrize(
    "current", ["c.g(a, b, k=)", "c.f(a, b)", "c.f(b, a, k=)", "c.f(a, b, k)", "c.f(a, b, n, k=)"]
)
def test_a_break_is_noticed(current):
    assert list(lost(["c.f(a, b, k=)"], [current]))
    assert not list(lost(["c.f(a, b, k=)"], ["c.f(a, b=, n=, k=)"]))


@pytest.mark.parametrize("name", lines("manual-names-*.txt"))
def test_a_name_that_a_released_manual_shows_still_imports(name):
    assert pkgutil.resolve_name(name)
