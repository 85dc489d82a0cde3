// Helpers for drawing on a canvas, in CSS pixels.

const INK = "#1c2128";
const SOFT_INK = "#57606a";
const GRID = "#e1e5ea";
const FONT = "11px system-ui, sans-serif";

/** Give a canvas the screen's resolution, clear it, and return its context with its size. */
function prepare(canvas) {
  const width = canvas.clientWidth, height = canvas.clientHeight, ratio = window.devicePixelRatio;
  const wanted = [Math.round(width * ratio), Math.round(height * ratio)];
  if (canvas.width !== wanted[0] || canvas.height !== wanted[1]) [canvas.width, canvas.height] = wanted;
  const context = canvas.getContext("2d");
  context.setTransform(ratio, 0, 0, ratio, 0, 0);
  context.clearRect(0, 0, width, height);
  context.font = FONT;
  return { context, width, height };
}

function strokeLine(context, points, colour, width = 1, dash = []) {
  context.beginPath();
  for (const [x, y] of points) context.lineTo(x, y);
  Object.assign(context, { strokeStyle: colour, lineWidth: width });
  context.setLineDash(dash);
  context.stroke();
  context.setLineDash([]);
}

function write(context, text, x, y, align = "left", colour = SOFT_INK) {
  Object.assign(context, { fillStyle: colour, textAlign: align, textBaseline: "middle" });
  context.fillText(text, x, y);
}

/** Write a short text on a coloured label whose middle is at (x, y), or as near as keeps it on the canvas. */
function tag(context, text, x, y, background, colour = INK, height = 16) {
  const width = context.measureText(text).width + height / 2;
  x = clamp(x, width / 2 + 2, context.canvas.clientWidth - width / 2 - 2);
  context.beginPath();
  context.roundRect(x - width / 2, y - height / 2, width, height, 4);
  Object.assign(context, { fillStyle: background, strokeStyle: INK, lineWidth: 0.75 });
  context.fill();
  context.stroke();
  write(context, text, x, y + 0.5, "center", colour);
}

/** Return where a pointer event lies on an element. */
function pointOn(target, event) {
  const box = target.getBoundingClientRect();
  return [event.clientX - box.left, event.clientY - box.top];
}

/** Call `action` with the pointer's place when it is pressed on `target`, and while it is dragged. */
function onDrag(target, action) {
  target.addEventListener("pointerdown", (event) => {
    target.setPointerCapture(event.pointerId);
    action(...pointOn(target, event));
  });
  target.addEventListener("pointermove", (event) => {
    if (target.hasPointerCapture(event.pointerId)) action(...pointOn(target, event));
  });
}
