// The selected vehicle's speed over time in each run. A band under the curves shows what limited it.

const CHART_LEFT = 44; // pixels
const BAND_HEIGHT = 9;

class SpeedChart {
  constructor(player) {
    Object.assign(this, { player, canvas: byId("speed-chart") });
    onDrag(this.canvas, (x) => player.seek(this.timeAt(x)));
  }

  /** Return a run's rows for the selected vehicle, stay by stay, and no more of them than can be seen. */
  samples(run) {
    return run.staysOf(this.player.selected).map((stay) => {
      const count = stay.lastFrame - stay.firstFrame + 1, stride = Math.ceil(count / 600);
      return Array.from({ length: Math.ceil(count / stride) }, (_, index) => {
        const row = stay.start + index * stride;
        return { row, time: run.timeOf(stay.firstFrame + index * stride), speed: run.number("speed_mps", row) };
      });
    });
  }

  draw() {
    const { player } = this, series = player.runs.map((run) => ({ run, stays: this.samples(run) }));
    const all = series.flatMap(({ stays }) => stays.flat());
    if (!all.length) return;
    const { context, width, height } = prepare(this.canvas), floor = height - AXIS_HEIGHT;
    const { left: begin, right: end, top } = boundsOf(all.map(({ time, speed }) => [time, speed]));
    const banded = series.filter(({ run, stays }) => stays.flat().some(({ row }) => run.word("mode", row)));
    const zero = floor - BAND_HEIGHT * banded.length - 2, highest = 5 * Math.ceil(top / 5 + 0.01);
    const toX = (time) => CHART_LEFT + (width - CHART_LEFT) * (time - begin) / (end - begin || 1);
    const toY = (speed) => zero - (zero - 8) * speed / highest;
    this.timeAt = (x) => clamp(begin + (end - begin) * (x - CHART_LEFT) / (width - CHART_LEFT), begin, end);
    drawTimeAxis(context, begin, end, toX, floor);
    for (let speed = 0; speed <= highest; speed += roundNumber(highest / 2)) {
      strokeLine(context, [[CHART_LEFT, toY(speed)], [width, toY(speed)]], GRID);
      write(context, speed ? `${speed} m/s` : "0", CHART_LEFT - 2, toY(speed) - (speed ? 0 : 4), "right");
    }
    for (const { run, stays } of series) {
      const { colour, dash } = player.colours.ofRun(run);
      for (const stay of stays) strokeLine(context, stay.map((one) => [toX(one.time), toY(one.speed)]), colour, 2, dash);
    }
    banded.forEach((one, index) => this.drawBand(context, one, toX, floor - BAND_HEIGHT * (banded.length - index)));
    if (begin <= player.time && player.time <= end) drawPlayhead(context, toX(player.time), floor);
  }

  drawBand(context, { run, stays }, toX, y) {
    const { colours } = this.player, { colour, dash } = colours.ofRun(run), middle = y + BAND_HEIGHT / 2;
    strokeLine(context, [[CHART_LEFT - 24, middle], [CHART_LEFT - 4, middle]], colour, 2, dash);
    for (const stay of stays) {
      stay.slice(1).forEach(({ time, row }, index) => {
        context.fillStyle = colours.ofLimit(run, row);
        context.fillRect(toX(stay[index].time), y, toX(time) - toX(stay[index].time) + 0.5, BAND_HEIGHT - 1);
      });
    }
  }
}
