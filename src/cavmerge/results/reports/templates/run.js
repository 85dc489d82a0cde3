// The time-space diagram, and the panels of the chosen CAV.
const element = id => document.getElementById(id);
const run = JSON.parse(element("data").textContent), vehicles = run.vehicles;
const first = vehicle => vehicle.t[0] / 100, last = vehicle => vehicle.t.at(-1) / 100;
const least = values => values.reduce((a, b) => Math.min(a, b ?? a), Infinity);
const most = values => values.reduce((a, b) => Math.max(a, b ?? a), -Infinity);
const whole = vehicles.length ? [least(vehicles.map(first)), most(vehicles.map(last)) + 1] : [0, 1];
const reach = [-run.zone - 5, Math.min(160, Math.max(15, most(vehicles.map(vehicle => vehicle.p.at(-1))) / 100))];
const during = (from, to) => vehicles.filter(vehicle => first(vehicle) <= to && last(vehicle) >= from);
const filtered = vehicle => [...vehicle.mode].filter((mode, index) => mode > "1" && vehicle.p[index] < 0).length;
let chosen, diagram, overview;

for (const vehicle of vehicles) {
  const crossing = vehicle.p.findIndex(position => position >= 0);
  vehicle.crossing = crossing < 0 ? last(vehicle) : vehicle.t[crossing] / 100;
  vehicle.slowest = least(vehicle.v) / 100;
}

function trace(plot, vehicle, key, width) {
  const colourAt = index => vehicle.cav ? run.modeColours[vehicle.mode[index]] : run.colours.human;
  plot.line(vehicle.t, vehicle[key], colourAt, width, vehicle.ramp ? [4 + width, 3] : []);
}

function positionPlot(id, window) {
  const plot = new Plot(id, window, reach, "position (m)");
  plot.band(-run.zone, 0, run.colours.zone);
  plot.band(-run.mergingZone, 0, run.colours.merging);
  plot.band(0, 0, run.colours.conflict);
  return plot;
}

function drawDiagram() {
  const span = Math.min(+element("span").value, whole[1] - whole[0]);
  const from = Math.max(whole[0], Math.min(element("centre").value - span / 2, whole[1] - span));
  diagram = positionPlot("diagram", [from, from + span]);
  for (const vehicle of during(from, from + span)) trace(diagram, vehicle, "p", vehicle === chosen ? 3.5 : span > 120 ? 0.8 : 1.4);

  overview = new Plot("overview", whole, [0, 1.1 * Math.max(1, most(vehicles.map(vehicle => vehicle.slowest)))], "speed (m/s)", 2);
  overview.pen.fillStyle = "#ffe9a8";
  overview.pen.fillRect(overview.x(from), 0, Math.max(3, overview.x(from + span) - overview.x(from)), overview.bottom);
  for (const vehicle of vehicles) {
    overview.pen.fillStyle = vehicle.cav ? run.modeColours[1] : run.colours.human;
    overview.pen.fillRect(overview.x(vehicle.crossing) - 1, overview.y(vehicle.slowest) - 1, 2, 2);
  }
}

function drawChosen() {
  const window = chosen ? [first(chosen), last(chosen) + 0.1] : whole;
  const distance = vehicle => Math.abs(vehicle.crossing - chosen.crossing);
  const shown = chosen ? during(...window).sort((a, b) => distance(a) - distance(b)).slice(0, 5).reverse() : [];
  const range = (key, low, high) => {
    const values = shown.flatMap(vehicle => vehicle[key]);
    return [Math.min(low, least(values) / 100 - 0.5), Math.max(high, most(values) / 100 + 0.5)];
  };
  const plots = {
    p: positionPlot("position", window),
    v: new Plot("speed", window, shown.length ? range("v", Infinity, 0) : [0, 30], "speed (m/s)"),
    a: new Plot("acceleration", window, range("a", -1, 1), "acceleration (m/s²)"),
  };
  for (const key in plots) for (const vehicle of shown) trace(plots[key], vehicle, key, vehicle === chosen ? 3 : 1);

  const inputs = new Plot("inputs", window, [Math.min(-4, least(chosen?.u ?? []) / 100 - 0.5), 5], "input (m/s²)");
  if (!chosen) return inputs.text("This run has no CAV.", inputs.left + 10, 28, "#333");
  const curves = [["u", "applied", "#ccc", 7], ["uo", "planned", run.modeColours[1], 1.5], ["us", "safe bound", run.modeColours[2], 1.5]];
  for (const [key, , colour, width] of curves) inputs.line(chosen.t, chosen[key], () => colour, width);
  curves.forEach(([, label, colour], row) => inputs.text(label, inputs.left + 8, inputs.bottom - 8 - 14 * row, row ? colour : "#777"));
}

function choose(vehicle, follow) {
  chosen = vehicle;
  element("cav").value = vehicles.indexOf(vehicle);
  if (follow) element("centre").value = vehicle.crossing;
  drawDiagram();
  drawChosen();
}

const cavs = vehicles.filter(vehicle => vehicle.cav);
for (const cav of cavs) {
  const label = `${cav.id} (${cav.ramp ? "ramp" : "main"}, ${Math.round(cav.crossing)} s${filtered(cav) ? ", filtered" : ""})`;
  element("cav").add(new Option(label, vehicles.indexOf(cav)));
}
Object.assign(element("centre"), { min: whole[0], max: whole[1] }).value = run.startAt;
element("centre").oninput = element("span").onchange = drawDiagram;
element("cav").onchange = event => choose(vehicles[event.target.value], true);
element("overview").onpointerdown = element("overview").onpointermove = event => {
  if (!event.buttons) return;
  element("centre").value = overview.timeAt(event.offsetX);
  drawDiagram();
};
element("diagram").onclick = event => {
  const miss = cav => least(cav.t.map((time, index) =>
    Math.hypot(diagram.x(time / 100) - event.offsetX, diagram.y(cav.p[index] / 100) - event.offsetY)));
  const time = diagram.timeAt(event.offsetX);
  const [nearest] = during(time - 2, time + 2).filter(vehicle => vehicle.cav).sort((a, b) => miss(a) - miss(b));
  if (nearest) choose(nearest, false);
};
onresize = () => choose(chosen, false);

// Start with the CAV that the filter held back longest, of those in view.
const inView = cavs.filter(cav => Math.abs(cav.crossing - run.startAt) < 20);
choose((inView.length ? inView : [...cavs]).sort((a, b) => filtered(b) - filtered(a))[0], !inView.length && cavs.length > 0);
