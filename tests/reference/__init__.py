"""A slow, plain parser written from docs/notation.md, to check generated parsers against.

It lists every pheno-tree and every tecto-tree and tests each pair. It shares only the term reader with tgc.
Numbers in brackets are those of the page's statements.
"""
