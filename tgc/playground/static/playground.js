// The page as a whole: what it asks the server for, and what it does with the answers.

const EDIT_DELAY = 350;
const SCALES = { least: 0.55, scrolled: 0.8, most: 1.7, rem: 14 };
const TEXT_SIZES = { least: 0.7, most: 2, step: 0.1 };
const HINT = "Click a node for its features and its rule or entry, or a field for its topo rule.";
const NO_HEADS = "No rule of this grammar marks its head. Conditions such as {2:head, 1:nsubj} do that.";

const files = new GrammarFiles(grammarChanged);
const view = new ParseView(byId("picture"), selected);
const state = { sentence: "", result: null, parse: 0, view: "tree", fields: {}, suite: null, node: null };
let editTimer = null;

const actions = {
  parse: trySentence,
  runSuite,
  link: (text) => files.linked(text, actions.follow),
  follow(name, line) {
    showGrammar(true);
    if (files.has(name)) files.goTo(name, line, true);
  },
};

// The most urgent comes first.
const STEPS = {
  compile: { doing: "Compiling", take: compiled },
  parse: { doing: "Parsing", take: parsed },
  explain: { doing: "Looking for the reason", take: (found) => drawFailure(state.result.message, found, actions) },
  entry: { doing: "Looking for the entry", take: ({ place }) => showSource(place) },
  orders: { doing: "Reordering", take: reordered },
  suite: { doing: "Running the suite", take: tested },
};
const work = new Work(STEPS, { request, failed, showWork });

// Nothing that has failed starts again by itself, since it might run away again.
function failed(step, message) {
  if (step === "suite") drawHaltedSuite(message, actions);
  else byId("notice").textContent = message;
  if (step === "compile") work.drop();
}

function showWork(step) {
  const text = step ? `${STEPS[step].doing}\u2026` : "";
  byId("status").textContent = text;
  byId("picture").dataset.hint = ["compile", "parse"].includes(step) ? text : "";
  byId("stop").hidden = !step;
  document.body.setAttribute("aria-busy", Boolean(step || editTimer));
}

function stop() {
  if (!work.step) return;
  if (work.isDue("suite")) drawHaltedSuite("Stopped.", actions);
  if (work.step !== "suite") byId("notice").textContent = "Stopped.";
  work.drop();
  work.endOutdated();
}

function request() {
  return {
    grammar: files.grammar.id, texts: files.texts, sentence: state.sentence,
    parse: state.parse, word: state.node?.word, item: state.suite?.findings.length,
  };
}

function grammarChanged(delay = EDIT_DELAY) {
  work.drop();
  state.isCompiled = false;
  for (const id of ["trying", "suite"]) byId(id).classList.add("stale");
  document.body.setAttribute("aria-busy", true);
  clearTimeout(editTimer);
  editTimer = setTimeout(() => {
    editTimer = null;
    work.endOutdated();
    work.want("compile");
  }, delay);
}

async function compiled(answer) {
  const errors = answer.problems.filter((problem) => problem.severity === "error");
  state.fields = answer.fields;
  state.isCompiled = !errors.length;
  drawProblems(answer, actions);
  byId("suite").hidden = !state.isCompiled;
  showOrders(false);
  if (state.isCompiled) {
    byId("notice").textContent = "";
    work.want("parse");
    runSuite();
  } else {
    const [{ file, line, message }] = errors;
    const place = button("link", `${file}:${line}`, () => actions.follow(file, line));
    byId("notice").replaceChildren("The grammar has an error at ", place, `: ${message}`);
  }
  await files.update(answer);
}

function runSuite() {
  state.suite = { findings: [], total: 0 };
  work.want("suite");
}

function reordered(found) {
  drawOrders(found, actions);
  showOrders(true);
}

function showOrders(areShown) {
  byId("orders").hidden = !areShown;
  byId("list-orders").setAttribute("aria-pressed", areShown);
}

function tested({ findings, total }) {
  state.suite.findings.push(...findings);
  state.suite.total = total;
  drawSuite(state.suite, actions);
  if (state.suite.findings.length < total) return work.want("suite");
  if (files.grammar.examples.length) return;
  const examples = state.suite.findings.filter((finding) => finding.good).slice(0, 3).map((each) => each.sentence);
  drawExamples(examples);
  if (examples.length && !state.sentence && !byId("sentence").value) trySentence(examples[0]);
}

function trySentence(sentence, { keepsOrders = false } = {}) {
  byId("sentence").value = state.sentence = sentence;
  memory.set(sentence, "sentence", files.grammar.id);
  if (!keepsOrders) showOrders(false);
  byId("trying").classList.add("stale");
  state.parse = 0;
  work.drop("parse", "explain", "entry", "orders");
  if (state.isCompiled) work.want("parse");
  else if (!editTimer && !work.isDue("compile")) work.want("compile");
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
  work.want("explain");
}

function showParse(index) {
  const views = state.result?.views ?? {};
  const name = views[state.view] ? state.view : "tree";
  const parses = views[name]?.parses ?? [];
  const parse = parses[index];
  state.parse = index;
  for (const each of ["tree", "dependencies"]) {
    byId(`view-${each}`).setAttribute("aria-pressed", each === name);
    byId(`view-${each}`).disabled = !parse;
  }
  byId("previous").disabled = index === 0;
  byId("next").disabled = index >= parses.length - 1;
  byId("list-orders").disabled = byId("save-picture").disabled = byId("below").hidden = !parse;
  byId("caption").textContent = parse?.caption ?? "";
  byId("failure").hidden = true;
  byId("picture").hidden = false;
  if (parse) view.show(views[name], parse);
  else byId("picture").replaceChildren();
  if (parse) byId("origin").textContent = name === state.view ? HINT : NO_HEADS;
  fitPicture();
  byId("picture").scrollTo(0, byId("picture").scrollHeight); // to the words
}

// The picture fills its pane, but a long sentence scrolls before its words become too small to read.
function fitPicture() {
  const pane = byId("picture");
  const svg = pane.querySelector("svg");
  if (!svg) return;
  const { width, height } = svg.viewBox.baseVal;
  const unit = parseFloat(getComputedStyle(document.documentElement).fontSize) / SCALES.rem;
  const fitting = Math.min((pane.offsetWidth - 2) / width, (pane.offsetHeight - 2) / height, SCALES.most * unit);
  const scale = fitting < SCALES.least * unit ? SCALES.scrolled * unit : fitting;
  Object.assign(svg.style, { width: `${width * scale}px`, height: `${height * scale}px` });
}

function selected({ node, field }) {
  state.node = node;
  work.drop("entry");
  showSource(node?.place ?? (Object.hasOwn(state.fields, field) ? state.fields[field] : ""));
  if (node?.word !== undefined && state.isCompiled) work.want("entry");
}

function showSource(text) {
  if (text && byId("origin").textContent === `rule ${text}`) byId("origin").textContent = "";
  const whole = files.placeOf(text);
  const link = whole && button("link", text, () => actions.follow(whole.name, whole.line));
  byId("source").replaceChildren(...(link ? [link] : actions.link(text)));
  const place = whole ?? files.placeOf(byId("source").querySelector("button")?.textContent ?? "");
  if (place) files.goTo(place.name, place.line, false);
  else files.editor.unmarkSought();
}

function drawExamples(sentences) {
  byId("examples").replaceChildren(...sentences.map((each) => button("", each, () => trySentence(unstarred(each)))));
}

const unstarred = (example) => example.replace(/^\* /, "");

// The browser's own zoom does little here, as the text grows with the window.
function resizeText(steps) {
  const wanted = (memory.get("size") ?? 1) + steps * TEXT_SIZES.step;
  const size = Math.min(Math.max(wanted, TEXT_SIZES.least), TEXT_SIZES.most);
  memory.set(size, "size");
  document.documentElement.style.setProperty("--size", size);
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
  state.view = "tree";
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
  else if (event.key === "Escape") stop();
  else if (event.key === "F2") byId(event.target === byId("sentence") ? "text" : "sentence").focus({ preventScroll: true });
  else if (stepper && !isTyping && !event.altKey && !event.metaKey) byId(stepper).click();
  else return;
  event.preventDefault();
}

function step(by) {
  work.drop("orders");
  showOrders(false);
  showParse(state.parse + by);
}

async function start() {
  resizeText(0);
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
byId("list-orders").onclick = () => (byId("orders").hidden ? work.want("orders") : showOrders(false));
byId("save-picture").onclick = () => download("parse.svg", "image/svg+xml", view.parse.svg);
byId("show-grammar").onclick = () => showGrammar(byId("writing").hidden);
byId("stop").onclick = stop;
byId("smaller").onclick = () => resizeText(-1);
byId("larger").onclick = () => resizeText(1);
document.onkeydown = pressed;
// The file may have been changed in another program.
window.onfocus = async () => (await files.hasChanged()) && grammarChanged(0);
new ResizeObserver(fitPicture).observe(byId("picture"));
start().catch((error) => (byId("notice").textContent = error.message));
