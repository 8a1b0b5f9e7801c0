"""The tokeniser. A text falls into pieces, and a token is the longest row of them that some rule keeps whole."""

from __future__ import annotations

import re
from collections.abc import Container, Iterator

from tgc.runtime.text.characters import EMOJI, EMOJI_MODIFIER, EMOTICON, FLAG_LETTER, JOINER, plainly_spelt, shapes
from tgc.runtime.text.conventions import Conventions, abbreviation_key
from tgc.runtime.text.tokens import Token
from tgc.runtime.text.visible import visible_text

_CHUNK = re.compile("[^ ]+")
_PIECE = re.compile(
    rf"""(?:https?://|www\.)[^ <>"]*[\w/]  |  \w[\w.+-]{{0,63}}@\w[\w.-]*\w  |  (?<!\w)[@\#][^\W\d]\w+
    | (?:(?<![^ .!?])|(?=[:;]-)|(?=[:;]\)(?:\ |$))){EMOTICON}
    | {FLAG_LETTER}{{1,2}}  |  [\d\#*]{EMOJI_MODIFIER}+  |  {EMOJI}(?:{EMOJI_MODIFIER}|{JOINER}{EMOJI})*
    | (?P<word> \w+ (?: (?:[-'./&{JOINER}] | (?<=\d)[,:](?=\d)) \w+ )* )
    | \.{{2,}}  |  -{{2,}}  |  ``  |  ''(?!')  |  [^ ]""",
    re.VERBOSE,
)
_ABBREVIATION_PART = re.compile(r" ?[^\W\d]{1,5}\.")
# These are used seldom, so they are compiled when they are.
LINE_ID = r" *([^\s]{0,40}\d[^\s]{0,40}) *\t\s*(?=\S)"
_LABEL = r" *(?:\(\d{1,4}[a-z]?\)|\d{1,3}[a-z]?\)|[a-z]\)) +(?=\S)"
_NUMBERING = r" *\d{1,3}\. +\W*(?=(\w+))"
_DOTTED_LETTERS = r"(?:[^\W\d]{1,2}\.)+[^\W\d]{1,2}"
_THOUSANDS = r"\d{1,3}(?: \d{3}){1,6}(?:,\d+)?(?![\w]|[.,:]\d)"
_FIGURE = r"\d+(?:[.,:]\d+)*(?!\w)"
_MOST_PIECES = 5
_LONGEST_GLUED_WORD = 100
_SIGNS = "-+−–±"
_YEAR_DIGITS = 4


class Scanner:
    """`text` is what can be seen of the original, `plain` is that as it is looked up, and `shapes` as it is matched."""

    def __init__(self, text: str, listed: Container[str], conventions: Conventions) -> None:
        self.listed = listed
        self.conventions = conventions
        self.text, self.places = visible_text(text, listed, conventions)
        self.plain = plainly_spelt(self.text)
        self.shapes = shapes(self.plain)
        self.tokens: list[Token] = []
        self.in_single_quotes = False

    def scan(self) -> list[Token]:
        """Most of what stands between spaces is a plain word, which needs no rules."""
        text, places, end = self.text, self.places, self._label_end()
        for chunk in _CHUNK.finditer(self.shapes, end):
            start, chunk_end = chunk.span()
            if start >= end and chunk[0].isalpha():
                self.tokens.append(Token(text[start:chunk_end], (), places[start], places[chunk_end - 1] + 1))
                continue
            end = max(start, end)
            while end < chunk_end and (piece := _PIECE.match(self.shapes, end)):
                end = self._take(piece)
        return self.tokens

    def _take(self, piece: re.Match[str]) -> int:
        start, end = piece.span()
        is_closing_mark = piece[0] in ".,!?" and not self.shapes[end : end + 1].strip()
        if not is_closing_mark:
            end = self._token_end(piece)
        token = Token(self.text[start:end], (), self.places[start], self.places[end - 1] + 1)
        if token.key in ("'", "‘", "‚"):
            self.in_single_quotes = self._starts_chunk(start)
        self.tokens.append(token)
        return end

    def _label_end(self) -> int:
        """A sentence's number is no part of it: `(12)`, `12` and a tab, or `12.` before what opens a sentence."""
        if "\t" in self.plain and (label := re.match(LINE_ID, self.plain)):
            return label.end()
        if ")" in self.shapes[:10] and ")" not in self.listed and (label := re.match(_LABEL, self.shapes)):
            return label.end()
        numbered = self.conventions.ordinals and self.shapes[:1].isdigit() and re.match(_NUMBERING, self.shapes)
        if numbered and self.conventions.opens_sentence(numbered[1], self.listed):
            return self.shapes.index(".") + 1
        return 0

    def _token_end(self, piece: re.Match[str]) -> int:
        start, end = piece.span()
        if piece["word"]:
            end = self._before_glued_stop(start, end) if "." in piece[0] else end
            ends = (self._figure_end(start, end), self._stop_end(start, end), self._open_hyphen_end(end))
        else:
            ends = (self._signed_end(start, end), self._second_half_end(start, end), end)
        return max(*ends, self._known_end(start, end))

    def _starts_chunk(self, at: int) -> bool:
        return at == 0 or self.shapes[at - 1] in ' ([„“"»«'

    def _next_piece(self, at: int) -> str:
        piece = _PIECE.search(self.shapes, at)
        return piece[0] if piece else ""

    def _is_last(self, end: int) -> bool:
        return not any(character.isalnum() for character in self.shapes[end : end + 20])

    # ---- What the lexicon lists or the grammar declares ----

    def _known_end(self, start: int, end: int) -> int:
        ends = {*self._joined_ends(start), *self._spaced_ends(start)}
        for longer in sorted(ends, reverse=True):
            if longer > end and self._is_known(start, longer):
                return longer
        return end

    def _joined_ends(self, start: int) -> Iterator[int]:
        """The ends of the next few pieces that no space parts, and of all that stands between two spaces."""
        end = start
        for _ in range(_MOST_PIECES):
            if not (piece := _PIECE.match(self.shapes, end)):
                return
            end = piece.end()
            yield end
        if start == 0 or self.shapes[start - 1] == " ":
            space = self.shapes.find(" ", start)
            yield space if space >= 0 else len(self.shapes)

    def _spaced_ends(self, start: int) -> Iterator[int]:
        """The ends of the parts of an abbreviation such as `z. B.`."""
        end = start
        for _ in range(_MOST_PIECES):
            if not (part := _ABBREVIATION_PART.match(self.shapes, end)):
                return
            end = part.end()
            yield end

    def _is_known(self, start: int, end: int) -> bool:
        form = self.plain[start:end].replace(" ", "")
        if form in self.listed or form.lower() in self.listed:
            return not self._is_word_and_stop(form, end) or form in self.listed
        if form.endswith("'") and self.in_single_quotes:
            return False
        declared = abbreviation_key(form) in self.conventions.abbreviations
        return bool(declared or self.conventions.respellings.applied_to(form)) and not self._is_word_and_stop(form, end)

    def _is_word_and_stop(self, form: str, end: int) -> bool:
        """Whether what looks like an abbreviation is rather a listed word that ends its sentence: `Art.`, `Max.`."""
        if not (form.endswith(".") and form[:-1] in self.listed and self.conventions.abbreviations):
            return False
        return self._is_last(end) or self._next_piece(end)[:1].isupper()

    # ---- Full stops ----

    def _before_glued_stop(self, start: int, end: int) -> int:
        """Where a word ends if the space after a full stop is missing: `klein.Die`, `3.Mai`, `Dr.Weber`."""
        if end - start > _LONGEST_GLUED_WORD:
            return end
        stop = end
        while (stop := self.shapes.rfind(".", start, stop)) > start:
            left, right = self.plain[start:stop], self.plain[stop + 1 : end].partition(".")[0]
            if len(right) < 2 or not right[:2].isalpha():
                continue
            if left[-1].isdigit() and left.replace(".", "").isdigit() or self._is_known(start, stop + 1):
                return stop
            is_new_sentence = right.istitle() or (right in self.listed and self._lists(left))
            if is_new_sentence and "." not in left and (len(left) > 2 or self._lists(left) or left.isupper()):
                return stop
        return end

    def _lists(self, word: str) -> bool:
        return word in self.listed or word.lower() in self.listed

    def _stop_end(self, start: int, end: int) -> int:
        """Ordinals, initials and dotted letters keep their full stop, in a grammar that declares such things."""
        if self.shapes[end : end + 1] != "." or self.shapes[end : end + 3] == "...":
            return end
        word, is_last = self.shapes[start:end], self._is_last(end)
        keeps_stop = self._is_ordinal(word, is_last) or self._is_shortened(word, is_last)
        return end + 1 if keeps_stop else end

    def _is_ordinal(self, word: str, is_last: bool) -> bool:
        """A last figure may be a cardinal, so the full stop stays apart, unless years are ordinals and this is one."""
        most = self.conventions.ordinals
        if not most:
            return False
        if not word.strip("IVX"):
            return len(word) > 1 or not is_last
        parts = re.split(r"[-./]", word)
        if not all(part.isdigit() and len(part) <= most for part in parts):
            return False
        if len(parts[-1]) == _YEAR_DIGITS:
            return True
        return not is_last and ("." not in word or all(len(part) <= 2 for part in parts))

    def _is_shortened(self, word: str, is_last: bool) -> bool:
        if not self.conventions.abbreviations:
            return False
        if len(word) == 1:
            return word.isalpha() and not is_last and (word.isupper() or word not in self.listed)
        return "." in word and re.fullmatch(_DOTTED_LETTERS, word) is not None

    # ---- Numbers ----

    def _joins_numbers(self, mark: str) -> bool:
        """A mark that the lexicon lists is a word of its own, unless it is declared."""
        return mark in self.conventions.number_marks or (mark != " " and mark not in self.listed)

    def _figure_end(self, start: int, end: int) -> int:
        """`10 000`, `3–4`."""
        if not self.shapes[end - 1].isdigit():
            return end
        end = self._grouped_end(start, end)
        is_range = self.shapes[end : end + 1] == "–" and self._joins_numbers("–")
        if is_range and (upper := re.compile(_FIGURE).match(self.shapes, end + 1)):
            return self._stop_end(end + 1, self._grouped_end(end + 1, upper.end()))
        return end

    def _grouped_end(self, start: int, end: int) -> int:
        grouped = self._joins_numbers(" ") and re.compile(_THOUSANDS).match(self.shapes, start)
        return grouped.end() if grouped else end

    def _signed_end(self, start: int, end: int) -> int:
        """`-5`, but not the dash of `3 -5`."""
        sign = self.shapes[start:end]
        if len(sign) > 1 or sign not in _SIGNS or not self._starts_chunk(start) or not self._joins_numbers(sign):
            return end
        figure = re.compile(_FIGURE).match(self.shapes, end)
        if not figure or (self.tokens and self.tokens[-1].key.isdigit()):
            return end
        return self._figure_end(end, figure.end())

    # ---- Hyphens that stand for half a word ----

    def _open_hyphen_end(self, end: int) -> int:
        """`Kinder- und Schulbücher`."""
        if self.shapes[end : end + 1] != "-":
            return end
        following, joiners = self._next_piece(end + 1), self.conventions.open_hyphen_before
        return end + 1 if following in joiners or f"{following}." in joiners else end

    def _second_half_end(self, start: int, end: int) -> int:
        """`Schulbücher und -hefte`."""
        is_joined = self.tokens and self.tokens[-1].key in self.conventions.open_hyphen_before
        if is_joined and self.shapes[start:end] == "-" and self.shapes[end : end + 1].islower():
            return end + len(self._next_piece(end))
        return end
