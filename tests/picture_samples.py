"""Results in the form of `Result.to_dict()`, for the tests of the displays."""

_PRINTABLE = ["<b>&amp;", "</script><!--", "]]>", "a\\b{$}#%_^~", "(x y)", "[bold]'\"", "čćđšžäß", "語😀"]
AWKWARD = [*_PRINTABLE, "\x1b[2J\x00", "\ud800"]
SHOWN = [*_PRINTABLE, r"\x1b[2J\x00", r"\ud800"]


def word(type, position, text, **extra):
    return {"type": type, "yield": [position], "features": {}, "word": text, **extra}


def phrase(type, *children, **extra):
    positions = sorted(position for child in children for position in child["yield"])
    ordered = sorted(children, key=lambda child: child["yield"][:1])
    return {"type": type, "yield": positions, "features": {}, "children": ordered, **extra}


def place(label, *content):
    """A pheno node over other nodes, or over the word at a position."""
    if isinstance(content[0], int):
        return {"label": label, "start": content[0], "end": content[0] + 1, "children": []}
    return {"label": label, "start": content[0]["start"], "end": content[-1]["end"], "children": list(content)}


def result(words, *parses, status="ok", message="", more=False):
    return {"words": list(words), "status": status, "parses": list(parses), "more": more, "message": message}


def failure(words=("Mann", "der"), message="No full parse."):
    return result(words, status="no_parse", message=message)


def extraposed():
    words = ["Jochen", "will", "den", "Mann", "sehen", "der", "läuft"]
    tags = ["pn", "aux", "det", "n", "tv", "relpron", "iv"]
    w = [word(tag, position, words[position]) for position, tag in enumerate(tags)]
    features = {"case": "acc", "agr": {"type": "agr", "id": 5, "features": {"num": "sg"}}, "index": {"ref": 5}}
    nbar = phrase("nbar", w[3], phrase("rp", w[5], phrase("vp", w[6])))
    np = phrase("np", w[2], nbar, features=features, rule="np_rule")
    fields = place(
        "clause",
        place("vf", 0),
        place("cf", 1),
        place("mf", place("npr", place("sprf", 2), place("nof", 3))),
        place("vc", 4),
        place("nf", place("rel", place("rf", 5), place("rvc", 6))),
    )
    tree = phrase("s", phrase("np", w[0]), w[1], phrase("vp", np, w[4]))
    return result(words, {"tree": tree, "fields": fields, "cost": 0})


def flat(words):
    """Each word is also its own type and its own field."""
    tree = phrase("s", *(word(text, position, text) for position, text in enumerate(words)), rule=words[0])
    tree["features"] = {text: {"atom": text} for text in words}
    fields = place("r", *(place(text, position) for position, text in enumerate(words)))
    return result(words, {"tree": tree, "fields": fields, "cost": 0})


def chain(depth):
    """One word under very many nodes, in both trees."""
    tree, fields = word("n", 0, "w"), place("f", 0)
    for _ in range(depth):
        tree, fields = phrase("x", tree), place("r", fields)
    return result(["w"], {"tree": tree, "fields": fields, "cost": 0})


def scrambled(random, length, freedom=0.3):
    """A random parse, with crossing branches, empty categories and labels of any length."""

    def label():
        return random.choice(["s", "np", "vp", "nbar", "pp", "head_complement_phrase"])

    words = [random.choice(["a", "je", "Mann", "čovjek", "gesehen", "Donaudampfschiff"]) for _ in range(length)]
    trees = [word(random.choice(["n", "det", "adverb"]), position, text) for position, text in enumerate(words)]
    while len(trees) > 1:
        at = random.randrange(len(trees))
        children = [trees.pop(at)]
        for _ in range(min(random.randint(0, 2), len(trees))):
            far = random.random() < freedom
            children.append(trees.pop(random.randrange(len(trees)) if far else min(at, len(trees) - 1)))
        if random.random() < 0.1:
            children.append(phrase("trace"))
        trees.append(phrase(label(), *children))
        trees.sort(key=lambda tree: tree["yield"][0])
    fields = [place(random.choice(["vf", "mf", "postfield"]), position) for position in range(length)]
    while len(fields) > 1:
        at, count = random.randrange(len(fields)), random.randint(1, 6)
        fields[at : at + count] = [place(label(), *fields[at : at + count])]
    return result(words, {"tree": trees[0], "fields": fields[0], "cost": 0})
