/* global document */
// Draws the HTML report. All that comes from the checked project goes into text nodes.

const PAGE_SIZE = 100;
const MAX_BARS = 12;
/** A list this short starts with every finding's code on show. */
const MAX_OPEN = 20;

const byId = (id) => document.getElementById(id);
const data = JSON.parse(byId("data").textContent);
const numeral = (count) => count.toLocaleString("en");
const counted = (count, noun) => `${numeral(count)} ${noun}${count === 1 ? "" : "s"}`;

function element(tag, className, ...children) {
  const node = document.createElement(tag);
  if (className) node.className = className;
  node.append(...children);
  return node;
}

// Filters

const noFilter = () => ({ language: "", rule: "", folder: "", level: "", words: [] });
let filter = noFilter();

/** A chart leaves out its own filter, so that its other bars stay there to be chosen. */
function matching(except) {
  const exact = ["language", "rule", "level"].filter((key) => key !== except && filter[key]);
  return data.findings.filter((finding) => {
    if (exact.some((key) => finding[key] !== filter[key])) return false;
    if (finding.path !== filter.folder && !finding.path.startsWith(folderPrefix())) return false;
    if (filter.words.length === 0) return true;
    const { path, callee, message, rule } = finding;
    const text = [path, callee, message, rule].join(" ").toLowerCase();
    return filter.words.every((word) => text.includes(word));
  });
}

function folderPrefix() {
  return /(^|\/)$/.test(filter.folder) ? filter.folder : `${filter.folder}/`;
}

function choose(key, value) {
  filter[key] = value;
  draw();
}

// Charts

function chart(title, findings, keyOf, describe) {
  const counts = new Map();
  for (const key of findings.map(keyOf)) counts.set(key, (counts.get(key) ?? 0) + 1);
  const sorted = [...counts].sort((a, b) => b[1] - a[1] || a[0].localeCompare(b[0]));
  const bars = sorted.map(([key, count]) => bar(describe(key), count, sorted[0][1]));
  const figure = element("figure", "", element("figcaption", "", ...title));
  figure.append(...bars.slice(0, MAX_BARS));
  if (bars.length > MAX_BARS) {
    const others = element("summary", "", `${numeral(bars.length - MAX_BARS)} more`);
    figure.append(element("details", "", others, ...bars.slice(MAX_BARS)));
  }
  return figure;
}

function bar({ label, hint, pressed, onClick }, count, highest) {
  const fill = element("span", "fill");
  fill.style.width = `${(100 * count) / highest}%`;
  const parts = [element("span", "label", label), element("span", "track", fill)];
  const button = element("button", "bar", ...parts, element("span", "count", numeral(count)));
  button.title = hint ?? label;
  button.setAttribute("aria-pressed", pressed);
  button.addEventListener("click", onClick);
  return button;
}

function choiceChart(title, key) {
  const describe = (value) => ({
    label: value,
    hint: key === "rule" ? data.rules[value] : undefined,
    pressed: filter[key] === value,
    onClick: () => choose(key, filter[key] === value ? "" : value),
  });
  return chart([title], matching(key), (finding) => finding[key], describe);
}

const parentOf = (path) => path.replace(/[^/]*\/?$/, "");

/** Charts what lies directly in the deepest folder that holds all the findings. */
function folderChart(findings) {
  let base = parentOf(findings[0]?.path ?? "");
  for (const { path } of findings) while (!path.startsWith(base)) base = parentOf(base);
  const childOf = ({ path }) => /^[^/]*\/?/.exec(path.slice(base.length))[0];
  const describe = (child) => ({
    label: child,
    pressed: filter.folder === base + child,
    onClick: () => choose("folder", filter.folder === base + child ? base : base + child),
  });
  return chart(["By folder ", ...breadcrumbs(base)], findings, childOf, describe);
}

function breadcrumbs(folder) {
  if (!folder && !filter.folder) return [];
  const crumb = (label, path) => {
    const button = element("button", "crumb", label);
    button.addEventListener("click", () => choose("folder", path));
    return button;
  };
  const steps = [...folder.matchAll(/[^/]*\//g)];
  const crumbs = steps.map((step) => crumb(step[0], folder.slice(0, step.index) + step[0]));
  return [crumb("./", ""), ...crumbs];
}

// Findings

function codeBlock(rows) {
  if (rows.length === 0) return "";
  const drawn = rows.map(({ line, sign, text, marks }) => {
    const code = element("code", "");
    let done = 0;
    for (const { start, end } of marks) {
      code.append(text.slice(done, start), element("mark", "", text.slice(start, end)));
      done = end;
    }
    code.append(text.slice(done));
    const kind = { "+": "added", "-": "removed" }[sign] ?? "";
    return element("div", kind, element("span", "number", `${line} ${sign ?? " "}`), code);
  });
  return element("div", "code", ...drawn);
}

function explanation({ code, related, help, fixes }) {
  const remark = (kind, text) => element("p", "", element("b", "", `${kind}: `), text);
  return [
    codeBlock(code),
    ...related.flatMap((place) => [
      remark(`${place.path}:${place.line}`, place.message),
      codeBlock(place.code),
    ]),
    help ? remark("help", help) : "",
    ...fixes.flatMap((fix) => [remark(fix.kind, fix.title), codeBlock(fix.code)]),
  ];
}

function findingItem(finding, open) {
  const heading = element(
    "summary",
    "",
    element("span", `level ${finding.level}`, finding.level),
    element("span", "place", `${finding.path}:${finding.line}:${finding.column}`),
    element("span", "rule", finding.rule),
    element("span", "message", finding.message),
  );
  const item = element("details", "finding", heading, element("div", "", ...explanation(finding)));
  item.open = open;
  return item;
}

let listed = [];

function showMore() {
  const list = byId("findings");
  const next = listed.slice(list.childElementCount, list.childElementCount + PAGE_SIZE);
  list.append(...next.map((finding) => findingItem(finding, listed.length <= MAX_OPEN)));
  const left = listed.length - list.childElementCount;
  byId("more").hidden = left === 0;
  byId("more").textContent = `Show more (${numeral(left)} left)`;
}

function draw() {
  listed = matching();
  const charts = [choiceChart("By language", "language"), choiceChart("By rule", "rule")];
  byId("charts").replaceChildren(...charts, folderChart(listed));
  byId("count").textContent =
    `${numeral(listed.length)} of ${counted(data.findings.length, "finding")}`;
  byId("findings").replaceChildren();
  showMore();
}

function drawOnce() {
  const { files, droppedCalls, unresolvedCalls } = data.summary;
  document.title = `mustuse: ${data.title}`;
  byId("title").textContent = data.title;
  byId("summary").textContent =
    `Checked ${counted(files, "file")}: ${counted(data.findings.length, "finding")}. ` +
    `${numeral(unresolvedCalls)} of ${counted(droppedCalls, "dropped call")} could not be ` +
    `resolved. Made by mustuse ${data.version}.`;
  byId("charts").hidden = byId("filters").hidden = data.findings.length === 0;
  byId("problems").hidden = data.problems.length === 0;
  byId("problems").append(
    element("summary", "", `${counted(data.problems.length, "place")} could not be checked`),
    ...data.problems.map(({ path, line, message }) =>
      element("p", "", element("b", "", line ? `${path}:${line}: ` : `${path}: `), message),
    ),
  );
}

byId("search").addEventListener("input", ({ target }) => {
  choose("words", target.value.toLowerCase().split(/\s+/).filter(Boolean));
});
byId("level").addEventListener("change", ({ target }) => choose("level", target.value));
byId("filters").addEventListener("submit", (event) => event.preventDefault());
byId("filters").addEventListener("reset", () => {
  filter = noFilter();
  draw();
});
byId("more").addEventListener("click", showMore);
drawOnce();
draw();
