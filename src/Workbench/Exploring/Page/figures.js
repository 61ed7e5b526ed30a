// What a figure does under the pointer and the keys. The server has worked out every value and put it into words.
const tip = document.getElementById("tip");
let shownHint = null;

const hiddenSeries = () => new URLSearchParams(location.search).getAll("hide");

function markHiddenSeries() {
  const hidden = hiddenSeries();
  for (const shape of document.querySelectorAll("[data-series]"))
    shape.classList.toggle("off", hidden.includes(shape.dataset.series));
  for (const key of document.querySelectorAll("[data-key]"))
    key.setAttribute("aria-pressed", !hidden.includes(key.dataset.key));
}

function showHint(area) {
  shownHint?.classList.remove("shown");
  shownHint = area;
  tip.hidden = !area;
  if (!area) return;

  area.classList.add("shown");
  const [title, ...lines] = JSON.parse(area.dataset.hint);
  const hidden = hiddenSeries();
  tip.replaceChildren(...[title, ...lines.filter(([name]) => !hidden.includes(name))].map(rowOf));
  placeTip(area.getBoundingClientRect());
}

function rowOf(texts) {
  const row = document.createElement("div");
  row.append(...texts.map(text => Object.assign(document.createElement("span"), { textContent: text })));
  return row;
}

/** Beside a tall area and under a flat one, so that it never covers what it describes. */
function placeTip(area) {
  const gap = 10;
  tip.style.left = "0";
  const { width, height } = tip.getBoundingClientRect();
  const fitsRight = area.right + gap + width < document.documentElement.clientWidth;
  const isFlat = area.height < 60;
  const beside = fitsRight ? area.right + gap : area.left - gap - width;
  const under = area.bottom + gap + height < innerHeight ? area.bottom + gap : area.top - gap - height;
  const left = isFlat ? area.left + area.width / 2 - width / 2 : beside;
  tip.style.left = `${Math.max(4, Math.min(left, document.documentElement.clientWidth - width - 4))}px`;
  tip.style.top = `${Math.max(4, Math.min(isFlat ? under : area.top, innerHeight - height - 4))}px`;
}

/** The nearest area of a figure in a direction. */
function neighbourOf(area, figure, across, down) {
  const centre = each => [each.x.baseVal.value + each.width.baseVal.value / 2, each.y.baseVal.value + each.height.baseVal.value / 2];
  const [x, y] = centre(area);
  const ahead = [...figure.querySelectorAll("[data-hint]")]
    .map(other => ({ other, dx: centre(other)[0] - x, dy: centre(other)[1] - y }))
    .filter(({ dx, dy }) => dx * across + dy * down > 0.1);
  const cost = ({ dx, dy }) => Math.abs(dx) * (across ? 1 : 20) + Math.abs(dy) * (down ? 1 : 20);
  return ahead.sort((a, b) => cost(a) - cost(b))[0]?.other ?? area;
}

const directions = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };
const activate = element => element?.dispatchEvent(new MouseEvent("click", { bubbles: true, cancelable: true }));

document.addEventListener("pointermove", event => {
  const area = event.target.closest?.("[data-hint]") ?? null;
  if (area !== shownHint) showHint(area);
});
document.addEventListener("focusin", event => {
  if (event.target.matches("svg:focus-visible")) showHint(event.target.querySelector("[data-hint]"));
});
document.addEventListener("focusout", () => showHint(null));
document.addEventListener("scroll", () => shownHint && placeTip(shownHint.getBoundingClientRect()));
document.addEventListener("keydown", event => {
  const figure = event.target.matches("svg") ? event.target : null;
  if (event.key === "Escape") {
    showHint(null);
  } else if (figure && directions[event.key] && !event.altKey) {
    event.preventDefault();
    const isInside = shownHint && figure.contains(shownHint);
    showHint(isInside ? neighbourOf(shownHint, figure, ...directions[event.key]) : figure.querySelector("[data-hint]"));
  } else if (figure && event.key === "Enter") {
    activate(shownHint?.closest("a"));
  } else if (event.target.matches("[data-key]") && [" ", "Enter"].includes(event.key)) {
    event.preventDefault();
    activate(event.target);
  }
});
