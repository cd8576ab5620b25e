"""Choose the command, and turn errors into messages and exit statuses.

A command is a module with ``EXAMPLE``, ``configure(parser)`` and ``run(arguments)``; its docstring
is its description. Only the chosen one is imported, which keeps start-up short.
"""

import argparse
import atexit
import gc
import importlib
import json
import sys
import warnings
from collections.abc import Sequence

from chordom import __version__
from chordom.cli.console import (
    ExitStatus,
    cause_of,
    prepare_streams,
    reader_has_left,
    tell,
    write_or_drop,
)
from chordom.errors import (
    CertificateError,
    ChordomError,
    ContractViolation,
    NotChordalError,
    UndecidedError,
)
from chordom.system.budget import Budget
from chordom.system.signals import unwinding_on_signals

COMMANDS = {
    "enumerate": "list the minimal dominating sets of a graph",
    "count": "count them exactly, without listing them",
    "sample": "draw some of them uniformly at random",
    "minimum": "find one of the least size or weight",
    "maximum": "find one of the greatest size or weight",
    "check-certificate": "check the proof of a count",
    "verify": "judge a list of sets that another program wrote",
    "conform": "test a whole program on a corpus of graphs",
    "delay": "see whether the pauses of a program grow faster than a polynomial",
    "corpus": "write the graphs of the corpus and their answers to a folder",
    "audit": "give a verdict on each claim of the paper",
    "extend": "find one set that includes and excludes given vertices",
    "reduce": "turn a CNF formula into an extension problem, or solve it that way",
    "inspect": "show an elimination order and a clique tree, or a hole",
    "convert": "write a graph in another format",
}

_ALLOCATIONS_BETWEEN_COLLECTIONS = 200_000
_SECONDS_TO_REPORT = 1.0  # Past its time limit, a command may still say what it has found.

_EPILOG = """example:
  chordom enumerate graph.gr --limit 10

exit status:
  0 yes or done, 1 no, 2 bad input or usage, 3 undecided within the limits"""


def build_parser(chosen: str | None) -> argparse.ArgumentParser:
    """The parser, with the options of the chosen command alone."""
    parser = argparse.ArgumentParser(
        prog="chordom",
        description="A certified reference for the minimal dominating sets of chordal graphs.",
        epilog=_EPILOG,
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    parser.add_argument("--version", action="version", version=f"chordom {__version__}")
    commands = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)
    for name, summary in COMMANDS.items():
        # An abbreviation that works today would break when a later release adds an option.
        command = commands.add_parser(
            name, help=summary, formatter_class=parser.formatter_class, allow_abbrev=False
        )
        if name == chosen:
            module = importlib.import_module(f"chordom.cli.{name.replace('-', '_')}")
            command.description = module.__doc__
            command.epilog = f"example:\n  {module.EXAMPLE}"
            command.set_defaults(run=module.run)
            module.configure(command)
    return parser


def main(argv: Sequence[str] | None = None) -> int:
    """Run one command, and return its exit status."""
    prepare_streams()
    if argv is None:  # The process is ours. It makes many small containers, and few cycles.
        gc.set_threshold(_ALLOCATIONS_BETWEEN_COLLECTIONS)
        atexit.register(gc.freeze)
    with unwinding_on_signals():
        try:
            return _status_of(sys.argv[1:] if argv is None else argv)
        finally:
            write_or_drop(sys.stdout)
            write_or_drop(sys.stderr)


def _status_of(argv: Sequence[str]) -> int:
    try:
        arguments = build_parser(argv[0] if argv else None).parse_args(argv)
        return _run(arguments)
    except KeyboardInterrupt:
        return ExitStatus.INTERRUPTED
    except ContractViolation as violation:
        tell(f"{violation}\nchordom.replay runs this case again:\n{json.dumps(violation.case)}")
        return ExitStatus.NO
    except CertificateError as error:
        tell(str(error))
        return ExitStatus.NO
    except (UndecidedError, MemoryError) as error:
        tell(f"undecided: {str(error) or 'out of memory'}")
        return ExitStatus.UNDECIDED
    except NotChordalError as error:
        hint = " (--any-graph accepts it)" if "any_graph" in arguments else ""
        tell(f"error: {error}{hint}")
        return ExitStatus.BAD_INPUT
    except ChordomError as error:
        tell(f"error: {error}")
        return ExitStatus.BAD_INPUT
    except OSError as error:
        if reader_has_left(error):
            return ExitStatus.YES
        tell(f"error: {cause_of(error)}")
        return ExitStatus.BAD_INPUT


def _run(arguments: argparse.Namespace) -> int:
    budget = Budget(arguments.timeout if "is_time_limited" in arguments else None)
    with warnings.catch_warnings(), budget.enforced(_SECONDS_TO_REPORT):
        warnings.simplefilter("always", UserWarning)
        warnings.showwarning = lambda message, *_, **__: tell(f"warning: {message}")
        status: int = arguments.run(arguments)
    if status == ExitStatus.YES:  # Only a success is undone by losing the output.
        sys.stdout.flush()
    return status
