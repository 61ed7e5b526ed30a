// The convergence chart, which follows the player, and the key.

/** Draws each film's curve in full up to its present frame, and faintly beyond. Returns the plot's left edge and width. */
function drawChart(canvas, moments, cursor) {
  const stage = begin(canvas);
  if (!stage) return null;
  const { pen, width, height } = stage, left = widest(pen, scene.ticks.level) + 28, right = width - 24, top = 8, bottom = height - 30;
  const place = ([x, y]) => [lerp(left, right, x), lerp(bottom, top, y)];
  for (const { position, label } of scene.ticks.level) {
    trace(pen, [place([0, position]), place([1, position])], { stroke: gridLine });
    write(pen, label, left - 6, place([0, position])[1], "right");
  }
  for (const { position, label } of scene.ticks.time) {
    trace(pen, [place([position, 0]), place([position, 1])], { stroke: gridLine });
    write(pen, label, place([position, 0])[0], bottom + 10);
  }
  trace(pen, [place([0, 1]), place([0, 0]), place([1, 0])], { stroke: muted });
  write(pen, "Evaluations", (left + right) / 2, bottom + 23, "center", ink);
  writeUpwards(pen, scene.levelTitle, 7, (top + bottom) / 2);
  trace(pen, [place([cursor, 0]), place([cursor, 1])], { stroke: ink });

  const curve = frames => frames.filter(frame => frame.chart[1] !== null).map(frame => place(frame.chart));
  if (films.every(film => curve(film.frames).length === 0))
    write(pen, "No feasible point was found", (left + right) / 2, (top + bottom) / 2);
  films.forEach((film, i) => {
    const sofar = curve(film.frames.slice(0, moments[i].index + 1));
    trace(pen, curve(film.frames), { stroke: film.colour + "38", width: 1.5 });
    pen.setLineDash(film.dashes.map(length => 1.6 * length));
    trace(pen, sofar, { stroke: film.colour, width: 2 });
    pen.setLineDash([]);
    if (sofar.length > 0) marks.member(pen, sofar.at(-1), 4, false, film.colour);
  });
  return { left, width: right - left };
}

function drawKey(canvas, { region, height: scale }) {
  const stage = begin(canvas);
  if (!stage) return;
  const { pen, width } = stage, title = scale === "log" ? "f, log scale" : "f", bar = 204;
  let x = pen.measureText(title).width + 14, y = 13, taken = -Infinity;
  write(pen, title, 0, y, "left", ink);
  for (let band = 0; band < scene.bands; band++) {
    pen.fillStyle = `rgb(${ramp[Math.round(255 * (band + 0.5) / scene.bands)].map(Math.round)})`;
    pen.fillRect(Math.round(x) + band * bar / scene.bands, y - 5, bar / scene.bands, 10);
  }
  for (const { position, label } of region.ticks[scale]) {
    const at = x + position * bar, half = pen.measureText(label).width / 2;
    if (at - half < taken + 4) continue;
    trace(pen, [[at, y + 5], [at, y + 8]], { stroke: muted });
    write(pen, label, at, y + 15);
    taken = at + half;
  }

  const square = fill => trace(pen, [[x - 5, y - 5], [x + 5, y - 5], [x + 5, y + 5], [x - 5, y + 5]], { fill });
  const entries = [
    ["member", () => marks.member(pen, [x, y], 5.5)],
    ["behind a ridge", () => marks.member(pen, [x, y], 5.5, true)],
    ["best and its path", () => { marks.path(pen, [[x - 12, y], [x, y]]); marks.best(pen, [x, y], 5); }],
    region.optimum && ["optimum", () => marks.optimum(pen, [x, y], 3.2)],
    scene.hasInfeasible && ["infeasible", () =>
      { square(scene.colours.veil); trace(pen, [[x - 5, y + 5], [x + 5, y - 5]], { stroke: scene.colours.hatch }); }],
    scene.hasGaps && ["no finite value", () => square(scene.colours.noValue)],
  ];
  x += bar + 36;
  for (const [text, draw] of entries.filter(Boolean)) {
    if (x + 11 + pen.measureText(text).width > width) [x, y] = [12, y + (y < 20 ? 32 : 17)];
    draw();
    write(pen, text, x + 11, y, "left", ink);
    x += pen.measureText(text).width + 36;
  }
}

