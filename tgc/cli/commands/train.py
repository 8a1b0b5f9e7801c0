"""`tgc train`: learn a grammar's ranking from treebanks, or from picked parses."""

from __future__ import annotations

import argparse
import sys
from pathlib import Path

from tgc.cli import options
from tgc.cli.extras import require_extra
from tgc.cli.learnt_files import comments, old_credit
from tgc.cli.progress import Progress
from tgc.errors import TGCError
from tgc.grammar.files import weights_name
from tgc.grammar.ranking.weights import weights_text
from tgc.loading.cache import write_atomically
from tgc.loading.load import BUNDLED, locate
from tgc.loading.modules import module_format
from tgc.runtime.support.escapes import printable


def configure(parser: argparse.ArgumentParser) -> None:
    options.add_grammar(parser)
    add = parser.add_argument
    add(
        "treebanks", nargs="+", type=Path, metavar="TREEBANK", help="CoNLL-U or picked parses; the first sets the style"
    )
    add("-o", "--output", type=Path, metavar="FILE", help="where to write (default: beside the grammar, NAME.weights)")
    add("--credit", metavar="TEXT", help="the data's makers and licence (default: as in the old weights)")
    add(
        "--fields", type=_field_names, default={}, metavar="A=a,B=b", help="the grammar's names for a treebank's fields"
    )
    add("--rounds", type=options.count, default=2, metavar="N", help="of parsing and fitting (default: 2)")
    add(
        "--sentences",
        type=options.count,
        default=1500,
        metavar="N",
        help="the most to parse in a round (default: 1500)",
    )
    add("--seed", type=int, default=0, metavar="N", help="for the choice of folds and of held-out sentences")
    parser.epilog = "example:\n  tgc train mygrammar train.conllu --credit 'UD Latin-ITTB, CC BY-NC-SA 3.0'"


def _field_names(text: str) -> dict[str, str]:
    pairs = [pair.strip().partition("=") for pair in text.split(",")]
    if not all(theirs and ours for theirs, _, ours in pairs):
        raise argparse.ArgumentTypeError("expected pairs such as LK=cf,RK=vc")
    return {theirs: ours for theirs, _, ours in pairs}


class _Reporter:
    """A bar for each stage on a terminal, and a line for each elsewhere."""

    def __init__(self) -> None:
        self.progress = Progress("sentences", None, wanted=False)
        self.done = 0

    def stage(self, title: str, sentences: int) -> None:
        self.tell(f"{title} ({sentences:,} sentences)")
        self.progress, self.done = Progress("sentences", sentences), 0

    def step(self, words: int) -> None:
        self.done += 1
        self.progress.advance(self.done, words)

    def tell(self, text: str) -> None:
        self.progress.hide()
        print(printable(text), file=sys.stderr, flush=True)


def run(args: argparse.Namespace) -> int:
    require_extra("train", "train", "numpy", "scipy")
    from tgc.training.stages import Settings, Training

    grammar = locate(args.grammar)
    if module_format(grammar) is not None:
        raise TGCError(f"{grammar}: this is a generated module; train the grammar that it was compiled from")
    if args.grammar in BUNDLED and not args.output:
        raise TGCError(
            f"{args.grammar}: a bundled grammar keeps its weights; train a copy of {grammar.parent}, or use -o"
        )
    output = args.output or grammar.with_name(weights_name(grammar.name))
    credit = old_credit(output, "tgc weights ", "weights")
    settings = Settings(grammar, args.treebanks, args.encoding, args.seed, args.rounds, args.sentences, args.fields)
    reporter = _Reporter()
    try:
        training = Training(settings, reporter)
        weights = training.run()
    except KeyboardInterrupt:
        reporter.tell("stopped; the same command goes on from here")
        raise
    finally:
        reporter.progress.hide()
    names = ", ".join(path.name for path in args.treebanks)
    source = f"Learnt from {len(training.examples):,} sentences of {names}, with the seed {args.seed}."
    weights.comments = comments(source, args.credit or credit)
    write_atomically(output, weights_text(weights))
    training.checkpoints.discard()
    reporter.tell(f"wrote {output}")
    return 0
