/** @import { TableColumn } from "./table.js" */
/** @import { Drawing, Point, View } from "./types.js" */
import { formatBits, formatCount, formatShort } from "./format.js";
import { drawTable } from "./table.js";

const ADVICE = {
  nothing: "Little to gain",
  "more-trials": "More trials",
  "more-refinement": "More refinement",
};

/** @param {View} view */
export function drawTrust({ point: chosen, points, choose }) {
  /** @type {TableColumn<Point>[]} */
  const columns = [
    {
      title: "I (bits)",
      words: true,
      text: (point) => formatShort(point.information),
      onClick: choose,
    },
    {
      title: "Advice",
      words: true,
      text: (point) => ADVICE[point.trust.advice],
      draw: (cell, { trust }) =>
        cell.classed("advised", trust.advice !== "nothing").attr("title", trust.explanation),
    },
    { title: "Result (bits)", text: (point) => formatBits(point.codelength) },
    ...(points.some(({ trust }) => trust.rounds > 0) ? refinementColumns() : []),
    ...(points.some(({ trust }) => trust.trials > 1) ? trialColumns(points) : []),
  ];
  drawTable("trust", { rows: points, isChosen: (point) => point === chosen, columns });
}

/** @returns {TableColumn<Point>[]} */
function refinementColumns() {
  return [
    { title: "Rounds", text: ({ trust }) => formatCount(trust.rounds) },
    { title: "Their gain", text: ({ trust }) => formatBits(trust.refinementGain) },
    { title: "Last round’s", text: ({ trust }) => formatBits(trust.lastGain) },
  ];
}

/**
 * @param {Point[]} points
 * @returns {TableColumn<Point>[]}
 */
function trialColumns(points) {
  const furthest = d3.max(points, (point) => point.trust.longest - point.codelength) ?? 0;
  const share = d3.scaleLinear([0, Math.max(furthest, 1e-4)], [0, 100]).clamp(true);
  return [
    {
      title: "Trials at their best",
      text: ({ trust }) => `${formatCount(trust.reachedBest)} of ${formatCount(trust.trials)}`,
    },
    {
      title: "Trials’ mean ± SD",
      text: ({ trust }) => `${formatBits(trust.mean)} ± ${formatBits(trust.standardDeviation)}`,
    },
    {
      title: `Trials, 0 to ${formatShort(share.domain()[1])} bits above result`,
      words: true,
      draw: (cell, point) => drawSpread(cell, point, share),
    },
  ];
}

/**
 * A bar from the best trial to the worst, with a mark at their mean.
 * @param {Drawing} cell
 * @param {Point} point
 * @param {(bits: number) => number} share
 */
function drawSpread(cell, { trust, codelength }, share) {
  const [best, mean, worst] = [trust.shortest, trust.mean, trust.longest].map((bits) =>
    share(bits - codelength),
  );
  const spread = cell.append("span").attr("class", "spread");
  spread
    .append("span")
    .style("left", `${best}%`)
    .style("width", `${worst - best}%`);
  spread.append("span").attr("class", "mean").style("left", `${mean}%`);
}
