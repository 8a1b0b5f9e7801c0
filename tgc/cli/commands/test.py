"""`tgc test`: run a test suite, and save the run or compare it with an earlier one."""

from __future__ import annotations

import argparse
import re
import sys
from contextlib import closing
from types import ModuleType

from tgc.cli import options
from tgc.cli.batch import write_utf8
from tgc.cli.progress import Progress
from tgc.corpus.running import run_corpus
from tgc.errors import TGCError
from tgc.formats.suites import Item, read_suite
from tgc.suites import report as suite_report
from tgc.suites import saved_runs
from tgc.suites.judging import FAILED, PASSED, Finding, Testing, exit_status, own_suite


def configure(parser: argparse.ArgumentParser) -> None:
    options.add_grammar(parser)
    add = parser.add_argument
    add("suite", nargs="?", metavar="SUITE", help="t/5 clauses, or one sentence a line (default: the grammar's own)")
    add("--items", type=_ranges, metavar="NUMBERS", help="run only these items, as in 3,10-20")
    add("--phenomenon", type=options.typed, metavar="TEXT", help="run only phenomena whose name holds this text")
    add("--verbose", action="store_true", help="also list the items that pass")
    add("--save", metavar="FILE", help="save this run")
    add("--compare", metavar="FILE", help="show how this run differs from a saved one")
    add("--format", choices=("text", "json"), default="text", metavar="FORMAT", help="text, json")
    add("--max-parses", type=options.count, default=100, metavar="N", help="readings to count (default: 100; 0: all)")
    options.add_parsing(parser)
    options.add_workers(parser)
    parser.usage = "%(prog)s GRAMMAR [SUITE] [OPTION ...]"
    parser.epilog = "examples:\n  tgc test german --save before.json\n  tgc test german --compare before.json"


def run(args: argparse.Namespace) -> int:
    earlier = None if args.compare is None else saved_runs.read_run(args.compare)
    if args.save is not None:
        saved_runs.check_target(args.save)
    parser = options.load_grammar(args)
    options.check_root(parser, args.root)
    items = (
        own_suite(args.grammar, parser, args.encoding) if args.suite is None else read_suite(args.suite, args.encoding)
    )
    if not items:
        raise TGCError(f"{args.suite}: there are no test items in it")
    chosen = _chosen(items, args)
    findings = _findings(parser, chosen, args)
    records = [saved_runs.record(finding) for finding in findings]
    if args.save is not None:
        saved_runs.save(args.save, saved_runs.document(args.grammar, records))
    changes = [] if earlier is None else saved_runs.compare(earlier, records, whole_suite=len(chosen) == len(items))
    if args.format == "json":
        write_utf8()
        sys.stdout.write(
            saved_runs.document(args.grammar, records, **({} if earlier is None else {"changes": changes}))
        )
        return exit_status(findings)
    # Beside a comparison, the failures that were there before would only hide the differences.
    listed = [f for f in findings if args.verbose or (f.verdict != PASSED and earlier is None)]
    sections = [map(suite_report.item_lines, listed), suite_report.table(findings), suite_report.summary(findings)]
    if earlier is not None:
        sections.append(saved_runs.comparison_lines(args.compare, changes, earlier, records))
    print("\n\n".join(filter(None, map("\n".join, sections))), flush=True)
    if failed := next((finding.item for finding in findings if finding.verdict == FAILED), None):
        print(options.way_to_explain(args, failed.root, failed.text), file=sys.stderr)
    return exit_status(findings)


def _chosen(items: list[Item], args: argparse.Namespace) -> list[Item]:
    if args.items:
        numbered = (item for item in items if item.number.isdecimal())
        items = [item for item in numbered if any(int(item.number) in span for span in args.items)]
    if args.phenomenon:
        items = [item for item in items if args.phenomenon.casefold() in " + ".join(item.phenomena).casefold()]
    if not items:
        raise TGCError("no item of the suite is among those that --items and --phenomenon ask for")
    # As in TRALE, a description given here replaces each item's own, and with it the exact count.
    return [item._replace(root=args.root, readings=None) for item in items] if args.root else items


def _findings(parser: ModuleType, items: list[Item], args: argparse.Namespace) -> list[Finding]:
    digests = args.save is not None or args.compare is not None or args.format == "json"
    job = Testing(options.parsing_options(args), args.max_parses, digests)
    findings = []
    with Progress("items", len(items)) as progress:  # noqa: SIM117
        with closing(run_corpus(parser, job, items, args.jobs, args.scheduler)) as results:
            for finding in results:
                findings.append(finding)
                progress.advance(len(findings), len(finding.item.text.split()))
    return findings


def _ranges(text: str) -> list[range]:
    spans = [re.fullmatch(r"\s*(\d{1,18})(?:\s*-\s*(\d{1,18}))?\s*", part) for part in text.split(",")]
    if not all(spans):
        raise argparse.ArgumentTypeError(f"expected numbers and ranges such as 3,10-20, found {text!r}")
    return [range(int(span[1]), int(span[2] or span[1]) + 1) for span in spans if span]
