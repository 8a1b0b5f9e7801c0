"""The grammars that the page may open, and the only files that it may read and write for each."""

from __future__ import annotations

import codecs
import os
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass
from hashlib import sha256
from pathlib import Path
from typing import NamedTuple

from tgc.errors import TGCError
from tgc.grammar.overlay import Overlay, real_path
from tgc.grammar.sources import read_source
from tgc.loading.cache import write_atomically
from tgc.loading.load import is_module, locate

MAX_EDITED_BYTES = 400_000
_GRAMMAR_ENDINGS = (".pl", ".ale", ".tdl", ".weights")
_GRAMMAR_NAMES = ("signature", "suite.txt")
_STARTER = real_path(Path(__file__).parent.parent / "templates" / "starter")
_SHIPPED = (_STARTER, real_path(locate("german").parent.parent))
_EXAMPLES = {
    "starter": ("Den Vogel will die Katze heute jagen.", "Heute schläft der Hund.", "* Den Hund schläft."),
    "german": (
        "Den Mann hat die Frau gesehen, der das Buch liest.",
        "Weil es regnet, bleibt Anna hier.",
        "* Ich helfe den Mann.",
    ),
    "croatian": ("Ivan ga je vidio.", "Lijepu je Ana kupila knjigu.", "* Ga je Ivan vidio."),
}


class OpenedFile(NamedTuple):
    """`stamp` is a digest of the bytes that `text` was read from."""

    text: str
    stamp: str


@dataclass(frozen=True)
class Project:
    """A grammar. All paths are real, and the page knows a file by its name relative to the `main` one.

    Its own files lie within `folder`. They are those that it `named` when the server started, and the grammar files
    beside these, so nothing that is typed or saved in the page can add any other. None stands for all in the folder.
    """

    title: str
    main: Path
    folder: Path
    named: frozenset[Path] | None = None
    encoding: str | None = None
    examples: tuple[str, ...] = ()

    @property
    def is_bundled(self) -> bool:
        return _is_shipped(self.main)

    def refusal(self, path: Path) -> str | None:
        """Why a real path is not one of the grammar's files."""
        if not path.is_relative_to(self.folder):
            return "it is outside the grammar's folder, which tgc serve --folder can widen"
        if path == self.main:
            return None
        if any(part.startswith(".") for part in path.relative_to(self.folder).parts):
            return "it is hidden"
        if self.named is not None and path not in self.named:
            is_beside = any(path.parent == known.parent for known in (self.main, *self.named))
            if not (is_beside and (path.suffix in _GRAMMAR_ENDINGS or path.name in _GRAMMAR_NAMES)):
                return "it was not one of the grammar's files when tgc serve started"
        return "it is Python" if is_module(path) else None

    def name_of(self, path: str | Path) -> str:
        return Path(os.path.relpath(real_path(Path(path)), self.main.parent)).as_posix()

    def path_of(self, name: str) -> Path:
        try:
            path = real_path(self.main.parent / name)
            reason = self.refusal(path)
        except ValueError:
            reason = "it is no file name"
        if reason:
            raise TGCError(f"{name[:200]} is refused: {reason}")
        return path

    def overlay(self, texts: Mapping[str, str]) -> Overlay:
        return Overlay({self.path_of(name): text for name, text in texts.items()}, self.refusal)

    def open(self, name: str) -> OpenedFile:
        """A file as it is written, but for its line endings. The compiler's tidying must not reach the disk."""
        path = self.path_of(name)
        data = _bytes_of(path, name)
        encoding = self._encoding_of(data)
        text = data.decode(encoding) if encoding else read_source(path, name, self.encoding).text
        return OpenedFile(text.replace("\r\n", "\n").replace("\r", "\n"), sha256(data).hexdigest())

    def save(self, name: str, text: str, stamp: str) -> OpenedFile:
        """Replace a file that still has this stamp, in its own encoding and with its own line endings."""
        path = self.path_of(name)
        if self.is_bundled or _is_shipped(path):
            raise TGCError("A bundled grammar is never overwritten. Download the file, or start with `tgc new`.")
        old = _bytes_of(path, name)
        if sha256(old).hexdigest() != stamp:
            raise TGCError(f"{name} has changed on the disk since it was opened, so it is not overwritten.")
        if not os.access(path, os.W_OK):
            raise TGCError(f"{name} is read-only.")
        encoding = self._encoding_of(old)
        if encoding is None:
            raise TGCError(f"{name} is not UTF-8; to save it, give its code page with tgc serve --encoding.")
        try:
            data = text.replace("\n", "\r\n" if b"\r\n" in old else "\n").encode(encoding)
        except UnicodeEncodeError as error:
            raise TGCError(f"{name} is in {encoding}, which has no {error.object[error.start]!r}.") from None
        if len(data) > MAX_EDITED_BYTES:
            raise TGCError(f"{name} would be too large to edit here; download it instead.")
        write_atomically(path, data)
        return OpenedFile(text, sha256(data).hexdigest())

    def _encoding_of(self, data: bytes) -> str | None:
        """The encoding in which a file can be read and written back as it was."""
        if b"\0" in data:
            return None
        for encoding in filter(None, ["utf-8-sig" if data.startswith(codecs.BOM_UTF8) else "utf-8", self.encoding]):
            with suppress(UnicodeError):
                data.decode(encoding)
                return encoding
        return None


def _is_shipped(path: Path) -> bool:
    return any(map(path.is_relative_to, _SHIPPED))


def _bytes_of(path: Path, name: str) -> bytes:
    if not os.path.isfile(path):
        raise TGCError(f"{name} is not a file on the disk.")
    try:
        if path.stat().st_size > MAX_EDITED_BYTES:
            raise TGCError(f"{name} is too large to edit here.")
        return path.read_bytes()
    except OSError as error:
        raise TGCError(f"{name} cannot be read: {error.strerror}") from None


def example_projects() -> dict[str, Project]:
    projects = {}
    for name, sentences in _EXAMPLES.items():
        main = real_path(locate(_STARTER if name == "starter" else name))
        projects[name] = Project(name.capitalize(), main, main.parent, examples=sentences)
    return projects


def own_project(path: Path, folder: str | None, encoding: str | None) -> Project:
    """A user's grammar, before it is known which files it names."""
    main = real_path(path)
    if not main.is_file():
        raise TGCError(f"{path}: this is not a file")
    within = real_path(Path(folder)) if folder else main.parent
    if within not in main.parents:
        raise TGCError(f"--folder {folder}: this folder does not hold {path}")
    title = main.parent.name if main.stem in ("grammar", "theory") else main.stem
    return Project(title, main, within, encoding=encoding)
