// A text area over coloured lines. The colours come from the server, so a line is plain for a moment after a change.

const COLOUR_DELAY = 120;

class Editor {
  constructor(onInput) {
    this.area = byId("text");
    this.lines = byId("lines");
    this.name = null;
    this.drawn = [];
    this.area.oninput = () => {
      this.draw();
      onInput(this.name, this.area.value);
    };
  }

  // Nothing can be typed while the name is null.
  show(name, text) {
    if (name === this.name && text === this.area.value) return;
    if (name !== this.name) byId("editor").scrollTop = 0;
    this.name = name;
    this.area.value = text;
    this.area.readOnly = name === null;
    this.area.setSelectionRange(0, 0);
    this.draw();
  }

  // Replaces the lines between the first and the last that have changed.
  draw() {
    const old = this.drawn;
    const now = this.area.value.split("\n");
    const most = Math.min(old.length, now.length);
    let before = 0;
    let after = 0;
    while (before < most && old[before] === now[before]) before++;
    while (before + after < most && old.at(-1 - after) === now.at(-1 - after)) after++;
    const rows = [...this.lines.children];
    const fresh = new DocumentFragment();
    for (const line of now.slice(before, now.length - after)) fresh.append(element("div", "", line));
    this.lines.insertBefore(fresh, rows[before] ?? null);
    for (const row of rows.slice(before, old.length - after)) row.remove();
    this.drawn = now;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.colour(), COLOUR_DELAY);
  }

  async colour() {
    const drawn = this.drawn;
    const lines = await ask("highlight", { name: this.name ?? "", text: this.area.value }).catch(() => []);
    if (drawn !== this.drawn) return;
    const rows = [...this.lines.children];
    lines.forEach((runs, index) => {
      const key = JSON.stringify(runs);
      if (rows[index].colouredAs === key) return;
      rows[index].colouredAs = key;
      rows[index].replaceChildren(...runs.map(([style, text]) => (style ? element("span", style, text) : text)));
    });
  }

  mark(problems) {
    for (const row of this.lines.querySelectorAll(".error, .warning")) row.classList.remove("error", "warning");
    for (const { file, line, severity, message } of problems) {
      const row = this.lines.children[line - 1];
      if (!row || file !== this.name || severity === "note" || row.matches(".error, .warning")) continue;
      row.classList.add(severity);
      row.dataset.problem = message;
    }
  }

  unmarkSought() {
    this.lines.querySelector(".sought")?.classList.remove("sought");
  }

  goTo(line, takesFocus) {
    this.unmarkSought();
    const row = this.lines.children[line - 1];
    if (!row) return;
    const offset = this.drawn.slice(0, line - 1).reduce((sum, text) => sum + text.length + 1, 0);
    this.area.setSelectionRange(offset, offset);
    if (takesFocus) this.area.focus({ preventScroll: true });
    row.classList.add("sought");
    const pane = byId("editor");
    pane.scrollTop += row.getBoundingClientRect().top - pane.getBoundingClientRect().top - pane.clientHeight / 3;
  }
}
