/** @import { View } from "./types.js" */
import { formatBits, formatCount, formatShort, formatSize, modeTitle } from "./format.js";

/** @param {View} view */
export function drawPointSummary({ point }) {
  const summary = d3.select("#point");
  summary.selectChildren().remove();
  summary.append("h3").text(`${modeTitle(point.mode)} at I = ${formatShort(point.information)}`);
  if (point.leafModules === 1) {
    summary
      .append("p")
      .text(
        "The best partition here is a single module: no division that the search found shortens the code.",
      );
  }
  // Named as the columns of landscape.csv.
  const facts = [
    ["alpha", "Flipping rate α", formatShort(point.alpha)],
    ["codelength", "Code length", `${formatBits(point.codelength)} bits`],
    ["one_level_codelength", "One-level code", `${formatBits(point.oneLevelCodelength)} bits`],
    ["extra_compression", "Extra compression", `${formatBits(point.extraCompression)} bits`],
    ["effective_module_size", "Effective size", `${formatSize(point.effectiveModuleSize)} nodes`],
    ["levels", "Levels", formatCount(point.levels)],
    ["top_modules", "Top modules", formatCount(point.topModules)],
    ["leaf_modules", "Leaf modules", formatCount(point.leafModules)],
    ["trials", "Trials", formatCount(point.trust.trials)],
  ];
  const list = summary.append("dl");
  for (const [column, title, value] of facts) {
    const row = list.append("div");
    row.append("dt").text(title);
    row.append("dd").attr("data-column", column).text(value);
  }
  summary
    .append("p")
    .classed("warning", point.trust.moreTrialsAdvised)
    .text(point.trust.explanation);
  summary.append("p").append("code").attr("data-column", "tree").text(point.tree);
}
