/** @import { Mode, ModuleLabel, NodeMeasures, Point } from "./types.js" */

export const formatCount = d3.format(",d");
export const formatBits = d3.format(".4f");
export const formatSize = d3.format(",.2f");
export const formatMeasure = d3.format(",.2f");
export const formatShort = d3.format(".4~f");

/** @param {number} weight */
export function formatWeight(weight) {
  return d3.format(weight >= 1e-4 && weight < 1e7 ? ",.3~r" : ".2~e")(weight);
}

/** @param {number} share */
export function formatFlow(share) {
  if (share < 1e-6) return "<0.0001%";
  return d3.format(share < 0.001 ? ".2~p" : ".1%")(share);
}

/**
 * @param {number} count
 * @param {string} singular
 */
export function counted(count, singular) {
  return `${formatCount(count)} ${singular}${count === 1 ? "" : "s"}`;
}

/** @param {Mode} mode */
export function modeTitle(mode) {
  return mode === "hierarchical" ? "Hierarchical" : "Two-level";
}

/** @param {Point} point */
export function pointTitle(point) {
  return `I = ${formatShort(point.information)}, α = ${formatShort(point.alpha)}`;
}

/** @param {Point} point */
export function isSingleModule(point) {
  return point.leafModules === 1 && point.loneNodes === 0;
}

/** @param {Point} point */
export function partitionShape(point) {
  if (isSingleModule(point)) return "a single module";
  const modules =
    point.levels === 2
      ? counted(point.leafModules, "module")
      : `${counted(point.leafModules, "leaf module")} in ${point.levels} levels`;
  return point.loneNodes > 0 ? `${modules} and ${counted(point.loneNodes, "lone node")}` : modules;
}

/** @param {NodeMeasures} measures */
export function measuresText({ confidence, role, z, c }) {
  const place = `${z === null ? "no z" : `z = ${formatMeasure(z)}`}, c = ${formatMeasure(c)}`;
  return `Confidence ${formatMeasure(confidence)}; role: ${role} (${place})`;
}

/** @param {ModuleLabel} module */
export function moduleLines(module) {
  return [
    `Module ${module.path.join(":")}`,
    module.nodes === 1 ? `${module.leader} stands alone` : `Led by ${module.leader}`,
    `${formatFlow(module.flow)} of the flow, ${counted(module.nodes, "node")}`,
  ];
}
