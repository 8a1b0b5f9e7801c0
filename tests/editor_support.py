"""An editor for the tests and the benchmark: a real client, and the server as a process."""

import asyncio
import re
import sys
from contextlib import asynccontextmanager
from pathlib import Path

from lsprotocol import types
from pygls.uris import to_fs_path
from pytest_lsp import ClientServerConfig, client_capabilities

GRAMMAR = {
    "grammar.pl": """\
:- [types, 'words/lexicon'].
% Verb second.
clause topo [vf, cf, mf*].
clause <<-- matrix.
matrix matched_by s.
noun matches (vf ; mf).
verb matches cf.
s *--> [(noun, case:C), verb, {1 matches vf, agrees(C)}].
agrees(nom) if true.
""",
    "types.pl": """\
bot sub [cat, case].
case sub [nom, acc].
cat sub [s, noun, verb].
noun intro [case:case].
""",
    "words/lexicon.pl": """\
% A noun in one case.
n(Case) macro (noun, case:Case).
weak paradigm [1+t ---> verb, 1+en ---> verb].
čovjek ---> @n(nom).
'𐌰𐌹' ---> @n(acc).
lach inflects weak ---> verb.
""",
    "suite.txt": ";; čovjek\nČovjek lacht.\n",
}
_PATIENCE = 60


def write(folder, files):
    for name, text in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(text.encode())


class Editor:
    """Places are given and returned as text, so that a wrong count of UTF-16 units shows as the wrong text."""

    def __init__(self, client, folder):
        self.client = client
        self.folder = folder
        self.texts = {}
        self.version = 0

    def file(self, name):
        return types.TextDocumentIdentifier((self.folder / name).as_uri())

    def text(self, name):
        return self.texts[name] if name in self.texts else (self.folder / name).read_bytes().decode()

    def open(self, name, text=None):
        self.texts[name] = self.text(name) if text is None else text
        item = types.TextDocumentItem(self.file(name).uri, "tgc", 0, self.texts[name])
        self.client.text_document_did_open(types.DidOpenTextDocumentParams(item))

    def close(self, name):
        del self.texts[name]
        self.client.text_document_did_close(types.DidCloseTextDocumentParams(self.file(name)))

    def replace(self, name, old, new):
        """Send the edit as a range."""
        text = self.texts[name]
        start = text.index(old)
        span = types.Range(_position(text[:start]), _position(text[: start + len(old)]))
        self.texts[name] = text.replace(old, new, 1)
        self.version += 1
        self.client.diagnostics.pop(self.file(name).uri, None)
        file = types.VersionedTextDocumentIdentifier(version=self.version, uri=self.file(name).uri)
        change = types.TextDocumentContentChangePartial(range=span, text=new)
        self.client.text_document_did_change(types.DidChangeTextDocumentParams(file, [change]))

    def at(self, name, marked):
        """The parameters for a cursor at the `|` of a piece of the file."""
        text = self.text(name)
        cursor = text.index(marked.replace("|", "")) + marked.index("|")
        return {"text_document": self.file(name), "position": _position(text[:cursor])}

    def marked(self, name, span):
        line = re.split("\r\n|\r|\n", self.text(name))[span.start.line].encode("utf-16-le")
        return line[2 * span.start.character : 2 * span.end.character].decode("utf-16-le")

    def places(self, locations):
        """Each as `file:line:text`."""
        names = [Path(to_fs_path(location.uri)).relative_to(self.folder).as_posix() for location in locations]
        return [
            f"{name}:{location.range.start.line + 1}:{self.marked(name, location.range)}"
            for name, location in zip(names, locations, strict=True)
        ]

    async def diagnostics(self, name, wanted=None):
        """Wait until a file's diagnostics hold a text, or else until it is said to have none."""

        async def shown():
            while True:
                found = self.client.diagnostics.get(self.file(name).uri)
                if found is not None and (any(wanted in each.message for each in found) if wanted else not found):
                    return found
                await asyncio.sleep(0.005)

        try:
            return await asyncio.wait_for(shown(), _PATIENCE)
        except asyncio.TimeoutError:
            raise AssertionError(f"{name} never shows {wanted}: {self.client.diagnostics}") from None

    async def definition(self, name, marked):
        params = types.DefinitionParams(**self.at(name, marked))
        return self.places(await self.client.text_document_definition_async(params))

    async def references(self, name, marked, with_definitions=True):
        params = types.ReferenceParams(context=types.ReferenceContext(with_definitions), **self.at(name, marked))
        return sorted(self.places(await self.client.text_document_references_async(params)))

    async def hover(self, name, marked):
        found = await self.client.text_document_hover_async(types.HoverParams(**self.at(name, marked)))
        return found and found.contents.value

    async def completions(self, name, marked):
        found = await self.client.text_document_completion_async(types.CompletionParams(**self.at(name, marked)))
        return sorted(found.items, key=lambda item: item.sort_text)

    async def outline(self, name):
        return await self.client.text_document_document_symbol_async(types.DocumentSymbolParams(self.file(name)))


def _position(before):
    lines = re.split("\r\n|\r|\n", before)
    return types.Position(len(lines) - 1, len(lines[-1].encode("utf-16-le")) // 2)


@asynccontextmanager
async def editor_in(folder, *options, capabilities=None):
    client = await ClientServerConfig([sys.executable, "-m", "tgc", "lsp", *options]).start()
    capabilities = capabilities or client_capabilities("neovim@v0.9.1")
    await client.initialize_session(types.InitializeParams(capabilities=capabilities, root_uri=folder.as_uri()))
    try:
        yield Editor(client, folder)
    finally:
        await client.shutdown_session()
        await client.stop()
    assert client._server.returncode == 0
