"use strict";

// Matrices nested deeper than this open on a click, which also bounds the recursion that draws them.
const OPEN_DEPTH = 12;

const byId = (id) => document.getElementById(id);
const picture = byId("picture");
const results = Array.from(document.querySelectorAll("script.result"), (script) => JSON.parse(script.textContent));
// One step for each parse, and one for each sentence that has none.
const steps = results.flatMap((result, sentence) =>
  (result.parses.length ? result.parses : [null]).map((parse) => ({ result, sentence, parse })));
let current = 0;

function element(name, className, ...content) {
  const made = document.createElement(name);
  made.className = className;
  made.append(...content);
  return made;
}

function drawTag(tag) {
  const made = element("span", "tag", tag);
  made.dataset.tag = tag;
  return made;
}

function drawValue(cells, index, depth) {
  const [kind, text, tag, parts] = cells[index];
  const value = element("div", "value");
  if (depth > OPEN_DEPTH && parts.length) {
    const more = element("button", "more", "\u2026");
    more.onclick = () => value.replaceWith(drawValue(cells, index, 0));
    value.append(more);
    return value;
  }
  if (tag) value.append(drawTag(tag));
  if (kind === "matrix") {
    const matrix = element("div", "matrix", element("span", "type", text));
    for (const [name, part] of parts) {
      matrix.append(element("span", "feature", name), drawValue(cells, part, depth + 1));
    }
    value.append(matrix);
  } else if (kind === "list") {
    const list = element("div", "list", "\u27e8");
    parts.forEach(([name, part], place) => list.append(place ? name || "," : "", drawValue(cells, part, depth + 1)));
    list.append(parts.length ? "\u27e9" : " \u27e9");
    value.append(list);
  } else if (text) {
    value.append(element("span", "type", text));
  }
  return value;
}

function describe(label, runs, origin, ...matrix) {
  const words = steps[current].result.words;
  for (const lit of picture.querySelectorAll(".selected")) lit.classList.remove("selected");
  for (const word of picture.querySelectorAll("[data-word]")) {
    const position = Number(word.dataset.word);
    word.classList.toggle("selected", runs.some(([start, end]) => start <= position && position < end));
  }
  byId("label").textContent = label;
  byId("words").textContent = runs.map(([start, end]) => words.slice(start, end).join(" ")).join(" \u2026 ");
  byId("origin").textContent = origin;
  byId("matrix").replaceChildren(...matrix);
  if (byId("matrix").offsetWidth > byId("words").parentNode.clientWidth - 32) byId("details").classList.add("wide");
}

function selectNode(index) {
  const { result, parse } = steps[current];
  const node = parse.nodes[index];
  const { cells, outside, inequations } = result.matrices[node.matrix];
  const origin = [node.rule && `rule ${node.rule}`, node.guessed && "guessed", !node.runs.length && "empty"];
  describe(node.label, node.runs, origin.filter(Boolean).join(", "), drawValue(cells, 0, 0),
    ...outside.map((cell) => element("div", "inequation", drawValue(cells, cell, 0))),
    ...inequations.map(([a, b]) => element("div", "inequation", drawTag(a), " \u2260 ", drawTag(b))));
  // Nodes come in preorder, each after the path of its branches.
  const groups = picture.querySelectorAll("[data-node]");
  const below = new Set([index]);
  parse.nodes.forEach((other, place) => below.has(other.parent) && below.add(place));
  for (const place of below) groups[place].previousElementSibling.classList.add("selected");
  groups[index].classList.add("selected");
}

function select(target) {
  const group = target.closest("[data-node], [data-start]");
  if (!group) return;
  if (group.dataset.node) {
    selectNode(Number(group.dataset.node));
  } else {
    describe(group.textContent, [[Number(group.dataset.start), Number(group.dataset.end)]], "field or region");
    group.classList.add("selected");
  }
}

function show(step) {
  if (!steps[step]) return;
  current = step;
  const { result, sentence, parse } = steps[step];
  document.title = result.words.join(" ") || "Parses";
  byId("previous").disabled = step === 0;
  byId("next").disabled = step === steps.length - 1;
  byId("sentence").selectedIndex = sentence;
  byId("caption").textContent = parse ? parse.caption : "";
  byId("notice").textContent = result.notice;
  byId("notice").className = result.status;
  byId("details").hidden = !parse;
  if (!parse) {
    picture.replaceChildren(element("p", "", result.words.join(" ")));
    return;
  }
  picture.innerHTML = parse.svg;
  picture.querySelector("svg > title").remove();
  for (const group of picture.querySelectorAll("[data-node]")) {
    group.setAttribute("tabindex", "0");
    group.setAttribute("role", "button");
  }
  describe("", [], "Click a node for its features and its words.");
}

results.forEach((result, index) => {
  const failure = result.status === "ok" ? "" : ` (${result.status.replace("_", " ")})`;
  byId("sentence").append(new Option(`${index + 1}. ${result.words.join(" ")}${failure}`));
});
byId("sentence").onchange = (event) => show(steps.findIndex((step) => step.sentence === event.target.selectedIndex));
byId("previous").onclick = () => show(current - 1);
byId("next").onclick = () => show(current + 1);
byId("fit").onchange = (event) => picture.classList.toggle("fit", event.target.checked);
picture.onclick = (event) => select(event.target);
picture.onkeydown = (event) => event.key === "Enter" && select(event.target);
byId("matrix").onmouseover = (event) => {
  for (const tag of byId("matrix").querySelectorAll(".tag")) {
    tag.classList.toggle("selected", tag.dataset.tag === event.target.dataset.tag);
  }
};
document.onkeydown = (event) => {
  const move = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
  if (!move || event.altKey || event.ctrlKey || event.metaKey || event.target === byId("sentence")) return;
  event.preventDefault();
  show(current + move);
};

if (steps.length) {
  show(0);
} else {
  byId("notice").textContent = "No sentences.";
  document.querySelector("header").hidden = document.querySelector("main").hidden = true;
}
