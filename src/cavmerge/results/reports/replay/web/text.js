// Small helpers for numbers, text and elements. Names from a run enter the page only as text nodes, never as markup.

const byId = (id) => document.getElementById(id);
const clamp = (value, low, high) => Math.min(Math.max(value, low), high);

function element(tag, properties = {}, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/** Write a time with as many decimals as the step needs, and at least one. */
function seconds(time) {
  const rounded = Number(time.toFixed(3));
  return `${Number.isInteger(rounded) ? rounded.toFixed(1) : rounded} s`;
}

function timeOfDay(time) {
  return new Date(1000 * time).toISOString().slice(11, 19);
}

function acceleration(value) {
  if (Math.abs(value) > 100) return value > 0 ? "full throttle" : "full braking";
  const size = Math.abs(value).toFixed(1);
  return `${size === "0.0" ? "" : value > 0 ? "+" : "−"}${size} m/s²`;
}

/** Write a sum of lost seconds in the unit that suits `largest`. */
function vehicleTime(lost, largest) {
  return largest < 3600 ? `${(lost / 60).toFixed(1)} vehicle-minutes` : `${(lost / 3600).toFixed(largest < 36000 ? 2 : 1)} vehicle-hours`;
}

/** Return the largest of 1, 2, 5, 10, 20 and so on that is no more than `value`. */
function roundNumber(value) {
  const power = 10 ** Math.floor(Math.log10(value));
  return power * [5, 2, 1].find((factor) => factor * power <= value * (1 + 1e-9));
}

/** Return the item with the least measure, or undefined if there is none. */
function least(items, measure) {
  let best, bestValue = Infinity;
  for (const item of items) {
    const value = measure(item);
    if (value < bestValue) [best, bestValue] = [item, value];
  }
  return best;
}
