"""The answers to an editor's questions about one file, in the protocol's terms."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cached_property

from lsprotocol import types

from tgc.editor.completion import Offer, complete
from tgc.editor.diagnostics import Diagnostics
from tgc.editor.documents import Document
from tgc.editor.hover import hover_text
from tgc.editor.names.index import Index, Place
from tgc.editor.names.mentions import Heading, Kind

_SYMBOL_KINDS = {
    Kind.TYPE: types.SymbolKind.Class,
    Kind.FEATURE: types.SymbolKind.Property,
    Kind.MACRO: types.SymbolKind.Constant,
    Kind.FUNCTION: types.SymbolKind.Function,
    Kind.RELATION: types.SymbolKind.Method,
    Kind.LABEL: types.SymbolKind.Field,
    Kind.WORD: types.SymbolKind.String,
    Kind.PARADIGM: types.SymbolKind.Enum,
    Kind.RULE: types.SymbolKind.Constructor,
}


class Answers:
    def __init__(self, document: Document, diagnostics: Diagnostics) -> None:
        self.document = document
        self.workspace = diagnostics.workspace
        self.grammar = self.workspace.grammar_of(document)
        self.names = self.workspace.names(document, self.grammar)
        self._forms = diagnostics.forms(self.grammar)

    @cached_property
    def index(self) -> Index:
        return self.workspace.index(self.document, self.grammar, self._forms)

    def definitions(self, position: types.Position) -> list[types.Location]:
        """The name of an included file leads to that file."""
        offset = self.document.offset(position)
        mention = self.names.at(offset)
        definitions = self.index.meaning(mention).definitions if mention else []
        for name in self.workspace.directives(self.document).files:
            if name.span.start <= offset <= name.span.end:
                file = self.workspace.named_file(name, self.document, self.grammar.main)
                if file and not (definitions and name.is_guessed):
                    return [types.Location(file.uri, file.range(0, 0))]
        return [_location(place) for place in definitions]

    def references(self, position: types.Position, with_definitions: bool) -> list[types.Location]:
        mention = self.names.at(self.document.offset(position))
        if mention is None:
            return []
        definitions = self.index.meaning(mention).definitions
        left_out = set() if with_definitions else {(place.document, place.mention.span) for place in definitions}
        places = self.index.references(mention)
        return [_location(place) for place in places if (place.document, place.mention.span) not in left_out]

    def hover(self, position: types.Position, markup: types.MarkupKind) -> types.Hover | None:
        mention = self.names.at(self.document.offset(position))
        if mention and (text := hover_text(self.index, mention, markup == types.MarkupKind.Markdown)):
            return types.Hover(types.MarkupContent(markup, text), self.document.range(*mention.span))
        return None

    def completions(self, position: types.Position) -> types.CompletionList:
        document, workspace = self.document, self.workspace
        notation, operators = workspace.notation(document, self.grammar), workspace.operators(self.grammar)
        found = complete(self.index, document.text, self.names, notation, operators, document.offset(position))
        replaced = document.range(*found.span)
        in_quotes = document.text[found.span.start : found.span.end].startswith("'")
        items = [_item(offer, replaced, in_quotes) for offer in found.offers]
        return types.CompletionList(is_incomplete=not found.is_whole, items=items)

    def outline(self) -> list[types.DocumentSymbol]:
        return [self._symbol(heading) for heading in self.names.outline]

    def flat_outline(self) -> list[types.SymbolInformation]:
        return list(self._flattened(self.names.outline, None))

    def _symbol(self, heading: Heading) -> types.DocumentSymbol:
        return types.DocumentSymbol(
            name=_title(heading),
            detail=heading.kind.value if heading.kind is not Kind.LABEL else "region" if heading.parts else "field",
            kind=_SYMBOL_KINDS[heading.kind],
            range=self.document.range(*heading.clause),
            selection_range=self.document.range(*heading.span),
            children=[self._symbol(part) for part in heading.parts],
        )

    def _flattened(self, headings: Sequence[Heading], within: str | None) -> Iterator[types.SymbolInformation]:
        for heading in headings:
            yield types.SymbolInformation(
                name=_title(heading),
                kind=_SYMBOL_KINDS[heading.kind],
                location=types.Location(self.document.uri, self.document.range(*heading.span)),
                container_name=within,
            )
            yield from self._flattened(heading.parts, heading.title)


def _title(heading: Heading) -> str:
    """The protocol allows no blank name."""
    return heading.title if heading.title.strip() else f"'{heading.title}'"


def _location(place: Place) -> types.Location:
    return types.Location(place.document.uri, place.document.range(*place.mention.span))


def _item(offer: Offer, replaced: types.Range, in_quotes: bool) -> types.CompletionItem:
    symbol_kind = _SYMBOL_KINDS[offer.kind]
    return types.CompletionItem(
        label=offer.name,
        kind=types.CompletionItemKind.Text if offer.kind is Kind.WORD else types.CompletionItemKind[symbol_kind.name],
        detail=offer.detail,
        sort_text=f"{'0' if offer.fits else '1'}{offer.name}",
        filter_text=f"'{offer.name}" if in_quotes else offer.name,
        text_edit=types.TextEdit(replaced, offer.written),
    )
