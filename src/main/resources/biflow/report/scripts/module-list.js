/** @import { Drawing, Module, PartitionView } from "./types.js" */
import { counted, formatCount, formatFlow, formatMeasure, measuresText } from "./format.js";
import { isLoneNode, lineage, pathOf } from "./tree.js";

/**
 * @typedef {object} Focus What the list opens at and highlights.
 * @property {Module[]} modules From a top module down.
 * @property {number} [node]
 */

const FIRST_MODULES = 8;
const FIRST_MEMBERS = 30;
const PAGE_GROWTH = 4;
const DOMINANT_FLOW = 2 / 3;
const UNSURE_BELOW = 0.6;

/**
 * The nested modules. Rows are made only when their parent opens, since there may be 100,000.
 * @param {PartitionView} view
 * @param {Module} [module] The module to open.
 * @param {number} [node] The node to highlight in it.
 */
export function drawModuleList(view, module, node) {
  const list = d3.select(`#${view.prefix}modules`).text("");
  const head = list.append("div").attr("class", "module-head");
  head.append("span").text("Module");
  head.append("span").text("Flow");
  view.overview.sides.forEach(({ noun }, side) =>
    head.append("span").attr("class", `side side-${side}`).text(`Leading ${noun}s`),
  );
  listSubmodules(list.append("div"), view, view.tree.root, {
    modules: module ? lineage(module) : [],
    node,
  });
}

/**
 * @param {Drawing} holder
 * @param {PartitionView} view
 * @param {Module} parent
 * @param {Focus} focus
 */
function listSubmodules(holder, view, parent, focus, limit = firstLimit(parent, focus)) {
  holder.text("").style("--indent", `${Math.min(parent.depth, 8) * 0.55}rem`);
  /** @param {Module} module @param {number} position */
  const isShown = (module, position) => position < limit || focus.modules.includes(module);
  for (const module of parent.children.filter(isShown)) addModuleRow(holder, view, module, focus);
  const hidden = parent.children.filter((module, position) => !isShown(module, position));
  const unlisted = parent.submodules - parent.children.length;
  if (hidden.length + unlisted === 0) return;
  const rest = holder.append("p").attr("class", "more rest");
  if (hidden.length === 0) {
    rest.text(`${formatCount(unlisted)} more in the .tree file`);
    return;
  }
  rest
    .append("button")
    .attr("class", "link")
    .text(
      (unlisted > 0
        ? `${formatCount(hidden.length + unlisted)} more`
        : tally(hidden, "more module")) + (parent.parent ? ` in ${pathOf(parent).join(":")}` : ""),
    )
    .on("click", () => {
      listSubmodules(holder, view, parent, focus, Math.max(FIRST_MODULES, limit * PAGE_GROWTH));
      holder.node().children[limit].querySelector("summary").focus();
    });
}

/**
 * Counts nodes that stand alone apart from modules.
 * @param {Module[]} modules
 * @param {string} noun
 */
function tally(modules, noun) {
  const lone = modules.filter(isLoneNode).length;
  return [
    ...(lone < modules.length ? [counted(modules.length - lone, noun)] : []),
    ...(lone > 0 ? [counted(lone, "lone node")] : []),
  ].join(" and ");
}

/**
 * What stands under a module's number.
 * @param {Module} module
 */
function moduleNote(module) {
  const { children, submodules, quality } = module;
  if (isLoneNode(module)) return "lone node";
  if (quality) {
    return `${d3.format(".0%")(quality.insideShare)} inside, confidence ${formatMeasure(quality.confidence)}`;
  }
  return submodules > children.length ? counted(submodules, "part") : tally(children, "submodule");
}

/**
 * On the way down to the focus, siblings stay folded away so that it is in sight.
 * @param {Module} parent
 * @param {Focus} focus
 */
function firstLimit(parent, focus) {
  if (focus.modules.some((module) => module.parent === parent)) return 0;
  return parent.children.some(isDominant) ? 1 : FIRST_MODULES;
}

/**
 * A module that holds nearly everything starts open, since its row alone would say nothing.
 * @param {Module} module
 */
function isDominant(module) {
  return module.submodules > 0 && module.flow > DOMINANT_FLOW;
}

/**
 * @param {Drawing} holder
 * @param {PartitionView} view
 * @param {Module} module
 * @param {Focus} focus
 */
function addModuleRow(holder, view, module, focus) {
  const row = holder.append("details").classed("holds-found", module === focus.modules.at(-1));
  describeModule(row.append("summary"), view, module);
  const fill = () => {
    row.on("toggle", null);
    if (module.submodules > 0) {
      listSubmodules(row.append("div"), view, module, focus);
    } else {
      const members = row.append("div").attr("class", "members");
      for (const side of [0, 1]) listMembers(members.append("div"), view, module, side, focus);
    }
  };
  row.on("toggle", fill);
  if (focus.modules.length > 0 ? focus.modules.includes(module) : isDominant(module)) {
    fill();
    row.property("open", true);
  }
}

/**
 * @param {Drawing} summary
 * @param {PartitionView} view
 * @param {Module} module
 */
function describeModule(summary, { overview, nodes, colourOf }, module) {
  const colour = colourOf(pathOf(module));
  const name = summary.append("span").attr("class", "module-name");
  name.append("span").attr("class", "swatch").style("background", colour);
  name.append("b").text(pathOf(module).join(":"));
  name.append("small").text(moduleNote(module));
  summary
    .append("span")
    .attr("class", "flow")
    .text(formatFlow(module.flow))
    .append("span")
    .attr("class", "flow-bar")
    .style("width", `${100 * module.flow}%`)
    .style("background", colour);
  module.leaders.forEach((leaders, side) => {
    const cell = summary.append("span").attr("class", "leaders");
    const count = module.nodeCounts[side];
    cell
      .append("small")
      .attr("class", `side side-${side}`)
      .text(counted(count, overview.sides[side].noun));
    leaders.forEach((node, position) => {
      if (position > 0) cell.append("span").text(" · ");
      cell.append("bdi").text(nodes.names[node]);
    });
  });
}

/**
 * @param {Drawing} holder
 * @param {PartitionView} view
 * @param {Module} module
 * @param {number} side
 * @param {Focus} focus
 */
function listMembers(holder, view, module, side, focus, limit = FIRST_MEMBERS) {
  const { measuresOf } = view;
  const { names, sides, flows } = view.nodes;
  const members = module.members.filter((node) => sides[node] === side);
  const shown = members.filter((node, position) => position < limit || node === focus.node);
  holder
    .text("")
    .append("ul")
    .attr("aria-label", `${view.overview.sides[side].noun}s`)
    .attr("tabindex", -1)
    .selectAll("li")
    .data(shown)
    .join("li")
    .attr("class", (node) => `side side-${side}${node === focus.node ? " found" : ""}`)
    .classed("unsure", (node) => (measuresOf?.(node).confidence ?? 1) < UNSURE_BELOW)
    .attr(
      "title",
      (node) =>
        `${formatFlow(flows[node])} of the flow` +
        (measuresOf ? `. ${measuresText(measuresOf(node))}` : ""),
    )
    .append("bdi")
    .text((node) => names[node]);
  const more = module.nodeCounts[side] - shown.length;
  if (more === 0) return;
  const rest = holder.append("p").attr("class", "more");
  if (members.length === shown.length) {
    rest.text(`${formatCount(more)} more in the .tree file`);
    return;
  }
  rest
    .append("button")
    .attr("class", "link")
    .text(`${formatCount(more)} more`)
    .on("click", () => {
      listMembers(holder, view, module, side, focus, limit * PAGE_GROWTH);
      holder.node().firstChild.focus();
    });
}
