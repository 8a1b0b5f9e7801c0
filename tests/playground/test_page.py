"""The playground as a teacher uses it, in headless Chromium where that is installed."""

import shutil
from xml.etree import ElementTree

import pytest
from playground_support import RUNAWAY, STARTER, Page, chromium, serving
from selenium.webdriver import Keys

MARKUP = "<img/src=x/onerror=alert(1)>"


@pytest.fixture(scope="module")
def opened(tmp_path_factory):
    folder = shutil.copytree(STARTER, tmp_path_factory.mktemp("page") / "own")
    with chromium(folder.parent) as browser, serving(folder) as served:
        yield Page(browser, served.url, folder)


@pytest.fixture
def page(opened):
    """A first visit. Afterwards no script has failed, and nothing was asked of any other server."""
    browser = opened.browser
    browser.get("about:blank")
    browser.execute_cdp_cmd("Storage.clearDataForOrigin", {"origin": opened.url[:-1], "storageTypes": "local_storage"})
    shutil.copytree(STARTER, opened.folder, dirs_exist_ok=True)
    browser.get(opened.url)
    opened.settle()
    yield opened
    assert [entry for entry in browser.get_log("browser") if "status of 422" not in entry["message"]] == []


def test_a_sentence_is_explored(page):
    page.parse("Den Vogel will die Katze heute jagen.")
    page.click('[data-node="0"]')
    assert page.texts(".sought")[0].startswith("s *-->")
    page.click('[data-start="2"] text')
    assert page.texts(".sought")[0].startswith("clause topo")
    page.click("#view-dependencies")
    assert "marks its head" in page.texts("#origin")[0]
    page.replace("adv*]", "adv*, {2:head, 1:nsubj}]")
    page.replace("{1 << 2}]", "{1 << 2, 2:head, 1:det}]")
    page.parse("Der Vogel schläft.")
    assert sorted(page.texts("[data-node]")) == ["det", "nsubj", "root"]
    page.click('[data-node="1"]')
    assert page.texts("#label, #words, #matrix .type") == ["nsubj", "Der Vogel", "n", "nom", "masc"]
    page.shows(".sought", "(hund ; vogel) --->")
    page.click("#save-picture")
    page.until((page.folder.parent / "parse.svg").exists)
    assert "nsubj" in ElementTree.parse(page.folder.parent / "parse.svg").getroot().itertext()
    page.parse("Den Vogel will die Katze heute jagen.")
    page.click("#list-orders")
    assert "Heute will die Katze den Vogel jagen." in page.texts("#orders button")


def test_one_topo_rule_breaks_the_sentence_and_the_suite(page):
    assert page.texts("#suite-summary") == ["Suite: 12 of 12 pass"]
    page.parse("Heute schläft der Hund.")
    page.replace("[vf, cf, mf*,", "[vf, mf*, cf,")
    page.settle()
    assert page.one("#failure").is_displayed() and not page.one("#picture").is_displayed()
    assert "schläft" in page.texts("#failure mark")[0]
    assert "fail" in page.texts("#suite-summary.failed")[0]
    assert page.texts("#findings li:first-child .failed")
    assert (page.folder / "grammar.pl").read_bytes() == (STARTER / "grammar.pl").read_bytes()


def test_a_reason_marks_its_words_and_leads_to_the_grammar(page):
    page.parse("Der Katze schläft heute.")
    assert page.texts("#failure mark")[0] == "Der Katze"
    assert "gender" in page.texts("#failure .reason")[0]
    page.click("#failure .link")
    assert page.texts(".sought")[0].startswith("(np, case:C, gender:G) *-->")
    page.parse("Der Hund bellt.")
    assert page.texts("#failure h2, #failure mark") == ["The grammar lacks 1 word.", "bellt"]


def test_an_error_is_at_its_line_and_survives_a_reload(page):
    page.replace("det matches detf.", "dett matches detf.")
    page.browser.refresh()
    page.settle()
    assert page.texts("#lines .error") == ["dett matches detf."]
    assert "undefined type dett" in page.one("#lines .error").get_attribute("data-problem")
    page.shows("#lines .error .keyword", "matches")
    page.click("#problems .error button")
    page.press(Keys.DELETE * 4, "det")
    page.settle()
    assert page.texts("#problems li, #lines .error, #file-state") == [""]


def test_save_writes_but_not_over_a_change_or_a_bundled_grammar(page):
    main = page.folder / "grammar.pl"
    page.replace("A starter", "My")
    page.press(Keys.CONTROL, "s")
    page.until(lambda: page.texts("#save:disabled"))
    assert main.read_text("utf-8").startswith("% My grammar")
    page.replace("My", "Our")
    main.write_text("% Theirs")
    page.browser.refresh()
    page.shows("#file-notice", "has changed on the disk")
    page.click("#save")
    page.shows("#file-notice", "is not overwritten")
    assert main.read_text() == "% Theirs"
    assert page.texts("#lines div")[0].startswith("% Our grammar")
    page.click('[value="starter"]')
    page.replace("A starter", "My")
    assert page.texts("#file-state, #save:disabled") == ["1 file edited in this browser", "Save"]


def test_the_keyboard_reaches_parses_nodes_and_the_editor(page):
    page.parse("Die Katze jagt die Maus.")
    page.press(Keys.TAB)
    page.press(Keys.ARROW_RIGHT)
    assert page.texts("#caption") == ["parse 2 of 2"]
    page.until(lambda: page.press(Keys.TAB) or page.texts("[data-node]:focus"))
    page.press(Keys.ENTER)
    assert page.texts("#label") == ["s"]
    for target in ("#sentence", "#text", "#sentence"):
        page.press(Keys.F2)
        assert page.texts(f"{target}:focus")


def test_the_page_outlives_a_runaway_grammar(page):
    page.replace(":- [lexicon].", RUNAWAY)
    page.shows("#status", "Compiling")
    page.press(Keys.ESCAPE)
    page.settle()
    assert page.texts("#notice") == ["Stopped."]
    page.one("#revert").click()
    page.browser.switch_to.alert.accept()
    page.shows("#suite:not(.stale) .passed", "12 of 12")
    assert page.texts("#notice") == [""]


def test_users_text_stays_text(page):
    page.replace(":- [lexicon].", f":- [lexicon].\n'{MARKUP}' ---> '{MARKUP}'.")
    page.settle()
    assert MARKUP in page.texts("#problems")[0]
    page.replace("cat sub [", f"'{MARKUP}' sub []. adv sub ['{MARKUP}']. cat sub [")
    page.settle()
    page.parse(f"['{MARKUP}', schläft, der, hund]")
    assert page.texts("[data-word]")[0] == MARKUP
    page.parse(f"['{MARKUP}{MARKUP}']")
    assert MARKUP in page.texts("#failure")[0]
    assert page.texts("img") == []
