"""A grammar's signature, from whichever notation it uses."""

from __future__ import annotations

from tgc.grammar.files import Files
from tgc.grammar.signature.declarations import Declarations
from tgc.grammar.signature.hierarchy import Hierarchy, build_hierarchy
from tgc.grammar.signature.indented import read_indented
from tgc.grammar.signature.inference import infer_signature
from tgc.grammar.signature.tdl import read_tdl
from tgc.reader.terms import Term


def read_signature(files: Files, own: list[Term]) -> Hierarchy:
    """`own` are the grammar's `sub`, `intro` and `ext` clauses."""
    declared = Declarations(files.report)
    has_types = any(term.name != "ext" for term in own)
    if not (has_types or files.hierarchy or files.tdl):
        files.find_default_hierarchy()
    if files.hierarchy:
        read_indented(declared, files.hierarchy)
        declared.covering = files.flags.get("subtypecover", True)
    elif files.tdl:
        read_tdl(declared, files.tdl)
        declared.covering = files.flags.get("subtypecover", False)
    elif not has_types:
        files.report.warning(files.start, "no types defined: a flat signature is inferred from use")
        infer_signature(declared, files.start, [clause.term for clause in files.clauses])
    declared.completes_joins = not files.flags.get("msl", not files.tdl)
    for term in own:
        declared.add(term)
    return build_hierarchy(declared)
