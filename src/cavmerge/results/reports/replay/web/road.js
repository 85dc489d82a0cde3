// The network's lanes, with their markings and signals. Lengths are in metres.

const GROUND = "#e9eee4";
const ASPHALT = "#484d55";
const RESERVED_ASPHALT = "#62595c";
const PAINT = "#f4f4f0";
const VERGE = 0.7;

class Road {
  constructor({ lanes, junctions, merges }) {
    const byName = new Map(lanes.map((lane) => [lane.id, lane]));
    this.merges = merges;
    this.lanes = lanes.filter((lane) => lane.shape.length > 1).map((lane) => ({
      ...lane, ...outline(lane.shape), marking: markingOf(lane, byName),
    }));
    this.junctions = junctions.map((shape) => outline([...shape, shape[0]]));
  }

  draw(context, view) {
    const [lanes, junctions] = [this.lanes, this.junctions].map((all) => all.filter((one) => view.sees(one.bounds)));
    const pixel = 1 / view.scale, line = Math.max(0.15, 0.7 * pixel);
    const pave = (colour, margin) => {
      Object.assign(context, { fillStyle: colour, strokeStyle: colour, lineWidth: 2 * margin });
      for (const { path } of junctions) {
        context.fill(path);
        context.stroke(path);
      }
      for (const { path, width } of lanes) {
        context.lineWidth = width + 2 * margin;
        context.stroke(path);
      }
    };
    context.fillStyle = GROUND;
    context.fillRect(0, 0, view.width, view.height);
    context.save();
    view.apply(context);
    context.lineJoin = "round";
    pave(ASPHALT, Math.max(VERGE, 1.5 * pixel));
    if (view.scale > 1.5) {
      // Paint that is paved over again remains only along the road's outer edges, as on a real road.
      pave(PAINT, pixel / 2 + line);
      pave(ASPHALT, pixel / 2);
    }
    context.strokeStyle = RESERVED_ASPHALT;
    for (const { path, width } of lanes.filter((lane) => lane.reserved)) {
      context.lineWidth = width;
      context.stroke(path);
    }
    Object.assign(context, { strokeStyle: PAINT, lineWidth: line });
    for (const { marking } of lanes.filter((lane) => lane.marking && view.scale > 1)) {
      context.setLineDash(marking.dash);
      context.stroke(marking.path);
    }
    context.restore();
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

/** Return the line on a lane's inner side: dashed towards the next lane, or solid towards oncoming traffic. */
function markingOf(lane, byName) {
  const cut = lane.id.lastIndexOf("_");
  const inner = byName.get(`${lane.id.slice(0, cut)}_${Number(lane.id.slice(cut + 1)) + 1}`);
  const oncoming = byName.get(lane.oncoming);
  if (!inner && !oncoming) return undefined;
  const side = sideOf(inner ? inner.shape[0] : oncoming.shape.at(-1), lane); // Traffic may keep left or right.
  return { path: outline(shifted(lane.shape, side * lane.width / 2)).path, dash: inner ? [3, 9] : [] };
}

/** Return 1 if a point lies to the left of a lane's beginning, and else -1. */
function sideOf([otherX, otherY], lane) {
  const [[x, y], [nextX, nextY]] = lane.shape;
  return (nextX - x) * (otherY - y) - (nextY - y) * (otherX - x) >= 0 ? 1 : -1;
}
