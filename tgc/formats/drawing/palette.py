"""The colours of the pictures: for each role, on light paper and on dark."""

COLOURS = {
    "paper": ("#ffffff", "#161b22"),
    "word": ("#14181d", "#f0f3f6"),
    "guessed": ("#7a3fc0", "#d2a8ff"),
    "unknown": ("#c21f32", "#ff8f87"),
    "trace": ("#66707b", "#9ea7b3"),
    "note": ("#59636e", "#aab3be"),
    "phrase": ("#17457e", "#8fc3ff"),
    "leaf": ("#3d4854", "#c5ced8"),
    "branch": ("#8794a3", "#6e7b8a"),
    "crossing": ("#c2500a", "#ffa657"),
    "field": ("#e6f0fb", "#1b2f4a"),
    "fieldline": ("#9dbde3", "#3d6294"),
    "fieldtext": ("#17457e", "#b3d6ff"),
    "regionline": ("#c0c8d1", "#4a5461"),
}
