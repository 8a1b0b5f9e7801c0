"""`tgc lsp` through a real client."""

import asyncio
import subprocess
import sys

import psutil
import pytest
from editor_support import GRAMMAR, editor_in, write
from helpers import run_python
from lsprotocol import types

LEXICON = "words/lexicon.pl"


@pytest.fixture
async def editor(tmp_path):
    write(tmp_path / "my grämmar", GRAMMAR)
    async with editor_in(tmp_path / "my grämmar") as editor:
        yield editor


async def test_errors_follow_unsaved_texts_across_files(editor):
    editor.open(LEXICON)
    await editor.diagnostics(LEXICON)
    editor.replace(LEXICON, "@n(acc)", "@n(akk)")
    [error] = await editor.diagnostics(LEXICON, "undefined type akk")
    assert (editor.marked(LEXICON, error.range), error.severity) == ("akk", types.DiagnosticSeverity.Error)

    editor.open("types.pl", GRAMMAR["types.pl"].replace("acc", "akk"))
    await editor.diagnostics(LEXICON)
    editor.replace("types.pl", "noun, verb", "noun, vrb")
    errors = await editor.diagnostics("grammar.pl", "undefined type verb")
    assert [editor.marked("grammar.pl", error.range) for error in errors] == ["verb", "verb"]

    editor.close("types.pl")
    await editor.diagnostics("grammar.pl")
    await editor.diagnostics(LEXICON, "undefined type akk")
    editor.close(LEXICON)
    await editor.diagnostics(LEXICON)
    assert editor.text(LEXICON) == GRAMMAR[LEXICON]


async def test_positions_survive_what_the_reader_tidies_away(editor):
    odd = "\ufeff% \f\u2028\r\n\r\r\n('c\u030covjek\u200b' ; '𐌰😀')\u00a0---> nuon.\r\n"
    editor.open(LEXICON, odd + GRAMMAR[LEXICON].replace("\n", "\r\n"))
    [error] = await editor.diagnostics(LEXICON, "nuon")
    assert editor.marked(LEXICON, error.range) == "nuon"
    editor.replace(LEXICON, "nuon", "(noun, case:Open)")
    [warning] = await editor.diagnostics(LEXICON, "singleton")
    assert (editor.marked(LEXICON, warning.range), warning.severity) == ("Open", types.DiagnosticSeverity.Warning)
    assert await editor.definition(LEXICON, "(|noun, case:Open") == ["types.pl:4:noun"]
    assert await editor.references(LEXICON, "č|ovjek --->") == [
        "suite.txt:2:Čovjek",
        f"{LEXICON}:4:'c\u030covjek\u200b'",
        f"{LEXICON}:8:čovjek",
    ]


async def test_the_trial_run_reports_too_and_spells_the_words(editor):
    editor.open(LEXICON, GRAMMAR[LEXICON] + "er ---> (@n(nom), case:acc).\n")
    [error] = await editor.diagnostics(LEXICON, "unsatisfiable lexical entry")
    assert editor.marked(LEXICON, error.range) == "er"
    editor.replace(LEXICON, ", case:acc", ", case:_, cost(1)")
    editor.replace(LEXICON, "1+en ---> verb", "1+en ---> verb, 1+e ---> noun")
    await editor.diagnostics(LEXICON, "no entry of this paradigm fits")
    assert "forms: lacht, lachen, lache" in await editor.hover(LEXICON, "la|ch")
    editor.open("suite.txt")
    assert await editor.definition("suite.txt", "lach|t") == [f"{LEXICON}:6:lach"]
    assert "lachen" in [item.label for item in await editor.completions("suite.txt", "lach|t")]


async def test_a_change_on_disk_is_noticed(editor):
    editor.open("grammar.pl")
    await editor.diagnostics("grammar.pl")
    (editor.folder / LEXICON).unlink()
    event = types.FileEvent(editor.file(LEXICON).uri, types.FileChangeType.Deleted)
    editor.client.workspace_did_change_watched_files(types.DidChangeWatchedFilesParams([event]))
    await editor.diagnostics("grammar.pl", "cannot find the file")
    editor.open(LEXICON, GRAMMAR[LEXICON])
    await editor.diagnostics("grammar.pl")


async def test_names_are_found_while_the_grammar_is_broken(editor):
    editor.open("grammar.pl", GRAMMAR["grammar.pl"].replace("lexicon'].", "lexicon'.").replace("mf*].", "mf*]"))
    await editor.diagnostics("grammar.pl", "never closed")
    definitions = {
        "(no|un, case:C)": "types.pl:4:noun",
        "(noun, |case:C)": "types.pl:4:case",
        "1 matches vf|": "grammar.pl:3:vf",
        "ag|rees(C)": "grammar.pl:9:agrees",
        "agrees(|nom)": "types.pl:2:nom",
        "[ty|pes": "types.pl:1:",
    }
    assert {at: (await editor.definition("grammar.pl", at))[0] for at in definitions} == definitions
    assert await editor.definition(LEXICON, "@|n(acc)") == [f"{LEXICON}:2:n"]
    assert await editor.definition("types.pl", "case:|case") == ["types.pl:2:case"]
    assert await editor.definition("grammar.pl", "% Ve|rb") == []
    assert await editor.references("types.pl", "[|case:case", False) == ["grammar.pl:8:case", f"{LEXICON}:2:case"]
    assert await editor.references("grammar.pl", "[|vf") == [f"grammar.pl:{line}:vf" for line in (3, 6, 8)]


async def test_hover_completion_and_outline(editor):
    editor.open(LEXICON, GRAMMAR[LEXICON] + "'```' ---> verb.\n'𐌱' ---> (noun, case:n")
    assert "type noun\nsupertypes: cat\nfeatures: case:case" in await editor.hover(LEXICON, "(no|un")
    assert "% A noun in one case.\nn(Case) macro (noun, case:Case)." in await editor.hover(LEXICON, "@|n")
    assert "introduced at: noun" in await editor.hover(LEXICON, "ca|se:Case")
    assert "field cf\nin the region: clause" in await editor.hover("grammar.pl", "matches c|f")
    assert (await editor.hover(LEXICON, "'`|``'")).startswith("````text\nword ```\n````\n")
    assert await editor.hover(LEXICON, "n(Ca|se)") is None

    items = await editor.completions(LEXICON, "case:n|")
    assert [item.label for item in items[:3]] == ["acc", "case", "nom"]
    assert editor.marked(LEXICON, items[0].text_edit.range) == "n"
    assert [item.detail for item in await editor.completions(LEXICON, "@|n(nom)")] == ["macro n/1"]

    outline = await editor.outline("grammar.pl")
    assert [symbol.name for symbol in outline] == ["clause", "s → noun verb", "agrees/1"]
    assert [editor.marked("grammar.pl", field.range) for field in outline[0].children] == ["vf", "cf", "mf"]


async def test_a_signature_file_alone_and_in_its_grammar(editor):
    signature = "type_hierarchy\nbot\n  cat\n    s\n    noun case:case\n    verb\n  case\n    nom\n    acc\n.\n"
    editor.open("alone/signature", signature.replace("    verb", "   verb"))
    [error] = await editor.diagnostics("alone/signature", "inconsistent indentation")
    assert editor.marked("alone/signature", error.range) == "verb"
    editor.close("alone/signature")

    write(editor.folder, {"grammar.pl": GRAMMAR["grammar.pl"].replace("types, ", "")})
    editor.open("signature", signature.replace("acc", "dat"))
    await editor.diagnostics(LEXICON, "undefined type acc")
    assert await editor.definition(LEXICON, "|case:Case") == ["signature:5:case"]
    assert await editor.references("signature", "n|om") == ["grammar.pl:9:nom", "signature:8:nom", f"{LEXICON}:4:nom"]


RUNAWAY = "loop(X) :- loop(f(X)).\n" + ":- loop(a), op(200, xfx, never).\n" * 500


async def test_a_runaway_check_gives_way_to_the_next_change(editor):
    editor.open(LEXICON)
    await editor.diagnostics(LEXICON)
    editor.replace(LEXICON, "% A noun", RUNAWAY + "% A noun")
    assert "macro n/1" in await editor.hover(LEXICON, "@|n")
    await asyncio.sleep(0.3)
    editor.replace(LEXICON, RUNAWAY, "x ---> nuon.\n")
    await editor.diagnostics(LEXICON, "nuon")


async def test_a_worker_that_is_stuck_or_gone_is_replaced_and_none_is_left(editor):
    editor.open(LEXICON)
    await editor.diagnostics(LEXICON)
    server = psutil.Process(editor.client._server.pid)
    for mishap, slip in [(psutil.Process.suspend, "nuon"), (psutil.Process.kill, "vreb")]:
        [worker] = server.children()
        mishap(worker)
        editor.replace(LEXICON, "", f"x ---> {slip}.\n")
        await editor.diagnostics(LEXICON, slip)
    editor.close(LEXICON)
    await editor.diagnostics(LEXICON)
    assert server.children() == []


async def test_a_runaway_check_ends_at_the_limit_for_a_plain_client(tmp_path):
    async with editor_in(tmp_path, "--timeout", "1", capabilities=types.ClientCapabilities()) as editor:
        editor.open("new.pl", RUNAWAY)
        await editor.diagnostics("new.pl", "not fully checked: it took more than 1 seconds")
        assert (await editor.hover("new.pl", "lo|op(a)")).startswith("relation loop/1\n")
        assert editor.places([symbol.location for symbol in await editor.outline("new.pl")]) == ["new.pl:1:loop"]


def test_the_server_ends_with_its_input():
    ended = subprocess.run([sys.executable, "-m", "tgc", "lsp", "--stdio"], input=b"", capture_output=True, timeout=60)
    assert (ended.returncode, ended.stdout, ended.stderr) == (1, b"", b"")


def test_without_the_extra_the_command_says_how_to_install_it():
    program = "import sys; sys.modules['pygls'] = None; from tgc.cli.main import main; sys.exit(main(['lsp']))"
    ended = run_python("-c", program)
    assert ended.returncode == 2 and 'pip install ".[editor]"' in ended.stderr and not ended.stdout
