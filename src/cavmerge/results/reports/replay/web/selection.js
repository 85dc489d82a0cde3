// Draw what concerns the selected vehicle: its chosen gap, and a line to each vehicle that holds it back.

const GAP_COLOUR = "#5ff2b8";
const OPEN_GAP = 25; // m that are shaded of a gap which has a vehicle at only one end

/** The gap lies under the vehicles, so it is drawn first. */
function drawChosenGap(context, view, run, vehicle, time) {
  const [leader, follower] = ["gap_leader", "gap_follower"].map((one) => run.find(run.word(one, vehicle.row), time));
  if (!leader && !follower) return;
  // One of the two may be merging itself, so the gap is drawn in the lane of the one that is further to the side.
  const guide = least([leader, follower].filter(Boolean), (one) => -Math.abs(relativeTo(vehicle, one.front).aside));
  const ends = [
    follower ? follower.front : leader.behind(leader.length + OPEN_GAP),
    leader ? leader.behind(leader.length) : follower.behind(-OPEN_GAP),
  ].map((point) => view.toScreen(guide.behind(-relativeTo(guide, point).ahead)));
  strokeLine(context, ends, `${GAP_COLOUR}70`, Math.max(4, 2.6 * view.scale));
  pointer(context, view, "chosen gap", halfway(...ends), labelRow(view, vehicle, -2), GAP_COLOUR);
}

/** Return how far a point lies ahead of a vehicle's front bumper, and to its left. */
function relativeTo({ front, heading }, [x, y]) {
  const dx = x - front[0], dy = y - front[1], cos = Math.cos(heading), sin = Math.sin(heading);
  return { ahead: dx * cos + dy * sin, aside: dy * cos - dx * sin };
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
    pointer(context, view, text ? `${other.name}: ${text}` : other.name, there, labelRow(view, vehicle, level), colour);
  }
  drawRing(context, view, vehicle, "#fff");
  pointer(context, view, vehicle.name, here, labelRow(view, vehicle, 1), INK, "#fff");
}

function drawRing(context, view, vehicle, colour, lineWidth = 1.5) {
  inPlaceOf(vehicle, context, view, (length, width) => {
    context.beginPath();
    context.roundRect(-length / 2 - 3, -width / 2 - 3, length + 6, width + 6, 5);
    Object.assign(context, { strokeStyle: colour, lineWidth });
    context.stroke();
  });
}

/** Return the height of a row of labels, clear of the lanes: above the vehicle if `level` is negative. */
function labelRow(view, vehicle, level) {
  const clear = Math.max(22, Math.min(14 * view.scale, view.height / 2 - 30));
  return view.toScreen(vehicle.middle)[1] + Math.sign(level) * (clear + 20 * (Math.abs(level) - 1));
}

/** Write a label with a thin line to its place. */
function pointer(context, view, text, [x, y], row, background, colour = INK) {
  strokeLine(context, [[x, y + Math.sign(row - y) * (view.scale + 4)], [x, row]], "#9aa1a9");
  tag(context, text, x, row, background, colour);
}

function halfway(one, other) {
  return [(one[0] + other[0]) / 2, (one[1] + other[1]) / 2];
}
