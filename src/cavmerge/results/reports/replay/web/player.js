// The state that all parts of the page share: the time, the selected vehicle and the view. It asks them to redraw.

const RATES = [0.25, 0.5, 1, 2, 5, 10, 30, 60];
const LEAD_IN = 3; // s shown before an event

class Player {
  constructor(runs, { begin, end, clockStart, rules }) {
    Object.assign(this, { runs, begin, end, clockStart, colours: new Colours(runs, rules) });
    Object.assign(this, { time: begin, playing: false, rate: 2, scheme: "kind", selected: null, following: false });
    this.finest = least(runs, (run) => run.interval);
    this.camera = new Camera(runs[0].road.merges[0].junction);
    this.largestLoss = Math.max(...runs.map((run) => run.lossAt(end).lost));
    this.marks = runs.flatMap((run) => run.marks.map((mark) => ({ ...mark, run }))).sort((a, b) => a.time - b.time);
    this.parts = [];
  }

  /** Change some of the state, and redraw once before the browser's next paint. */
  set(changes = {}) {
    Object.assign(this, changes);
    this.request ??= requestAnimationFrame((now) => this.draw(now));
  }

  draw(now) {
    if (this.playing && this.drawnAt) {
      // After a long wait, as in a hidden tab, it goes on from where it was.
      this.time = Math.min(this.time + this.rate * Math.min(now - this.drawnAt, 250) / 1000, this.end);
      this.playing = this.time < this.end;
    }
    Object.assign(this, { request: null, drawnAt: this.playing ? now : null });
    for (const part of this.parts) part.draw();
    if (this.playing) this.set();
  }

  /** Go to the nearest frame, so that a paused page shows recorded values and none in between. */
  seek(time) {
    const frame = Math.round(this.finest.frameAt(clamp(time, this.begin, this.end)));
    this.set({ time: clamp(this.finest.timeOf(frame), this.begin, this.end) });
  }

  step(frames) {
    this.set({ playing: false });
    this.seek(this.time + frames * this.finest.interval);
  }

  playOrPause() {
    this.seek(!this.playing && this.time >= this.end ? this.begin : this.time);
    this.set({ playing: !this.playing });
  }

  knows(name) {
    return this.runs.some((run) => run.staysByName.has(name));
  }

  select(name) {
    if (name === null) this.follow(false);
    this.set({ selected: name });
  }

  /** When it stops following, the view stays where it is. */
  follow(wanted) {
    if (this.following && !wanted) this.camera.lookAt(this.panes[0].view().centre);
    this.set({ following: wanted && this.selected !== null });
  }

  /** Select a vehicle and follow it, with the map turned for the merge that is nearest to it. */
  turnTo(name, run = this.runs.find((one) => one.staysByName.has(name))) {
    const vehicle = run?.findNearest(name, this.time);
    if (!vehicle) return;
    const distance = (merge) => Math.hypot(merge.x - vehicle.front[0], merge.y - vehicle.front[1]);
    this.camera.junction = least(run.road.merges, distance).junction;
    this.set({ selected: name, following: true });
  }

  /** Go to a vehicle's trip, unless it is on the road now. */
  seekTrip(name) {
    if (this.runs.some((run) => run.find(name, this.time))) return;
    const starts = this.runs.flatMap((run) => run.staysOf(name).map((stay) => run.timeOf(stay.firstFrame)));
    if (starts.length) this.seek(Math.min(...starts));
  }

  showMark(mark) {
    this.seek(mark.time - LEAD_IN);
    this.set({ playing: false, shownMark: mark, shownAt: this.time });
    if (mark.vehicle) this.turnTo(mark.vehicle, mark.run);
    else this.lookAtMerge();
    this.panes[mark.run.index].bringIntoView();
  }

  /** Go to the next event if `direction` is 1, and to the previous one if it is -1. */
  skipToMark(direction) {
    const mark = this.shownAt === this.time ? this.marks[this.marks.indexOf(this.shownMark) + direction]
      : direction > 0 ? this.marks.find((one) => one.time > this.time)
        : this.marks.findLast((one) => one.time <= this.time);
    if (mark) this.showMark(mark);
  }

  lookAt(place) {
    this.camera.lookAt(place);
    this.set({ following: false });
  }

  lookAtMerge(junction = this.camera.junction) {
    this.camera.junction = junction;
    this.camera.lookAtMerge(this.panes[0].canvas.clientWidth);
    this.set({ following: false });
  }

  /** Return the meter or signal of the merge that is shown, with its place in the camera's coordinates. */
  signalOfMerge() {
    const found = this.panes.flatMap((pane) => {
      const view = pane.view(), signal = pane.signals.of(view.merge);
      return signal ? [{ name: signal.name, place: view.toLocal(signal.place) }] : [];
    });
    return found.find(({ name }) => name === "meter") ?? found[0];
  }

  lookAtSignal() {
    const signal = this.signalOfMerge();
    if (!signal) return;
    this.lookAtMerge();
    this.lookAt(signal.place);
  }

  zoom(factor) {
    this.camera.zoom(factor);
    this.set();
  }
}
