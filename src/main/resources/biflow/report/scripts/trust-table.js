/** @import { Drawing, Point, View } from "./types.js" */
import { formatBits, formatCount, formatShort } from "./format.js";
import { drawTable } from "./table.js";

const VERDICTS = {
  repeated: "Best trial repeated",
  settled: "Little left to gain",
  "too-few-trials": "Too few trials",
  unsettled: "Run more trials",
};

/** @param {View} view */
export function drawTrust({ point: chosen, points, choose }) {
  const unsure = points.filter((point) => point.trust.moreTrialsAdvised).length;
  d3.select("#trust-advice").text(
    unsure > 0
      ? `More trials would probably help at ${unsure} of ${points.length} ${chosen.mode} points. Run the sweep again with a larger --trials.`
      : "",
  );
  const furthest = d3.max(points, (point) => point.trust.longest - point.codelength) ?? 0;
  const share = d3.scaleLinear([0, Math.max(furthest, 1e-4)], [0, 100]).clamp(true);
  drawTable("trust", {
    rows: points,
    isChosen: (point) => point === chosen,
    columns: [
      {
        title: "I (bits)",
        words: true,
        text: (point) => formatShort(point.information),
        onClick: choose,
      },
      {
        title: "Verdict",
        words: true,
        text: (point) => VERDICTS[point.trust.verdict],
        draw: (cell, point) =>
          cell
            .classed("advised", point.trust.moreTrialsAdvised)
            .attr("title", point.trust.explanation),
      },
      {
        title: "Reached best",
        text: ({ trust }) => `${formatCount(trust.reachedBest)} of ${formatCount(trust.trials)}`,
      },
      { title: "Result (bits)", text: (point) => formatBits(point.codelength) },
      { title: "Best trial", text: ({ trust }) => formatBits(trust.shortest) },
      {
        title: "Mean ± SD",
        text: ({ trust }) => `${formatBits(trust.mean)} ± ${formatBits(trust.standardDeviation)}`,
      },
      { title: "Worst trial", text: ({ trust }) => formatBits(trust.longest) },
      {
        title: `0 to ${formatShort(share.domain()[1])} bits above result`,
        words: true,
        draw: (cell, point) => drawSpread(cell, point, share),
      },
    ],
  });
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
