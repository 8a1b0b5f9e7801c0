"""A sentence as a row of pieces that can be changed, and written out again."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from tgc.runtime.dictionary.tagset import WordAnalysis
from tgc.runtime.pipeline import SentenceParse

NEW = -1


class Piece(NamedTuple):
    """A token, spelt as it would be inside a sentence, with its `position` among the original words, or NEW.

    A mark remembers whether it `leans_left` on the token before it, and `leans_right` on the next.
    """

    form: str
    position: int = NEW
    analyses: tuple[WordAnalysis, ...] = ()
    is_mark: bool = False
    leans_left: bool = False
    leans_right: bool = False


Draft = Sequence[Piece]


def draft_of(parsing: SentenceParse, positions: Sequence[int], with_dictionary: bool) -> list[Piece]:
    """`positions` are those of the tokens that count as words."""
    tokens, pieces = parsing.tokens, []
    for index, token in enumerate(tokens):
        analyses = tuple(parsing.lookup.analyses[index]) if with_dictionary else ()
        piece = Piece(token.form, positions.index(index) if index in positions else NEW, analyses, token.is_mark)
        if token.is_mark:
            before, after = tokens[:index][-1:], tokens[index + 1 :][:1]
            piece = piece._replace(
                leans_left=any(0 < other.end == token.start for other in before),
                leans_right=any(0 < token.end == other.start for other in after),
            )
        elif token.context[2] and _has_only_the_sentences_capital(parsing, piece):
            piece = piece._replace(form=token.form[0].lower() + token.form[1:])
        pieces.append(piece)
    return pieces


def _has_only_the_sentences_capital(parsing: SentenceParse, piece: Piece) -> bool:
    listed = parsing.grammar.lexicon.words
    if not piece.form.istitle():
        return False
    if piece.form in listed and piece.analyses:
        return piece.analyses[0].lemma.islower()
    return piece.form.lower() in listed or any(analysis.lemma.islower() for analysis in piece.analyses[:1])


def word_indices(draft: Draft) -> list[int]:
    return [index for index, piece in enumerate(draft) if not piece.is_mark]


def gaps(draft: Draft) -> range:
    """The indices at which a word can be put in: not outside the marks that open or close the sentence."""
    words = word_indices(draft)
    return range(words[0], words[-1] + 2) if words else range(1)


def is_tidy(draft: Draft) -> bool:
    """Whether no comma has lost the words before it, or stands next to another mark of its kind."""
    closes = [piece.is_mark and piece.leans_left for piece in draft]
    return not closes[0] and not any(
        closes[at] and closes[at + 1] and draft[at].form in ",;:" for at in range(len(draft) - 1)
    )


def capitalised(form: str) -> str:
    return form[:1].upper() + form[1:]


def written(draft: Draft, has_capital: bool) -> str:
    text, first = "", word_indices(draft)[0]
    for index, piece in enumerate(draft):
        is_joined = not index or piece.leans_left or draft[index - 1].leans_right
        text += ("" if is_joined else " ") + (capitalised(piece.form) if has_capital and index == first else piece.form)
    return text
