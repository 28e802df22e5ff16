/** @import { Drawing } from "./types.js" */

const TOOLTIP_GAP = 14;

/**
 * Shows lines of text beside the pointer while it is over the target.
 * @param {Drawing} target
 * @param {(event: PointerEvent) => string[]} lines
 */
export function addTooltip(target, lines) {
  target
    .on("pointermove.tooltip pointerdown.tooltip", (event) => showTooltip(event, lines(event)))
    .on("pointerleave.tooltip", hideTooltip);
}

export function hideTooltip() {
  d3.select("#tooltip").property("hidden", true);
}

/**
 * @param {PointerEvent} event
 * @param {string[]} lines
 */
function showTooltip(event, lines) {
  const tooltip = d3.select("#tooltip").property("hidden", false).style("left", 0);
  tooltip.selectAll("div").data(lines).join("div").text(String);
  const room = document.documentElement.clientWidth - tooltip.property("offsetWidth") - 4;
  const above = event.clientY - TOOLTIP_GAP - tooltip.property("offsetHeight");
  tooltip
    .style("left", `${Math.min(event.clientX + TOOLTIP_GAP, room)}px`)
    .style("top", `${above > 0 ? above : event.clientY + TOOLTIP_GAP}px`);
}
