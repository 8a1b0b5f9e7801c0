"""Where a grammar's dependency trees go wrong on a tagged treebank, and whether the grammar or the ranking is to blame.

    python benchmarks/errors.py grammars/german TREEBANK.conllu [--every 5] [--first 0] [--show 20]

For each sentence it finds the first parse and the parse nearest to the treebank's tree. Errors of the nearest parse
are the grammar's: a construction is missing, or a mark is wrong. The pairs alone show what the weights would choose.
"""

import argparse
import gc
import time
from collections import Counter
from pathlib import Path

from tgc.compiler.stages import compile_file
from tgc.loading.load import locate
from tgc.runtime.dependencies.joining import one_tree
from tgc.runtime.fragments import fragments_of
from tgc.runtime.parser import Parser
from tgc.runtime.ranking.relations import universal
from tgc.runtime.support.errors import LimitError
from tgc.training.candidates import nearest_parses
from tgc.training.examples import read_examples


def trees_of(parser, example):
    """Whether there is a full parse, and the arcs of the first parse, of the nearest one, and of the pairs alone."""
    parsing = parser.begin(example.sentence, timeout=0, max_edges=100_000)
    parsing.look_up()
    words = parsing.ranked.words
    alone = one_tree(words, [None] * len(words), parsing.ranked.costs)
    try:
        first = next(parsing.parses_of_any_try(), None) if all(parsing.readings) else None
        nearest = nearest_parses(parsing, example.arcs, 1)[0] if first else None
    except LimitError:
        first = nearest = None
    if first is None:
        parsing.pairs = None
        first = nearest = fragments_of(parsing, in_a_hurry=False)
    is_full = first._tree.rule is not None or first._tree.daughters is None
    return is_full, [parse._dependencies.arcs(parse._tree) for parse in (first, nearest)] + [alone]


def wrong(example, arcs):
    pairs = enumerate(zip(arcs, example.arcs, strict=True))
    return [word for word, (arc, gold) in pairs if (arc.head, universal(arc.relation)) != gold]


def arc_text(example, arc):
    return f"{arc.relation}>{example.sentence[arc.head]['form'] if arc.head >= 0 else 'ROOT'}"


def main():
    options = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    options.add_argument("grammar")
    options.add_argument("treebank", type=Path)
    options.add_argument("--every", type=int, default=1, help="take each nth sentence")
    options.add_argument("--first", type=int, default=0)
    options.add_argument("--show", type=int, default=20, help="how many sentences of each kind to print")
    args = options.parse_args()
    gc.disable()
    parser = Parser(compile_file(locate(args.grammar)).trial.grammar)
    examples = read_examples([args.treebank], None)[args.first :: args.every]
    errors, tokens, confusions, unparsed, worst = Counter(), Counter(), Counter(), [], []
    started = time.process_time()
    for example in examples:
        is_full, trees = trees_of(parser, example)
        text = " ".join(token["form"] for token in example.sentence)
        tokens[is_full] += len(example.arcs)
        for name, arcs in zip(("first", "nearest", "pairs alone"), trees, strict=True):
            errors[name, is_full] += len(wrong(example, arcs))
        if not is_full:
            unparsed.append(text)
            continue
        forced = [word for word in wrong(example, trees[1]) if example.arcs[word].relation != "punct"]
        lines = []
        for word in forced:
            gold, found = example.arcs[word], trees[1][word]
            confusions[f"{gold.relation} as {found.relation}{'' if gold.head == found.head else ' elsewhere'}"] += 1
            form = example.sentence[word]["form"]
            lines.append(f"{form}: {arc_text(example, found)} for {arc_text(example, gold)}")
        worst.append((len(set(forced) - set(wrong(example, trees[2]))), text, lines))

    print("No full parse:", *sorted(unparsed, key=len)[: args.show], sep="\n  ")
    print("Where even the nearest parse is worse than the pairs alone:")
    for _, text, lines in sorted(worst, key=lambda item: -item[0])[: args.show]:
        print(f"  {text}\n      {'; '.join(lines)}")
    print("Errors of the nearest parse:", ", ".join(f"{kind} {count}" for kind, count in confusions.most_common(30)))
    print(f"{len(examples) - len(unparsed)} of {len(examples)} parse, in {time.process_time() - started:.1f} s. LAS:")
    for name in ("first", "nearest", "pairs alone"):
        whole = 100 - 100 * (errors[name, True] + errors[name, False]) / tokens.total()
        full, rest = (100 - 100 * errors[name, kind] / max(tokens[kind], 1) for kind in (True, False))
        print(f"  {name:12} {whole:.1f} (with a full parse {full:.1f}, in fragments {rest:.1f})")


if __name__ == "__main__":
    main()
