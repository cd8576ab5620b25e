"""Run the benchmarks, and print their tables as Markdown."""

import argparse
import inspect
import tempfile
from pathlib import Path

from benchmarks import best_first, commands, counting, listing
from benchmarks.make_instances import INSTANCES, LARGER
from benchmarks.tables import print_table

PARTS = {
    part.__name__: part
    for part in (
        commands.text,
        commands.startup,
        commands.checking,
        counting.counting,
        commands.recount,
        best_first.best_first,
        listing.masks,
        listing.forms,
        listing.peers,
        listing.scaling,
        listing.streaming,
    )
}


def main() -> None:
    """Run each part asked for in a folder of its own, with those options that it takes."""
    parser = argparse.ArgumentParser(prog="python -m benchmarks", description=__doc__)
    add = parser.add_argument
    add("--only", nargs="+", choices=list(PARTS), default=list(PARTS), help="the parts to run")
    add("--seeds", nargs="+", default=["1", "2", "3"], help="the seeds of the random graphs")
    add("--graphs", nargs="+", choices=list(INSTANCES | LARGER), help="only these rows")
    add("--networks", type=Path, metavar="FOLDER", help="count its .gr files, not random networks")
    arguments = parser.parse_args()
    for part in map(PARTS.__getitem__, arguments.only):
        print(f"\n{part.__doc__}\n")
        taken = inspect.signature(part).parameters
        options = {name: v for name, v in vars(arguments).items() if v and name in taken}
        with tempfile.TemporaryDirectory() as folder:
            print_table(part(Path(folder), **options))


if __name__ == "__main__":
    main()
