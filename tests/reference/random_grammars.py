"""Small random grammars, one clause a line. Each uses a random few of the notation's devices."""

from itertools import product

SIGNATURE = """\
bot sub [cat, val].
val sub [v12, v23].   v12 sub [v1, v2].   v23 sub [v2, v3].
cat sub [wd, ph, two] intro [m:val].   wd sub [a, b, c].   ph sub [s, x, y].
two sub [b, x] intro [n:val].   y intro [d:wd].
"""
WORDS = ("a", "b", "c")
PHRASES = ("s", "x", "y")
ROOTS = ("s", "m:v1", "(m:v3 ; x)", "(m:X, n:X)", "(ph, m:v23)")
FIELDS = {"r": ("f", "g", "h"), "q": ("k", "l")}
DEVICES = (
    *("features", "sharing", "nesting", "disjunction", "inequations", "extensional", "cuts", "sponsors", "covering"),
    *("universals", "compaction", "conditions", "local", "goals", "unary", "repetition", "costs"),
)


def random_grammar(random):
    return _Writer(random).grammar()


def random_sentences(random, longer=6):
    """All sentences of up to three words, some of four or five, and some with a description of the root."""
    short = [words for length in (1, 2, 3) for words in product(WORDS, repeat=length)]
    long = [random.choices(WORDS, k=4 + (i % 3 == 2)) for i in range(longer)]
    rooted = [(*words, "/", random.choice(ROOTS)) for words in random.sample(short, longer)]
    return [" ".join(words) for words in short + rooted + long]


class _Writer:
    def __init__(self, random):
        self.random = random
        self.pick = random.choice
        self.devices = {device for device in DEVICES if random.random() < 0.5}
        self.labels = [*FIELDS, *FIELDS["r"], *FIELDS["q"]]

    def uses(self, device, chance):
        return device in self.devices and self.random.random() < chance

    def some(self, items, most):
        return self.random.sample(list(items), self.random.randint(1, most))

    def any_of(self, items, most):
        return f"({' ; '.join(self.some(items, most))})"

    def grammar(self):
        lines = ["ext([v1, v2, v3])."] if self.uses("extensional", 0.6) else []
        lines += [*self.phenogrammar(), *self.lexicon(), *self.constraints()]
        mothers = [*PHRASES, "s", *self.random.choices(PHRASES, k=self.random.randint(1, 3))]
        lines += [self.rule(mother, lexical=i in (0, 1)) for i, mother in enumerate(mothers)]
        return SIGNATURE + "\n".join(lines) + "\n"

    def value(self, variables):
        if variables and self.uses("sharing", 0.7):
            return self.pick(variables)
        if self.uses("inequations", 0.2):
            return f"(=\\= {self.pick(['v1', 'v2'])})"
        if self.uses("disjunction", 0.2):
            return self.pick(["(v1 ; v3)", "(v12 ; v23)", "(v12 ; v1)"])
        return self.pick(["v1", "v2", "v3", "v12", "v12", "v23", "v23"])

    def description(self, name, variables=(), chance=0.4, priced=True):
        parts = [name]
        if name in ("b", "x", "two") and self.uses("sharing", 0.15):
            shared = self.pick(variables or ["Z"])
            parts += [f"m:{shared}", f"n:{shared}"]
        else:
            features = ["m", *(["n"] if name in ("b", "x", "two") else []), *(["d:m"] if name == "y" else [])]
            device = "sharing" if variables and "sharing" in self.devices else "features"
            parts += [f"{feature}:{self.value(variables)}" for feature in features if self.uses(device, chance)]
        if priced and self.uses("costs", 0.15):
            parts.append(f"cost({self.pick([1, 2, 3])})")
        return f"({', '.join(parts)})" if len(parts) > 1 else name

    def descriptions(self, names, most, priced=True):
        return f"({' ; '.join(self.description(name, priced=priced) for name in self.some(names, most))})"

    def phenogrammar(self):
        for region, fields in FIELDS.items():
            for _ in range(self.pick([1, 1, 2])):
                row = self.random.sample(fields, self.random.randint(2, len(fields)))
                forms = ["%s", "{%s}", "%s*", "%s*", "%s+"] + ["%s*", "{%s}"] * (region == "r")
                yield f"{region} topo [{', '.join(self.pick(forms) % field for field in row)}]."
        has_matrix = self.random.random() < 0.6
        hosts = {"q": self.some(FIELDS["r"], 2), "r": ["matrix"] * has_matrix}
        if self.uses("unary", 0.5):
            hosts[self.pick("qr")].append(self.pick(["h", "k", "l"]))
        hosts = {region: sorted(set(fields)) for region, fields in hosts.items() if fields}
        style = self.pick(["up", "up", "down", "both"])
        if style != "down":
            yield from (f"{region} <<-- ({' ; '.join(fields)})." for region, fields in hosts.items())
        if style != "up":
            for field in sorted({field for fields in hosts.values() for field in fields}):
                yield f"{field} -->> ({' ; '.join(region for region in hosts if field in hosts[region])})."
        top = self.pick(["matrix", "matrix", "r"]) if has_matrix else "r"
        yield f"{top} matched_by {self.descriptions(['s', 'ph', 'ph', 'cat'], 2)}."
        if self.uses("costs", 0.7):
            yield from (f"{label} costs {self.pick([1, 2, 0.5])}." for label in self.some(self.labels, 2))
            yield f"{hosts['q'][0]}:q costs {self.pick([0, 1, 4])}."

    def lexicon(self):
        places = [*FIELDS["r"] * 2, *FIELDS["q"], "q"]
        for word in WORDS:
            for name in [word] + self.random.choices(WORDS, k=self.pick([0, 0, 1])):
                category = self.description(self.pick(["x", "wd"]) if self.uses("unary", 0.08) else name)
                if self.uses("disjunction", 0.15):
                    category = f"({category} ; {self.description(self.pick(WORDS))})"
                yield f"({word} ---> {category}) :- !." if self.uses("cuts", 0.3) else f"{word} ---> {category}."
            labels = sorted({self.pick(FIELDS["r"]), *self.some(places, 3)})
            yield f"{self.description(word, chance=0.15)} matches ({' ; '.join(labels)})."
        for _ in range(2):
            if self.uses("cuts", 0.5):
                phi = self.descriptions([*WORDS, "two"], 1 + self.uses("disjunction", 0.3))
                yield f"({phi} matches {self.pick(places)}) :- {self.pick(['!', 'true'])}."

    def constraints(self):
        inner = self.labels[1:]
        anything = [*PHRASES, "ph", "cat", "cat", "two", "wd"]
        for _ in range(2):
            if self.uses("sponsors", 0.6):
                yield f"{self.pick(['q', 'q', *self.labels])} matched_by {self.descriptions(anything, 3)}."
            if self.uses("covering", 0.5):
                yield f"{self.pick(self.labels)} covered_by {self.descriptions(anything, 2, priced=False)}."
            if self.uses("universals", 0.6):
                relation = self.pick(["matches", "covers"])
                phi = self.description(self.pick([*PHRASES, "x", "two", "a"]), chance=0.8)
                yield f"{phi} {relation} {self.any_of(self.labels, 3)}."
        if self.uses("universals", 0.2):
            yield f"{self.description(self.pick('xy'), priced=False)} {self.pick(['<==>', '<-->'])} {self.pick(inner)}."
        if self.uses("compaction", 0.7):
            yield f"compacts([{', '.join(self.description(name, chance=0.7) for name in self.some(PHRASES, 3))}])."

    def rule(self, mother, lexical):
        variables = ["M", "M", "N"]
        count = 1 if self.uses("unary", 0.35) else self.pick([1, 2, 2, 2, 2, 3])
        below = [*WORDS, "wd", "wd"] + ([] if lexical else [*PHRASES * 2, "ph", "two"])
        names = self.random.choices(below, k=count)
        daughters = [self.description(name, variables, 0.6) for name in names]
        head = self.description(mother, variables, 0.6)
        if mother == "y" and names[0] in WORDS and self.uses("nesting", 0.8):
            head, daughters[0] = "(y, d:D)", f"(D, {daughters[0]})"
        elif count > 1 and not lexical and self.uses("nesting", 0.2):
            head, daughters[0] = "D", f"(D, {daughters[0]})"
        elif self.uses("disjunction", 0.15):
            daughters[0] = f"({daughters[0]} ; {self.description(self.pick(below), variables)})"
        marks = [self.pick("??*+") if self.uses("repetition", 0.3) and "D" not in d else "" for d in daughters]
        items = [daughter + mark for daughter, mark in zip(daughters, marks, strict=True)]
        used = [name for name in "MN" if name in head or any(name in item for item in items if item[-1] not in "?*+")]
        conditions = [self.conditions(marks, used) for _ in range(self.pick([0, 1, 1, 2]))]
        if conditions := [condition for condition in conditions if condition]:
            items.append(f"{{{', '.join(conditions)}}}")
        return f"{head} *--> [{', '.join(items)}]."

    def conditions(self, marks, variables):
        first, second = self.condition(marks, variables), self.condition(marks, variables)
        if first and self.uses("costs", 0.3):
            return f"({first} ; {second or 'true'}, cost({self.pick([1, 2])}))"
        return f"({first} ; {second})" if first and second and self.uses("disjunction", 0.5) else first

    def condition(self, marks, variables):
        i, j = self.random.sample(range(1, len(marks) + 1), 2) if len(marks) > 1 else (1, 1)
        options = []
        if "conditions" in self.devices and i != j:
            options += [f"{i} < {j}"] + [f"{i} << {j}"] * ({marks[i - 1], marks[j - 1]} <= {"", "?"})
        if "compaction" in self.devices:
            options.append(f"compacts({self.pick([0, i])})")
        if "local" in self.devices:
            options += [f"{i} {relation} {self.pick(self.labels)}" for relation in ("matches", "covers")]
        if marks[i - 1] in ("?", "*"):
            options += [f"found({i})", f"\\+ found({i})"]
        if "goals" in self.devices and variables:
            name, test = f"T{self.random.randrange(1000)}", self.pick(["\\== v1", "\\== val", "\\== v12", "== val"])
            options.append(f"(get_type({self.pick(variables)}, {name}), {name} {test})")
        if "inequations" in self.devices and len(variables) == 2:
            options += ["M =\\= N"] * 2
        return self.pick(options) if options else ""
