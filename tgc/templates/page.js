const picture = byId("picture");
const view = new ParseView(picture);
const results = Array.from(document.querySelectorAll("script.result"), (script) => JSON.parse(script.textContent));
// One step for each parse, and one for each sentence that has none.
const steps = results.flatMap((result, sentence) =>
  (result.parses.length ? result.parses : [null]).map((parse) => ({ result, sentence, parse })));
let current = 0;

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
  view.show(result, parse);
}

results.forEach((result, index) => {
  const failure = result.status === "ok" ? "" : ` (${result.status.replace("_", " ")})`;
  byId("sentence").append(new Option(`${index + 1}. ${result.words.join(" ")}${failure}`));
});
byId("sentence").onchange = (event) => show(steps.findIndex((step) => step.sentence === event.target.selectedIndex));
byId("previous").onclick = () => show(current - 1);
byId("next").onclick = () => show(current + 1);
byId("fit").onchange = (event) => picture.classList.toggle("fit", event.target.checked);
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
