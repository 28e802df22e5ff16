/** @import { Drawing } from "./types.js" */
import { addText, fitted, textWidth } from "./figure.js";

/** @typedef {{x: number, y: number, radius: number, name: string}} Mark */
/** @typedef {{left: number, top: number, right: number, bottom: number}} Box */

const LABEL_SIZE = 11;
const LABEL_HEIGHT = 13;
const LABEL_GAP = 2.5;
// In a crowd there is no free place at all, so a label may cover specks that are not among the first.
const SPECK_RADIUS = 3;
const FIRST_MARKS = 40;

/**
 * Names marks in turn, each at the first place that covers no label and no other mark. A mark
 * without such a place stays unnamed.
 * @param {Drawing} svg
 * @param {Mark[]} marks The most important first.
 * @param {{left?: number, top?: number, width: number, height: number, most: number, emphasised?: Mark}} room
 */
export function placeLabels(svg, marks, { left = 0, top = 0, width, height, most, emphasised }) {
  const covered = marks
    .filter((mark, position) => position < FIRST_MARKS || mark.radius > SPECK_RADIUS)
    .map(({ x, y, radius }) => ({
      left: x - radius,
      top: y - radius,
      right: x + radius,
      bottom: y + radius,
    }));
  /** @param {Box} box */
  const inside = (box) =>
    box.left >= left && box.top >= top && box.right <= width && box.bottom <= height;
  const queue = new Set([...(emphasised ? [emphasised] : []), ...marks.slice(0, most)]);
  for (const mark of queue) {
    const text = fitted(mark.name, Math.min(170, width / 3), LABEL_SIZE);
    const places = placesAround(
      mark,
      textWidth(text, LABEL_SIZE) * (mark === emphasised ? 1.1 : 1),
    ).filter(inside);
    const place =
      places.find((box) => !covered.some((other) => overlap(box, other))) ??
      (mark === emphasised ? places[0] : undefined);
    if (!place) continue;
    covered.push({ ...place, left: place.left - 6, right: place.right + 6 });
    addText(svg, (place.left + place.right) / 2, (place.top + place.bottom) / 2, text, "middle")
      .attr("font-size", LABEL_SIZE)
      .attr("font-weight", mark === emphasised ? "bold" : null)
      .attr("stroke", "#ffffff")
      .attr("stroke-opacity", 0.85)
      .attr("stroke-width", 3)
      .attr("stroke-linejoin", "round")
      .attr("paint-order", "stroke");
  }
}

/**
 * @param {Mark} mark
 * @param {number} width
 * @returns {Box[]}
 */
function placesAround({ x, y, radius }, width) {
  const reach = radius + 3;
  const [level, above, below] = [y - LABEL_HEIGHT / 2, y - reach - LABEL_HEIGHT + 2, y + reach - 2];
  return [
    [x + reach, level],
    [x - reach - width, level],
    [x - width / 2, below],
    [x - width / 2, above],
    [x, below],
    [x, above],
    [x - width, below],
    [x - width, above],
  ].map(([left, top]) => ({ left, top, right: left + width, bottom: top + LABEL_HEIGHT }));
}

/**
 * @param {Box} one
 * @param {Box} other
 */
function overlap(one, other) {
  return (
    one.left < other.right + LABEL_GAP &&
    other.left < one.right + LABEL_GAP &&
    one.top < other.bottom &&
    other.top < one.bottom
  );
}
