"""Judge a list of sets that another program wrote, on any graph, chordal or not.

Exit status 0 says that the list is exactly the minimal dominating sets, 1 that it is wrong, and
3 that the time ran out first. Each kind of fault is shown with a witness. With --minimum, the file
is a PACE 2025 solution, and status 0 says that it is a smallest dominating set.
"""

import argparse
import os
from typing import Any

from chordom.cli.console import progress_line
from chordom.cli.graph_input import add_graph_argument, load_graph
from chordom.cli.options import add_timeout, named_vertices, natural, positive
from chordom.cli.verdicts import add_verdict_options, announce
from chordom.errors import InputError, UndecidedError
from chordom.validate.lists.report import VerifyReport, never_started
from chordom.validate.lists.verify import verify
from chordom.validate.lists.verify_minimum import nothing_judged, verify_minimum

EXAMPLE = "./my-program graph.gr | chordom verify graph.gr -"


def configure(parser: argparse.ArgumentParser) -> None:
    """Add the command's arguments."""
    add_graph_argument(parser)
    add = parser.add_argument
    add("sets", metavar="SETS", help="a file with one set a line, or - for standard input")
    add("--partial", action="store_true", help="allow missing sets, as in a list that was cut off")
    add("--minimum", action="store_true", help="SETS is a PACE solution: judge if it is optimal")
    add("--dominate", nargs="*", action="extend", metavar="V", help="dominate only these vertices")
    add("--distance", type=positive, default=1, metavar="K", help="dominate within K steps")
    add("--max-size", type=natural, metavar="K", help="expect only the sets of at most K vertices")
    add("--any-graph", action="store_true", help="has no effect: any graph is taken")
    add_verdict_options(parser)
    add_timeout(parser)


def run(arguments: argparse.Namespace) -> int:
    """Print the report."""
    if arguments.graph == arguments.sets == "-":
        raise InputError("the graph and the sets cannot both come from standard input")
    if arguments.minimum and (arguments.partial or arguments.max_size is not None):
        raise InputError("--minimum judges one set, so it takes neither --partial nor --max-size")
    # No linear algebra is done, and idle threads would take time from the program under test.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    return announce(_report(arguments), as_json=arguments.json)


def _report(arguments: argparse.Namespace) -> VerifyReport:
    partial, targets = arguments.partial, arguments.dominate
    try:
        graph = load_graph(arguments)
    except UndecidedError as error:
        return nothing_judged(error) if arguments.minimum else never_started(error, partial=partial)
    with progress_line() as progress:
        options: dict[str, Any] = {
            "shift": arguments.shift,
            "dominate": None if targets is None else named_vertices(graph, targets),
            "distance": arguments.distance,
            "ignore": arguments.ignore,
            "timeout": arguments.timeout,
            "progress": progress,
        }
        if arguments.minimum:
            return verify_minimum(graph, arguments.sets, **options)
        return verify(
            graph, arguments.sets, partial=partial, max_size=arguments.max_size, **options
        )
