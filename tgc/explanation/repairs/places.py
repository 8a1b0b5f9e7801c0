"""Changes to where words stand: they move, go, split or join."""

from __future__ import annotations

from collections.abc import Iterator
from math import log2

from tgc.explanation.answer import EXTRA, ORDER
from tgc.explanation.repairs import costs
from tgc.explanation.repairs.drafts import Draft, Piece, gaps, word_indices
from tgc.explanation.repairs.editor import Editor
from tgc.explanation.repairs.search import Proposal

_LONGEST_PHRASE = 3
_SHORTEST_PARTICLE = 2


def moves(editor: Editor) -> Iterator[Proposal]:
    """Where two neighbours change places, the shorter one moves, or else the second."""
    draft = editor.draft
    for start, end in _phrases(draft):
        block, rest = draft[start:end], [*draft[:start], *draft[end:]]
        for gap in gaps(draft)[: -len(block)]:
            passes_mark = gap == start + 1 and draft[end].is_mark
            if start - gap >= len(block) or gap - start > len(block) or passes_mark:
                cost = costs.MOVE + costs.PER_DOUBLED_DISTANCE * log2(abs(gap - start))
                cost += costs.PER_FURTHER_WORD * (len(block) - 1)
                yield editor.proposal(ORDER, [*rest[:gap], *block, *rest[gap:]], block, cost)


def extra_words(editor: Editor) -> Iterator[Proposal]:
    for start, end in _phrases(editor.draft):
        block, rest = editor.draft[start:end], [*editor.draft[:start], *editor.draft[end:]]
        cost = costs.EXTRA + costs.PER_EXTRA_WORD * (len(block) - 1)
        if start and editor.draft[start - 1].form == block[0].form and len(block) == 1:
            cost = costs.REPEATED
        elif _has_verb(editor, block) and not _has_verb(editor, rest):
            cost += costs.EXTRA_VERB
        yield editor.proposal(EXTRA, rest, block, cost)


def _has_verb(editor: Editor, pieces: Draft) -> bool:
    return any(editor.fluency.word_class(piece) in ("VERB", "AUX") for piece in pieces)


def _phrases(draft: Draft) -> Iterator[tuple[int, int]]:
    """The start and end of each short row of words that has no mark in it, and is not the whole sentence."""
    words = word_indices(draft)
    for length in range(1, min(_LONGEST_PHRASE + 1, len(words))):
        for first, last in zip(words, words[length - 1 :], strict=False):
            if last - first == length - 1:
                yield first, last + 1


def split_words(editor: Editor) -> Iterator[Proposal]:
    """A separable first part leaves its word for a later place."""
    draft = editor.draft
    for index in word_indices(draft):
        piece = draft[index]
        for at in range(_SHORTEST_PARTICLE, len(piece.form) - _SHORTEST_PARTICLE):
            particle = Piece(piece.form[:at], piece.position)
            if (name := _separable(editor, particle)) and (rest := _as_word(editor, piece.form[at:], piece, particle)):
                shortened = [*draft[:index], rest, *draft[index + 1 :]]
                for gap in range(index + 1, gaps(draft).stop):
                    split = [*shortened[:gap], particle, *shortened[gap:]]
                    yield editor.proposal(ORDER, split, [particle], costs.SPLIT, name)


def joined_words(editor: Editor) -> Iterator[Proposal]:
    """A separable word joins another, in the place of either."""
    draft, words = editor.draft, word_indices(editor.draft)
    for first in words:
        name = _separable(editor, draft[first])
        for last in words if name else ():
            particle, host = draft[first], draft[last]
            if last != first and (whole := _as_word(editor, particle.form + host.form, host)):
                for kept, dropped in ((first, last), (last, first)):
                    joined = [whole if at == kept else own for at, own in enumerate(draft) if at != dropped]
                    yield editor.proposal(ORDER, joined, [particle, host], costs.JOIN, name)


def _separable(editor: Editor, piece: Piece) -> str:
    """The grammar's name for a word that can split off another; empty for any other."""
    names = editor.features.wording.separable
    if not names or piece.form not in editor.lexemes.lexicon.words:
        return ""
    types = [str(reading.sorts[0]) for reading, _ in editor.trials.readings(piece)]
    return next((names[each] for each in types if each in names), "")


def _as_word(editor: Editor, form: str, origin: Piece, particle: Piece | None = None) -> Piece | None:
    """The piece for a form if it is a word, with the analyses that it has if a particle follows."""
    is_listed = form in editor.lexemes.lexicon.words
    if editor.dictionary is None:
        return Piece(form, origin.position) if is_listed else None
    if not (is_listed or editor.dictionary.lemmatiser.is_word(form)):
        return None
    analyses = editor.dictionary.analyses_alone(form)
    with_particle = [each._replace(particle=particle.form) for each in analyses] if particle else []
    return Piece(form, origin.position, (*analyses, *with_particle))
