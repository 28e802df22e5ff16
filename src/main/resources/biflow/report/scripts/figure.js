/** @import { Drawing } from "./types.js" */
import { INK, MUTED } from "./colours.js";

// Figures are styled by attributes alone, so that a downloaded one looks the same.
const FONT = "Helvetica, Arial, sans-serif";
const ruler = /** @type {CanvasRenderingContext2D} */ (
  document.createElement("canvas").getContext("2d")
);

/** @param {string} id */
export function figureWidth(id) {
  return d3.select(`#${id}`).property("clientWidth");
}

/**
 * Replaces a figure's drawing with an empty one. One that is wider than the page scrolls.
 * @param {string} id
 * @param {{width: number, height: number, caption: string}} options
 * @returns {Drawing}
 */
export function startFigure(id, { width, height, caption }) {
  const figure = d3.select(`#${id}`);
  if (figure.select("figcaption").empty()) addFrame(figure, id);
  figure.select("figcaption span").text(caption);
  const svg = figure
    .select(".scrolls")
    .attr("tabindex", width > figureWidth(id) ? 0 : null)
    .selectAll("svg")
    .data([id])
    .join("svg")
    .attr("width", width)
    .attr("height", height)
    .attr("viewBox", `0 0 ${width} ${height}`)
    .attr("font-family", FONT)
    .attr("font-size", 12)
    .attr("fill", INK)
    .attr("role", "img")
    .attr("aria-label", caption);
  svg.selectChildren().remove();
  addRect(svg, 0, 0, width, height).attr("fill", "#ffffff");
  return svg.append("g");
}

/**
 * @param {Drawing} figure
 * @param {string} id
 */
function addFrame(figure, id) {
  figure.append("div").attr("class", "scrolls");
  const caption = figure.append("figcaption");
  caption.append("span");
  caption
    .append("button")
    .attr("class", "link")
    .attr("aria-label", `Download SVG of the ${id} figure`)
    .text("Download SVG")
    .on("click", () => downloadSvg(/** @type {Node} */ (figure.select("svg").node()), `${id}.svg`));
}

/**
 * @param {Node} svg
 * @param {string} fileName
 */
function downloadSvg(svg, fileName) {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(
    new Blob([new XMLSerializer().serializeToString(svg)], { type: "image/svg+xml" }),
  );
  link.download = fileName;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/**
 * @param {Drawing} parent
 * @param {number} x
 * @param {number} y
 * @param {number} width
 * @param {number} height
 */
export function addRect(parent, x, y, width, height) {
  return parent
    .append("rect")
    .attr("x", x)
    .attr("y", y)
    .attr("width", Math.max(0, width))
    .attr("height", Math.max(0, height));
}

/**
 * Points out the chosen one of a figure's dots.
 * @param {Drawing} parent
 * @param {number} x
 * @param {number} y
 */
export function addRing(parent, x, y) {
  return parent
    .append("circle")
    .attr("cx", x)
    .attr("cy", y)
    .attr("r", 7)
    .attr("fill", "none")
    .attr("stroke", INK)
    .attr("stroke-width", 1.5);
}

/**
 * @param {Drawing} parent
 * @param {number} x
 * @param {number} y The middle of the line of text.
 * @param {string} text
 * @param {"start" | "middle" | "end"} anchor
 */
export function addText(parent, x, y, text, anchor = "start") {
  return parent
    .append("text")
    .attr("x", x)
    .attr("y", y)
    .attr("dy", "0.35em")
    .attr("text-anchor", anchor)
    .attr("pointer-events", "none")
    .text(text);
}

/**
 * Text that reads upwards.
 * @param {Drawing} parent
 * @param {number} x
 * @param {number} y
 * @param {string} text
 * @param {"start" | "middle" | "end"} anchor
 */
export function addUprightText(parent, x, y, text, anchor = "middle") {
  return addText(parent, 0, 0, text, anchor).attr("transform", `translate(${x} ${y}) rotate(-90)`);
}

/**
 * @param {Drawing} parent
 * @param {d3.Axis<any>} axis
 * @param {number} x
 * @param {number} y
 */
export function addAxis(parent, axis, x, y) {
  return parent
    .append("g")
    .attr("transform", `translate(${x} ${y})`)
    .call(axis.tickSizeInner(4).tickSizeOuter(0))
    .attr("color", MUTED)
    .attr("font-family", null)
    .attr("font-size", 11);
}

/**
 * @param {string} text
 * @param {number} size
 */
export function textWidth(text, size = 12) {
  ruler.font = `${size}px ${FONT}`;
  return ruler.measureText(text).width;
}

/**
 * The text, cut to a width; empty if hardly any of it fits.
 * @param {string} text
 * @param {number} width
 * @param {number} size
 */
export function fitted(text, width, size = 12) {
  if (textWidth(text, size) <= width) return text;
  const characters = [...text];
  while (characters.length > 0 && textWidth(`${characters.join("")}…`, size) > width)
    characters.pop();
  return characters.length < 4 ? "" : `${characters.join("").trimEnd()}…`;
}
