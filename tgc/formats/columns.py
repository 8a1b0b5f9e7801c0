"""Taggers' output with a token on each line, as TreeTagger and corpus managers write it. It is read as CoNLL-U."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import zip_longest

from tgc.formats import conllu
from tgc.reader.decoding import Line, composed
from tgc.runtime.text.tagged import TAG, UNIVERSAL_TAGS

Layout = tuple[str, ...]
"""The name of each column, as in `conllu.COLUMNS`; an empty one for a column of no use."""

_MARKUP = re.compile(r"<[/?!]?[A-Za-z][^\t]*>$")
_FINAL_TAGS = ("$.", "SENT", "SYM.Pun.Sent")
_CLOSERS = ("“", "”", "''", ")", "]", "‘")
_POSITIONAL_TAG = r"[A-Z](?:[a-z0-9-]{0,9}|[A-Za-z0-9.*-]{1,40})"
_COLUMN_NAMES = {
    **{name.lower(): name for name in conllu.COLUMNS[:6]},
    **dict.fromkeys(("word", "token", "text"), "FORM"),
    **dict.fromkeys(("pos", "tag", "msd"), "XPOS"),
    "morph": "FEATS",
}
_FEATURES = r"[^\s=]+=\S+"


def is_markup(text: str) -> bool:
    return _MARKUP.match(text) is not None


def cells_of(text: str) -> list[str]:
    """A row's cells, without the quotes that a spreadsheet may have put around all of them."""
    cells = [cell.strip() for cell in text.rstrip().split("\t")] if "\t" in text.strip() else text.split()
    if all(len(cell) > 1 and cell[0] == cell[-1] == '"' for cell in cells):
        return [cell[1:-1].replace('""', '"') for cell in cells]
    return cells


def _heading(text: str) -> Layout | None:
    """The layout that a row such as `word pos lemma` names."""
    names = tuple(_COLUMN_NAMES.get(cell.lower(), "") for cell in cells_of(text))
    return names if "FORM" in names and {"UPOS", "XPOS"}.intersection(names) else None


def could_be_row(text: str) -> bool:
    """Whether it is worth waiting for more lines, to see if they make columns."""
    cells = cells_of(text)
    if "\t" in text.strip():
        return not any(" " in cell for cell in cells)
    return 2 <= len(cells) <= 4 and any(len(cell) > 1 and re.fullmatch(TAG, cell) for cell in cells[1:])


def layout_of(sample: Sequence[str]) -> Layout | None:
    """What each column of these lines holds, if they are tokens with tags."""
    if named := _heading(sample[0]):
        return _with_universal_tags(named, sample[1:])
    rows = [cells_of(text) for text in sample]
    has_tabs = all("\t" in text.strip() for text in sample)
    widths = {len(row) for row in rows}
    if min(widths) < 2 or len(rows) < (2 if has_tabs else 3) or (len(widths) > 1 and not has_tabs):
        return None
    columns = list(zip_longest(*rows, fillvalue="_"))
    layout = ["ID", "FORM"] if columns[0][:2] == ("1", "2") else ["FORM"]
    if any(" " in form for form in columns[len(layout) - 1]):
        return None
    forms = columns[len(layout) - 1]
    for column in columns[len(layout) :]:
        role = _role([cell for cell in column if cell not in ("", "_")], forms, has_tabs)
        layout.append("" if role in layout else role)
    return tuple(layout) if {"UPOS", "XPOS"}.intersection(layout) else None


def _with_universal_tags(layout: Layout, sample: Sequence[str]) -> Layout:
    """A column that is only called `pos` may hold the universal tags."""
    tags = [dict(zip(layout, cells_of(text), strict=False)).get("XPOS", "") for text in sample]
    if "UPOS" not in layout and UNIVERSAL_TAGS.issuperset(tags):
        return tuple("UPOS" if name == "XPOS" else name for name in layout)
    return layout


def _role(cells: Sequence[str], forms: Sequence[str], has_tabs: bool) -> str:
    if not cells:
        return ""
    if UNIVERSAL_TAGS.issuperset(cells):
        return "UPOS"
    if all(re.fullmatch(_FEATURES, cell) for cell in cells):
        return "FEATS"
    shape = f"{TAG}|{_POSITIONAL_TAG}" if has_tabs else TAG
    echoes_forms = sum(cell in forms for cell in cells if cell.isalpha()) * 2 >= len(cells)
    return "XPOS" if not echoes_forms and all(re.fullmatch(shape, cell) for cell in cells) else "LEMMA"


def read_blocks(lines: Iterable[Line], layout: Layout) -> Iterator[conllu.Block]:
    """A sentence ends at a blank line, at markup such as `</s>`, or after the tag of a final stop."""
    rows: list[Line] = []
    has_ended = False
    for line in lines:
        text = composed(line.text).strip()
        token = dict(zip(layout, cells_of(text), strict=False))
        is_break = not text or re.match(r"</?(?:s|p|text|doc)\b[^\t]*>$", text) is not None
        is_final = token.get("XPOS") in _FINAL_TAGS
        restarts = token.get("ID") == "1" or (has_ended and not is_final and token.get("FORM") not in _CLOSERS)
        if rows and (is_break or restarts or len(rows) >= conllu.MAX_BLOCK_LINES):
            yield _block(rows, layout)
            rows, has_ended = [], False
        is_comment = text.startswith("# ") and "\t" not in text
        if text and not (is_comment or is_markup(text) or (not rows and _heading(text))):
            rows.append(line._replace(text=text))
            has_ended = "ID" not in layout and (has_ended or is_final)
    if rows:
        yield _block(rows, layout)


def _block(rows: Sequence[Line], layout: Layout) -> conllu.Block:
    lines, fault = [], None
    for number, row in enumerate(rows, 1):
        cells = cells_of(row.text)
        token = dict(zip(layout, cells, strict=False)) | {"ID": str(number)}
        lines.append("\t".join(token.get(name) or "_" for name in conllu.COLUMNS))
        if not row.problem and not 2 <= len(cells) <= len(layout):
            row = row._replace(problem=f"expected {len(layout)} columns, as in the first lines, found {len(cells)}")
        fault = fault or (row if row.problem else None)
    return conllu.Block(rows[0].number, lines, fault=fault)
