// The page's address names what is shown, as in replay.html#t=84.5&v=v31&c=limit&m=J3&p=-320,-45&z=3.2. Those are the
// time in seconds, the selected vehicle, the colours, the merge, the place in metres along the road and to the left of
// it, and the pixels for a metre. Without a place, the view follows the vehicle.

const SCHEMES = ["kind", "speed", "limit"];
const SETTLED_AFTER = 200; // ms; browsers refuse to change the address many times a second

class Link {
  /** `opening` has the time and the vehicle for an address that names neither. */
  constructor(player, opening) {
    this.player = player;
    this.busy = firstBusyScene(player);
    player.lookAtMerge(this.busy.junction);
    this.open(opening);
    window.addEventListener("hashchange", () => this.open({ time: player.time, vehicle: null }));
  }

  open(fallback) {
    const { player } = this, asked = new URLSearchParams(location.hash.slice(1));
    const named = Number.isFinite(parseFloat(asked.get("t"))), time = named ? parseFloat(asked.get("t")) : fallback.time;
    const vehicle = asked.get("v") ?? (named ? null : fallback.vehicle);
    player.set({ playing: false, scheme: SCHEMES.includes(asked.get("c")) ? asked.get("c") : player.scheme });
    player.seek(time ?? this.busy.time);
    player.select(null);
    const problems = [];
    if (named && (time < player.begin || time > player.end)) {
      problems.push(`This replay goes only from ${seconds(player.begin)} to ${seconds(player.end)}.`);
    }
    if (vehicle !== null && !player.knows(vehicle)) problems.push(`This replay has no vehicle “${vehicle}”.`);
    else if (vehicle !== null) {
      if (!named && (asked.has("v") || time === null)) player.seekTrip(vehicle);
      player.turnTo(vehicle);
    }
    say([...problems, ...this.lookAsAsked(asked)].join(" "));
  }

  /** Take the merge, the place and the zoom from an address, and return what is wrong with them. */
  lookAsAsked(asked) {
    const { player } = this, { camera } = player, junction = asked.get("m"), scale = parseFloat(asked.get("z"));
    const place = (asked.get("p") ?? "").split(",").map(parseFloat);
    if (junction !== null && !player.runs[0].road.merges.some((merge) => merge.junction === junction)) {
      return [`This replay has no merge “${junction}”.`];
    }
    if (junction !== null && player.following) camera.junction = junction;
    else if (junction !== null) player.lookAtMerge(junction);
    if (place.length === 2 && place.every(Number.isFinite)) player.lookAt(place);
    if (scale > 0) player.zoom(scale / camera.scale);
    return [];
  }

  draw() {
    const { playing, time, selected, scheme, following, camera, runs } = this.player;
    clearTimeout(this.timer);
    if (playing) return;
    const parts = new URLSearchParams({ t: Number(time.toFixed(3)) });
    if (selected !== null) parts.set("v", selected);
    if (scheme !== SCHEMES[0]) parts.set("c", scheme);
    if (runs[0].road.merges.length > 1) parts.set("m", camera.junction);
    if (!following) parts.set("p", [camera.along, camera.across].map((metres) => Number(metres.toFixed(1))).join());
    parts.set("z", Number(camera.scale.toPrecision(4)));
    this.timer = setTimeout(() => history.replaceState(null, "", `#${parts}`.replace(/%2C/g, ",")), SETTLED_AFTER);
  }
}

/** Return the busiest merge, and the first time at which it has half of its most traffic, so as not to open empty. */
function firstBusyScene({ runs: [run], begin, end }) {
  const times = Array.from({ length: 60 }, (_, index) => begin + (end - begin) * index / 60);
  const traffic = times.map((time) => run.vehiclesAt(time));
  const scenes = run.road.merges.map(({ junction, x, y }) => {
    const counts = traffic.map((all) => all.filter(({ front }) => Math.hypot(front[0] - x, front[1] - y) < 150).length);
    const most = Math.max(...counts);
    return { junction, most, time: times[counts.findIndex((count) => count >= most / 2)] };
  });
  return least(scenes, (scene) => -scene.most);
}

/** Show a message under the header, or remove it if it is empty. */
function say(message) {
  Object.assign(byId("status"), { textContent: message, hidden: !message });
}
