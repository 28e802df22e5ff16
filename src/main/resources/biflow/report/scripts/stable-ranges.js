/** @import { Scale, Span, View } from "./types.js" */
import { counted, formatCount, formatSize, partitionShape } from "./format.js";
import { drawTable } from "./table.js";

const WIDEST_SHOWN = 3;

/** @param {Scale[]} scales */
export function widestFirst(scales) {
  return d3.sort(scales, (scale) => scale.from - scale.to);
}

/** @param {View} view */
export function drawStableRanges(view) {
  drawWidestScales(view);
  drawRangeTable(view);
}

/** @param {View} view */
function drawWidestScales({ overview, point, scales, choose }) {
  const rounded = d3.format(".3~f");
  d3.select("#scales")
    .selectAll("button")
    .data(widestFirst(scales).slice(0, WIDEST_SHOWN))
    .join("button")
    .attr(
      "aria-pressed",
      (scale) => scale.from <= point.information && point.information <= scale.to,
    )
    .on("click", (_, scale) => choose(overview.points[scale.point]))
    .each(function (scale) {
      const winner = overview.points[scale.point];
      const card = d3.select(this).text("");
      card
        .append("small")
        .text(
          `Scale ${scale.number}, α from ${rounded(scale.fromAlpha)} to ${rounded(scale.toAlpha)}`,
        );
      card.append("b").text(`I from ${rounded(scale.from)} to ${rounded(scale.to)}`);
      card.append("span").text(partitionShape(winner));
      card.append("small").text(`Effective size ${formatSize(winner.effectiveModuleSize)} nodes`);
    });
}

/** @param {View} view */
function drawRangeTable({ overview, point, scales, choose }) {
  const exact = d3.format(".6f");
  const rows = scales.flatMap((scale) => scale.ranges);
  /** @param {Span} range */
  const winner = (range) => overview.points[range.point];
  d3.select("#ranges-summary").text(
    `Exact breakpoints: ${counted(rows.length, "range")} in ${counted(scales.length, "scale")}`,
  );
  drawTable("ranges", {
    rows,
    isChosen: (range) => winner(range).partition === point.partition,
    columns: [
      {
        title: "Scale",
        text: (range) => String(scales.find((scale) => scale.ranges[0] === range)?.number ?? ""),
      },
      { title: "From I (bits)", text: (range) => exact(range.from) },
      { title: "To I (bits)", text: (range) => exact(range.to) },
      { title: "From α", text: (range) => exact(range.fromAlpha) },
      { title: "To α", text: (range) => exact(range.toAlpha) },
      { title: "AMI with previous", text: (range) => range.similarity?.toFixed(3) ?? "" },
      { title: "Top modules", text: (range) => formatCount(winner(range).topModules) },
      {
        title: "Partition",
        words: true,
        text: (range) => partitionShape(winner(range)),
        onClick: (range) => choose(winner(range)),
      },
    ],
  });
}
