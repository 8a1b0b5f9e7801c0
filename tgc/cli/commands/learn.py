"""`tgc learn`: learn the table of a grammar's dictionary from treebanks."""

from __future__ import annotations

import argparse
import sys
from pathlib import Path

from tgc.cli import options
from tgc.cli.learnt_files import comments, old_credit
from tgc.errors import TGCError
from tgc.grammar.consulting.loader import load_program
from tgc.grammar.diagnostics import Report
from tgc.grammar.dictionary import DeclaredDictionary, read_dictionary
from tgc.grammar.files import Files
from tgc.grammar.sources import read_source
from tgc.learning.table import learn_table, table_text
from tgc.learning.treebanks import read_treebanks
from tgc.loading.cache import write_atomically
from tgc.loading.load import locate
from tgc.runtime.dictionary.table import TABLE_HEADER
from tgc.runtime.support.collector import uncollected
from tgc.runtime.support.escapes import printable


def configure(parser: argparse.ArgumentParser) -> None:
    options.add_grammar(parser)
    parser.add_argument("treebanks", nargs="+", type=Path, metavar="TREEBANK", help="CoNLL-U; the first sets the tags")
    parser.add_argument("--credit", metavar="TEXT", help="the data's makers and licence (default: as in the old table)")
    parser.epilog = "example:\n  tgc learn mygrammar train.conllu --credit 'UD Latin-ITTB, CC BY-NC-SA 3.0'"


def run(args: argparse.Namespace) -> int:
    declared, uses_xpos = _declarations(locate(args.grammar), args.encoding)
    if declared is None or declared.table_path is None:
        raise TGCError(f"{args.grammar}: this grammar names no table; add :- dictionary(table('dictionary.tsv')).")
    credit = old_credit(declared.table_path, TABLE_HEADER, "a dictionary's table")
    dictionary = declared.opened()
    if dictionary.missing:
        raise TGCError(f"{args.grammar}: its dictionary needs `pip install {' '.join(dictionary.missing)}`")
    sentences = read_treebanks(args.treebanks, args.encoding, uses_xpos)
    table = uncollected(lambda given: learn_table(dictionary, given, _tell), sentences)
    words = sum(map(len, sentences))
    source = f"Learnt from {words:,} words of {', '.join(path.name for path in args.treebanks)}."
    notes = comments(source, args.credit or credit)
    write_atomically(declared.table_path, table_text(table, "\n".join(notes)))
    _tell(f"wrote {declared.table_path}: {len(table.tags)} tags and {len(table.seen):,} forms from {words:,} words")
    return 0


def _tell(text: str) -> None:
    print(printable(text), file=sys.stderr)


def _declarations(path: Path, encoding: str | None) -> tuple[DeclaredDictionary | None, bool]:
    """The grammar's dictionary, and whether any of its clauses asks for XPOS."""
    if path.suffix == ".py":
        raise TGCError(f"{path}: this is a Python module, not a grammar")
    files = Files(read_source(path, path.name, encoding), Report(str(path.parent)), encoding)
    load_program(files, files.main)
    declared = read_dictionary(files, with_table=False)
    files.report.stop_on_errors()
    return declared, any(term.is_a("xpos", 0) for clause in files.clauses for term in clause.term.walk())
