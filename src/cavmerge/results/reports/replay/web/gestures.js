// The mouse and fingers on a road: drag to move, scroll or pinch to zoom, and click to select.

const CLICK_SLACK = 5; // pixels that a pointer may move during a click

function listenToGestures(pane) {
  const { canvas, player } = pane, pointers = new Map();
  let travelled = 0;

  function zoomAround(point, factor) {
    const before = pane.view().localAt(...point);
    player.zoom(factor);
    if (player.following) return;
    const view = pane.view(), after = view.localAt(...point);
    player.lookAt(view.centre.map((value, axis) => value + before[axis] - after[axis]));
  }

  canvas.addEventListener("pointerdown", (event) => {
    canvas.setPointerCapture(event.pointerId);
    pointers.set(event.pointerId, pointOn(canvas, event));
    travelled = pointers.size > 1 ? Infinity : 0;
  });

  canvas.addEventListener("pointermove", (event) => {
    const now = pointOn(canvas, event), before = pointers.get(event.pointerId);
    if (!before) {
      const vehicle = pane.vehicleAt(...now);
      canvas.style.cursor = vehicle ? "pointer" : "";
      canvas.title = vehicle?.name ?? "";
      return;
    }
    const distance = (one, other) => Math.hypot(one[0] - other[0], one[1] - other[1]);
    const finger = [...pointers].find(([id]) => id !== event.pointerId)?.[1];
    travelled += distance(now, before);
    pointers.set(event.pointerId, now);
    if (finger) zoomAround(finger, distance(now, finger) / (distance(before, finger) || 1));
    else if (travelled > CLICK_SLACK) pane.moveBy(before[0] - now[0], before[1] - now[1]);
  });

  canvas.addEventListener("pointerup", (event) => {
    if (pointers.delete(event.pointerId) && travelled <= CLICK_SLACK) {
      player.select(pane.vehicleAt(...pointOn(canvas, event))?.name ?? null);
    }
  });
  canvas.addEventListener("pointercancel", (event) => pointers.delete(event.pointerId));

  canvas.addEventListener("wheel", (event) => {
    event.preventDefault();
    const pixels = event.deltaMode ? 30 : 1; // Some browsers count lines.
    if (Math.abs(event.deltaX) > Math.abs(event.deltaY)) pane.moveBy(event.deltaX * pixels, 0);
    else zoomAround(pointOn(canvas, event), Math.exp(-event.deltaY * pixels / 400));
  }, { passive: false });
}
