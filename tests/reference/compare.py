"""Hold a generated parser against the reference, and make a grammar on which they differ small."""

from helpers import nodes, parser_for

from reference.grammar import Grammar
from reference.parses import TooMuchWork, bracketing, parses
from reference.pheno import Node
from reference.structures import Store, without_inequations
from tgc import CompileError


def category(signature, node):
    """The frozen category of a tecto node in a generated parser's output, taken as it stands."""
    store, numbered = Store(signature), {}

    def build(value):
        value = {"type": value} if isinstance(value, str) else value
        built = store.new()
        if "type" in value:
            store.types[built] = value["type"]
            store.arcs[built] = {name: build(inner) for name, inner in value.get("features", {}).items()}
        if "id" in value:
            numbered[value["id"]] = built
        if "ref" in value:
            references[built] = value["ref"]
        return built

    references = {}
    root = build(node)
    store.merged_into = {built: numbered[number] for built, number in references.items()}
    return store.intern(root)


def fields(node):
    return Node(node["label"], node["start"], node["end"], tuple(map(fields, node["children"])))


def show(parse, words):
    return f"{bracketing(parse, words)} with {[structure for _, _, (_, structure, _) in parse]}"


def difference(grammar, parser, words, expected, exact=True, root=None):
    """What the parser gets wrong, given the reference's parses; None if nothing.

    Inequations are compared by what they rule out, not by how they are shown.
    Unless `exact`, two parses may look alike, as they can differ in their inequations alone.
    """
    wanted, signature = {}, grammar.signature
    for parse, layouts in expected.items():
        plain = tuple((*shape, without_inequations(signature, finished)) for *shape, finished in parse)
        wanted.setdefault(plain, []).extend(layouts.items())
    seen, last_cost = set(), 0
    for found in (parse.to_dict() for parse in parser.parse(words, root=root)):
        shape = [(frozenset(node["yield"]), len(node.get("children", ())), node) for node in nodes(found["tree"])]
        parse = tuple((positions, count, category(signature, node)) for positions, count, node in shape)
        if parse not in wanted:
            return f"not a parse: {show(parse, words)}"
        if parse in seen and exact:
            return f"reported twice: {show(parse, words)}"
        least = min(cost for _, cost in wanted[parse])
        if parse not in seen and found["cost"] != least:
            return f"costs {least}, not {found['cost']}: {show(parse, words)}"
        if found["cost"] < last_cost:
            return f"comes after a dearer parse: {show(parse, words)}"
        licences = [cost for layout, cost in wanted[parse] if layout == fields(found["fields"])]
        if not licences or min(licences) > found["cost"]:
            return f"fields do not license it at its cost: {fields(found['fields'])} for {show(parse, words)}"
        seen.add(parse)
        last_cost = found["cost"]
    return next((f"missing: {show(parse, words)}" for parse in wanted if parse not in seen), None)


def flaw_in_fragments(parser, words):
    """What is wrong with the fragments of a sentence that has no parse; None if nothing."""
    result = parser.analyse(words, fragments=True)
    if (result.status, len(result.parses)) != ("fragments", 1):
        return f"fragments: {len(result.parses)} with the status {result.status}"
    found, everything = result.parses[0].to_dict(), list(range(len(words)))
    in_tree = sorted(node["yield"][0] for node in nodes(found["tree"]) if "word" in node)
    in_fields = [i for node in fields(found["fields"]).walk() if not node.children for i in sorted(node.span)]
    return None if in_tree == in_fields == everything else f"fragments: not each word once in {found}"


def check(text, sentences, budget=float("inf")):
    """(the first (sentence, difference) or None, the number of parses compared).

    A sentence may end in `/ DESCRIPTION` for its root. One that is over the reference's budget is skipped,
    and the third of those ends the check.
    """
    grammar, parser, compared, skipped = Grammar(text), parser_for(text), 0, 0
    for sentence in sentences:
        words, _, root = sentence.partition("/")
        words = words.split()
        try:
            expected = parses(grammar, words, budget, root)
        except TooMuchWork:
            skipped += 1
            if skipped == 3:
                break
            continue
        try:
            problem = difference(grammar, parser, words, expected, exact="=\\=" not in text, root=root or None)
            if not problem and not expected and not root:
                problem = flaw_in_fragments(parser, words)
        except Exception as error:
            problem = f"raised: {error!r}"
        if problem:
            return (sentence, problem), compared
        compared += len(expected)
    return None, compared


def shrink(text, sentence, problem, budget):
    """Drop one line after another while a difference of the same kind remains. Returns a report."""
    lines, kind = text.splitlines(), problem.split()[0]
    for line in lines[::-1] * 2:
        if line in lines and not any(word in line for word in (" sub ", " intro ")):
            fewer = [other for other in lines if other != line]
            try:
                found, _ = check("\n".join(fewer), [sentence], budget)
            except CompileError:
                continue
            if found and found[1].split()[0] == kind and "UnknownWord" not in found[1]:
                lines, problem = fewer, found[1]
    return "\n".join([*lines, f"% {sentence}: {problem}"])
