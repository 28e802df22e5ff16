/** @import { View } from "./types.js" */
import {
  formatBits,
  formatCount,
  formatShort,
  formatMeasure,
  formatSize,
  isSingleModule,
  modeTitle,
} from "./format.js";

/** @param {View} view */
export function drawPointSummary({ overview, point }) {
  const summary = d3.select("#point");
  summary.selectChildren().remove();
  summary.append("h3").text(`${modeTitle(point.mode)} at I = ${formatShort(point.information)}`);
  if (isSingleModule(point)) {
    summary
      .append("p")
      .text(
        "The best partition here is a single module: no division that the search found shortens the code.",
      );
  }
  // Named as the columns of landscape.csv and null.csv, though those count lone nodes as modules.
  const facts = [
    ["alpha", "Flipping rate α", formatShort(point.alpha)],
    ["codelength", "Code length", `${formatBits(point.codelength)} bits`],
    ["one_level_codelength", "One-level code", `${formatBits(point.oneLevelCodelength)} bits`],
    ["extra_compression", "Extra compression", `${formatBits(point.extraCompression)} bits`],
    ["effective_module_size", "Effective size", `${formatSize(point.effectiveModuleSize)} nodes`],
    ["levels", "Levels", formatCount(point.levels)],
    ["top_modules", "Top modules", formatCount(point.topModules)],
    ["leaf_modules", "Leaf modules", formatCount(point.leafModules)],
    ["lone_nodes", "Nodes that stand alone", formatCount(point.loneNodes)],
    ["trials", "Trials", formatCount(point.trust.trials)],
  ];
  if (overview.markovTime !== 1) {
    facts.splice(1, 0, ["markov_time", "Markov time", String(overview.markovTime)]);
  }
  if (point.copies) {
    const { z, p } = point.copies;
    facts.push(
      ["z", "z against random copies", z === undefined ? "none" : formatMeasure(z)],
      ["p", "p", d3.format(".3~r")(p)],
    );
  }
  const list = summary.append("dl");
  for (const [column, title, value] of facts) {
    const row = list.append("div");
    row.append("dt").text(title);
    row.append("dd").attr("data-column", column).text(value);
  }
  summary
    .append("p")
    .classed("warning", point.trust.advice !== "nothing")
    .text(point.trust.explanation);
  summary.append("p").append("code").attr("data-column", "tree").text(point.tree);
}
