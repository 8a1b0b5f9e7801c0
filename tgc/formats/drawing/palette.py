"""The colours of the pictures: for each role, on light paper and on dark."""

from typing import NamedTuple


class Colour(NamedTuple):
    light: str
    dark: str


COLOURS = {
    "paper": Colour("#ffffff", "#161b22"),
    "word": Colour("#14181d", "#f0f3f6"),
    "guessed": Colour("#7a3fc0", "#d2a8ff"),
    "unknown": Colour("#c21f32", "#ff8f87"),
    "trace": Colour("#66707b", "#9ea7b3"),
    "note": Colour("#59636e", "#aab3be"),
    "phrase": Colour("#17457e", "#8fc3ff"),
    "leaf": Colour("#3d4854", "#c5ced8"),
    "branch": Colour("#8794a3", "#6e7b8a"),
    "crossing": Colour("#c2500a", "#ffa657"),
    "field": Colour("#e6f0fb", "#1b2f4a"),
    "fieldline": Colour("#9dbde3", "#3d6294"),
    "fieldtext": Colour("#17457e", "#b3d6ff"),
    "regionline": Colour("#c0c8d1", "#4a5461"),
}
