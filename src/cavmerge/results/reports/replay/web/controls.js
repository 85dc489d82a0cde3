// The buttons, the menus and the keys.

const ZOOM_STEP = 1.5;
const KEY_PAN = 80; // pixels
const LONG_STEP = 10; // s

class Controls {
  constructor(player) {
    this.player = player;
    this.fillMenus();
    this.listenToButtons();
    this.listenToFinder();
    document.addEventListener("keydown", (event) => this.onKey(event));
  }

  fillMenus() {
    const { player } = this, { merges } = player.runs[0].road;
    const names = new Set(player.runs.flatMap((run) => [...run.staysByName.keys()]));
    byId("rate").append(...RATES.map((rate) => new Option(`${rate}×`, rate)));
    byId("merge").append(...merges.map(({ junction }) => new Option(junction, junction)));
    byId("merges").hidden = merges.length < 2;
    for (const name of names) byId("vehicle-names").append(element("option", { value: name }));
    byId("rate").onchange = ({ target }) => player.set({ rate: Number(target.value) });
    byId("scheme").onchange = ({ target }) => player.set({ scheme: target.value });
    byId("merge").onchange = ({ target }) => player.lookAtMerge(target.value);
  }

  listenToButtons() {
    const keys = {
      "play": " ", "back": "arrowleft", "forward": "arrowright", "zoom-in": "+", "zoom-out": "-", "to-merge": "m",
      "to-signal": "r", "whole-road": "0", "follow": "f", "clear": "escape", "help-button": "?",
    };
    for (const [id, key] of Object.entries(keys)) byId(id).onclick = () => this.actions(false)[key]();
    // After a click with the mouse, the space bar should play, and not press that button again.
    document.addEventListener("click", (event) => event.detail && event.target.closest("button")?.blur());
  }

  listenToFinder() {
    const { player } = this, field = byId("vehicle");
    const find = () => {
      const name = field.value.trim(), known = player.knows(name);
      say(known || !name ? "" : `This replay has no vehicle “${name}”.`);
      if (!known) return;
      player.seekTrip(name);
      player.turnTo(name);
      field.blur();
      player.panes[0].bringIntoView();
    };
    field.onchange = find;
    byId("finder").onsubmit = (event) => {
      event.preventDefault();
      find();
    };
  }

  /** Return what each key does. */
  actions(shift) {
    const { player } = this, [pane] = player.panes;
    const step = (direction) => player.step(direction * (shift ? LONG_STEP / player.finest.interval : 1));
    const changeRate = (by) => player.set({ rate: RATES[RATES.indexOf(player.rate) + by] ?? player.rate });
    return {
      " ": () => player.playOrPause(),
      "arrowleft": () => step(-1),
      "arrowright": () => step(1),
      "home": () => player.seek(player.begin),
      "end": () => player.seek(player.end),
      "p": () => player.skipToMark(-1),
      "n": () => player.skipToMark(1),
      "[": () => changeRate(-1),
      "]": () => changeRate(1),
      "+": () => player.zoom(ZOOM_STEP),
      "=": () => player.zoom(ZOOM_STEP),
      "-": () => player.zoom(1 / ZOOM_STEP),
      "w": () => pane.moveBy(0, -KEY_PAN / 2),
      "a": () => pane.moveBy(-KEY_PAN, 0),
      "s": () => pane.moveBy(0, KEY_PAN / 2),
      "d": () => pane.moveBy(KEY_PAN, 0),
      "m": () => player.lookAtMerge(),
      "r": () => player.lookAtSignal(),
      "0": () => pane.showWholeRoad(),
      "v": () => this.selectNeighbour(shift ? -1 : 1),
      "f": () => player.follow(!player.following),
      "escape": () => player.select(null),
      "c": () => player.set({ scheme: SCHEMES[(SCHEMES.indexOf(player.scheme) + 1) % SCHEMES.length] }),
      "?": () => byId("help").showModal(),
    };
  }

  onKey(event) {
    const { target } = event, action = this.actions(event.shiftKey)[event.key.toLowerCase()];
    // Some keyboards need AltGr for the brackets, which Windows reports as Ctrl with Alt.
    const isShortcut = event.metaKey || event.ctrlKey !== event.altKey;
    const isTaken = target.matches("input") || (event.key === " " && target.matches("button")) || byId("help").open;
    if (!action || isShortcut || isTaken) return;
    event.preventDefault();
    action();
  }

  selectNeighbour(direction) {
    const inView = [...this.player.panes].reverse().flatMap((pane) => pane.vehiclesInView());
    const names = [...new Set(inView.map((vehicle) => vehicle.name))]; // Those of the lowest run come first.
    const index = names.indexOf(this.player.selected);
    if (names.length) this.player.select(names.at(index < 0 ? Math.min(direction, 0) : (index + direction) % names.length));
  }

  draw() {
    const { playing, time, clockStart, rate, scheme, selected, following, camera } = this.player;
    const show = (id, property, value) => {
      if (byId(id)[property] !== value) byId(id)[property] = value;
    };
    const elapsed = playing ? `${time.toFixed(1)} s` : seconds(time);
    show("clock", "textContent", clockStart === null ? elapsed : `${timeOfDay(clockStart + time)} (${elapsed})`);
    show("play", "textContent", playing ? "Pause" : "Play");
    show("rate", "value", String(rate));
    show("scheme", "value", scheme);
    show("merge", "value", camera.junction);
    const signal = this.player.signalOfMerge();
    show("to-signal", "hidden", !signal);
    show("to-signal", "textContent", `To ${signal?.name}`);
    show("follow", "ariaPressed", String(following));
    for (const id of ["follow", "clear"]) show(id, "disabled", selected === null);
    if (selected !== this.selected) byId("vehicle").value = (this.selected = selected) ?? "";
  }
}
