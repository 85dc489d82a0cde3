// Draw the vehicles, to scale. Only when they would be too small to see are they drawn larger.

const LEAST_PIXELS = 3;
const BRAKE_LIGHT_FROM = -1; // m/s²
const CRASH_SHOWN_FOR = 3; // s
const CRASH_COLOUR = "#ff2d1f";

function drawVehicles(context, view, run, vehicles, player) {
  for (const vehicle of vehicles) {
    const colour = player.colours.ofVehicle(player.scheme, run, vehicle);
    inPlaceOf(vehicle, context, view, (length, width) => {
      drawBody(context, length, width, colour);
      if (length > 9) drawTrim(context, length, width, vehicle, run.number("accel_mps2", vehicle.row));
    });
  }
  if (player.scheme === "limit" && view.scale > 1.5) drawRuleCodes(context, view, run, vehicles, player.colours);
  if (view.scale > 9) {
    for (const vehicle of vehicles) {
      const [x, y] = view.toScreen(vehicle.behind(vehicle.length + 0.5));
      write(context, vehicle.name, x, y, "right", PAINT);
    }
  }
}

/** Call `draw` with the vehicle's size in pixels, with the origin at its middle and the x axis pointing ahead. */
function inPlaceOf(vehicle, context, view, draw) {
  context.save();
  context.translate(...view.toScreen(vehicle.middle));
  context.rotate(view.merge.heading - vehicle.heading);
  draw(...[vehicle.length, vehicle.width].map((metres) => Math.max(metres * view.scale, LEAST_PIXELS)));
  context.restore();
}

function drawBody(context, length, width, colour) {
  const [rear, front] = [0.15 * width, 0.4 * width];
  context.beginPath();
  context.roundRect(-length / 2, -width / 2, length, width, [rear, front, front, rear]);
  context.fillStyle = colour;
  context.fill();
}

function drawTrim(context, length, width, vehicle, accel) {
  if (length > 22) { // The windscreen, which on a truck is at the very front.
    context.fillStyle = "#1c212870";
    context.fillRect(length / 2 - (vehicle.length > 7 ? 0.6 : 0.95) * width, -0.38 * width, 0.28 * width, 0.76 * width);
  }
  if (accel < BRAKE_LIGHT_FROM) {
    context.fillStyle = "#ff2d1f";
    context.fillRect(-length / 2, -width / 2, Math.max(2, 0.2 * width), width);
  }
  if (vehicle.isCav) {
    context.beginPath();
    context.arc(-0.1 * length, 0, Math.max(1.4, 0.24 * width), 0, 2 * Math.PI);
    context.fillStyle = "#0b1f33";
    context.fill();
  }
}

function drawRuleCodes(context, view, run, vehicles, colours) {
  context.font = "700 9px system-ui, sans-serif";
  for (const vehicle of vehicles) {
    const rule = colours.ruleOf(run, vehicle.row), [x, y] = view.toScreen(vehicle.front);
    if (rule) write(context, rule.code, x + 2, y + 0.5, "left", rule.colour);
  }
  context.font = FONT;
}

/** Ring both vehicles of a collision and name them, from just before it until just after. */
function drawCrashes(context, view, run, time) {
  for (const mark of run.marks) {
    const left = mark.time - time;
    if (mark.kind !== "collision" || left > LEAD_IN + run.interval || left < -CRASH_SHOWN_FOR) continue;
    const pair = [mark.vehicle, mark.other].map((name) => run.findNearest(name, time));
    if (!pair.some((vehicle) => vehicle && view.shows(vehicle.middle))) continue;
    const [hits, isHit] = left > ROUNDING ? ["will hit", "will be hit"] : ["hit", "was hit"];
    const labels = [[`${mark.vehicle} ${hits} ${mark.other}`, 1], [`${mark.other} ${isHit}`, -1]];
    pair.forEach((vehicle, index) => {
      if (!vehicle) return;
      const [text, level] = labels[index];
      drawRing(context, view, vehicle, CRASH_COLOUR, 2.5);
      pointer(context, view, text, view.toScreen(vehicle.middle), labelRow(view, vehicle, level), "#c4160b", "#fff");
    });
  }
}
