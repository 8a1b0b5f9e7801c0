"""Any text as ASCII LaTeX that pdflatex can set in the T1 encoding."""

from __future__ import annotations

import unicodedata

from tgc.formats.drawing.measure import text_width

_COMMANDS = {
    "\\": "textbackslash", "~": "textasciitilde", "^": "textasciicircum", "<": "textless", ">": "textgreater",
    "|": "textbar", '"': "textquotedbl", "'": "textquotesingle", "`": "textasciigrave",
    "ß": "ss", "đ": "dj", "Đ": "DJ", "ł": "l", "Ł": "L", "ø": "o", "Ø": "O", "æ": "ae", "Æ": "AE", "œ": "oe",
    "Œ": "OE", "ð": "dh", "Ð": "DH", "þ": "th", "Þ": "TH", "ŋ": "ng", "Ŋ": "NG", "ı": "i",
    "„": "quotedblbase", "“": "textquotedblleft", "”": "textquotedblright", "‚": "quotesinglbase",
    "‘": "textquoteleft", "’": "textquoteright", "«": "guillemotleft", "»": "guillemotright",
    "‹": "guilsinglleft", "›": "guilsinglright", "–": "textendash", "—": "textemdash", "…": "dots",
    "¡": "textexclamdown", "¿": "textquestiondown", "§": "S", "°": "textdegree", "€": "texteuro", "£": "pounds",
}  # fmt: skip
_SYMBOLS = {
    **{character: f"\\{name}{{}}" for character, name in _COMMANDS.items()},
    **{character: "\\" + character for character in "#$%&_{} "},
    **{character: character + "{}" for character in "-,"},  # doubled, these would be ligatures
    "\u00a0": "~",
    "ε": r"$\varepsilon$",
}
_ACCENTS = {
    "\u0300": "`", "\u0301": "'", "\u0302": "^", "\u0303": "~", "\u0304": "=", "\u0306": "u", "\u0307": ".",
    "\u0308": '"', "\u030a": "r", "\u030b": "H", "\u030c": "v", "\u0323": "d", "\u0326": "textcommabelow",
    "\u0327": "c", "\u0328": "k",
}  # fmt: skip
_LINE = 200  # characters to a line of source, well within TeX's input buffer


def latex_text(text: str) -> str:
    """Escape the text. A character that the fonts lack is shown as its code point."""
    parts = [_source(character) or _code_point(character) for character in unicodedata.normalize("NFC", text)]
    return "%\n".join("".join(parts[start : start + _LINE]) for start in range(0, len(parts), _LINE))


def latex_width(text: str, size: float, bold: bool = False) -> float:
    """Estimate how wide `latex_text(text)` is once set."""
    composed = unicodedata.normalize("NFC", text)
    return text_width("".join(each if _source(each) else _code_point(each) for each in composed), size, bold)


def _source(character: str) -> str | None:
    if character in _SYMBOLS:
        return _SYMBOLS[character]
    if " " < character <= "~":
        return character
    base, *marks = list(unicodedata.normalize("NFD", character))
    if base.isascii() and base.isalpha() and len(marks) == 1 and marks[0] in _ACCENTS:
        return f"\\{_ACCENTS[marks[0]]}{{{base}}}"
    return None


def _code_point(character: str) -> str:
    return f"[U+{ord(character):04X}]"
