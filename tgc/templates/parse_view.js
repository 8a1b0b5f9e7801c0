"use strict";

// A parse's picture with its panel of details, for the HTML format and the playground.

// Matrices nested deeper than this open on a click, which also bounds the recursion that draws them.
const OPEN_DEPTH = 12;

const byId = (id) => document.getElementById(id);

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

// `onSelect` is given the node that was chosen, or the label of a field or region, or nothing.
class ParseView {
  constructor(picture, onSelect = () => {}) {
    this.picture = picture;
    this.onSelect = onSelect;
    picture.onclick = (event) => this.select(event.target);
    picture.onkeydown = (event) => {
      if (event.key !== "Enter" && event.key !== " ") return;
      event.preventDefault();
      this.select(event.target);
    };
    byId("matrix").onmouseover = (event) => {
      for (const tag of byId("matrix").querySelectorAll(".tag")) {
        tag.classList.toggle("selected", tag.dataset.tag === event.target.dataset.tag);
      }
    };
  }

  show(result, parse) {
    this.result = result;
    this.parse = parse;
    this.picture.innerHTML = parse.svg;
    this.picture.querySelector("svg > title").remove();
    for (const group of this.picture.querySelectorAll("[data-node], [data-start]")) {
      group.setAttribute("tabindex", "0");
      group.setAttribute("role", "button");
    }
    this.describe("", [], "Click a node for its features and its words.");
    this.onSelect({});
  }

  describe(label, runs, origin, ...matrix) {
    const words = this.result.words;
    for (const lit of this.picture.querySelectorAll(".selected")) lit.classList.remove("selected");
    for (const word of this.picture.querySelectorAll("[data-word]")) {
      const position = Number(word.dataset.word);
      word.classList.toggle("selected", runs.some(([start, end]) => start <= position && position < end));
    }
    byId("label").textContent = label;
    byId("words").textContent = runs.map(([start, end]) => words.slice(start, end).join(" ")).join(" \u2026 ");
    byId("origin").textContent = origin;
    byId("matrix").replaceChildren(...matrix);
    if (byId("matrix").offsetWidth > byId("words").parentNode.clientWidth - 32) byId("details").classList.add("wide");
  }

  selectNode(index) {
    const { nodes } = this.parse;
    const node = nodes[index];
    const { cells, outside, inequations } = this.result.matrices[node.matrix];
    const origin = [node.rule && `rule ${node.rule}`, node.guessed && "guessed", !node.runs.length && "empty"];
    this.describe(node.label, node.runs, origin.filter(Boolean).join(", "), drawValue(cells, 0, 0),
      ...outside.map((cell) => element("div", "inequation", drawValue(cells, cell, 0))),
      ...inequations.map(([a, b]) => element("div", "inequation", drawTag(a), " \u2260 ", drawTag(b))));
    // Nodes come in preorder, each after the path of its branches.
    const groups = this.picture.querySelectorAll("[data-node]");
    const below = new Set([index]);
    nodes.forEach((other, place) => below.has(other.parent) && below.add(place));
    for (const place of below) groups[place].previousElementSibling.classList.add("selected");
    groups[index].classList.add("selected");
    this.onSelect({ node });
  }

  select(target) {
    const group = target.closest("[data-node], [data-start]");
    if (!group) return;
    if (group.dataset.node) {
      this.selectNode(Number(group.dataset.node));
    } else {
      this.describe(group.textContent, [[Number(group.dataset.start), Number(group.dataset.end)]], "field or region");
      group.classList.add("selected");
      this.onSelect({ field: group.textContent });
    }
  }
}

