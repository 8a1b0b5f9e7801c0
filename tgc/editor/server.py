"""The language server: the protocol's messages, each handed to the part that answers it."""

from __future__ import annotations

import sys
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import TypeVar
from urllib.parse import quote

from lsprotocol import types
from pygls.lsp.server import LanguageServer
from pygls.protocol import LanguageServerProtocol, lsp_method
from pygls.uris import to_fs_path

from tgc._version import __version__
from tgc.editor.answers import Answers
from tgc.editor.diagnostics import Diagnostics
from tgc.editor.documents import Document
from tgc.editor.workspace import Workspace
from tgc.grammar.overlay import real_path

_Params = TypeVar("_Params")
_WATCHED = ("**/*.{pl,ale,tdl,tsv,weights}", "**/signature")


def serve(seconds: float) -> bool:
    """Serve on stdin and stdout. `seconds` limits each check. True if the editor asked the server to shut down."""
    session = _Session(seconds)
    try:
        with open(sys.stdout.fileno(), "wb", closefd=False) as output:  # pygls closes the stream that it is given.
            session.server.start_io(stdout=output)
    finally:
        session.diagnostics.close()
    return session.was_shut_down


class _Protocol(LanguageServerProtocol):
    @lsp_method(types.TEXT_DOCUMENT_DID_CHANGE)
    def lsp_text_document__did_change(self, params: types.DidChangeTextDocumentParams) -> None:
        """pygls would end lines at form feeds too, as editors do not, and move an edit's range to fit its lines."""
        self.fm.features[types.TEXT_DOCUMENT_DID_CHANGE](params)


class _Session:
    def __init__(self, seconds: float) -> None:
        self.server = LanguageServer("tgc", __version__, protocol_cls=_Protocol)
        self.files = Workspace()
        self.diagnostics = Diagnostics(self.files, seconds, self.server.text_document_publish_diagnostics)
        self.was_shut_down = False
        self._handle(types.INITIALIZE, self._initialize)
        self._handle(types.INITIALIZED, self._watch_files)
        self._handle(types.SHUTDOWN, self._shut_down)
        self._handle(types.TEXT_DOCUMENT_DID_OPEN, self._open)
        self._handle(types.TEXT_DOCUMENT_DID_CHANGE, self._change)
        self._handle(types.TEXT_DOCUMENT_DID_CLOSE, self._close)
        self._handle(types.TEXT_DOCUMENT_DID_SAVE, self._save)
        self._handle(types.WORKSPACE_DID_CHANGE_WATCHED_FILES, self._notice_files)
        self._handle(types.TEXT_DOCUMENT_DEFINITION, self._definition)
        self._handle(types.TEXT_DOCUMENT_REFERENCES, self._references)
        self._handle(types.TEXT_DOCUMENT_HOVER, self._hover)
        self._handle(types.TEXT_DOCUMENT_DOCUMENT_SYMBOL, self._outline)
        self._handle(types.TEXT_DOCUMENT_COMPLETION, self._completion, types.CompletionOptions(["@", ":"]))

    def _handle(self, method: str, handler: Callable[[_Params], object], options: object = None) -> None:
        """pygls marks a handler with attributes, which a bound method cannot take."""
        self.server.feature(method, options)(lambda params: handler(params))

    def _client_has(self, capability: str) -> object:
        found: object = self.server.client_capabilities
        for name in capability.split("."):
            found = getattr(found, name, None)
        return found

    def _initialize(self, _: types.InitializeParams) -> None:
        known = self.server.workspace
        self.files.folders = [_path(uri) for uri in (*known.folders, known.root_uri) if uri]
        self.files.encoding = types.PositionEncodingKind(known.position_encoding).value

    def _watch_files(self, _: types.InitializedParams) -> None:
        if self._client_has("workspace.did_change_watched_files.dynamic_registration"):
            watchers = [types.FileSystemWatcher(pattern) for pattern in _WATCHED]
            options = types.DidChangeWatchedFilesRegistrationOptions(watchers)
            registration = types.Registration("files", types.WORKSPACE_DID_CHANGE_WATCHED_FILES, options)
            self.server.client_register_capability(types.RegistrationParams([registration]))

    def _shut_down(self, _: None) -> None:
        self.was_shut_down = True
        self.diagnostics.close()

    def _open(self, params: types.DidOpenTextDocumentParams) -> None:
        item = params.text_document
        self._keep(Document(_path(item.uri), item.uri, item.text, self.files.encoding, item.version))

    def _change(self, params: types.DidChangeTextDocumentParams) -> None:
        if document := self.files.open.get(_path(params.text_document.uri)):
            for change in params.content_changes:
                span = change.range if isinstance(change, types.TextDocumentContentChangePartial) else None
                document = document.edited(span, change.text, params.text_document.version)
            self._keep(document)

    def _keep(self, document: Document) -> None:
        self.files.open[document.path] = document
        self.diagnostics.update(document)

    def _close(self, params: types.DidCloseTextDocumentParams) -> None:
        self.files.open.pop(_path(params.text_document.uri), None)
        self.diagnostics.update()

    def _save(self, params: types.DidSaveTextDocumentParams) -> None:
        """Not every editor watches files, so all are looked at now."""
        self.diagnostics.update(self.files.open.get(_path(params.text_document.uri)), everything=True)

    def _notice_files(self, params: types.DidChangeWatchedFilesParams) -> None:
        if any(_path(change.uri) not in self.files.open for change in params.changes):
            self.diagnostics.update(everything=True)

    def _answers(self, file: types.TextDocumentIdentifier) -> Answers:
        path = _path(file.uri)
        return Answers(self.files.document(path) or Document(path, file.uri, ""), self.diagnostics)

    def _definition(self, params: types.DefinitionParams) -> list[types.Location]:
        return self._answers(params.text_document).definitions(params.position)

    def _references(self, params: types.ReferenceParams) -> list[types.Location]:
        return self._answers(params.text_document).references(params.position, params.context.include_declaration)

    def _hover(self, params: types.HoverParams) -> types.Hover | None:
        formats = self._client_has("text_document.hover.content_format")
        has_markdown = isinstance(formats, Sequence) and types.MarkupKind.Markdown in formats
        markup = types.MarkupKind.Markdown if has_markdown else types.MarkupKind.PlainText
        return self._answers(params.text_document).hover(params.position, markup)

    def _completion(self, params: types.CompletionParams) -> types.CompletionList:
        return self._answers(params.text_document).completions(params.position)

    def _outline(self, params: types.DocumentSymbolParams) -> Sequence[types.DocumentSymbol | types.SymbolInformation]:
        answers = self._answers(params.text_document)
        if self._client_has("text_document.document_symbol.hierarchical_document_symbol_support"):
            return answers.outline()
        return answers.flat_outline()


def _path(uri: str) -> Path:
    """A text that is no file yet gets a name in the working folder, where its includes are then sought."""
    path = to_fs_path(uri) if uri.startswith("file:") else None
    return real_path(Path(path or quote(uri, safe="")))
