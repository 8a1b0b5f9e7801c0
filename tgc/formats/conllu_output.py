"""CoNLL-U out: the lines that came in, or new ones for typed text, filled from one record for each word."""

from __future__ import annotations

import re
from collections.abc import Container, Iterator, Mapping, Sequence
from typing import TYPE_CHECKING, Any, NamedTuple

from tgc.formats import conllu
from tgc.formats.sentences import Sentence
from tgc.formats.ud_words import SurfaceToken, UDWord, parsed_positions, surface_tokens, tag_words
from tgc.reader.decoding import composed
from tgc.runtime.support.escapes import printable
from tgc.runtime.text.conventions import NO_CONVENTIONS, Conventions
from tgc.runtime.text.sentences import read_sentence

if TYPE_CHECKING:
    from tgc.runtime.model.grammar import Grammar

_STATUS = "# tgc_status = "
_UNPLACED = ("fragments", "unknown")
_RESERVED = re.compile(r"[|=/%\s\x00-\x1f\x7f]")
_OUR_FIELDS = re.compile(r"(?:^|\|)(?:Tgc)?Field=([^|]*)\|(?:Tgc)?FieldPath=(?:[^|]*/)?\1(?=\||$)")


class Analysis(NamedTuple):
    """What a parser has made of a sentence: as in its `Result`, with the best parse as a dictionary."""

    status: str
    words: Sequence[str] = ()
    positions: Sequence[int] = ()
    parse: Mapping[str, Any] | None = None


def conllu_text(sentence: Sentence, analysis: Analysis, grammar: Grammar | None, with_tree: bool = False) -> str:
    """One sentence's lines. Typed text is split into words as the grammar declares, if there is one.

    `with_tree` replaces heads and relations. Without a parse or fragments, they are those of the weights alone.
    """
    listed, conventions = (grammar.lexicon.words, grammar.conventions) if grammar else ((), NO_CONVENTIONS)
    given: list[dict[str, str]] = []
    if sentence.block:
        block, given = sentence.block, _given_tokens(sentence.block)
        parsed = {at: position for position, at in enumerate(analysis.positions)}
        words = [UDWord(token["form"], parsed.get(index)) for index, token in enumerate(given)]
    else:
        tokens = _typed_tokens(sentence.text, analysis, listed, conventions)
        block, words = _new_block(sentence, tokens), [word for token in tokens for word in token.words]
        if analysis.parse or with_tree:
            tag_words(words, _leaves(analysis.parse["tree"]) if analysis.parse else {}, conventions)
    if with_tree and words:
        from tgc.formats.ud_trees import attach_rows

        dependencies = analysis.parse.get("dependencies", ()) if analysis.parse else ()
        attach_rows(words, given, dependencies, grammar.pair_weights if grammar else None)
    paths = dict(field_paths(analysis.parse["fields"])) if analysis.parse else {}
    for word in words:
        if word.parsed in paths:
            word.field_path = paths[word.parsed]
    return annotate(block, analysis.status, words)


def _given_tokens(block: conllu.Block) -> list[dict[str, str]]:
    try:
        return conllu.tokens(block)
    except conllu.RowError:
        return []


def _typed_tokens(
    text: str, analysis: Analysis, listed: Container[str], conventions: Conventions
) -> list[SurfaceToken]:
    text = composed(text)
    tokens = read_sentence(text, listed, conventions)
    parsed = parsed_positions([token.form for token in tokens], analysis.words, analysis.positions)
    return surface_tokens(text, tokens, parsed, conventions)


def _new_block(sentence: Sentence, tokens: Sequence[SurfaceToken]) -> conllu.Block:
    text = "".join(token.form + (" " if token.space_after else "") for token in tokens).rstrip(" ")
    lines = ["# newpar"] if sentence.starts_paragraph else []
    lines += [f"# sent_id = {sentence.name or 1}", f"# text = {text}"]
    number = 1
    for token in tokens:
        misc = "_" if token.space_after else "SpaceAfter=No"
        if len(token.words) > 1:
            lines.append(_row(f"{number}-{number + len(token.words) - 1}", token.form, misc))
            misc = "_"
        for word in token.words:
            lines.append(_row(str(number), word.form, misc))
            number += 1
    return conllu.Block(sentence.line, lines)


def _row(number: str, form: str, misc: str) -> str:
    return "\t".join([number, form, *"_" * 7, misc])


def _leaves(tree: Mapping[str, Any]) -> dict[int, Mapping[str, Any]]:
    nodes = [tree]
    for node in nodes:
        nodes += node.get("children", ())
    return {node["yield"][0]: node for node in nodes if "word" in node}


def field_paths(fields: Mapping[str, Any]) -> Iterator[tuple[int, tuple[str, ...]]]:
    """Each placed word with the labels from the root of a pheno-tree down to the node that holds it."""
    stack: list[tuple[Mapping[str, Any], tuple[str, ...]]] = [(fields, ())]
    while stack:
        node, above = stack.pop()
        path = (*above, node["label"])
        if node["children"]:
            stack += [(child, path) for child in reversed(node["children"])]
        elif node["end"] - node["start"] == 1 and path != _UNPLACED:
            yield node["start"], path


def annotate(block: conllu.Block, status: str, words: Sequence[UDWord] = ()) -> str:
    """The block with a comment for the status, and with what the records say, if there is one for each of its words.

    What an earlier run has added is replaced. Characters that could steer a terminal are spelt out.
    """
    lines = [_declaring_misc(line, block) for line in block.lines]
    if block.has_rows:
        is_second_run = any(line.startswith(_STATUS) for line in lines)
        for index, text in _filled_rows(block, words, is_second_run):
            lines[index] = text
        lines = [line for line in lines if not line.startswith(_STATUS)]
        lines.insert(next(i for i, line in enumerate(lines) if not block.is_comment(line)), _STATUS + status)
    return "".join("\t".join(map(printable, line.split("\t"))) + "\n" for line in lines) + "\n"


def _declaring_misc(line: str, block: conllu.Block) -> str:
    return f"{line.rstrip()} MISC" if "MISC" not in block.columns and conllu.declares_columns(line) else line


def _filled_rows(block: conllu.Block, words: Sequence[UDWord], is_second_run: bool) -> Iterator[tuple[int, str]]:
    try:
        rows = list(conllu.rows(block))
    except conllu.RowError:
        return
    columns = block.columns if "MISC" in block.columns else (*block.columns, "MISC")
    records = iter(words)
    for row in rows:
        cells = [*row.cells, "_"][: len(columns)]
        word = next(records, None) if row.is_word else None
        misc = columns.index("MISC")
        own = _OUR_FIELDS.sub("", cells[misc]).lstrip("|") if is_second_run else cells[misc]
        cells[misc] = _with_fields(own, word.field_path if word else ())
        for name, value in _values(word).items() if word else ():
            if value is not None and name in columns:
                cells[columns.index(name)] = str(value) or "_"
        yield row.index_in_block, "\t".join(cells)


def _values(word: UDWord) -> dict[str, str | int | None]:
    tags = {"LEMMA": word.lemma, "UPOS": word.upos, "XPOS": word.xpos, "FEATS": word.feats}
    return {**tags, "HEAD": word.head, "DEPREL": word.deprel}


def _with_fields(misc: str, path: Sequence[str]) -> str:
    """Where the input uses one of our keys for something of its own, ours starts with `Tgc`."""
    parts = [] if misc in ("", "_") else misc.split("|")
    if path:
        labels = [_RESERVED.sub(_percent, label) for label in path]
        taken = {part.partition("=")[0] for part in parts}
        for key, value in (("Field", labels[-1]), ("FieldPath", "/".join(labels))):
            parts.append(f"Tgc{key}={value}" if key in taken else f"{key}={value}")
    return "|".join(parts) or "_"


def _percent(match: re.Match[str]) -> str:
    return "".join(f"%{byte:02X}" for byte in match[0].encode())
