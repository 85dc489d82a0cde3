// The page's address names a time, a vehicle and the colours, as in replay.html#t=84.5&v=v31&c=limit.

const SCHEMES = ["kind", "speed", "limit"];
const SETTLED_AFTER = 200; // ms; browsers refuse to change the address many times a second

class Link {
  /** `opening` has the time and the vehicle for an address that names neither. */
  constructor(player, opening) {
    this.player = player;
    this.open(opening);
    window.addEventListener("hashchange", () => this.open({ time: player.time, vehicle: null }));
  }

  open(fallback) {
    const { player } = this, asked = new URLSearchParams(location.hash.slice(1));
    const named = Number.isFinite(parseFloat(asked.get("t"))), time = named ? parseFloat(asked.get("t")) : fallback.time;
    const vehicle = asked.get("v") ?? (named ? null : fallback.vehicle);
    player.set({ playing: false, scheme: SCHEMES.includes(asked.get("c")) ? asked.get("c") : player.scheme });
    player.seek(time ?? firstBusyTime(player));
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
    say(problems.join(" "));
  }

  draw() {
    const { playing, time, selected, scheme } = this.player;
    clearTimeout(this.timer);
    if (playing) return;
    const parts = new URLSearchParams({ t: Number(time.toFixed(3)) });
    if (selected !== null) parts.set("v", selected);
    if (scheme !== SCHEMES[0]) parts.set("c", scheme);
    this.timer = setTimeout(() => history.replaceState(null, "", `#${parts}`), SETTLED_AFTER);
  }
}

/** Return the first time at which the merge has half of its busiest traffic, so that it does not open empty. */
function firstBusyTime({ runs: [run], begin, end }) {
  const [merge] = run.road.merges, times = Array.from({ length: 60 }, (_, index) => begin + (end - begin) * index / 60);
  const isNear = (vehicle) => Math.hypot(vehicle.front[0] - merge.x, vehicle.front[1] - merge.y) < 150;
  const counts = times.map((time) => run.vehiclesAt(time).filter(isNear).length);
  return times[counts.findIndex((count) => count >= Math.max(...counts) / 2)];
}

/** Show a message under the header, or remove it if it is empty. */
function say(message) {
  Object.assign(byId("status"), { textContent: message, hidden: !message });
}
