/** @import { Candidate, Drawing } from "./types.js" */
import { MUTED } from "./colours.js";
import {
  addAxis,
  addRing,
  addText,
  addUprightText,
  figureWidth,
  startFigure,
  textWidth,
} from "./figure.js";
import { addTooltip } from "./tooltip.js";

/** @typedef {Record<"x" | "y", d3.ScaleLinear<number, number>>} GainScales */

const GAINS_TOP = 12;
const GAINS_BOTTOM = 252;
// A shorter axis would blow chance up to look like a finding.
const LEAST_GAIN_SHOWN = 0.2;
const KINDS = [
  { name: "landscape", title: "Map equation", colour: "#0072b2" },
  { name: "other-time", title: "Other Markov time", colour: "#009e73" },
  { name: "joined", title: "Joined", colour: "#d55e00" },
];

/**
 * Held-out gain against I. Candidates that start from single nodes have no I, and stand to the right.
 * @param {Candidate[]} candidates
 */
export function drawGains(candidates) {
  const width = figureWidth("gain");
  const chosen = candidates.find((candidate) => candidate.chosen);
  const svg = startFigure("gain", {
    width,
    height: GAINS_BOTTOM + 70,
    caption: `A dot is one way to divide the network. The line follows the map equation’s best at each I, within a band of one standard error. Joined modules were merged under Barber’s modularity. ${chosen ? `The ring marks the recommended one: ${chosen.label}. Where gains are too close or too uncertain to decide, modularity does.` : "None is recommended."}`,
  });
  const [low = 0, high = 1] = d3.extent(candidates, (candidate) => candidate.information);
  const x = d3.scaleLinear(high > low ? [low, high] : [0, 1], [62, width - 74]);
  const top = d3.max(candidates, ({ gain, error }) => gain + error) ?? 0;
  const bottom = d3.min(candidates, ({ gain }) => gain) ?? 0;
  const y = d3
    .scaleLinear(
      [Math.min(0, bottom), Math.max(LEAST_GAIN_SHOWN, top)],
      [GAINS_BOTTOM - 8, GAINS_TOP],
    )
    .clamp(true);
  /** @param {Candidate} candidate */
  const across = ({ information }) => (information === undefined ? width - 26 : x(information));
  drawGainAxes(svg, { x, y }, width);
  for (const { name, colour } of KINDS) {
    const kind = candidates.filter((candidate) => candidate.kind === name);
    if (name === "landscape") drawBestGains(svg, kind, { x, y }, colour);
    for (const candidate of kind) {
      const dot = svg
        .append("circle")
        .attr("cx", across(candidate))
        .attr("cy", y(candidate.gain))
        .attr("r", 3)
        .attr("fill", colour)
        .attr("fill-opacity", 0.55);
      addTooltip(dot, () => [
        candidate.label,
        `Gains ${d3.format(".3f")(candidate.gain)} ± ${d3.format(".3f")(candidate.error)} bits a link`,
        `${d3.format(",.1~f")(candidate.modules)} modules on average`,
      ]);
    }
  }
  if (chosen) {
    const [low, high] = [-1, 1].map((sign) => y(chosen.gain + sign * chosen.error));
    svg
      .append("path")
      .attr("d", `M${across(chosen)} ${low}V${high}`)
      .attr("stroke", MUTED);
    addRing(svg, across(chosen), y(chosen.gain)).attr("class", "chosen");
  }
  drawKindLegend(svg, width);
}

/**
 * @param {Drawing} svg
 * @param {GainScales} scales
 * @param {number} width
 */
function drawGainAxes(svg, { x, y }, width) {
  const [left, right] = x.range();
  addAxis(svg, d3.axisLeft(y).ticks(5, "~f"), left - 10, 0);
  addAxis(svg, d3.axisBottom(x).ticks(width > 500 ? 10 : 5, "~g"), 0, GAINS_BOTTOM);
  addUprightText(svg, 8, (GAINS_TOP + GAINS_BOTTOM) / 2, "Held-out gain (bits a link)");
  addText(svg, (left + right) / 2, GAINS_BOTTOM + 34, "Node-type information I (bits)", "middle");
  ["single", "nodes"].forEach((word, line) =>
    addText(svg, width - 26, GAINS_BOTTOM + 11 + 13 * line, word, "middle")
      .attr("font-size", 11)
      .attr("fill", MUTED),
  );
  svg
    .append("path")
    .attr("d", `M${left - 10} ${y(0)}H${width}`)
    .attr("stroke", MUTED)
    .attr("stroke-dasharray", "4 3");
}

/**
 * @param {Drawing} svg
 * @param {Candidate[]} kind
 * @param {GainScales} scales
 * @param {string} colour
 */
function drawBestGains(svg, kind, { x, y }, colour) {
  const best = d3
    .groups(kind, (candidate) => candidate.information)
    .flatMap(([information, rivals]) =>
      information === undefined
        ? []
        : [{ ...(d3.greatest(rivals, (rival) => rival.gain) ?? rivals[0]), at: x(information) }],
    )
    .sort((one, other) => one.at - other.at);
  /** @param {number} errors @returns {[number, number][]} */
  const edge = (errors) => best.map(({ at, gain, error }) => [at, y(gain + errors * error)]);
  svg
    .append("path")
    .attr("d", d3.line()([...edge(1), ...edge(-1).reverse()]))
    .attr("fill", colour)
    .attr("fill-opacity", 0.12)
    .attr("pointer-events", "none");
  svg
    .append("path")
    .attr("d", d3.line()(edge(0)))
    .attr("fill", "none")
    .attr("stroke", colour)
    .attr("stroke-width", 1.8);
}

/**
 * @param {Drawing} svg
 * @param {number} width
 */
function drawKindLegend(svg, width) {
  const y = GAINS_BOTTOM + 58;
  let x = (width - d3.sum(KINDS, ({ title }) => textWidth(title) + 26)) / 2 + 12;
  for (const { title, colour } of KINDS) {
    svg.append("circle").attr("cx", x).attr("cy", y).attr("r", 4).attr("fill", colour);
    addText(svg, x + 10, y, title);
    x += textWidth(title) + 26;
  }
}
