// A card for the selected vehicle in each run: what it wanted, what it got, and why.

const NOT_SAID = -300; // what samples.py gives for a wish that the tracks do not have

class Details {
  constructor(player) {
    this.player = player;
    this.cards = player.runs.map(() => element("div", { className: "card" }));
    this.shown = [];
    byId("cards").append(...this.cards);
  }

  draw() {
    const { runs, selected, time } = this.player;
    byId("details").hidden = selected === null;
    byId("hint").hidden = selected !== null;
    if (selected === null) return;
    for (const run of runs) {
      const vehicle = run.find(selected, time), card = this.cards[run.index];
      const key = `${vehicle?.row ?? this.absence(run)} ${selected}`;
      if (key === this.shown[run.index]) continue;
      this.shown[run.index] = key;
      card.replaceChildren(
        element("h2", {}, this.player.colours.sample(run), `${selected} under ${run.name}`),
        ...(vehicle ? this.describe(run, vehicle) : [element("p", { className: "soft" }, this.absence(run))]),
      );
      // While it plays, a card does not shrink again, so that what is below it stays still.
      card.style.minHeight = this.player.playing ? `${card.offsetHeight}px` : "";
    }
  }

  absence(run) {
    const frame = run.frameAt(this.player.time), stays = run.staysOf(this.player.selected);
    const next = stays.find((stay) => stay.firstFrame > frame);
    if (next) return `It is on the road from ${seconds(run.timeOf(next.firstFrame))}.`;
    return stays.length ? `It was last on the road at ${seconds(run.timeOf(stays.at(-1).lastFrame))}.` : "It is not in this run.";
  }

  describe(run, vehicle) {
    const number = (column) => run.number(column, vehicle.row), word = (column) => run.word(column, vehicle.row);
    const speed = number("speed_mps"), controlled = Boolean(word("mode"));
    const signal = this.player.panes[run.index].signals.all.find(({ lane }) => lane.id === word("lane"));
    const facts = [
      ["Speed", `${speed.toFixed(1)} m/s (${(3.6 * speed).toFixed(0)} km/h)`],
      number("wanted_mps2") !== NOT_SAID && ["Wanted", acceleration(number("wanted_mps2"))],
      [controlled ? "Got" : "Acceleration", acceleration(number("accel_mps2"))],
      controlled && ["Limited by", ...this.limit(run, vehicle)],
      controlled && number("wanted_lane_change") && ["Lane change", ...this.laneChange(number, word, run.road)],
      (word("gap_leader") || word("gap_follower")) && ["Chosen gap", ...this.gap(word)],
      word("leader") && ["Follows", this.link(word("leader")), ` at ${number("gap_m").toFixed(1)} m`],
      signal && ["Signal", `The ${signal.name} at the end of its lane is ${signal.colourAt(this.player.time)}.`],
      ["Time lost", `${number("time_loss_s").toFixed(1)} s on the road so far`],
      ...this.ownValues(word("values")),
    ];
    const kind = !vehicle.isCav ? "A human driver" : controlled ? "A controlled CAV" : "A CAV that SUMO drives";
    return [
      element("p", { className: "soft" }, `${kind}, on lane ${word("lane")}`),
      element("dl", {}, ...facts.filter(Boolean).flatMap(([name, ...value]) => [
        element("dt", {}, name), element("dd", {}, ...value),
      ])),
    ];
  }

  /** Return a row for each of the controller's own values, which the tracks hold as JSON. */
  ownValues(cell) {
    const values = cell.startsWith("{") ? JSON.parse(cell) : {};
    return Object.entries(values).map(([name, value]) => [element("code", {}, name), String(value)]);
  }

  limit(run, vehicle) {
    const rule = this.player.colours.ruleOf(run, vehicle.row), other = run.word("other", vehicle.row);
    const gotItsWish = Math.abs(run.number("wanted_mps2", vehicle.row) - run.number("accel_mps2", vehicle.row)) < 0.05;
    if (!rule) return [gotItsWish ? "no rule" : "no rule that the controller named"];
    return [
      swatch(rule.colour, rule.code), element("b", {}, rule.name), ...this.becauseOf(other),
      element("p", { className: "soft" }, rule.about),
    ];
  }

  laneChange(number, word, road) {
    const side = (number("wanted_lane_change") > 0) !== road.leftHand ? "to the left" : "to the right";
    if (word("refused_by")) {
      return [`${side}, refused by `, element("b", {}, word("refused_by")), ...this.becauseOf(word("refused_other"))];
    }
    return [`${side}, ${number("lane_change") ? "allowed" : "not made"}`];
  }

  gap(word) {
    const [leader, follower] = [word("gap_leader"), word("gap_follower")];
    return [
      ...(leader ? ["behind ", this.link(leader)] : []), leader && follower ? ", " : "",
      ...(follower ? ["ahead of ", this.link(follower)] : []),
    ];
  }

  becauseOf(name) {
    return name ? [", because of ", this.link(name)] : [];
  }

  link(name) {
    if (!this.player.knows(name)) return name;
    // While it plays, the button is replaced before a click would end, so pressing it is enough.
    const select = () => this.player.select(name);
    return element("button", { className: "link", onclick: select, onpointerdown: select }, name);
  }
}
