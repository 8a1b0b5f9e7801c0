"""The package stays small enough to find one's way in. `lint-imports` holds its layers."""

from collections import Counter

from helpers import ROOT, run_python


def test_no_folder_has_more_than_twenty_modules():
    sizes = Counter(path.parent for path in (ROOT / "tgc").rglob("*.py") if path.stem != "__init__")
    assert len(sizes) > 10 and {folder: size for folder, size in sizes.items() if size > 20} == {}


def test_parsing_with_a_bundled_grammar_loads_nothing_heavy():
    program = "import sys; from tgc.cli.main import main; main(['rec', 'german', 'Er läuft']); print(*sys.modules)"
    loaded = set(run_python("-c", program).stdout.split())
    assert "tgc.cli.commands.rec" in loaded
    assert not loaded & {"jinja2", "rich", "multiprocessing", "tgc.compiler.stages", "tgc.generation.engine"}
