// What the server has found: reasons, word orders, the compiler's problems and the suite's findings.

const VERDICTS = { passed: "\u2713", failed: "\u2717", limit: "?", error: "!" };
const MOST_PASSED_LISTED = 500;
const SPLIT_ADVICE = /--split .*/;

// `actions.link` makes the places in a text into links, and `actions.parse` tries a sentence.
function drawFailure(verdict, explanation, actions) {
  const { words = [], reasons = [], text = "" } = explanation;
  const drawReason = ({ words: positions, message, correction, details }, rank) => {
    const advice = correction ? ["Try ", button("link", correction, () => actions.parse(correction))] : [];
    return element("div", "reason",
      element("p", "marked", ...marked(words, positions)), element("p", "", ...actions.link(message)),
      element("p", "", ...advice), element("pre", "", ...actions.link(rank ? "" : details.join("\n"))));
  };
  const isUnknown = reasons[0]?.kind === "unknown_word";
  const heading = isUnknown ? `The grammar lacks ${counted(reasons.length, "word")}.` : verdict;
  const rest = reasons.length ? "" : text.replace(verdict, "").trim();
  const cut = explanation.cut_short ? "The search was cut short, so a likelier reason may have been missed." : "";
  byId("failure").replaceChildren(element("h2", "", heading.replace(SPLIT_ADVICE, "type one at a time.")),
    ...reasons.map(drawReason), element("pre", "", ...actions.link(rest)), element("p", "note", cut));
}

// Neighbouring words share a mark.
function marked(words, positions) {
  const parts = [];
  words.forEach((word, at) => {
    if (!positions.includes(at)) parts.push(" ", word);
    else if (positions.includes(at - 1)) parts.at(-1).append(" ", word);
    else parts.push(" ", element("mark", "", word));
  });
  return parts.slice(1);
}

function drawOrders({ orders, note }, actions) {
  byId("orders").replaceChildren(element("p", "", `${counted(orders.length, "order")} of this parse. ${note}`),
    ...orders.map((order) => button("", order, () => actions.parse(order, { keepsOrders: true }))));
}

function drawProblems({ problems, moreProblems }, actions) {
  byId("problems").replaceChildren(
    ...problems.map(({ file, line, severity, message }) => element("li", severity,
      button("link", `${file}:${line}`, () => actions.follow(file, line)), element("span", "", message))),
    moreProblems ? element("li", "", `and ${moreProblems} more`) : "");
}

function drawSuite({ findings, total }, actions) {
  const passed = findings.filter((finding) => finding.verdict === "passed");
  const others = findings.filter((finding) => finding.verdict !== "passed");
  const failed = others.filter((finding) => finding.verdict === "failed").length;
  const parts = [`${passed.length} of ${total} pass`, failed && `${failed} fail`,
    others.length > failed && `${others.length - failed} undecided`, findings.length < total && "running\u2026"];
  drawSuiteSummary(total ? `Suite: ${parts.filter(Boolean).join(", ")}` : "No suite: put suite.txt beside the grammar",
    others.length ? "failed" : total && findings.length === total ? "passed" : "");
  // Rows are made once, so that one which has the focus keeps it while the suite runs.
  const list = byId("findings");
  if (list.shown !== findings) list.replaceChildren();
  list.shown = findings;
  [...others, ...passed.slice(0, MOST_PASSED_LISTED)].forEach((finding, place) => {
    finding.row ??= drawFinding(finding, actions);
    if (!finding.row.isConnected) list.insertBefore(finding.row, list.children[place] ?? null);
  });
}

function drawFinding({ sentence, shown, verdict, outcome, file, line }, actions) {
  const mark = element("span", `verdict ${verdict}`, VERDICTS[verdict]);
  mark.setAttribute("role", "img");
  mark.setAttribute("aria-label", verdict);
  const tried = button("link", shown, () => actions.parse(sentence));
  tried.title = `${file}:${line}`;
  return element("li", "", mark, tried, element("span", "outcome", outcome));
}

// What is listed may be of an earlier grammar, so it goes.
function drawHaltedSuite(message, actions) {
  drawSuiteSummary(`Suite: ${message}`);
  byId("findings").replaceChildren(element("li", "", button("", "Run it again", actions.runSuite)));
}

function drawSuiteSummary(text, className = "") {
  Object.assign(byId("suite-summary"), { textContent: text, className });
  byId("suite").classList.remove("stale");
}
