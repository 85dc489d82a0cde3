// Unpack the data, and put the parts of the page together.

async function start() {
  const data = JSON.parse(new TextDecoder().decode(await inflate(byId("data").textContent)));
  const runs = await Promise.all(data.runs.map((run, index) => Run.unpack(run, index)));
  const player = new Player(runs, data);
  player.panes = runs.map((run) => new Pane(run, player));
  showEvents(player);
  player.parts = [
    new Legend(player), new Details(player), new Controls(player), new Link(player, data.opening),
    ...player.panes, new Timeline(player), new SpeedChart(player),
  ];
  const resized = new ResizeObserver(() => player.set());
  for (const canvas of document.querySelectorAll("canvas")) resized.observe(canvas);

  // For scripts that take pictures or check the page: where a point of the network is in the window.
  window.pixelOf = (index, x, y) => {
    const pane = player.panes[index], [left, bottom] = pane.run.road.origin, box = pane.canvas.getBoundingClientRect();
    const [right, down] = pane.view().toScreen([x - left, y - bottom]);
    return [box.left + right, box.top + down];
  };
  document.body.classList.add("ready");
}

if (window.DecompressionStream) {
  start().catch((error) => {
    say(`This replay could not be opened. The file may be damaged. (${error})`);
    throw error;
  });
} else {
  say("This browser is too old for the replay. It needs Chrome, Edge, Firefox or Safari from 2023 or later.");
}
