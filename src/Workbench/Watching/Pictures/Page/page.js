// Builds the page and wires its controls. All panels share one camera and one clock.
const byId = id => document.getElementById(id), whole = number => number.toLocaleString("en-US");
const view = { shown: "both", region: regions.whole, chosenRegion: null, height: scene.height, camera: firstCamera(), part: wholeBox(), isDragging: false };
const player = new Player(redraw);
let chartArea = null, isDrawPending = false;

document.title = byId("title").textContent = scene.title;
byId("subtitle").textContent = scene.subtitle;
byId("notes").textContent = scene.notes.join(" ");
byId("scrub").max = player.last;
if (!regions.near) byId("regions").remove();

const panels = films.map(film => {
  const section = byId("films").appendChild(byId("film").content.firstElementChild.cloneNode(true)), find = name =>
    section.querySelector(name);
  find(".label").textContent = film.label;
  find(".slice").textContent = film.slice;
  find(".failure").textContent = film.failure;
  find("path").setAttribute("stroke", film.colour);
  find("path").setAttribute("stroke-dasharray", film.dashes.map(length => 1.6 * length).join(" "));
  return { film, status: find(".status"), surface: find(".surface"), map: find(".map"), mapArea: null };
});

function redraw() {
  if (!isDrawPending) requestAnimationFrame(draw);
  isDrawPending = true;
}

function draw() {
  isDrawPending = false;
  const stop = Math.floor(player.time), moments = films.map(film => momentOf(film, player.time));
  // Until the user chooses, the view follows the search into the close-up.
  const hasArrived = scene.arrival !== null && stops[stop].evaluations >= scene.arrival;
  view.region = view.chosenRegion ?? (hasArrived ? regions.near : regions.whole);
  byId("films").dataset.shown = view.shown;
  byId("play").textContent = player.isPlaying ? "Pause" : "Play";
  byId("scrub").value = stop;
  byId("clock").textContent = `${whole(stops[stop].evaluations)} of ${whole(stops.at(-1).evaluations)} evaluations`;
  for (const button of document.querySelectorAll("[data-view], [data-height]"))
    button.setAttribute("aria-pressed", button.dataset.view === view.shown || button.dataset.height === view.height);
  for (const button of document.querySelectorAll("[data-region]"))
    button.setAttribute("aria-pressed", regions[button.dataset.region] === view.region);

  panels.forEach((panel, i) => {
    const { frames } = panel.film, { generation, evaluations, status } = frames[moments[i].index];
    const when = generation === null ? `${whole(evaluations)} evaluations` : `Generation ${whole(generation)}`;
    panel.status.textContent = `${when} · ${status}${moments[i].index === frames.length - 1 ? " · ended" : ""}`;
    const landscape = view.region.landscapes[panel.film.landscape], moment = within(view.region, moments[i]);
    drawSurface(panel.surface, landscape, moment, view);
    panel.mapArea = drawMap(panel.map, landscape, moment, view);
  });
  chartArea = drawChart(byId("chart"), moments, lerp(stops[stop].chart[0], stops[Math.ceil(player.time)].chart[0], player.time % 1));
  drawKey(byId("key"), view);
}

function change(values) {
  Object.assign(view, values);
  redraw();
}

function showRegion(region) {
  if (region) change({ chosenRegion: region, part: wholeBox() });
}

/** Zooms about a point, given as shares of the canvas from its middle. */
function zoomSurface(factor, x = view.camera.right, y = view.camera.down) {
  const { zoom, right, down } = view.camera, grown = clamp(zoom * factor, 0.5, 12) / zoom;
  change({ camera: { ...view.camera, zoom: zoom * grown, right: lerp(x, right, grown), down: lerp(y, down, grown) } });
}

function showPart(u, v, side) {
  change({ part: { u: clamp(u, 0, 1 - side), v: clamp(v, 0, 1 - side), side } });
}

/** Zooms about a point, given as shares of the map from its lower corner. */
function zoomMap(factor, x, y) {
  const { u, v, side } = view.part, next = clamp(side / factor, 1 / 32, 1);
  showPart(u + x * (side - next), v + y * (side - next), next);
}

/** The buttons and keys zoom the map towards the first film's best point. */
function zoomBoth(factor) {
  const [u, v] = within(view.region, momentOf(films[0], player.time)).path.at(-1) ?? [0.5, 0.5];
  const side = clamp(view.part.side / factor, 1 / 32, 1);
  zoomSurface(factor);
  showPart(u - side / 2, v - side / 2, side);
}

function onDrag(canvas, dragged) {
  let last = null;
  canvas.addEventListener("pointerdown", event => {
    canvas.setPointerCapture(event.pointerId);
    dragged(0, 0, (last = event));
  });
  canvas.addEventListener("pointermove", event => {
    if (last?.pointerId !== event.pointerId) return;
    dragged(event.clientX - last.clientX, event.clientY - last.clientY, event);
    last = event;
  });
  canvas.addEventListener("lostpointercapture", () => {
    last = null;
    change({ isDragging: false });
  });
}

function onWheel(canvas, zoom) {
  let settling;
  canvas.addEventListener("wheel", event => {
    event.preventDefault();
    view.isDragging = true;
    zoom(Math.exp(-clamp(event.deltaY * (event.deltaMode ? 30 : 1), -200, 200) / 500), event.offsetX, event.offsetY);
    clearTimeout(settling);
    settling = setTimeout(() => change({ isDragging: false }), 150);
  }, { passive: false });
}

for (const panel of panels) {
  const { surface, map } = panel;
  onDrag(surface, (dx, dy, event) => {
    const { turn, tilt, right, down } = view.camera;
    const moved = event.shiftKey
      ? { right: right + dx / surface.clientWidth, down: down + dy / surface.clientHeight }
      : { turn: turn + dx / 150, tilt: clamp(tilt + dy / 150, 0.05, 1.55) };
    change({ camera: { ...view.camera, ...moved }, isDragging: true });
  });
  onDrag(map, (dx, dy) => {
    const { u, v, side } = view.part;
    view.isDragging = true;
    showPart(u - dx * side / panel.mapArea.side, v + dy * side / panel.mapArea.side, side);
  });
  onWheel(surface, (factor, x, y) => zoomSurface(factor, x / surface.clientWidth - 0.5, y / surface.clientHeight - 0.5));
  onWheel(map, (factor, x, y) =>
    zoomMap(factor, (x - panel.mapArea.left) / panel.mapArea.side, 1 - (y - panel.mapArea.top) / panel.mapArea.side));
}

onDrag(byId("chart"), (_dx, _dy, event) => {
  const gaps = stops.map(stop => Math.abs(stop.chart[0] - (event.offsetX - chartArea.left) / chartArea.width));
  player.goTo(gaps.indexOf(Math.min(...gaps)));
});

const actions = {
  "play": () => player.toggle(),
  "back": () => player.goTo(player.time - 1),
  "forward": () => player.goTo(player.time + 1),
  "zoom-in": () => zoomBoth(1.4),
  "zoom-out": () => zoomBoth(1 / 1.4),
  "reset": () => change({ chosenRegion: null, camera: firstCamera(), part: wholeBox() }),
};
const turnBy = angle => () => change({ camera: { ...view.camera, turn: view.camera.turn + angle } });
const keys = {
  " ": actions.play, "ArrowLeft": actions.back, "ArrowRight": actions.forward, "Home": () => player.goTo(0), "End": () =>
  player.goTo(player.last),
  "+": actions["zoom-in"], "-": actions["zoom-out"], "0": actions.reset, "a": turnBy(-0.15), "d": turnBy(0.15),
  "c": () => showRegion(view.region === regions.whole ? regions.near : regions.whole),
  "l": () => change({ height: view.height === "log" ? "linear" : "log" }),
};

for (const [id, action] of Object.entries(actions)) byId(id).addEventListener("click", action);
for (const button of document.querySelectorAll("[data-view]")) button.addEventListener("click", () =>
  change({ shown: button.dataset.view }));
for (const button of document.querySelectorAll("[data-height]")) button.addEventListener("click", () =>
  change({ height: button.dataset.height }));
for (const button of document.querySelectorAll("[data-region]")) button.addEventListener("click", () =>
  showRegion(regions[button.dataset.region]));
byId("scrub").addEventListener("input", event => player.goTo(Number(event.target.value)));
byId("speed").addEventListener("change", event => (player.speed = Number(event.target.value)));

// A button that was clicked lets go of the focus, or space would press it again instead of playing.
document.addEventListener("click", event => event.detail > 0 && event.target.closest("button")?.blur());
document.addEventListener("keydown", event => {
  const action = keys[event.key]
    ?? keys[event.key.toLowerCase()], isOwn = event.target.matches(event.key === " " ? "button, select" : "select");
  if (!action || isOwn || event.ctrlKey || event.metaKey || event.altKey) return;
  event.preventDefault();
  action();
});
new ResizeObserver(redraw).observe(byId("films"));
draw();
