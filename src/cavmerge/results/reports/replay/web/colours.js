// What the colours mean. No meaning rests on colour alone: a CAV has a dot on its roof, and a rule has a code.

const HUMAN = "#d9dce0";
const HUMAN_DIMMED = "#8d939c";
const CONTROLLED = "#3aa7f0";
const RUN_STROKES = [
  { colour: "#D55E00", dash: [6, 3], css: "dashed" },
  { colour: "#0072B2", dash: [], css: "solid" },
  { colour: "#009E73", dash: [2, 2], css: "dotted" },
  { colour: "#1c2128", dash: [], css: "solid" },
  { colour: "#CC79A7", dash: [6, 3], css: "dashed" },
];
// From standing to fast: red, yellow and blue stay apart in the common kinds of colour blindness.
const SPEED_STOPS = [[232, 56, 40], [252, 141, 89], [254, 232, 160], [171, 217, 233], [84, 150, 230]];

class Colours {
  constructor(runs, rules) {
    this.rules = new Map(rules.map((rule) => [rule.name, rule]));
    this.runCount = runs.length;
    this.topSpeed = usualTopSpeed(runs);
    this.speeds = Array.from({ length: 65 }, (_, index) => blend(SPEED_STOPS, index / 64));
  }

  ofSpeed(speed) {
    return this.speeds[clamp(Math.round(64 * speed / this.topSpeed), 0, 64)];
  }

  /** Return the line that stands for a run in the charts. A run on its own has a solid one. */
  ofRun(run) {
    return RUN_STROKES[this.runCount === 1 ? 1 : run.index % RUN_STROKES.length];
  }

  /** Return the rule that set the acceleration in a row, if one did. */
  ruleOf(run, row) {
    return this.rules.get(run.word("limited_by", row));
  }

  ofLimit(run, row) {
    return run.word("mode", row) ? this.ruleOf(run, row)?.colour ?? CONTROLLED : HUMAN_DIMMED;
  }

  ofVehicle(scheme, run, vehicle) {
    if (scheme === "speed") return this.ofSpeed(vehicle.speed);
    if (scheme === "limit") return this.ofLimit(run, vehicle.row);
    return run.word("mode", vehicle.row) ? CONTROLLED : HUMAN;
  }

  /** Return a short piece of a run's line, to put beside its name. */
  sample(run) {
    const { colour, css } = this.ofRun(run), made = element("i", { className: "stroke" });
    Object.assign(made.style, { color: colour, borderTopStyle: css });
    return made;
  }
}

function blend(stops, share) {
  const place = share * (stops.length - 1), index = Math.min(Math.floor(place), stops.length - 2);
  return `rgb(${stops[index].map((low, part) => Math.round(low + (place - index) * (stops[index + 1][part] - low)))})`;
}

/** Return a round speed that all but the fastest tenth of the samples stay under. */
function usualTopSpeed(runs) {
  const speeds = [];
  for (const run of runs) {
    for (let row = 0; row < run.rows; row += Math.ceil(run.rows / 2000)) speeds.push(run.number("speed_mps", row));
  }
  speeds.sort((one, other) => one - other);
  return Math.max(5, 5 * Math.ceil((speeds[Math.floor(0.9 * speeds.length)] ?? 0) / 5));
}

function swatch(background, text = "") {
  const made = element("span", { className: "swatch", ariaHidden: "true" }, text);
  made.style.background = background;
  return made;
}
