// What the views share: the colour of the ground, and the marks that stand on it.
const ink = "#1b1f24", muted = "#59616b", gridLine = "#e1e5ea";
const fontFamily = getComputedStyle(document.body).fontFamily;
const channels = hex => [1, 3, 5].map(at => parseInt(hex.slice(at, at + 2), 16));
const veil = channels(scene.colours.veil), hatch = channels(scene.colours.hatch), noValue = channels(scene.colours.noValue);

/** The colour of each of 256 heights. The best value is always the darkest. */
const ramp = Array.from({ length: 256 }, (_, k) => {
  const place = (scene.maximize ? 1 - k / 255 : k / 255) * (scene.ramp.length - 1), below =
    Math.min(Math.floor(place), scene.ramp.length - 2);
  const from = channels(scene.ramp[below]), to = channels(scene.ramp[below + 1]);
  return from.map((channel, c) => lerp(channel, to[c], place - below));
});

const bandMiddle = height => (clamp(Math.floor(height * scene.bands), 0, scene.bands - 1) + 0.5) / scene.bands;

/** How much of a pixel a contour line covers, given the height's change per pixel. Lines fade where they would crowd. */
function contourCover(height, slope, ratio) {
  const level = Math.round(height * scene.bands);
  if (level <= 0 || level >= scene.bands || !(slope > 0)) return 0;
  const pixels = Math.abs(height - level / scene.bands) / slope, spacing = 1 / (scene.bands * slope * ratio);
  return clamp(0.4 * ratio + 0.5 - pixels, 0, 1) * clamp(spacing / 3 - 0.3, 0, 1);
}

/** Writes one pixel of ground: its colour, dimmed by the light, and veiled and hatched where it is infeasible. */
function paintGround(pixels, at, height, light, isInfeasible, hatched) {
  const colour = Number.isNaN(height) ? noValue : ramp[clamp(Math.round(height * 255), 0, 255)];
  for (let c = 0; c < 3; c++) {
    const shaded = isInfeasible ? lerp(colour[c], veil[c], 0.66) : colour[c];
    pixels[at + c] = lerp(shaded, hatch[c], hatched) * light;
  }
  pixels[at + 3] = 255;
}

const hatchCover = (x, y, ratio) => ((x + y) % (7 * ratio) < ratio ? 0.4 : 0);

/** The ground changes only with the view, so each landscape keeps its last picture of each kind. */
function picture(landscape, kind, view, width, height, paint) {
  const key = JSON.stringify([view, width, height]);
  if (landscape.pictures[kind]?.key !== key) {
    const canvas = Object.assign(document.createElement("canvas"), { width, height }), image = new ImageData(width, height);
    paint(image.data);
    canvas.getContext("2d").putImageData(image, 0, 0);
    landscape.pictures[kind] = { key, canvas };
  }
  return landscape.pictures[kind].canvas;
}

/** Pixels to a CSS pixel: at least two, so that a saved or printed picture is sharp. */
const sharpness = () => Math.max(2, window.devicePixelRatio);

/** A cleared context that draws in CSS pixels; null while the canvas is hidden. */
function begin(canvas) {
  const width = canvas.clientWidth, height = canvas.clientHeight, ratio = sharpness();
  if (width < 80 || height < 20) return null;
  canvas.width = Math.round(width * ratio);
  canvas.height = Math.round(height * ratio);
  const pen = Object.assign(canvas.getContext("2d"), { lineJoin: "round", textBaseline: "middle", font: `11px ${fontFamily}` });
  pen.scale(ratio, ratio);
  return { pen, width, height };
}

function trace(pen, points, { stroke, width = 1, fill }) {
  pen.beginPath();
  for (const [x, y] of points) pen.lineTo(x, y);
  if (fill) pen.closePath();
  finish(pen, fill, stroke, width);
}

function finish(pen, fill, stroke, width) {
  if (fill) Object.assign(pen, { fillStyle: fill }).fill();
  if (stroke) Object.assign(pen, { strokeStyle: stroke, lineWidth: width }).stroke();
}

function write(pen, text, x, y, align = "center", colour = muted) {
  Object.assign(pen, { textAlign: align, fillStyle: colour }).fillText(text, x, y);
}

function writeUpwards(pen, text, x, y) {
  pen.save();
  pen.translate(x, y);
  pen.rotate(-Math.PI / 2);
  write(pen, text, 0, 0, "center", ink);
  pen.restore();
}

const widest = (pen, ticks) => Math.max(0, ...ticks.map(tick => pen.measureText(tick.label).width));

const star = ([x, y], tips, outer, inner) => Array.from({ length: 2 * tips }, (_, k) =>
  [x + (k % 2 ? inner : outer) * Math.sin(Math.PI * k / tips), y - (k % 2 ? inner : outer) * Math.cos(Math.PI * k / tips)]);

const marks = {
  member(pen, [x, y], radius, hidden = false, colour = scene.colours.member) {
    pen.beginPath();
    pen.arc(x, y, hidden ? 0.8 * radius : radius, 0, 2 * Math.PI);
    finish(pen, hidden ? null : colour, "#fff", (hidden ? 0.6 : 0.25) * radius);
    if (hidden) finish(pen, null, colour, 0.35 * radius);
  },
  path(pen, points) {
    trace(pen, points, { stroke: "#fff", width: 3.4 });
    trace(pen, points, { stroke: scene.colours.best, width: 1.8 });
  },
  best: (pen, at, radius) => trace(pen, star(at, 2, 1.3 * radius, 1.3 * radius), { fill: scene.colours.best, stroke: "#fff", width: 1.1 }),
  optimum: (pen, at, radius, hidden = false) =>
    trace(pen, star(at, 5, 2.5 * radius, 1.1 * radius), { fill: scene.colours.optimum + (hidden ? "66" : ""), stroke: ink, width: 0.8 }),
};

function drawMarks(pen, region, { members, path }, place, isHidden, side) {
  const radius = clamp(side / 48, 5, 11), pieces = 12;
  const optimum = region.optimum && [region.optimum.u, region.optimum.v];
  if (optimum) marks.optimum(pen, place(optimum), radius, isHidden(optimum));

  // Each leg is cut into pieces, so that it follows the ground.
  const draped = path.flatMap((to, k) => k === 0 ? [to] : Array.from({ length: pieces }, (_, piece) =>
    to.map((end, c) => lerp(path[k - 1][c], end, (piece + 1) / pieces))));
  marks.path(pen, draped.map(place));
  for (const member of members) marks.member(pen, place(member), members.length > 60 ? 0.6 * radius : radius, isHidden(member));
  if (path.length > 0) marks.best(pen, place(path.at(-1)), radius);
}

/** Says in a picture's corner how many of a moment's members it does not show. */
function noteMissing(pen, moment, isInView, right, top) {
  const missing = moment.count - moment.members.filter(isInView).length;
  const text = missing > 0 ? `${missing} of ${moment.count} members out of view` : "";
  pen.canvas.setAttribute("aria-description", text);
  if (!text) return;
  const width = pen.measureText(text).width + 10;
  Object.assign(pen, { fillStyle: "#ffffffe0" }).fillRect(right - width, top, width, 17);
  write(pen, text, right - 5, top + 9, "right", ink);
}

