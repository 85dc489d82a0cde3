// The legend of the chosen colours.

const ROOF_DOT = "●";

class Legend {
  constructor(player) {
    this.player = player;
  }

  draw() {
    if (this.scheme === this.player.scheme) return;
    this.scheme = this.player.scheme;
    const entries = { kind: () => this.kinds(), speed: () => this.speeds(), limit: () => this.limits() }[this.scheme]();
    const brakeLight = swatch(`linear-gradient(to right, #ff2d1f 20%, ${HUMAN} 20%)`);
    const hasReserved = this.player.runs.some((run) => run.road.lanes.some((lane) => lane.reserved));
    const lanes = hasReserved ? [entry(swatch(RESERVED_ASPHALT), "reserved lane")] : [];
    byId("legend").replaceChildren(...entries, entry(brakeLight, "brake lights"), ...lanes);
  }

  kinds() {
    return [
      entry(swatch(HUMAN), "human driver"),
      entry(swatch(CONTROLLED, ROOF_DOT), "controlled CAV"),
      entry(swatch(HUMAN, ROOF_DOT), "CAV that SUMO drives"),
    ];
  }

  speeds() {
    const { speeds, topSpeed } = this.player.colours;
    const ramp = swatch(`linear-gradient(to right, ${speeds.filter((_, index) => index % 8 === 0)})`);
    ramp.classList.add("ramp");
    return [
      entry("standing", ramp, `${topSpeed} m/s (${(3.6 * topSpeed).toFixed(0)} km/h)`),
      entry(swatch(HUMAN, ROOF_DOT), "CAV"),
    ];
  }

  limits() {
    const rules = [...this.player.colours.rules.values()];
    return [
      entry(swatch(HUMAN_DIMMED), "not controlled"),
      entry(swatch(CONTROLLED, ROOF_DOT), "no rule"),
      ...rules.map((rule) => Object.assign(entry(swatch(rule.colour, rule.code), rule.name), { title: rule.about })),
    ];
  }
}

function entry(...children) {
  return element("li", {}, ...children);
}
