"""Regions and fields: recognising them, and choosing one pheno-tree for a tecto-tree."""
