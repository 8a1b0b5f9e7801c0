// The page as a whole. What is wanted is a set of steps, which run one at a time, the most urgent first.

const EDIT_DELAY = 350;
// Work on an outdated grammar is stopped once it has taken this long, and not before: a new worker starts slowly.
const PATIENCE = 1500;
const SCALES = { least: 0.7, most: 1.7, rem: 14 };

const files = new GrammarFiles(grammarChanged);
const view = new ParseView(byId("picture"), selected);
const state = { sentence: "", result: null, parse: 0, view: "tree", fields: {}, suite: null, node: null };
const wanted = new Set();
let running = null;
let editTimer = null;

const actions = {
  parse: trySentence,
  link: (text) => files.linked(text, actions.follow),
  follow(name, line) {
    showGrammar(true);
    if (files.has(name)) files.goTo(name, line, true);
  },
};

const STEPS = {
  compile: { doing: "Compiling", take: compiled },
  parse: { doing: "Parsing", take: parsed },
  explain: { doing: "Looking for the reason", take: (found) => drawFailure(state.result.message, found, actions) },
  entry: { doing: "Looking for the entry", take: ({ place }) => showSource(place) },
  orders: { doing: "Reordering", take: (found) => drawOrders(found, actions) },
  suite: { doing: "Running the suite", take: tested },
};

function want(...steps) {
  for (const step of steps) wanted.add(step);
  if (!running) work();
}

// These steps are no longer wanted, and an answer that is on its way is passed over.
function drop(...steps) {
  for (const step of steps) wanted.delete(step);
  if (steps.includes(running?.step)) running.isOutdated = true;
}

async function work() {
  for (let step; (step = Object.keys(STEPS).find((each) => wanted.has(each))); ) {
    wanted.delete(step);
    running = { step, since: Date.now(), isOutdated: false };
    showWork(`${STEPS[step].doing}\u2026`);
    try {
      const answer = await ask(step, {
        grammar: files.grammar.id, texts: files.texts, sentence: state.sentence,
        parse: state.parse, word: state.node?.word, item: state.suite?.findings.length,
      });
      if (!running.isOutdated) await STEPS[step].take(answer);
    } catch (error) {
      if (!running.isOutdated) failed(step, error.message);
    }
    await running.stopping;
  }
  running = null;
  showWork("");
}

function showWork(text) {
  byId("status").textContent = text;
  byId("stop").hidden = !text;
  document.body.setAttribute("aria-busy", Boolean(text || editTimer));
}

function stop() {
  if (running) running.stopping = ask("stop").catch(() => {});
}

function stopAll() {
  if (!running) return;
  failed(running.step, "Stopped.");
  drop(...Object.keys(STEPS));
  stop();
}

// After a failure nothing starts by itself, since it might run away again.
function failed(step, message) {
  if (step === "suite" || wanted.has("suite")) drawSuiteSummary(step === "suite" ? `Suite: ${message}` : "Suite: not run");
  if (step !== "suite") byId("notice").textContent = message;
  wanted.clear();
}

function grammarChanged(delay = EDIT_DELAY) {
  drop(...Object.keys(STEPS));
  state.isCompiled = false;
  for (const id of ["trying", "suite"]) byId(id).classList.add("stale");
  document.body.setAttribute("aria-busy", true);
  clearTimeout(editTimer);
  editTimer = setTimeout(() => {
    const outdated = running;
    editTimer = null;
    want("compile");
    if (outdated) setTimeout(() => running === outdated && stop(), outdated.since + PATIENCE - Date.now());
  }, delay);
}

async function compiled(answer) {
  const errors = answer.problems.filter((problem) => problem.severity === "error");
  state.fields = answer.fields;
  state.isCompiled = !errors.length;
  drawProblems(answer, actions);
  byId("suite").hidden = !state.isCompiled;
  byId("orders").hidden = true;
  if (state.isCompiled) {
    byId("notice").textContent = "";
    state.suite = { findings: [], total: 0 };
    want("parse", "suite");
  } else {
    const [{ file, line, message }] = errors;
    const place = button("link", `${file}:${line}`, () => actions.follow(file, line));
    byId("notice").replaceChildren("The grammar has an error at ", place, `: ${message}`);
  }
  await files.update(answer);
}

function tested({ findings, total }) {
  state.suite.findings.push(...findings);
  state.suite.total = total;
  drawSuite(state.suite, actions);
  if (state.suite.findings.length < total) return want("suite");
  if (files.grammar.examples.length) return;
  const examples = state.suite.findings.filter((finding) => finding.good).slice(0, 3).map((each) => each.sentence);
  drawExamples(examples);
  if (examples.length && !state.sentence && !byId("sentence").value) trySentence(examples[0]);
}

function trySentence(sentence, { keepsOrders = false } = {}) {
  byId("sentence").value = state.sentence = sentence;
  memory.set(sentence, "sentence", files.grammar.id);
  if (!keepsOrders) byId("orders").hidden = true;
  byId("trying").classList.add("stale");
  state.parse = 0;
  drop("parse", "explain", "entry", "orders");
  if (state.isCompiled) want("parse");
  else if (!editTimer && (running?.step !== "compile" || running.isOutdated)) want("compile");
}

function parsed(result) {
  state.result = state.sentence.trim() ? result : null;
  byId("trying").classList.remove("stale");
  byId("notice").textContent = result.status === "limit" ? result.message : "";
  showParse(Math.min(state.parse, Math.max(result.views.tree.parses.length - 1, 0)));
  if (!state.result || ["ok", "limit"].includes(result.status)) return;
  byId("failure").hidden = false;
  byId("picture").hidden = true;
  drawFailure(result.message, {}, actions);
  want("explain");
}

function showParse(index) {
  const views = state.result?.views ?? {};
  const name = views[state.view] ? state.view : "tree";
  const parses = views[name]?.parses ?? [];
  const parse = parses[index];
  state.parse = index;
  for (const each of ["tree", "dependencies"]) {
    byId(`view-${each}`).setAttribute("aria-pressed", each === name);
    byId(`view-${each}`).disabled = !parse || !views[each];
  }
  byId("view-dependencies").title = parse && !views.dependencies ? "No rule of this grammar marks its head" : "";
  byId("previous").disabled = index === 0;
  byId("next").disabled = index >= parses.length - 1;
  byId("list-orders").disabled = byId("save-picture").disabled = byId("below").hidden = !parse;
  byId("caption").textContent = parse?.caption ?? "";
  byId("failure").hidden = true;
  byId("picture").hidden = false;
  if (parse) view.show(views[name], parse);
  else byId("picture").replaceChildren();
  fitPicture();
}

// The picture fills its pane, but a long sentence scrolls before its words become too small to read.
function fitPicture() {
  const pane = byId("picture");
  const svg = pane.querySelector("svg");
  if (!svg) return;
  const { width, height } = svg.viewBox.baseVal;
  const unit = parseFloat(getComputedStyle(document.documentElement).fontSize) / SCALES.rem;
  const fitting = Math.min((pane.offsetWidth - 2) / width, (pane.offsetHeight - 2) / height);
  const scale = Math.min(Math.max(fitting, SCALES.least * unit), SCALES.most * unit);
  Object.assign(svg.style, { width: `${width * scale}px`, height: `${height * scale}px` });
}

function selected({ node, field }) {
  state.node = node;
  drop("entry");
  showSource(node?.place ?? (Object.hasOwn(state.fields, field) ? state.fields[field] : ""));
  if (node?.word !== undefined && state.isCompiled) want("entry");
}

function showSource(text) {
  if (text && byId("origin").textContent === `rule ${text}`) byId("origin").textContent = "";
  const whole = files.placeOf(text);
  const link = whole && button("link", text, () => actions.follow(whole.name, whole.line));
  byId("source").replaceChildren(...(link ? [link] : actions.link(text)));
  const place = whole ?? files.placeOf(byId("source").querySelector("button")?.textContent ?? "");
  if (place) files.goTo(place.name, place.line, false);
}

function drawExamples(sentences) {
  byId("examples").replaceChildren(...sentences.map((each) => button("", each, () => trySentence(each))));
}

function showGrammar(isShown) {
  byId("writing").hidden = !isShown;
  byId("show-grammar").setAttribute("aria-pressed", isShown);
}

function useGrammar(grammar) {
  for (const choice of byId("grammars").children) choice.setAttribute("aria-pressed", choice.value === grammar.id);
  history.replaceState({ grammar: grammar.id }, "");
  document.title = `${grammar.title} \u2013 TGC playground`;
  files.use(grammar);
  state.result = null;
  showParse(0);
  for (const id of ["notice", "problems", "findings", "suite-summary"]) byId(id).replaceChildren();
  drawExamples(grammar.examples);
  grammarChanged(0);
  trySentence(memory.get("sentence", grammar.id) ?? grammar.examples[0] ?? "");
}

function pressed(event) {
  const isTyping = event.target.matches("input, textarea, select");
  const stepper = { ArrowLeft: "previous", ArrowRight: "next" }[event.key];
  if ((event.ctrlKey || event.metaKey) && event.key === "s") files.save();
  else if (event.key === "Escape") stopAll();
  else if (event.key === "F2") byId(event.target === byId("sentence") ? "text" : "sentence").focus({ preventScroll: true });
  else if (stepper && !isTyping && !event.altKey && !event.metaKey) byId(stepper).click();
  else return;
  event.preventDefault();
}

function step(by) {
  drop("orders");
  byId("orders").hidden = true;
  showParse(state.parse + by);
}

async function start() {
  const grammars = await ask("grammars");
  for (const grammar of grammars) {
    byId("grammars").append(Object.assign(button("", grammar.title, () => useGrammar(grammar)), { value: grammar.id }));
  }
  useGrammar(grammars.find((grammar) => grammar.id === history.state?.grammar) ?? grammars[0]);
}

byId("ask").onsubmit = (event) => {
  event.preventDefault();
  trySentence(byId("sentence").value);
};
for (const name of ["tree", "dependencies"]) {
  byId(`view-${name}`).onclick = () => {
    state.view = name;
    showParse(state.parse);
  };
}
byId("previous").onclick = () => step(-1);
byId("next").onclick = () => step(1);
byId("list-orders").onclick = () => (byId("orders").hidden ? want("orders") : (byId("orders").hidden = true));
byId("save-picture").onclick = () => download("parse.svg", "image/svg+xml", view.parse.svg);
byId("show-grammar").onclick = () => showGrammar(byId("writing").hidden);
byId("stop").onclick = stopAll;
document.onkeydown = pressed;
// The file may have been changed in another program.
window.onfocus = async () => (await files.hasChanged()) && grammarChanged(0);
new ResizeObserver(fitPicture).observe(byId("picture"));
start().catch((error) => (byId("notice").textContent = error.message));
