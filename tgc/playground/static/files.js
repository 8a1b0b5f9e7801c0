// A grammar's files. An edit is kept in the browser, with the stamp of the file that it began from, until it is saved.

class GrammarFiles {
  constructor(onChange) {
    this.onChange = onChange;
    this.editor = new Editor((name, text) => this.edit(name, text));
    // The edits that the browser would not keep, by grammar.
    this.unkept = new Map();
    byId("file").onchange = (event) => this.open(event.target.value);
    byId("save").onclick = () => this.save();
    byId("revert").onclick = () => this.revert();
    byId("download").onclick = () => download(this.name.split("/").pop(), "text/plain", this.editor.area.value);
    window.addEventListener("beforeunload", (event) => this.unkept.size && event.preventDefault());
    // Another tab has edited or saved the same grammar.
    window.addEventListener("storage", (event) => {
      if (event.key !== memory.key("edits", this.grammar.id)) return;
      this.loadEdits();
      this.open(this.name);
      this.onChange();
    });
  }

  use(grammar) {
    this.grammar = grammar;
    this.stamps = new Map([[grammar.main, null]]);
    this.problems = [];
    this.loadEdits();
    this.editor.show(null, "");
    return this.open(memory.get("file", grammar.id) ?? grammar.main);
  }

  loadEdits() {
    this.edits = this.unkept.get(this.grammar.id) ?? new Map(memory.get("edits", this.grammar.id));
  }

  keepEdits(id = this.grammar.id, edits = this.edits) {
    if (memory.set([...edits], "edits", id) || !edits.size) this.unkept.delete(id);
    else this.unkept.set(id, edits);
    this.draw();
  }

  get texts() {
    return Object.fromEntries([...this.edits].map(([name, edit]) => [name, edit.text]));
  }

  async open(name) {
    const { grammar } = this;
    this.name = name;
    const found = await ask("open", { grammar: grammar.id, name }).catch((error) => ({ error }));
    if (grammar !== this.grammar || name !== this.name) return;
    const edit = this.edits.get(name);
    if (found.error && !edit && name !== grammar.main) return this.open(grammar.main);
    this.onDisk = found;
    memory.set(name, "file", grammar.id);
    this.editor.show(edit || !found.error ? name : null, edit?.text ?? found.text ?? "");
    this.draw(found.error?.message);
  }

  edit(name, text) {
    const stamp = this.edits.get(name)?.stamp ?? this.onDisk.stamp;
    if (text === this.onDisk.text) this.edits.delete(name);
    else this.edits.set(name, { text, stamp });
    this.keepEdits();
    this.onChange();
  }

  // Takes what the compiler has said, and follows a file that has changed on the disk.
  async update({ files, problems }) {
    this.stamps = new Map(files.map((file) => [file.name, file.stamp]));
    this.problems = problems;
    if (this.stamps.has(this.name) && this.stamps.get(this.name) !== this.onDisk?.stamp) await this.open(this.name);
    else this.draw(this.failure);
  }

  async hasChanged() {
    const found = await ask("open", { grammar: this.grammar.id, name: this.name }).catch(() => null);
    return Boolean(found) && found.stamp !== this.onDisk?.stamp;
  }

  async save() {
    const { grammar, edits } = this;
    const failures = [];
    for (const [name, edit] of [...edits]) {
      try {
        const saved = await ask("save", { grammar: grammar.id, name, ...edit });
        const { text } = edits.get(name) ?? saved;
        if (text === saved.text) edits.delete(name);
        else edits.set(name, { text, stamp: saved.stamp });
        if (grammar === this.grammar && name === this.name) this.onDisk = saved;
      } catch (error) {
        failures.push(error.message);
      }
    }
    this.keepEdits(grammar.id, edits);
    this.draw([...new Set(failures)].join("\n"));
  }

  async revert() {
    if (!confirm(`Discard your edits to ${this.name}?`)) return;
    this.edits.delete(this.name);
    this.keepEdits();
    await this.open(this.name);
    this.onChange();
  }

  has(name) {
    return this.stamps.has(name) || this.edits.has(name);
  }

  async goTo(name, line, takesFocus) {
    if (name !== this.editor.name) await this.open(name);
    if (name === this.editor.name) this.editor.goTo(line, takesFocus);
  }

  // A text in which each file:line of this grammar leads to its line. A file may be named with its folders.
  linked(text, onFollow) {
    return text.split(/([^\s(),;]+:\d+)/).map((part, index) => {
      const place = index % 2 ? this.placeOf(part) : null;
      return place ? button("link", `${place.name}:${place.line}`, () => onFollow(place.name, place.line)) : part;
    });
  }

  placeOf(text) {
    const [, path, line] = text.replaceAll("\\", "/").match(/^(.*):(\d+)$/) ?? [];
    const name = this.has(path) ? path : [...this.stamps.keys()].find((each) => path?.endsWith(`/${each}`));
    return name ? { name, line: Number(line) } : null;
  }

  draw(failure = "") {
    this.failure = failure;
    const { name, edits, grammar } = this;
    const label = (each) => each + (edits.has(each) ? " \u2022" : "");
    const names = [...new Set([...this.stamps.keys(), ...edits.keys(), name])];
    const key = JSON.stringify(names.map(label));
    if (key !== this.listed) byId("file").replaceChildren(...names.map((each) => new Option(label(each), each)));
    this.listed = key;
    byId("file").value = name;
    const isBehind = edits.has(name) && edits.get(name).stamp !== this.onDisk?.stamp;
    const behind = isBehind && `${name} has changed on the disk. Download keeps your text; Revert takes the disk's.`;
    const unkept = this.unkept.has(grammar.id) && "This browser keeps no edits, so a reload would lose them.";
    byId("file-notice").textContent = failure || behind || unkept || "";
    const where = grammar.bundled ? " in this browser" : "";
    byId("file-state").textContent = edits.size ? `${counted(edits.size, "file")} edited${where}` : "";
    byId("revert").disabled = !edits.has(name);
    byId("save").disabled = grammar.bundled || !edits.size;
    byId("save").title = grammar.bundled ? "A bundled grammar is never overwritten" : "Save all edited files (Ctrl+S)";
    this.editor.mark(this.problems);
  }
}
