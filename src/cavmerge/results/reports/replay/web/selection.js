// Draw what concerns the selected vehicle: its chosen gap, and a line to each vehicle that holds it back.

const GAP_COLOUR = "#5ff2b8";
const OPEN_GAP = 25; // m that are shaded of a gap which has a vehicle at only one end

/** The gap lies under the vehicles, so it is drawn first. */
function drawChosenGap(context, view, run, vehicle, time) {
  const [leader, follower] = ["gap_leader", "gap_follower"].map((one) => run.find(run.word(one, vehicle.row), time));
  if (!leader && !follower) return;
  const ends = [
    follower ? follower.front : leader.behind(leader.length + OPEN_GAP),
    leader ? leader.behind(leader.length) : follower.behind(-OPEN_GAP),
  ].map((point) => view.toScreen(point));
  strokeLine(context, ends, `${GAP_COLOUR}70`, Math.max(4, 2.6 * view.scale));
  const [x, y] = halfway(...ends);
  pointer(context, view, "chosen gap", x, y, -2, GAP_COLOUR);
}

function drawSelection(context, view, run, vehicle, player) {
  const rule = player.colours.ruleOf(run, vehicle.row), here = view.toScreen(vehicle.middle);
  const links = [
    { column: "other", text: rule?.name, colour: rule?.colour ?? PAINT, dash: [], level: -1 },
    { column: "refused_other", text: "in the way", colour: "#ffb3a7", dash: [4, 3], level: 2 },
  ];
  for (const { column, text, colour, dash, level } of links) {
    const other = run.find(run.word(column, vehicle.row), player.time);
    if (!other) continue;
    const there = view.toScreen(other.middle);
    strokeLine(context, [here, there], colour, 2, dash);
    drawRing(context, view, other, colour);
    pointer(context, view, text ? `${other.name}: ${text}` : other.name, ...there, level, colour);
  }
  drawRing(context, view, vehicle, "#fff");
  pointer(context, view, vehicle.name, ...here, 1, INK, "#fff");
}

function drawRing(context, view, vehicle, colour) {
  inPlaceOf(vehicle, context, view, (length, width) => {
    context.beginPath();
    context.roundRect(-length / 2 - 3, -width / 2 - 3, length + 6, width + 6, 5);
    Object.assign(context, { strokeStyle: colour, lineWidth: 1.5 });
    context.stroke();
  });
}

/** Put a label clear of the lanes, with a thin line to its place. Each level is a row: above if it is negative. */
function pointer(context, view, text, x, y, level, background, colour = INK) {
  const side = Math.sign(level), clear = Math.max(22, Math.min(15 * view.scale, view.height / 2 - 36));
  const labelY = y + side * (clear + 20 * (Math.abs(level) - 1));
  strokeLine(context, [[x, y + side * (view.scale + 4)], [x, labelY]], "#9aa1a9");
  tag(context, text, x, labelY, background, colour);
}

function halfway(one, other) {
  return [(one[0] + other[0]) / 2, (one[1] + other[1]) / 2];
}
