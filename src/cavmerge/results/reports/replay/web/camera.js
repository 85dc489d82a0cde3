// Where the panes look. The map is turned so that the main road runs from left to right at the chosen merge.

const SCALES = [0.005, 40]; // pixels for a metre

/** One for all panes. It counts from the merge, so it also suits runs whose networks differ. */
class Camera {
  constructor(junction) {
    Object.assign(this, { junction, along: 0, across: 0, scale: 3 });
  }

  lookAtMerge(width) {
    Object.assign(this, { along: 0, across: 0, scale: clamp(width / 300, 2.2, 5) });
  }

  lookAt([along, across]) {
    Object.assign(this, { along, across });
  }

  zoom(factor) {
    this.scale = clamp(this.scale * factor, ...SCALES);
  }

  /** Return what one pane shows. If it follows a vehicle, `target` is that vehicle's place. */
  view(road, width, height, target) {
    const merge = road.merges.find((one) => one.junction === this.junction) ?? road.merges[0];
    const view = new View(merge, this.scale, width, height);
    view.centre = target ? view.toLocal(target) : [this.along, this.across];
    return view;
  }
}

/** Converts between the network's coordinates, local ones (along and across the merge) and a pane's pixels. */
class View {
  constructor(merge, scale, width, height) {
    Object.assign(this, { merge, scale, width, height, cos: Math.cos(merge.heading), sin: Math.sin(merge.heading) });
  }

  toLocal([x, y]) {
    const dx = x - this.merge.x, dy = y - this.merge.y;
    return [dx * this.cos + dy * this.sin, dy * this.cos - dx * this.sin];
  }

  toNetwork([along, across]) {
    return [this.merge.x + along * this.cos - across * this.sin, this.merge.y + along * this.sin + across * this.cos];
  }

  toScreen(point) {
    const [along, across] = this.toLocal(point);
    return [
      this.width / 2 + (along - this.centre[0]) * this.scale,
      this.height / 2 - (across - this.centre[1]) * this.scale,
    ];
  }

  /** Return the local coordinates of a pixel. */
  localAt(x, y) {
    return [this.centre[0] + (x - this.width / 2) / this.scale, this.centre[1] - (y - this.height / 2) / this.scale];
  }

  /** Make a context draw in the network's coordinates. */
  apply(context) {
    context.translate(this.width / 2, this.height / 2);
    context.scale(this.scale, -this.scale);
    context.translate(-this.centre[0], -this.centre[1]);
    context.rotate(-this.merge.heading);
    context.translate(-this.merge.x, -this.merge.y);
  }

  /** Tell whether a box of the network may be in view. */
  sees({ left, right, bottom, top }) {
    const [x, y] = this.toNetwork(this.centre), reach = Math.hypot(this.width, this.height) / 2 / this.scale + 10;
    return left < x + reach && right > x - reach && bottom < y + reach && top > y - reach;
  }

  shows(point, margin = 0) {
    const [x, y] = this.toScreen(point);
    return x > -margin && x < this.width + margin && y > -margin && y < this.height + margin;
  }
}
