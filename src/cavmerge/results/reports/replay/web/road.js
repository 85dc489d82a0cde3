// The network's lanes, with their markings and signals. Lengths are in metres.

const GROUND = "#e9eee4";
const ASPHALT = "#484d55";
const RESERVED_ASPHALT = "#62595c";
const PAINT = "#f4f4f0";
const VERGE = 0.5;
const SIGNAL_COLOURS = { green: "#12b886", yellow: "#F0E442", red: "#e83828" };
const SIGNAL_WORDS = { green: "go", yellow: "yellow", red: "stop" };

class Road {
  constructor({ lanes, junctions, merges }, signals) {
    const byName = new Map(lanes.map((lane) => [lane.id, lane]));
    this.merges = merges;
    this.lanes = lanes.filter((lane) => lane.shape.length > 1).map((lane) => ({
      ...lane, ...outline(lane.shape), markings: markingsOf(lane, byName),
    }));
    this.junctions = junctions.map((shape) => outline([...shape, shape[0]]));
    this.signals = this.lanes.filter((lane) => Object.hasOwn(signals, lane.id))
      .map((lane) => ({ lane, changes: signals[lane.id] }));
  }

  draw(context, view) {
    const lanes = this.lanes.filter((lane) => view.sees(lane.bounds)), pixel = 1 / view.scale;
    context.fillStyle = GROUND;
    context.fillRect(0, 0, view.width, view.height);
    context.save();
    view.apply(context);
    Object.assign(context, { fillStyle: ASPHALT, strokeStyle: ASPHALT, lineJoin: "round", lineWidth: 2 * VERGE });
    for (const junction of this.junctions.filter((one) => view.sees(one.bounds))) {
      context.fill(junction.path);
      context.stroke(junction.path);
    }
    for (const lane of lanes) {
      context.lineWidth = Math.max(lane.width + 2 * VERGE, 3 * pixel);
      context.stroke(lane.path);
    }
    context.strokeStyle = RESERVED_ASPHALT;
    for (const lane of lanes.filter((one) => one.reserved)) {
      context.lineWidth = lane.width;
      context.stroke(lane.path);
    }
    if (view.scale > 1) {
      Object.assign(context, { strokeStyle: PAINT, lineWidth: Math.max(0.15, 0.7 * pixel), globalAlpha: 0.85 });
      for (const { path, dashed } of lanes.flatMap((lane) => lane.markings)) {
        context.setLineDash(dashed ? [3, 9] : []);
        context.stroke(path);
      }
    }
    context.restore();
  }

  drawSignals(context, view, time) {
    for (const { lane, changes } of this.signals.filter((one) => view.scale > 0.5 && view.sees(one.lane.bounds))) {
      const state = changes.findLast(([since]) => since <= time + ROUNDING)?.[1];
      if (!SIGNAL_COLOURS[state]) continue;
      const ends = [1, -1].map((side) => view.toScreen(shifted(lane.shape, side * lane.width / 2).at(-1)));
      strokeLine(context, ends, SIGNAL_COLOURS[state], Math.max(3, 0.8 * view.scale));
      if (view.scale > 2 && lane.id.endsWith("_0")) {
        const [x, y] = view.toScreen(shifted(lane.shape, -lane.width / 2 - 14 / view.scale).at(-1));
        tag(context, SIGNAL_WORDS[state], x, y, SIGNAL_COLOURS[state], "#000");
      }
    }
  }
}

function outline(points) {
  const path = new Path2D();
  for (const [x, y] of points) path.lineTo(x, y);
  return { path, bounds: boundsOf(points) };
}

function boundsOf(points) {
  const bounds = { left: Infinity, right: -Infinity, bottom: Infinity, top: -Infinity };
  for (const [x, y] of points) {
    Object.assign(bounds, {
      left: Math.min(bounds.left, x), right: Math.max(bounds.right, x),
      bottom: Math.min(bounds.bottom, y), top: Math.max(bounds.top, y),
    });
  }
  return bounds;
}

/** Return a line moved sideways, to the left of its direction. */
function shifted(shape, metres) {
  return shape.map(([x, y], index) => {
    const [before, after] = [shape[index - 1] ?? [x, y], shape[index + 1] ?? [x, y]];
    const directions = [[before, [x, y]], [[x, y], after]].map(([from, to]) => {
      const length = Math.hypot(to[0] - from[0], to[1] - from[1]) || 1;
      return [(to[0] - from[0]) / length, (to[1] - from[1]) / length];
    });
    const dx = directions[0][0] + directions[1][0], dy = directions[0][1] + directions[1][1];
    const length = Math.hypot(dx, dy) || 1;
    return [x - metres * dy / length, y + metres * dx / length];
  });
}

/** Return a dashed line towards the edge's next lane, and a solid one on each side that has no lane. */
function markingsOf(lane, byName) {
  const cut = lane.id.lastIndexOf("_"), index = Number(lane.id.slice(cut + 1));
  const [outer, inner] = [index - 1, index + 1].map((one) => byName.get(`${lane.id.slice(0, cut)}_${one}`));
  // In left-hand traffic, the lanes are numbered from the left.
  const inward = inner ? sideOf(inner, lane) : outer ? -sideOf(outer, lane) : 1;
  const line = (side, dashed) => ({ path: outline(shifted(lane.shape, side * lane.width / 2)).path, dashed });
  if (lane.id.startsWith(":")) return inner ? [line(inward, true)] : []; // Lanes cross inside a junction.
  return [line(inward, Boolean(inner)), ...(outer ? [] : [line(-inward, false)])];
}

/** Return 1 if `neighbour` begins to the left of `lane`, and else -1. */
function sideOf(neighbour, lane) {
  const [[x, y], [nextX, nextY]] = lane.shape, [otherX, otherY] = neighbour.shape[0];
  return (nextX - x) * (otherY - y) - (nextY - y) * (otherX - x) >= 0 ? 1 : -1;
}
