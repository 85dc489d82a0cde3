// The strip under a road: the whole network squeezed into it, with every vehicle coloured by its speed.

const STRIP_MARGIN = 5; // pixels

class Overview {
  constructor(pane) {
    this.pane = pane;
    this.canvas = element("canvas", { className: "overview", title: "The whole road, by speed. Click to look there." });
    onDrag(this.canvas, (x, y) => this.lookAt(x, y));
  }

  /** Lay the lanes out anew, if the strip's size or the map's direction has changed. */
  layOut(view, width, height) {
    const key = [view.merge.junction, width, height].join();
    if (key === this.key) return;
    const lanes = this.pane.road.lanes.map((lane) => lane.shape.map((point) => view.toLocal(point)));
    const bounds = boundsOf(lanes.flat());
    // A road with one merge is stretched near its axis, which keeps its lanes apart beside a long ramp.
    const stretch = this.pane.road.merges.length > 1 ? (metres) => metres : (metres) => Math.asinh(metres / 3);
    this.toStrip = ([along, across]) => [
      STRIP_MARGIN + (width - 2 * STRIP_MARGIN) * (along - bounds.left) / (bounds.right - bounds.left || 1),
      STRIP_MARGIN + (height - 2 * STRIP_MARGIN) * squeezed(across, bounds, stretch),
    ];
    this.path = new Path2D();
    for (const lane of lanes) this.path.addPath(outline(densified(lane).map(this.toStrip)).path);
    Object.assign(this, { key, bounds, points: lanes.flatMap(densified) });
  }

  draw(view, vehicles, player) {
    const { context, width, height } = prepare(this.canvas);
    this.layOut(view, width, height);
    context.fillStyle = "#2b2f36";
    context.fillRect(0, 0, width, height);
    Object.assign(context, { strokeStyle: "#565c66", lineWidth: 2 });
    context.stroke(this.path);
    for (const vehicle of vehicles) {
      const [x, y] = this.toStrip(view.toLocal(vehicle.middle));
      context.fillStyle = player.colours.ofSpeed(vehicle.speed);
      context.fillRect(x - 1.25, y - 1.25, 2.5, 2.5);
      if (vehicle.name === player.selected) strokeLine(context, [[x, 0], [x, height]], "#fff");
    }
    const [left, right] = [0, view.width].map((x) => this.toStrip(view.localAt(x, 0))[0]);
    Object.assign(context, { strokeStyle: "#fff", lineWidth: 1 });
    context.strokeRect(left, 1.5, Math.max(2, right - left), height - 3);
  }

  /** Look at the piece of road that is nearest to a pixel of the strip. */
  lookAt(x, y) {
    const distance = (point) => Math.hypot(...this.toStrip(point).map((value, axis) => value - [x, y][axis]));
    this.pane.player.lookAt(least(this.points, distance));
  }
}

/** Return a place across the road as a share from 0 (top) to 1. */
function squeezed(across, { bottom, top }, stretch) {
  return (stretch(top) - stretch(across)) / (stretch(top) - stretch(bottom) || 1);
}

/** Return a line with a point at least every 20 m. */
function densified(points) {
  return points.flatMap(([x, y], index) => {
    const [nextX, nextY] = points[index + 1] ?? [x, y], parts = Math.ceil(Math.hypot(nextX - x, nextY - y) / 20) || 1;
    return Array.from({ length: parts }, (_, part) => [x + (nextX - x) * part / parts, y + (nextY - y) * part / parts]);
  });
}
