// Talking to the server, and the small things that every part of the page needs.

async function ask(action, body = {}) {
  const request = { method: "POST", headers: { "Content-Type": "application/json" }, body: JSON.stringify(body) };
  const response = await fetch(`api/${action}`, request).catch(() => {
    throw new Error("The server does not answer. Your edits are kept; start tgc serve again.");
  });
  if (!response.ok) throw new Error(await response.text());
  return response.json();
}

// What the browser remembers. It may refuse, and `set` says whether it has.
const memory = {
  key: (...parts) => JSON.stringify(["tgc", 1, ...parts]),
  get(...parts) {
    try {
      return JSON.parse(localStorage.getItem(this.key(...parts)));
    } catch {
      return null;
    }
  },
  set(value, ...parts) {
    try {
      localStorage.setItem(this.key(...parts), JSON.stringify(value));
      return true;
    } catch {
      return false;
    }
  },
};

function button(className, text, onclick) {
  return Object.assign(element("button", className, text), { type: "button", onclick });
}

function download(name, type, text) {
  const href = URL.createObjectURL(new Blob([text], { type }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60000);
}

const counted = (count, noun) => `${count} ${noun}${count === 1 ? "" : "s"}`;
