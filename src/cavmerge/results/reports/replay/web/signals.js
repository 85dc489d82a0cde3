// The signals: their stop lines on the road, and a pointer to the merge's meter while that is out of view.

const SIGNAL_COLOURS = { green: "#12b886", yellow: "#F0E442", red: "#ff6a5c" };
const SIGNAL_REACH = 1000; // m from a merge within which a signal may be that merge's

class Signals {
  constructor({ signals, road }, lanes) {
    this.all = lanes.filter((lane) => Object.hasOwn(signals, lane.id)).map((lane) => ({
      lane,
      place: lane.shape.at(-1),
      name: road.meters.includes(lane.id) ? "meter" : "signal",
      colourAt: (time) => signals[lane.id].findLast(([since]) => since <= time + ROUNDING)?.[1] ?? "off",
    }));
  }

  /** Return the meter that is nearest to a merge, or else the nearest other signal, if there is one. */
  of(merge) {
    const distance = ({ place }) => Math.hypot(place[0] - merge.x, place[1] - merge.y);
    const near = this.all.filter((signal) => distance(signal) < SIGNAL_REACH);
    return least(near.filter((signal) => signal.name === "meter"), distance) ?? least(near, distance);
  }

  draw(context, view, time) {
    const main = this.of(view.merge);
    for (const signal of this.all.filter(({ place }) => view.shows(place))) {
      const { lane, name, colourAt } = signal, colour = SIGNAL_COLOURS[colourAt(time)];
      if (!colour) continue;
      const ends = [1, -1].map((side) => view.toScreen(shifted(lane.shape, side * lane.width / 2).at(-1)));
      strokeLine(context, ends, colour, Math.max(3, 0.8 * view.scale));
      if (lane.id.endsWith("_0") && (view.scale > 2 || sameRoad(signal, main))) {
        const [x, y] = view.toScreen(signal.place); // Above the road, since the selected vehicle's name is below it.
        tag(context, `${name}: ${colourAt(time)}`, x, y - 14 - 5 * view.scale, colour, "#000");
      }
    }
    if (main && !view.shows(main.place)) this.pointTo(main, context, view, time);
  }

  /** Write the signal's colour and distance at the edge of the view, with an arrow towards it. */
  pointTo({ place, name, colourAt }, context, view, time) {
    const [x, y] = view.toScreen(place), right = x - view.width / 2, down = y - view.height / 2;
    const arrow = "→↘↓↙←↖↑↗".at(Math.round(Math.atan2(down, right) / (Math.PI / 4)));
    const metres = 10 * Math.round(Math.hypot(right, down) / view.scale / 10);
    const text = `${arrow} ${name}: ${colourAt(time)}, ${metres} m`;
    tag(context, text, x, clamp(y, 36, view.height - 12), SIGNAL_COLOURS[colourAt(time)] ?? PAINT, "#000");
  }
}

function sameRoad(signal, other) {
  const [edge, otherEdge] = [signal, other].map((one) => one?.lane.id.replace(/_\d+$/, ""));
  return edge === otherEdge;
}
