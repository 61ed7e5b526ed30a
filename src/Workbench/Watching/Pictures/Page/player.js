// Time. Algorithms spend different amounts on a generation, so the clock counts evaluations, and all have spent the same at each stop.

/** The frames at which the player stops: those of the film with the most, then those of any film that runs on longer. */
const stops = (() => {
  const byCount = [...films].sort((a, b) => b.frames.length - a.frames.length), chosen = new Map();
  let reached = -1;
  for (const { frames } of byCount) {
    for (const frame of frames)
      if (frame.evaluations > reached || frame === frames[0] || frame === frames.at(-1)) chosen.set(frame.evaluations, frame);
    reached = Math.max(reached, frames.at(-1).evaluations);
  }
  return [...chosen.values()].sort((a, b) => a.evaluations - b.evaluations);
})();

const frameAt = (film, stop) => Math.max(0, film.frames.findLastIndex(frame => frame.evaluations <= stops[stop].evaluations));

/** What a film shows at a time, which is a stop's number. Between two stops, members glide from one generation to the next. */
function momentOf(film, time) {
  const index = frameAt(film, Math.floor(time)), frame = film.frames[index], next = film.frames[frameAt(film, Math.ceil(time))];
  const glides = next.generation === frame.generation + 1 && next.members.length === frame.members.length;
  const share = clamp((time % 1 - 0.3) / 0.7, 0, 1), eased = share * share * (3 - 2 * share);
  return {
    index,
    count: frame.members.length,
    members: glides ? frame.members.map((from, k) => from.map((start, c) => lerp(start, next.members[k][c], eased))) : frame.members,
    path: film.frames.slice(0, index + 1).map(({ best }) => best).filter((best, k, all) => best && String(best) !== String(all[k - 1])),
  };
}

class Player {
  time = 0;
  speed = 1;
  last = stops.length - 1;
  #request = null;

  constructor(changed) {
    this.changed = changed;
  }

  get isPlaying() {
    return this.#request !== null;
  }

  /** Pauses at a stop, so that a still picture always shows a real generation. */
  goTo(stop) {
    cancelAnimationFrame(this.#request);
    this.#request = null;
    this.time = clamp(Math.floor(stop), 0, this.last);
    this.changed();
  }

  toggle() {
    if (this.isPlaying) return this.goTo(this.time);
    if (this.time === this.last) this.time = 0;
    const stopsInSecond = clamp(stops.length / 25, 3, 15);
    let before = null;
    const advance = now => {
      this.time += Math.min(now - (before ?? now), 250) / 1000 * stopsInSecond * this.speed;
      before = now;
      if (this.time >= this.last) return this.goTo(this.last);
      this.#request = requestAnimationFrame(advance);
      this.changed();
    };
    this.#request = requestAnimationFrame(advance);
    this.changed();
  }
}

