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
const MARK_PLACES = 400; // along the bar; of several marks of one kind in one place, the first is drawn

function showEvents(player) {
  const weights = [...EVENT_KINDS.keys()], weight = (mark) => weights.indexOf(mark.kind);
  const marks = player.marks.filter((mark) => EVENT_KINDS.has(mark.kind)).sort((a, b) => weight(a) - weight(b));
  byId("marks").append(...player.runs.map((run) => markRow(player, run, marks.filter((mark) => mark.run === run))));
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

/** An event's sentence begins with the vehicle's id, so say first what kind of vehicle that is. */
function textOf({ run, vehicle, time, text }) {
  const then = run.findNearest(vehicle, time);
  return (then ? then.isCav ? "CAV " : "Human driver " : "") + text.replace(/(\d) ([sm])\b/g, "$1\u00a0$2");
}

function markRow(player, run, marks) {
  const label = element("span", { title: run.name }, player.colours.sample(run), element("b", {}, run.name));
  const row = element("div", { className: "mark-row" }, label), taken = new Set();
  for (const mark of marks) {
    const share = (mark.time - player.begin) / (player.end - player.begin || 1);
    const place = `${mark.kind} ${Math.round(MARK_PLACES * share)}`, title = `${seconds(mark.time)}: ${textOf(mark)}`;
    if (taken.has(place)) continue;
    taken.add(place);
    const onclick = () => player.showMark(mark);
    const button = element("button", { className: "mark", title, ariaLabel: title, tabIndex: -1, onclick }, symbolOf(mark));
    button.style.left = `${100 * share}%`;
    label.after(button); // So that the weightier marks lie on top.
  }
  return row;
}

function listEntry(player, mark) {
  const where = player.runs.length > 1 ? `, ${mark.run.name}` : "";
  return element("button", { onclick: () => player.showMark(mark) }, symbolOf(mark),
    element("span", {}, element("b", {}, `${seconds(mark.time)}${where}: `), textOf(mark)));
}
