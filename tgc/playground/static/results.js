// What the server has found: reasons, word orders, the compiler's problems and the suite's findings.

const VERDICTS = { passed: "\u2713", failed: "\u2717", limit: "?", error: "!" };
const MOST_PASSED_LISTED = 500;

// `actions.link` makes the places in a text into links, and `actions.parse` tries a sentence.
function drawFailure(heading, explanation, actions) {
  const { words = [], reasons = [], text = "" } = explanation;
  const drawReason = (reason) => {
    const marked = words.flatMap((word, at) => [reason.words.includes(at) ? element("mark", "", word) : word, " "]);
    const { message, correction } = reason;
    const advice = correction ? ["Try ", button("link", correction, () => actions.parse(correction))] : [];
    return element("div", "reason",
      element("p", "marked", ...marked), element("p", "", ...actions.link(message)), element("p", "", ...advice));
  };
  const details = reasons.length ? reasons[0].details.join("\n") : text;
  const cut = explanation.cut_short ? "The search was cut short, so a likelier reason may have been missed." : "";
  const [first, ...others] = reasons.map(drawReason);
  byId("failure").replaceChildren(element("h2", "", heading), first ?? "",
    details && element("pre", "", ...actions.link(details)), ...others, element("p", "", cut));
}

function drawOrders({ orders, note }, actions) {
  byId("orders").hidden = false;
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

function drawSuiteSummary(text, className = "") {
  Object.assign(byId("suite-summary"), { textContent: text, className });
  byId("suite").classList.remove("stale");
}
