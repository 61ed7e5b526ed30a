// Builds the page and wires its controls. All panels share one camera and one clock.
const byId = id => document.getElementById(id), whole = number => number.toLocaleString("en-US");
const firstLook = () => ({ chosenRegion: null, camera: firstCamera(), zoom: 1, pan: [0, 0] });
const view = { shown: "both", region: regions.whole, height: scene.height, isDragging: false, ...firstLook() };
const player = new Player(redraw);
const speeds = new Map([[1, "1×"], [2, "2×"], [4, "4×"], [0.25, "¼×"], [0.5, "½×"]]);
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
  find(".parameters").textContent = find(".parameters").title = film.parameters;
  find(".slice").textContent = film.slice;
  find(".failure").textContent = film.failure;
  find("path").setAttribute("stroke", film.colour);
  find("path").setAttribute("stroke-dasharray", film.dashes.map(length => 1.6 * length).join(" "));
  const [status, point, views, surface, map] = [".status", ".point", ".views", ".surface", ".map"].map(find);
  return { film, section, status, point, views, surface, map, mapArea: null };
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
  const region = view.chosenRegion ?? (hasArrived ? regions.near : regions.whole);
  if (region !== view.region) Object.assign(view, { region }, unpanned());
  byId("speed").textContent = speeds.get(player.speed);
  byId("films").dataset.shown = view.shown;
  byId("play").textContent = player.isPlaying ? "Pause" : "Play";
  byId("scrub").value = stop;
  byId("clock").textContent = `${whole(stops[stop].evaluations)} of ${whole(stops.at(-1).evaluations)} evaluations`;
  for (const button of document.querySelectorAll("[data-view], [data-height]"))
    button.setAttribute("aria-pressed", button.dataset.view === view.shown || button.dataset.height === view.height);
  for (const button of document.querySelectorAll("[data-region]"))
    button.setAttribute("aria-pressed", regions[button.dataset.region] === view.region);

  panels.forEach((panel, i) => {
    const { frames } = panel.film, { generation, evaluations, status, point } = frames[moments[i].index];
    const when = generation === null ? `${whole(evaluations)} evaluations` : `Generation ${whole(generation)}`;
    panel.status.textContent = `${when} · ${status}${moments[i].index === frames.length - 1 ? " · ended" : ""}`;
    panel.point.textContent = panel.point.title = point ?? "No best point yet";
    const landscape = region.landscapes[panel.film.landscape];
    const moment = { ...within(region, moments[i]), isShaded: moments[i].index >= region.shadedFrom[i] };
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
  if (region) change({ chosenRegion: region });
}

function unpanned() {
  return { camera: { ...view.camera, right: 0, down: 0 }, pan: [0, 0] };
}

/** Each picture is magnified about its own best point. */
function zoomBy(factor) {
  change({ zoom: clamp(view.zoom * factor, 0.5, 32), ...unpanned() });
}

function nextSpeed() {
  const all = [...speeds.keys()];
  player.speed = all[(all.indexOf(player.speed) + 1) % all.length];
  redraw();
}

function save() {
  player.goTo(player.time);
  draw();
  const stem = decodeURIComponent(byId("pdf").getAttribute("href")).replace(/\.pdf$/, "");
  savePicture(panels, byId("key"), `${stem}-${stops[player.time].evaluations}`);
}

function onDrag(canvas, dragged) {
  let last = null;
  canvas.addEventListener("pointerdown", event => {
    canvas.setPointerCapture(event.pointerId);
    last = event;
    // A finger may be starting to scroll the page.
    if (event.pointerType !== "touch") dragged(0, 0, event);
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

function onWheel(canvas) {
  let settling;
  canvas.addEventListener("wheel", event => {
    event.preventDefault();
    view.isDragging = true;
    zoomBy(Math.exp(-clamp(event.deltaY * (event.deltaMode ? 30 : 1), -200, 200) / 500));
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
    const { side, part, focus } = panel.mapArea, home = partAround(focus, view.zoom, [0, 0]);
    const now = partAround(focus, view.zoom, view.pan), step = part.side / side;
    change({ pan: [now.u - home.u - dx * step, now.v - home.v + dy * step], isDragging: true });
  });
  onWheel(surface);
  onWheel(map);
}

onDrag(byId("chart"), (_dx, _dy, event) => {
  const gaps = stops.map(stop => Math.abs(stop.chart[0] - (event.offsetX - chartArea.left) / chartArea.width));
  player.goTo(gaps.indexOf(Math.min(...gaps)));
});

const actions = {
  "play": () => player.toggle(),
  "back": () => player.goTo(player.time - 1),
  "forward": () => player.goTo(player.time + 1),
  "zoom-in": () => zoomBy(1.4),
  "zoom-out": () => zoomBy(1 / 1.4),
  "reset": () => change(firstLook()),
  "speed": nextSpeed,
  "save": save,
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

// A button that was clicked lets go of the focus, or space would press it again instead of playing.
document.addEventListener("click", event => event.detail > 0 && event.target.closest("button")?.blur());
document.addEventListener("keydown", event => {
  const action = keys[event.key] ?? keys[event.key.toLowerCase()];
  const isOwn = event.key === " " && event.target.matches("button");
  if (!action || isOwn || event.ctrlKey || event.metaKey || event.altKey) return;
  event.preventDefault();
  action();
});
matchMedia("print").addEventListener("change", draw);
new ResizeObserver(redraw).observe(byId("films"));
draw();
