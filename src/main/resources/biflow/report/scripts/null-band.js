/** @import { Copies, Drawing, Point } from "./types.js" */
import { INK, MUTED } from "./colours.js";

const BAND_DEVIATIONS = 2;
const VISIBLE_SHARE = 0.01;

/**
 * The null model's copies as a band on the landscape's upper panel.
 * @param {Drawing} svg
 * @param {Point[]} points Those of one mode.
 * @param {(information: number) => number} x
 * @param {(bits: number) => number} y
 */
export function drawCopies(svg, points, x, y) {
  // A single point is widened, so that its band can be seen.
  const offsets = points.length > 1 ? [0] : [-8, 8];
  const stops = points.flatMap(({ information, copies }) =>
    copies ? offsets.map((offset) => ({ at: x(information) + offset, copies })) : [],
  );
  if (stops.length === 0) return;
  /** @param {(copies: Copies) => number} bits @returns {[number, number][]} */
  const curve = (bits) => stops.map(({ at, copies }) => [at, y(bits(copies))]);
  const band = svg.append("g").attr("class", "copies").attr("fill", "none");
  const outline = [...curve(bandTop), ...curve(bandBottom).reverse()];
  band.append("path").attr("d", d3.line()(outline)).attr("fill", MUTED).attr("fill-opacity", 0.22);
  band
    .append("path")
    .attr("d", d3.line()(curve((copies) => copies.mean)))
    .attr("stroke", MUTED);
  if (testedDiffers(points)) {
    band
      .append("path")
      .attr("d", d3.line()(curve((copies) => copies.tested)))
      .attr("stroke", INK)
      .attr("stroke-width", 1.6);
  }
}

/**
 * The extra compressions that the panel must make room for.
 * @param {Point} point
 */
export function copiesReach({ copies }) {
  return copies ? [bandBottom(copies), bandTop(copies), copies.tested] : [];
}

/** @param {Point[]} points Those of one mode. */
export function copiesCaption(points) {
  if (!points[0].copies) return "";
  return (
    "The grey band is what they save in random copies, within two standard deviations of the mean. " +
    (testedDiffers(points)
      ? "Compare it with the black line, which is the network searched just as a copy was: without refinement, and without weights if the copies have none. "
      : "")
  );
}

/** @param {Point[]} points */
function testedDiffers(points) {
  return points.some(
    ({ copies, extraCompression }) =>
      copies &&
      Math.abs(copies.tested - extraCompression) > VISIBLE_SHARE * extraCompression + 1e-6,
  );
}

/** @param {Copies} copies */
function bandTop({ mean, standardDeviation }) {
  return mean + BAND_DEVIATIONS * standardDeviation;
}

/** @param {Copies} copies */
function bandBottom({ mean, standardDeviation }) {
  return Math.max(0, mean - BAND_DEVIATIONS * standardDeviation);
}
