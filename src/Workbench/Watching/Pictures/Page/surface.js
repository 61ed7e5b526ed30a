// The 3-D view: an orthographic camera, and a small rasteriser with a depth buffer, so that no graphics card is needed.
const tall = 0.48;
const firstCamera = () => ({ turn: 0.62, tilt: 0.76, right: 0, down: 0 });

/** Maps u, v and a height to x and y on the canvas, and to the distance from the eye. */
function projection({ turn, tilt, right, down }, width, height) {
  const unit = Math.min((width - 76) / 1.42, (height - 22) / 1.34);
  const cosTurn = Math.cos(turn), sinTurn = Math.sin(turn), cosTilt = Math.cos(tilt), sinTilt = Math.sin(tilt);
  return (u, v, level) => {
    const x = u - 0.5, y = v - 0.5, z = (level - 0.5) * tall, away = x * sinTurn + y * cosTurn;
    return [
      width * (0.5 + right) + 12 + unit * (x * cosTurn - y * sinTurn),
      height * (0.5 + down) - 8 - unit * (away * sinTilt + z * cosTilt),
      away * cosTilt - z * sinTilt,
    ];
  };
}

/** Magnifies a projection about a point of the scene, which stays where it is on the canvas. */
function magnified(project, zoom, focus) {
  const [stillX, stillY] = project(...focus);
  return (...point) => {
    const [x, y, depth] = project(...point);
    return [lerp(stillX, x, zoom), lerp(stillY, y, zoom), depth];
  };
}

function lightAt(heights, size, k, turn) {
  const i = k % size, j = (k - i) / size;
  const slope = (step, place) => {
    const back = place > 0 ? 1 : 0, ahead = place < size - 1 ? 1 : 0;
    return (heights[k + ahead * step] - heights[k - back * step]) * tall * (size - 1) / (back + ahead) || 0;
  };
  // The lamp stays over the viewer's left shoulder.
  const du = slope(1, i), dv = slope(size, j), facing = 0.49 * (du * Math.sin(turn + 0.53) + dv * Math.cos(turn + 0.53)) + 0.87;
  return 0.7 + 0.32 * Math.max(0, facing / Math.hypot(du, dv, 1));
}

function rasterise(pixels, width, height, ratio, { size, margins }, heights, isShaded, project, turn) {
  const depths = new Float32Array(width * height).fill(Infinity);
  const vertex = (k, level, light) => {
    const [x, y, depth] = project((k % size) / (size - 1), Math.floor(k / size) / (size - 1), level || 0);
    return { x: x * ratio, y: y * ratio, depth, level, light, margin: isShaded && !Number.isNaN(level) ? margins[k] : -2 };
  };
  const vertices = Array.from(heights, (level, k) => vertex(k, level, lightAt(heights, size, k, turn)));

  function fill(a, b, c) {
    const area = (b.x - a.x) * (c.y - a.y) - (c.x - a.x) * (b.y - a.y);
    if (area === 0) return;
    const bx = (c.y - a.y) / area, by = (a.x - c.x) / area, cx = (a.y - b.y) / area, cy = (b.x - a.x) / area;
    const slope = Math.hypot(bx * (b.level - a.level) + cx * (c.level - a.level), by * (b.level - a.level) + cy * (c.level - a.level));
    const left = Math.max(0, Math.ceil(Math.min(a.x, b.x, c.x))), right = Math.min(width - 1, Math.max(a.x, b.x, c.x));
    const top = Math.max(0, Math.ceil(Math.min(a.y, b.y, c.y))), bottom = Math.min(height - 1, Math.max(a.y, b.y, c.y));
    for (let y = top; y <= bottom; y++) {
      for (let x = left; x <= right; x++) {
        const wb = bx * (x - a.x) + by * (y - a.y), wc = cx * (x - a.x) + cy * (y - a.y), wa = 1 - wb - wc;
        const depth = wa * a.depth + wb * b.depth + wc * c.depth, at = y * width + x;
        if (wa < -1e-6 || wb < -1e-6 || wc < -1e-6 || depth >= depths[at]) continue;
        depths[at] = depth;
        const level = wa * a.level + wb * b.level + wc * c.level, margin = wa * a.margin + wb * b.margin + wc * c.margin;
        const light = (wa * a.light + wb * b.light + wc * c.light) * (1 - 0.16 * contourCover(level, slope, ratio));
        paintGround(pixels, 4 * at, level, light, margin > 0, margin <= 0 ? 0 : margin < 0.6 ? 0.8 : hatchCover(x, y, ratio));
      }
    }
  }

  for (let k = 0; k < size * (size - 1); k++) {
    if (k % size === size - 1) continue;
    const corners = [k, k + 1, k + size + 1, k + size];
    // Where there is no value, the floor is grey.
    const isGap = corners.some(corner => Number.isNaN(heights[corner]));
    const [a, b, c, d] = corners.map(corner => (isGap ? vertex(corner, NaN, 1) : vertices[corner]));
    fill(a, b, c);
    fill(a, c, d);
  }
}

/** The floor, the two far walls, and the axes along the edges that face the viewer. */
function drawStage(pen, project, axes, ticks, side) {
  const corners = [[0, 0], [1, 0], [1, 1], [0, 1]], ranked = c => [...corners].sort((a, b) => project(...a, 0)[c] - project(...b, 0)[c]);
  const near = ranked(2)[0], far = ranked(2)[3], sides = ranked(0).filter(corner => corner !== near && corner !== far);
  trace(pen, corners.map(corner => project(...corner, 0)), { fill: "#f2f5f8", stroke: gridLine });
  for (const corner of [far, sides[1]]) trace(pen, [project(...corner, 0), project(...corner, 1)], { stroke: gridLine });

  const post = ranked(0)[0], [postX, postTop] = project(...post, 1);
  let lastY = Infinity;
  for (const { position, label } of ticks) {
    trace(pen, [sides[0], far, sides[1]].map(corner => project(...corner, position)), { stroke: gridLine });
    const y = project(...post, position)[1];
    if (lastY - y >= 11) write(pen, label, postX - 5, (lastY = y), "right");
  }
  trace(pen, [project(...post, 0), [postX, postTop]], { stroke: muted });
  write(pen, "f", postX - 5, postTop - 14, "right", ink);

  axes.forEach((axis, c) => {
    const along = (share, out = 0) => {
      const other = near[1 - c] + (near[1 - c] ? out : -out);
      return c === 0 ? project(share, other, 0) : project(other, share, 0);
    };
    const [x, y] = along(0.5), [outX, outY] = along(0.5, 1), length = Math.hypot(outX - x, outY - y) || 1;
    const beside = (share, gap) => along(share).slice(0, 2).map((at, k) => at + gap * (k ? outY - y : 1.5 * (outX - x)) / length);
    trace(pen, [along(0), along(1)], { stroke: muted });
    if (Math.hypot(along(1)[0] - along(0)[0], along(1)[1] - along(0)[1]) > 50) {
      for (const { position, label } of axisTicks(axis, 0, 1, side > 400 ? 6 : 4))
        if (Math.hypot(along(position)[0] - postX, along(position)[1] - project(...post, 0)[1]) > 10)
          write(pen, label, ...beside(position, 12));
    }
    write(pen, axis.name, ...beside(0.5, 29), "center", ink);
  });
}

function drawSurface(canvas, landscape, moment, { region, camera, zoom, height: scale, isDragging }) {
  const stage = begin(canvas);
  if (!stage) return;
  const { pen, width, height } = stage, heights = landscape[scale], ratio = isDragging ? 1 : 2;
  const ground = (u, v) => blend(heights, landscape.size, u, v) || 0;
  const focus = zoom === 1 ? [0, 0] : focusOf(moment);
  const project = magnified(projection(camera, width, height), zoom, [...focus, ground(...focus)]);
  drawStage(pen, project, region.axes, region.ticks[scale], Math.min(width, height));
  const paint = pixels => rasterise(pixels, width * ratio, height * ratio, ratio, landscape, heights, moment.isShaded, project, camera.turn);
  const look = [camera, zoom, focus, scale, moment.isShaded];
  pen.drawImage(picture(landscape, "surface", look, width * ratio, height * ratio, paint), 0, 0, width, height);

  function isHidden([u, v]) {
    const start = ground(u, v) + 0.03;
    for (let step = 0.02; ; step += 0.008) {
      const x = u - step * Math.sin(camera.turn), y = v - step * Math.cos(camera.turn), sight = start + step * Math.tan(camera.tilt) / tall;
      if (x < 0 || x > 1 || y < 0 || y > 1 || sight > 1) return false;
      if (ground(x, y) > sight) return true;
    }
  }
  const place = ([u, v]) => project(u, v, ground(u, v));
  const isOnCanvas = ([x, y]) => x >= 0 && x <= width && y >= 0 && y <= height;
  drawMarks(pen, region, moment, place, isHidden, Math.min(width, height));
  noteMissing(pen, moment, member => isOnCanvas(place(member)), width, 0);
}

