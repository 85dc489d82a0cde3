// The time bar: each run's running loss as a curve. Dragging it sets the time.

const AXIS_HEIGHT = 16; // pixels
const CLOCK_TICKS = [1, 5, 10, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 21600]; // s

class Timeline {
  constructor(player) {
    this.player = player;
    this.canvas = Object.assign(byId("time-bar"), { ariaValueMin: player.begin, ariaValueMax: player.end });
    onDrag(this.canvas, (x) => player.seek(player.begin + (player.end - player.begin) * x / this.canvas.clientWidth));
  }

  draw() {
    const { player } = this, { context, width, height } = prepare(this.canvas), floor = height - AXIS_HEIGHT;
    const span = player.end - player.begin || 1, toX = (time) => width * (time - player.begin) / span;
    const toY = (lost) => floor - 1 - (floor - 6) * lost / (player.largestLoss || 1);
    context.fillStyle = "#f3f5f7";
    context.fillRect(0, 0, width, floor);
    context.fillStyle = "#dfeaf4";
    context.fillRect(0, 0, toX(player.time), floor);
    drawTimeAxis(context, player.begin, player.end, toX, floor, player.clockStart);
    for (const run of player.runs) {
      const points = [], { colour, dash } = player.colours.ofRun(run);
      for (let x = 0; x <= width; x += 2) points.push([x, toY(run.lossAt(player.begin + span * x / width).lost)]);
      strokeLine(context, points, colour, 2, dash);
    }
    write(context, `Time lost so far, up to ${vehicleTime(player.largestLoss, player.largestLoss)}`, 6, 10);
    drawPlayhead(context, clamp(toX(player.time), 1, width - 1), floor);
    Object.assign(this.canvas, { ariaValueNow: player.time.toFixed(3), ariaValueText: seconds(player.time) });
  }
}

/** Draw ticks in seconds, or by the clock if the run has one. */
function drawTimeAxis(context, begin, end, toX, floor, clockStart = null) {
  const [left, right] = [toX(begin), toX(end)], room = 62 * (end - begin) / (right - left);
  if (!(room > 0)) return;
  const byClock = clockStart !== null && room > 30, offset = byClock ? clockStart : 0;
  const every = (byClock && CLOCK_TICKS.find((tick) => tick >= room)) || roundNumber(2.4 * room);
  for (let tick = Math.ceil((begin + offset) / every); tick * every - offset <= end; tick++) {
    const time = Number((tick * every).toFixed(3)), x = toX(time - offset);
    const align = x < left + 20 ? "left" : x > right - 20 ? "right" : "center";
    strokeLine(context, [[x, 0], [x, floor + 3]], "#d0d7de");
    write(context, byClock ? timeOfDay(time).slice(0, 5) : `${time} s`, x, floor + 10, align);
  }
}

function drawPlayhead(context, x, floor) {
  strokeLine(context, [[x, 0], [x, floor]], INK, 1.5);
  context.beginPath();
  context.arc(x, floor, 4, 0, 2 * Math.PI);
  context.fillStyle = INK;
  context.fill();
}
