"""What the server and its worker say to each other."""

from __future__ import annotations

from dataclasses import dataclass, field
from enum import Enum, auto
from pathlib import Path
from typing import NamedTuple


class Request(NamedTuple):
    """`texts` stand in for files. Each request has a higher `number` than the last, which it cancels."""

    number: int
    main: Path
    texts: dict[Path, str]


class Finding(NamedTuple):
    """A diagnostic in a real file, with its line and column counted from 1."""

    path: Path
    line: int
    column: int
    severity: str
    message: str


class Stage(Enum):
    """`CHECKED` has what is found before any code is made, and `FINISHED` all that the compiler says."""

    STARTED = auto()
    CHECKED = auto()
    FINISHED = auto()


@dataclass
class Reply:
    """`forms` has the words of each lemma, if the grammar compiled."""

    number: int
    stage: Stage
    findings: list[Finding] = field(default_factory=list)
    forms: dict[str, list[str]] | None = None
