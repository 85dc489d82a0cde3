// The events: their marks under the time bar, and their list in the side panel. Clicking one goes there.

// In the order of their weight. Where there is no room for all, the weightier ones are shown.
const EVENT_KINDS = new Map([
  ["collision", { symbol: "collision", label: "collision" }],
  ["breakdown", { symbol: "breakdown", label: "breakdown" }],
  ["least-ttc", { symbol: "call", label: "closest call" }],
  ["least-time-gap", { symbol: "call", label: "closest call" }],
  ["teleport", { symbol: "teleport", label: "teleport" }],
  ["emergency-braking", { symbol: "emergency", label: "emergency braking" }],
  ["emergency-command", { symbol: "command", label: "hard braking on command" }],
]);
const MOST_LISTED = 100;
const MOST_LEVELS = 4; // on which marks that are close in time lie one under the other

function showEvents(player) {
  const weights = [...EVENT_KINDS.keys()], weight = (mark) => weights.indexOf(mark.kind);
  const marks = player.marks.filter((mark) => EVENT_KINDS.has(mark.kind)).sort((a, b) => weight(a) - weight(b));
  const rows = player.runs.map((run) => markRow(player, run));
  byId("marks").append(...rows);
  new ResizeObserver(() => {
    const hidden = player.runs.flatMap((run) => layOutMarks(player, rows[run.index], marks.filter((one) => one.run === run)));
    byId("unmarked").textContent = hidden.length ? `Marks without room: ${hidden.length}. See the list of events.` : "";
  }).observe(byId("time-bar"));
  const labels = new Map(marks.map((mark) => [EVENT_KINDS.get(mark.kind).label, mark]));
  byId("mark-legend").append(...[...labels].map(([label, mark]) => element("span", {}, symbolOf(mark), ` ${label}`)));
  const listed = marks.slice(0, MOST_LISTED).sort((a, b) => a.time - b.time), rest = marks.length - listed.length;
  byId("events").append(...listed.map((mark) => element("li", {}, listEntry(player, mark))));
  if (rest || !marks.length) {
    byId("events").append(element("li", { className: "soft" }, rest ? `The key N also visits ${rest} more.` : "None."));
  }
}

function symbolOf(mark) {
  return element("i", { className: `symbol ${EVENT_KINDS.get(mark.kind).symbol}` });
}

/** An event's sentence begins with the vehicle's id, so say first what kind it is. A collision's ends with the other's. */
function textOf({ run, kind, vehicle, other, time, text }) {
  const kindOf = (name, human) => {
    const then = run.findNearest(name, time);
    return then ? then.isCav ? "CAV " : human : "";
  };
  if (kind === "collision") text = `${text.slice(0, -other.length - 1)}${kindOf(other, "human driver ")}${other}.`;
  return kindOf(vehicle, "Human driver ") + text.replace(/(\d) ([sm])\b/g, "$1\u00a0$2");
}

function markRow(player, run) {
  const label = element("span", { title: run.name }, player.colours.sample(run), element("b", {}, run.name));
  return element("div", { className: "mark-row" }, label);
}

/** Put each mark on the highest level where it touches no other, and return those that found no room. */
function layOutMarks(player, row, marks) {
  const size = parseFloat(getComputedStyle(row).getPropertyValue("--mark")), width = row.clientWidth;
  const levels = Array.from({ length: MOST_LEVELS }, () => []), buttons = [], hidden = [];
  for (const mark of marks) {
    const x = width * (mark.time - player.begin) / (player.end - player.begin || 1);
    const level = levels.findIndex((taken) => taken.every((other) => Math.abs(other - x) >= size));
    if (level < 0) {
      hidden.push(mark);
      continue;
    }
    levels[level].push(x);
    const title = `${seconds(mark.time)}: ${textOf(mark)}`, onclick = () => player.showMark(mark);
    const button = element("button", { className: "mark", title, ariaLabel: title, tabIndex: -1, onclick }, symbolOf(mark));
    Object.assign(button.style, { left: `${x - size / 2}px`, top: `${level * size}px` });
    buttons.push(button);
  }
  row.replaceChildren(row.firstChild, ...buttons);
  row.style.height = `${size * Math.max(1, levels.filter((taken) => taken.length).length)}px`;
  return hidden;
}

function listEntry(player, mark) {
  const where = player.runs.length > 1 ? `, ${mark.run.name}` : "";
  return element("button", { onclick: () => player.showMark(mark) }, symbolOf(mark),
    element("span", {}, element("b", {}, `${seconds(mark.time)}${where}: `), textOf(mark)));
}
