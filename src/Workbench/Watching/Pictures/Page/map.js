// The contour map.

/** The square that a map shows: its lower corner, and its side. The focus keeps its place, unless the user has panned. */
function partAround(focus, zoom, pan) {
  const side = Math.min(1 / zoom, 1), [u, v] = focus.map((share, c) => clamp(lerp(share, 0, side) + pan[c], 0, 1 - side));
  return { u, v, side };
}

function paintMap(pixels, count, ratio, { size, margins }, heights, isShaded, part) {
  const cellsInPixel = part.side * (size - 1) / count, sampled = grid => Float32Array.from({ length: (count + 1) ** 2 }, (_, k) =>
    blend(grid, size, part.u + part.side * (k % (count + 1)) / count, part.v + part.side * (1 - Math.floor(k / (count + 1)) / count)));
  const levels = sampled(heights), excess = scene.hasInfeasible && isShaded ? sampled(margins) : null;
  for (let y = 0; y < count; y++) {
    for (let x = 0; x < count; x++) {
      const k = y * (count + 1) + x, level = levels[k], margin = excess && !Number.isNaN(level) ? excess[k] : -2;
      const slope = Math.hypot(levels[k + 1] - level, levels[k + count + 1] - level);
      const hatched = margin <= 0 ? 0 : margin < Math.min(1.9, 1.2 * ratio * cellsInPixel) ? 1 : hatchCover(x, y, ratio);
      paintGround(pixels, 4 * (y * count + x), bandMiddle(level), 1 - 0.2 * contourCover(level, slope, ratio), margin > 0, hatched);
    }
  }
}

/** Returns where the map lies on the canvas, for the pointer's sake. */
function drawMap(canvas, landscape, moment, { region, zoom, pan, height: scale, isDragging }) {
  const stage = begin(canvas);
  if (!stage) return null;
  const { pen, width, height } = stage, most = Math.min(width, height) > 400 ? 8 : 5, ratio = isDragging ? 1 : 2;
  const focus = focusOf(moment), part = partAround(focus, zoom, pan);
  const across = axisTicks(region.axes[0], part.u, part.u + part.side, most), along =
    axisTicks(region.axes[1], part.v, part.v + part.side, most);
  const side = Math.max(20, Math.min(width - 76, height - 42)), left = Math.round((width - side) / 2 + 16), top =
    Math.round((height - side - 26) / 2);
  pen.drawImage(picture(landscape, "map", [part, scale, moment.isShaded], side * ratio, side * ratio,
    pixels => paintMap(pixels, side * ratio, ratio, landscape, landscape[scale], moment.isShaded, part)), left, top, side, side);

  Object.assign(pen, { strokeStyle: muted, lineWidth: 1 }).strokeRect(left - 0.5, top - 0.5, side + 1, side + 1);
  for (const { position, label } of across) {
    trace(pen, [[left + position * side, top + side], [left + position * side, top + side + 4]], { stroke: muted });
    write(pen, label, left + position * side, top + side + 12);
  }
  for (const { position, label } of along) {
    trace(pen, [[left - 4, top + (1 - position) * side], [left, top + (1 - position) * side]], { stroke: muted });
    write(pen, label, left - 7, top + (1 - position) * side, "right");
  }
  write(pen, region.axes[0].name, left + side / 2, top + side + 26, "center", ink);
  writeUpwards(pen, region.axes[1].name, Math.max(6, left - widest(pen, along) - 17), top + side / 2);

  // Members on the edge of the box are drawn whole.
  const spill = part.side < 1 ? 0 : 24;
  pen.beginPath();
  pen.rect(left - spill, top - spill, side + 2 * spill, side + 2 * spill);
  pen.clip();
  const shares = ([u, v]) => [(u - part.u) / part.side, 1 - (v - part.v) / part.side];
  const place = spot => shares(spot).map((share, c) => [left, top][c] + side * share);
  drawMarks(pen, region, moment, place, () => false, side);
  noteMissing(pen, moment, member => shares(member).every(share => share > -0.003 && share < 1.003), left + side, top);
  return { left, top, side, part, focus };
}

