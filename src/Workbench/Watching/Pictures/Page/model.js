// The recorded runs. Places are [u, v], with each variable's range scaled to [0, 1]; heights run from 0 to 1 as well.
const scene = JSON.parse(document.getElementById("data").textContent);

const clamp = (x, low, high) => Math.min(Math.max(x, low), high);
const lerp = (a, b, share) => a + (b - a) * share;

/** Reads shares that were packed as 16-bit numbers, with the largest for NaN. */
function unpack(text) {
  const bytes = atob(text);
  return Float32Array.from({ length: bytes.length / 2 }, (_, k) => {
    const word = bytes.charCodeAt(2 * k) | (bytes.charCodeAt(2 * k + 1) << 8);
    return word === 65535 ? NaN : word / 65534;
  });
}

function unpackPlaces(text) {
  const shares = unpack(text);
  return Array.from({ length: shares.length / 2 }, (_, k) => [shares[2 * k], shares[2 * k + 1]]);
}

const unpackLandscape = ({ size, linear, log, margins }) => ({
  size,
  linear: unpack(linear),
  log: unpack(log),
  // In cells: positive where a constraint is broken.
  margins: margins ? unpack(margins).map(share => 4 * (share - 0.5)) : new Float32Array(size * size).fill(-2),
  pictures: {},
});

/** The ground that can be shown: the whole box, and a close-up if its ripples are too fine to see. */
const regions = { whole: scene.whole, near: scene.closeUp };
for (const region of Object.values(regions)) if (region) region.landscapes = region.landscapes.map(unpackLandscape);

/** A moment as a region shows it: the members in view, and the path since it last came into view. */
function within(region, moment) {
  if (region === regions.whole) return moment;
  const place = spot => spot.map((share, c) => {
    const all = regions.whole.axes[c], { lower, upper } = region.axes[c];
    return lower === null ? share : (lerp(all.lower, all.upper, share) - lower) / (upper - lower);
  });
  // The margin is for the rounding of packed places.
  const isInView = spot => spot.every(share => share > -0.002 && share < 1.002), path = moment.path.map(place);
  return {
    ...moment,
    members: moment.members.map(place).filter(isInView),
    path: path.slice(path.findLastIndex(spot => !isInView(spot)) + 1),
  };
}

const films = scene.films.map(film => ({
  ...film,
  frames: film.frames.map(frame => ({ ...frame, members: unpackPlaces(frame.members), best: frame.best && unpackPlaces(frame.best)[0] })),
}));

/** The place about which a picture is zoomed, and which it therefore never loses. */
const focusOf = moment => moment.path.at(-1)?.map(share => clamp(share, 0, 1)) ?? [0.5, 0.5];

/** Bilinear among the corners that have a value; NaN if none that matters has. */
function blend(grid, size, u, v) {
  const x = u * (size - 1), y = v * (size - 1), column = clamp(Math.floor(x), 0, size - 2), row = clamp(Math.floor(y), 0, size - 2);
  let sum = 0, total = 0;
  for (let corner = 0; corner < 4; corner++) {
    const i = column + (corner & 1), j = row + (corner >> 1), value = grid[j * size + i];
    if (Number.isNaN(value)) continue;
    const weight = (1 - Math.abs(x - i)) * (1 - Math.abs(y - j));
    sum += weight * value;
    total += weight;
  }
  return total > 0.01 ? sum / total : NaN;
}

/** Round values of an axis between two shares of its range. The axis of members' lanes has none. */
function axisTicks({ lower, upper }, from, to, most) {
  if (lower === null) return [];
  const low = lerp(lower, upper, from), high = lerp(lower, upper, to), least = (high - low) / most;
  const unit = 10 ** Math.floor(Math.log10(least)), step = unit * [1, 2, 5, 10, 20].find(digit => digit * unit >= least);
  const first = Math.ceil(low / step - 1e-9), count = Math.floor(high / step + 1e-9) - first + 1;
  return Array.from({ length: clamp(count, 0, most + 1) }, (_, k) => (first + k) * step).map(value => ({
    position: (value - low) / (high - low),
    label: String(Number(value.toPrecision(12))).replaceAll("-", "−"),
  }));
}

