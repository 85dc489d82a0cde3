// One run's part of the page: its name and running loss, its road, and the overview strip.

const CLICK_REACH = 10; // pixels beside a vehicle that still select it

class Pane {
  constructor(run, player) {
    Object.assign(this, { run, player, road: new Road(run.road) });
    this.signals = new Signals(run, this.road.lanes);
    this.event = element("p", { className: "event", role: "status", hidden: true });
    this.canvas = element("canvas", { className: "road", role: "img", ariaLabel: `The traffic under ${run.name}` });
    this.overview = new Overview(this);
    this.perTrip = element("b");
    this.inAll = element("span", { className: "in-all soft" });
    const caption = element("div", { className: "caption", title: run.about },
      player.colours.sample(run), element("b", {}, run.name), element("span", { className: "about soft" }, run.about),
      element("span", { className: "loss" }, "Lost so far: ", this.perTrip, " a trip ", this.inAll));
    this.section = element("section", { className: "pane" }, caption, this.event, this.canvas, this.overview.canvas);
    byId("panes").append(this.section);
    listenToGestures(this);
  }

  view() {
    const { camera, following, selected, time } = this.player;
    const target = following ? this.run.findNearest(selected, time)?.middle : undefined;
    return camera.view(this.road, this.canvas.clientWidth, this.canvas.clientHeight, target);
  }

  /** On a phone, the events and the finder are far below the road. */
  bringIntoView() {
    requestAnimationFrame(() => this.section.scrollIntoView({ block: "nearest" })); // After its event's line is drawn.
  }

  moveBy(right, down) {
    const view = this.view();
    this.player.lookAt(view.localAt(view.width / 2 + right, view.height / 2 + down));
  }

  showWholeRoad() {
    const { left, right, bottom, top } = this.overview.bounds, view = this.view();
    this.player.lookAt([(left + right) / 2, (bottom + top) / 2]);
    this.player.zoom(0.94 * Math.min(view.width / (right - left), view.height / (top - bottom)) / view.scale);
  }

  /** Return the vehicles in view, from left to right. */
  vehiclesInView() {
    const view = this.view(), x = (vehicle) => view.toScreen(vehicle.middle)[0];
    return this.run.vehiclesAt(this.player.time).filter((one) => view.shows(one.middle)).sort((a, b) => x(a) - x(b));
  }

  vehicleAt(x, y) {
    const view = this.view(), point = view.toNetwork(view.localAt(x, y));
    const distance = (vehicle) => {
      const { ahead, aside } = relativeTo(vehicle, point);
      return view.scale * Math.hypot(Math.max(0, ahead, -ahead - vehicle.length), aside);
    };
    const nearest = least(this.run.vehiclesAt(this.player.time), distance);
    return nearest && distance(nearest) < CLICK_REACH + nearest.width * view.scale / 2 ? nearest : undefined;
  }

  draw() {
    this.nameEvent();
    const { run, player } = this, { context } = prepare(this.canvas), view = this.view();
    const vehicles = run.vehiclesAt(player.time), selected = run.find(player.selected, player.time);
    this.road.draw(context, view);
    this.signals.draw(context, view, player.time);
    if (selected) drawChosenGap(context, view, run, selected, player.time);
    drawVehicles(context, view, run, vehicles.filter((one) => view.shows(one.middle, one.length * view.scale)), player);
    if (selected) drawSelection(context, view, run, selected, player);
    drawCrashes(context, view, run, player.time);
    drawScale(context, view);
    if (run.frameAt(player.time) > run.frames) tag(context, "This run has ended.", view.width / 2, 36, "#fff");
    this.overview.draw(view, vehicles, player);
    const { lost, trips } = run.lossAt(player.time);
    this.perTrip.textContent = `${(trips ? lost / trips : 0).toFixed(1)} s`;
    this.inAll.textContent = `(${vehicleTime(lost, player.largestLoss)})`;
  }

  /** Say which event was chosen, for as long as it is near. A finger cannot hover over a mark to read that. */
  nameEvent() {
    const { shownMark: mark, time } = this.player;
    this.event.hidden = mark?.run !== this.run || Math.abs(time - mark.time) > 2 * LEAD_IN;
    if (this.event.hidden || mark === this.named) return;
    this.named = mark;
    this.event.textContent = `At ${seconds(mark.time)}: ${textOf(mark)}`;
  }
}

/** Draw a scale bar and, if the map is turned, an arrow that points north. */
function drawScale(context, view) {
  const metres = roundNumber(110 / view.scale), end = 14 + metres * view.scale, y = 16;
  context.fillStyle = `${GROUND}d0`;
  context.fillRect(8, y - 11, end + 40, 17);
  strokeLine(context, [[14, y - 4], [14, y], [end, y], [end, y - 4]], SOFT_INK);
  write(context, metres < 1000 ? `${metres} m` : `${metres / 1000} km`, end + 6, y - 2);
  if (Math.abs(view.merge.heading) < 0.1) return;
  const north = (pixels) => [view.width - 28 + pixels * view.sin, view.height - 28 - pixels * view.cos];
  strokeLine(context, [north(-10), north(8)], SOFT_INK, 1.5);
  write(context, "N", ...north(16), "center");
}
