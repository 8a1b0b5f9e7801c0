"""Which files the playground reads and writes, and how."""

import shutil
from dataclasses import replace

import pytest
from playground_support import STARTER

from tgc import TGCError
from tgc.playground.highlighting import highlighted
from tgc.playground.jobs import Job, Workshop
from tgc.playground.projects import example_projects, own_project

SECRET = "classified ---> ."


@pytest.fixture
def folder(tmp_path):
    folder = shutil.copytree(STARTER, tmp_path / "own")
    (folder / "other").mkdir()
    for name in ("../secret.pl", ".hidden.pl", "notes.txt", "id_rsa", "other/secret.pl", "script.py"):
        (folder / name).write_text(SECRET)
    (folder / "module.pl").write_text(f"# tgc generated module, format 2\n{SECRET}")
    (folder / "link.pl").symlink_to(tmp_path / "secret.pl")
    (folder / "up").symlink_to(tmp_path)
    return folder


def project_in(folder, within=None, encoding=None):
    project = own_project(folder / "grammar.pl", within, encoding)
    return replace(project, named=Workshop(10).survey(Job("survey", project)))


def compiled(project, more):
    return Workshop(10).compile(Job("compile", project, {"grammar.pl": project.open("grammar.pl").text + more}))


@pytest.mark.parametrize(
    "name",
    ["../secret.pl", "{outside}/secret.pl", "link.pl", "up/secret.pl", ".hidden.pl", "notes.txt", "id_rsa"]
    + ["other/secret.pl", "script.py", "module.pl"],
)
def test_no_other_file_is_opened_saved_or_included(folder, name):
    project, name = project_in(folder), name.format(outside=folder.parent.as_posix())
    for attempt in (project.open, lambda name: project.save(name, "", ""), lambda name: project.overlay({name: ""})):
        with pytest.raises(TGCError, match="is refused"):
            attempt(name)
    answer = compiled(project, f":- ['{name}'].\nsignature('{name}').\n:- dictionary(forms('{name}')).")
    assert [file["name"] for file in answer["files"]] == ["grammar.pl", "lexicon.pl", "suite.txt"]
    assert {problem["file"] for problem in answer["problems"]} == {"grammar.pl"}
    assert "classified" not in str(answer)


def test_a_linked_suite_is_not_read(folder):
    (folder / "suite.txt").unlink()
    (folder / "suite.txt").symlink_to(folder.parent / "secret.pl")
    assert Workshop(10).suite(Job("suite", project_in(folder))) == {"total": 0, "findings": []}


def test_a_grammar_file_beside_the_others_can_be_included(folder):
    project = project_in(folder)
    (folder / "more.pl").write_text("gern ---> adv.")
    answer = compiled(project, ":- [more].")
    assert (answer["problems"], answer["files"][2]["name"]) == ([], "more.pl")


def test_a_wider_folder_admits_only_what_the_grammar_names(folder):
    (folder.parent / "common").mkdir()
    (folder.parent / "common" / "words.txt").write_text("gern ---> adv.")
    with (folder / "grammar.pl").open("a") as file:
        file.write(":- ['../common/words.txt'].\n")
    assert "--folder" in compiled(project_in(folder), "")["problems"][0]["message"]
    wide = project_in(folder, str(folder.parent))
    assert compiled(wide, "")["problems"] == []
    assert wide.open("../common/words.txt").text == "gern ---> adv."
    with pytest.raises(TGCError, match="is refused"):
        wide.open("../secret.pl")


@pytest.mark.parametrize(
    ("data", "encoding"),
    [("\ufeffa\u0308\xa0%\r\nx\r\n".encode(), None), ("č\nx\n".encode("cp1250"), "cp1250"), (b"x", "cp1250")],
)
def test_saving_changes_only_what_was_edited(folder, data, encoding):
    (folder / "lexicon.pl").write_bytes(data)
    project = project_in(folder, encoding=encoding)
    opened = project.open("lexicon.pl")
    saved = project.save("lexicon.pl", opened.text.replace("x", "y"), opened.stamp)
    assert (folder / "lexicon.pl").read_bytes() == data.replace(b"x", b"y")
    assert saved == project.open("lexicon.pl")


def test_a_file_is_not_saved_if_something_would_be_lost(folder):
    project, lexicon = project_in(folder), folder / "lexicon.pl"
    stamp = project.open("lexicon.pl").stamp
    lexicon.write_bytes(b"% \xe8\n")
    with pytest.raises(TGCError, match="has changed on the disk"):
        project.save("lexicon.pl", "", stamp)
    stamp = project.open("lexicon.pl").stamp
    with pytest.raises(TGCError, match="--encoding"):
        project.save("lexicon.pl", "", stamp)
    with pytest.raises(TGCError, match="has no 'я'"):
        replace(project, encoding="cp1250").save("lexicon.pl", "я", stamp)
    with pytest.raises(TGCError, match="not a file"):
        project.save("new.pl", "", "")
    assert lexicon.read_bytes() == b"% \xe8\n"


def test_a_bundled_grammar_is_not_saved_even_if_it_is_named_by_its_path():
    examples = example_projects().values()
    for project in [*examples, *(own_project(example.main, None, None) for example in examples)]:
        with pytest.raises(TGCError, match="bundled"):
            project.save("grammar.pl", *project.open("grammar.pl"))


def test_a_change_on_the_disk_is_compiled(folder):
    workshop, job = Workshop(10), Job("parse", project_in(folder), sentence="Der Hund schläft gern.")
    assert workshop.parse(job)["status"] == "unknown_word"
    with (folder / "lexicon.pl").open("a") as file:
        file.write("gern ---> adv.\n")
    assert workshop.parse(job)["status"] == "ok"


@pytest.mark.parametrize("name", ["grammar.pl", "suite.txt"])
def test_highlighting_keeps_every_character_on_its_line(name):
    text = "\n/* a\n b */ 'open\n\x0c\u2028 ;; 語😀\n* X topo [\x00\n\n"
    assert ["".join(written for _, written in line) for line in highlighted(name, text)] == text.split("\n")
