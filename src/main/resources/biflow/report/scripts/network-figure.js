/** @import { Body } from "./layout.js" */
/** @import { Drawing, Link, Tree, PartitionView } from "./types.js" */
import { INK, MUTED, tint } from "./colours.js";
import { addText, figureWidth, fitted, startFigure, textWidth } from "./figure.js";
import { formatFlow, measuresText } from "./format.js";
import { placeLabels } from "./labels.js";
import { bodiesByModule, layOutNodes } from "./layout.js";
import { addTooltip } from "./tooltip.js";
import { levelsOf, pathOf } from "./tree.js";

const SIDE_SYMBOLS = [d3.symbolCircle, d3.symbolSquare];

/** @type {WeakMap<Tree, {width: number, bodies: Body[]}>} */
const layouts = new WeakMap();

/**
 * Every node and link of a small network, inside the outlines of their modules.
 * @param {PartitionView} view
 * @param {Link[]} links
 * @param {number} [found] A node to point out.
 */
export function drawNetwork(view, links, found) {
  const { nodes, tree, colourOf } = view;
  const width = figureWidth(`${view.prefix}network`);
  const height = Math.round(Math.min(720, 380 + 18 * Math.sqrt(nodes.names.length)));
  const svg = startFigure(`${view.prefix}network`, {
    width,
    height: height + 26,
    caption:
      "A node’s area shows its flow and a link’s width its weight. Outlines are modules; names are shown where they fit.",
  });
  let layout = layouts.get(tree);
  if (!layout || layout.width !== width) {
    const unit = Math.sqrt(width * height) / 19;
    const bodies = nodes.flows.map((flow) => ({
      x: 0,
      y: 0,
      radius: Math.min(18, Math.max(2.2, unit * Math.sqrt(flow))),
    }));
    layOutNodes(bodies, links, tree, { width, height });
    layouts.set(tree, (layout = { width, bodies }));
  }
  const { bodies } = layout;
  drawOutlines(svg, view, bodies);
  drawLinks(svg, links, bodies);
  const marks = bodies.map((body, node) => ({ ...body, name: nodes.names[node] }));
  marks.forEach(({ x, y, radius, name }, node) => {
    const module = tree.moduleOf[node];
    const symbol = addSideSymbol(svg, nodes.sides[node], x, y, radius)
      .attr("fill", colourOf(pathOf(module)))
      .attr("stroke", INK)
      .attr("stroke-width", node === found ? 3 : 0.5);
    addTooltip(symbol, () => [
      name,
      `${formatFlow(nodes.flows[node])} of the flow`,
      `Module ${pathOf(module).join(":")}`,
      ...(view.measuresOf ? [measuresText(view.measuresOf(node))] : []),
    ]);
  });
  placeLabels(
    svg,
    namingOrder(view).map((node) => marks[node]),
    {
      width,
      height,
      most: Math.min(40, width / 24),
      emphasised: marks[found ?? -1],
    },
  );
  drawSideLegend(svg, view, width, height + 14);
}

/**
 * The nodes by flow, with the colours and sides taking turns, so that small modules get names too.
 * @param {PartitionView} view
 */
function namingOrder({ nodes, tree, colourOf }) {
  const byFlow = d3.sort(d3.range(nodes.flows.length), (node) => -nodes.flows[node]);
  const queues = d3.groups(
    byFlow,
    (node) => colourOf(pathOf(tree.moduleOf[node])) + nodes.sides[node],
  );
  const turns = queues.flatMap(([, queue]) => queue.map((node, turn) => ({ node, turn })));
  return d3.sort(turns, ({ turn }) => turn).map(({ node }) => node);
}

/**
 * @param {Drawing} svg
 * @param {PartitionView} view
 * @param {Body[]} bodies
 */
function drawOutlines(svg, { tree, colourOf }, bodies) {
  const levels = levelsOf(tree);
  const members = bodiesByModule(bodies, tree);
  const around = d3.range(0, 2 * Math.PI, Math.PI / 10);
  const padding = bodies.length > 400 ? 2 : 4;
  const step = Math.min(5, (4 * padding) / levels);
  for (const module of tree.modules.slice(1)) {
    const margin = padding + (module.submodules > 0 ? step * (levels - 1 - module.depth) : 0);
    const rim = (members.get(module) ?? []).flatMap(({ x, y, radius }) =>
      around.map(
        (angle) =>
          /** @type {[number, number]} */ ([
            x + (radius + margin) * Math.cos(angle),
            y + (radius + margin) * Math.sin(angle),
          ]),
      ),
    );
    const colour = colourOf(pathOf(module));
    svg
      .append("path")
      .attr("d", `${d3.line().digits(1)(d3.polygonHull(rim) ?? [])}Z`)
      .attr("fill", colour)
      .attr("fill-opacity", module.submodules > 0 ? 0.06 : 0.14)
      .attr("stroke", tint(colour, module.depth === 1 ? 0.9 : 0.5))
      .attr("stroke-width", module.depth === 1 ? 1 : 0.6);
  }
}

/**
 * @param {Drawing} svg
 * @param {Link[]} links
 * @param {Body[]} bodies
 */
export function drawLinks(svg, links, bodies) {
  const [lightest = 0, heaviest = 0] = d3.extent(links, ([, , flow]) => flow);
  const thickness = d3.scaleSqrt([0, heaviest], heaviest > lightest ? [0.3, 5] : [0.8, 0.8]);
  const lines = svg
    .append("g")
    .attr("stroke", MUTED)
    .attr("stroke-opacity", 0.4)
    .attr("stroke-linecap", "round");
  for (const [one, other, flow] of links) {
    lines
      .append("path")
      .attr("d", d3.line().digits(1)([one, other].map((end) => [bodies[end].x, bodies[end].y])))
      .attr("stroke-width", thickness(flow));
  }
}

/**
 * @param {Drawing} svg
 * @param {number} side
 * @param {number} x
 * @param {number} y
 * @param {number} radius
 */
export function addSideSymbol(svg, side, x, y, radius) {
  return svg
    .append("path")
    .attr("transform", `translate(${x} ${y})`)
    .attr("d", d3.symbol(SIDE_SYMBOLS[side], Math.PI * radius ** 2)());
}

/**
 * @param {Drawing} svg
 * @param {PartitionView} view
 * @param {number} width
 * @param {number} y
 */
export function drawSideLegend(svg, { overview }, width, y) {
  let x = 6;
  overview.sides.forEach(({ noun }, side) => {
    const text = fitted(`${noun}s`, width / 2 - 32);
    addSideSymbol(svg, side, x, y, 5).attr("fill", MUTED);
    addText(svg, x + 11, y, text);
    x += textWidth(text) + 36;
  });
}
