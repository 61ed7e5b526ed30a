// The picture that "Save picture" gives: the panels as they stand, with their titles and the key, on white.

/** Breaks text into lines no wider than the room. */
function wrapped(pen, text, room) {
  const lines = [""];
  for (const word of text.split(" ")) {
    const longer = `${lines.at(-1)} ${word}`.trim();
    if (lines.at(-1) && pen.measureText(longer).width > room) lines.push(word);
    else lines[lines.length - 1] = longer;
  }
  return lines.filter(Boolean);
}

/** Draws the picture, and returns its height. */
function compose(pen, panels, key, width, margin) {
  function paragraph(text, size, colour, left, top, room) {
    pen.font = `${size}px ${fontFamily}`;
    const lines = wrapped(pen, text, room), leading = 1.35 * size;
    lines.forEach((line, k) => write(pen, line, left, top + (k + 0.5) * leading, "left", colour));
    return top + lines.length * leading;
  }
  const copy = (canvas, left, top) => pen.drawImage(canvas, left, top, canvas.clientWidth, canvas.clientHeight);
  const room = width - 2 * margin, pageLeft = panels[0].section.getBoundingClientRect().left;
  let bottom = paragraph(scene.title, 20, ink, margin, margin, room);
  bottom = paragraph(scene.subtitle, 13, muted, margin, bottom, room);

  for (const row of Map.groupBy(panels, panel => panel.section.offsetTop).values()) {
    const leftOf = element => margin + element.getBoundingClientRect().left - pageLeft;
    const viewsTop = Math.max(...row.map(({ film, section, status, views }) => {
      const below = paragraph(film.label, 16, ink, leftOf(section), bottom + 10, views.clientWidth);
      return paragraph(status.textContent, 13, muted, leftOf(section), below, views.clientWidth);
    }));
    for (const { views } of row)
      for (const canvas of [...views.children].filter(each => each.clientWidth > 0))
        copy(canvas, leftOf(canvas), viewsTop + canvas.getBoundingClientRect().top - views.getBoundingClientRect().top);
    bottom = viewsTop + Math.max(...row.map(panel => panel.views.clientHeight));
  }
  copy(key, margin, bottom + 8);
  return paragraph(scene.notes.join(" "), 12, muted, margin, bottom + 12 + key.clientHeight, room) + margin;
}

function savePicture(panels, key, name) {
  const margin = 20, width = document.documentElement.clientWidth, ratio = sharpness();
  const canvas = document.createElement("canvas"), pen = canvas.getContext("2d");
  const height = compose(pen, panels, key, width, margin);
  Object.assign(canvas, { width: width * ratio, height: height * ratio });
  Object.assign(pen, { fillStyle: "#fff", textBaseline: "middle" }).fillRect(0, 0, canvas.width, canvas.height);
  pen.scale(ratio, ratio);
  compose(pen, panels, key, width, margin);
  canvas.toBlob(blob => {
    const link = Object.assign(document.createElement("a"), { href: URL.createObjectURL(blob), download: `${name}.png` });
    link.click();
    URL.revokeObjectURL(link.href);
  });
}

