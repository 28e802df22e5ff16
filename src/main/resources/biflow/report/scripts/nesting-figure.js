/** @import { Drawing, Module, PartitionView } from "./types.js" */
import { readableOn, tint } from "./colours.js";
import { addAxis, addRect, addText, figureWidth, fitted, startFigure } from "./figure.js";
import { moduleLines } from "./format.js";
import { addTooltip } from "./tooltip.js";
import { levelsOf, pathOf } from "./tree.js";

const NARROWEST_MODULE = 2.5;

/**
 * An icicle plot: a row for each level, and each module as wide as its flow.
 * @param {PartitionView} view
 * @param {(module: Module) => void} onPick
 */
export function drawNesting(view, onPick) {
  const width = figureWidth(`${view.prefix}nesting`);
  const x = d3.scaleLinear([0, 1], [0, width - 1]);
  /** @param {Module} module */
  const isWide = (module) => x(module.flow) >= NARROWEST_MODULE;
  const rows =
    d3.max(view.tree.modules, (module) =>
      isWide(module) ? module.depth + Math.sign(module.submodules) : 1,
    ) ?? 1;
  const rowHeight = rows > 4 ? 20 : 28;
  const svg = startFigure(`${view.prefix}nesting`, {
    width,
    height: rows * rowHeight + 44,
    caption: `${
      levelsOf(view.tree) > 2
        ? "Top modules above, their submodules below; pale stretches hold modules too small to draw. Colours mark the main modules: the top ones, or the submodules of one that holds over two thirds of the flow."
        : "Each module under its leading node’s name; the nine largest have colours."
    } Pick a module to open it in the list.`,
  });

  /**
   * @param {Module} parent
   * @param {number} left
   * @param {number} right
   */
  const drawChildren = (parent, left, right) => {
    const top = parent.depth * rowHeight;
    const wide = parent.children.filter(isWide);
    let start = left;
    for (const module of wide) {
      const box = drawNestedModule(svg, view, module, [
        start,
        top,
        x(module.flow) - 1,
        rowHeight - 1,
      ]);
      box.on("click", () => onPick(module));
      drawChildren(module, start, start + x(module.flow));
      start += x(module.flow);
    }
    if (parent.submodules > wide.length) {
      addRect(svg, start, top, right - start - 1, rowHeight - 1).attr(
        "fill",
        tint(view.colourOf(pathOf(parent)), 0.25),
      );
    }
  };
  drawChildren(view.tree.root, 0, width);

  const ticks = addAxis(svg, d3.axisBottom(x).ticks(5, "%"), 0, rows * rowHeight + 3).selectAll(
    "text",
  );
  ticks.attr("text-anchor", (tick) => (tick === 0 ? "start" : tick === 1 ? "end" : null));
  addText(svg, width / 2, rows * rowHeight + 35, "Share of the flow", "middle");
}

/**
 * @param {Drawing} svg
 * @param {PartitionView} view
 * @param {Module} module
 * @param {[number, number, number, number]} bounds
 */
function drawNestedModule(svg, { nodes, colourOf }, module, [x, y, width, height]) {
  const colour = colourOf(pathOf(module));
  const isMain = module.depth === 1 || colour !== colourOf(pathOf(module).slice(0, -1));
  const fill = tint(colour, isMain ? 1 : 0.62);
  const leading = d3.greatest(module.leaders.flat(), (node) => nodes.flows[node]) ?? 0;
  const leader = nodes.names[leading];
  const box = addRect(svg, x, y, width, height).attr("fill", fill).attr("cursor", "pointer");
  addTooltip(box, () =>
    moduleLines({
      path: pathOf(module),
      leader,
      flow: module.flow,
      nodes: d3.sum(module.nodeCounts),
    }),
  );
  if (width > 36) {
    addText(svg, x + 4, y + height / 2, fitted(leader, width - 7, 11))
      .attr("font-size", 11)
      .attr("fill", readableOn(fill));
  }
  return box;
}
