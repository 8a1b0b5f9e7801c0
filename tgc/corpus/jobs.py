"""What is done with each sentence of a corpus, wherever that runs."""

from __future__ import annotations

from types import ModuleType
from typing import Protocol, TypeVar

In = TypeVar("In")
Out = TypeVar("Out")
_Input = TypeVar("_Input", contravariant=True)
_Output = TypeVar("_Output", covariant=True)


class Job(Protocol[_Input, _Output]):
    """What to do with each sentence. Jobs, their inputs and their outputs can be pickled."""

    def run(self, parser: ModuleType, item: _Input, /) -> _Output: ...

    def failed(self, item: _Input, status: str, message: str, /) -> _Output:
        """The output for an item that `run` could not finish. The status is `error` or `limit`."""


def attempt(parser: ModuleType, job: Job[In, Out], item: In) -> Out:
    """Whatever goes wrong with one sentence is that sentence's result."""
    try:
        return job.run(parser, item)
    except parser.ParserError as error:
        status, message = "limit" if isinstance(error, parser.LimitError) else "error", str(error)
    except MemoryError:
        status, message = "limit", "The memory limit was reached."
    except RecursionError:
        status, message = "limit", "The limit on nesting was reached."
    except Exception as error:
        status, message = "error", f"Internal error; please report it: {type(error).__name__}: {error}"
    return job.failed(item, status, message)
