"""The HTML page; clicked through in headless Chromium where that is installed."""

import json
import re
import shutil
import subprocess
from html import unescape

import pytest
from picture_samples import AWKWARD, SHOWN, extraposed, failure, flat, result, word

from tgc.formats import html

# Acts on the page as a user would, and notes what it shows after each step.
VISIT = """<pre id="report"></pre><script>
const report = {errors: []};
window.onerror = (message) => report.errors.push(message);
const one = (selector) => document.querySelector(selector);
const all = (selector) => Array.from(document.querySelectorAll(selector), (each) => each.textContent);
function click(selector) {
  one(selector).scrollIntoView({block: "center", inline: "center"});
  const box = one(selector).getBoundingClientRect();
  document.elementFromPoint(box.x + box.width / 2, box.y + box.height / 2)
    .dispatchEvent(new MouseEvent("click", {bubbles: true}));
}
const press = (key) => document.body.dispatchEvent(new KeyboardEvent("keydown", {key, bubbles: true}));
function note(name) {
  report[name] = {
    lit: all("[data-word].selected"), words: all("[data-word]"), features: all(".feature"), tags: all(".tag"),
    ends: [one("#previous").disabled, one("#next").disabled], matrices: all(".matrix").length,
    ...Object.fromEntries(["caption", "notice", "label", "origin"].map((id) => [id, one("#" + id).textContent])),
  };
}
note("start");
click('[data-node="5"]'); note("node");
click('[data-start="5"] text'); note("field");
click("#next"); note("second");
press("ArrowRight"); note("failure");
press("ArrowRight"); click('[data-node="0"]'); note("awkward");
one("#sentence").selectedIndex = 3; one("#sentence").dispatchEvent(new Event("change"));
click('[data-node="0"]'); note("deep");
click(".more"); note("deeper");
press("ArrowRight"); click("#previous"); note("back");
one("#report").textContent = JSON.stringify(report);
</script></body>"""


def deep():
    value = "end"
    for _ in range(1200):
        value = {"type": "t", "features": {"f": value}}
    return result(["w"], {"tree": word("t", 0, "w", features=value["features"])})


@pytest.fixture(scope="module")
def visit(tmp_path_factory):
    browser = next(filter(None, map(shutil.which, ["chromium", "chromium-browser", "google-chrome"])), None)
    if browser is None:
        pytest.skip("needs Chromium")
    folder = tmp_path_factory.mktemp("page")
    ambiguous = {**extraposed(), "parses": extraposed()["parses"] * 2}
    page = "".join(html.render([ambiguous, failure(), flat(AWKWARD), deep()], frozenset({"case"})))
    (folder / "page.html").write_text(page.replace("</body>", VISIT), encoding="utf-8")
    options = ["--headless", "--no-sandbox", "--disable-gpu", "--disable-background-networking", "--dump-dom"]
    command = [
        browser,
        *options,
        "--window-size=1200,800",
        f"--user-data-dir={folder}",
        (folder / "page.html").as_uri(),
    ]
    dom = subprocess.run(command, capture_output=True, encoding="utf-8", timeout=300, check=True).stdout
    report = json.loads(unescape(re.search(r'<pre id="report">(.*?)</pre>', dom)[1]))
    assert report["errors"] == []
    return report


def test_the_page_loads_nothing_and_text_cannot_end_its_data():
    page = "".join(html.render([flat(AWKWARD), failure(AWKWARD)]))
    assert not re.search(r"\b(src|href)=|url\(|@import", page)
    blocks = re.findall(r'<script type="application/json" class="result">([^<]*)</script>', page)
    assert [json.loads(block)["words"] for block in blocks] == [SHOWN, SHOWN]


def test_sentences_are_written_as_they_come():
    results = iter([extraposed(), failure()])
    assert any("Jochen" in chunk for chunk in html.render(results))
    assert list(results) == [failure()]


def test_a_click_shows_a_nodes_matrix_and_lights_its_words(visit):
    assert visit["start"]["lit"] == []
    node = visit["node"]
    assert (node["label"], node["origin"], node["lit"]) == ("np", "rule np_rule", ["den", "Mann", "der", "läuft"])
    assert (node["features"], node["tags"]) == (["agr", "num", "index"], ["1", "1"])


def test_a_click_on_a_field_lights_its_words(visit):
    assert (visit["field"]["label"], visit["field"]["lit"], visit["field"]["features"]) == ("nf", ["der", "läuft"], [])


def test_stepping_through_parses_and_sentences(visit):
    assert (visit["start"]["caption"], visit["start"]["ends"]) == ("parse 1 of 2", [True, False])
    assert (visit["second"]["caption"], visit["second"]["lit"]) == ("parse 2 of 2", [])
    assert (visit["failure"]["notice"], visit["failure"]["words"]) == ("No full parse.", [])
    assert visit["deep"]["ends"] == [False, True]
    assert visit["back"]["words"] == SHOWN


def test_the_browser_shows_text_as_text(visit):
    assert visit["awkward"]["lit"] == visit["awkward"]["features"] == SHOWN


def test_deep_matrices_open_on_a_click(visit):
    assert 0 < visit["deep"]["matrices"] < visit["deeper"]["matrices"] < 100
