/** @import { Body } from "./layout.js" */
/** @import { Colouring, Link, ModuleMap } from "./types.js" */
import { figureWidth, startFigure } from "./figure.js";
import { counted, formatFlow, moduleLines } from "./format.js";
import { placeLabels } from "./labels.js";
import { fitToFrame } from "./layout.js";
import { drawLinks } from "./network-figure.js";
import { addTooltip } from "./tooltip.js";

const LINKS_FOR_EACH_MODULE = 2;

/**
 * The largest modules in place of the nodes of a large network.
 * @param {ModuleMap} map
 * @param {Colouring} colourOf
 */
export function drawModuleMap(map, colourOf) {
  const { modules } = map;
  const links = strongestLinks(map.links);
  const width = figureWidth("network");
  const height = Math.min(600, 180 + 30 * modules.length);
  const shownFlow = d3.sum(modules, (module) => module.flow);
  const svg = startFigure("network", {
    width,
    height,
    caption: `Too large to draw node by node, so this shows ${counted(modules.length, "module")} with ${formatFlow(shownFlow)} of the flow, each with its strongest links. Area is flow, the name is the leading node’s and the colour the main module’s.`,
  });
  const largest = d3.max(modules, (module) => module.flow) || 1;
  const unit = Math.min(
    Math.sqrt((width * height) / shownFlow) / 7,
    height / 5 / Math.sqrt(largest),
  );
  // The simulation gives a body without a position its first one.
  const marks = modules.map(({ flow, leader }) => ({
    x: NaN,
    y: NaN,
    radius: Math.max(3, unit * Math.sqrt(flow)),
    name: leader,
  }));
  layOutModules(marks, links, { width, height });
  drawLinks(svg, links, marks);
  marks.forEach(({ x, y, radius }, position) => {
    const module = modules[position];
    const disc = svg
      .append("circle")
      .attr("cx", x)
      .attr("cy", y)
      .attr("r", radius)
      .attr("fill", colourOf(module.path))
      .attr("stroke", "#ffffff")
      .attr("stroke-width", 1.5);
    addTooltip(disc, () => moduleLines(module));
  });
  placeLabels(
    svg,
    d3.sort(marks, (mark) => -mark.radius),
    { width, height, most: marks.length },
  );
}

/** @param {Link[]} links */
function strongestLinks(links) {
  /** @type {number[]} */
  const seen = [];
  return d3
    .sort(links, ([, , flow]) => -flow)
    .filter(([one, other]) => {
      const places = [one, other].map((end) => (seen[end] = (seen[end] ?? 0) + 1));
      return Math.min(...places) <= LINKS_FOR_EACH_MODULE;
    });
}

/**
 * @param {Body[]} bodies
 * @param {Link[]} links
 * @param {{width: number, height: number}} frame
 */
function layOutModules(bodies, links, { width, height }) {
  const spacing = Math.sqrt((width * height) / bodies.length);
  const stretch = width / height;
  /** @param {number} gap */
  const apart = (gap) => d3.forceCollide((/** @type {Body} */ body) => body.radius + gap);
  const keepInside = () => {
    for (const body of bodies) {
      const margin = body.radius + 16;
      body.x = Math.max(margin, Math.min(width - margin, body.x));
      body.y = Math.max(margin, Math.min(height - margin, body.y));
    }
  };
  d3.forceSimulation(bodies)
    .stop()
    .force(
      "links",
      d3.forceLink(links.map(([source, target]) => ({ source, target }))).distance(spacing),
    )
    .force("charge", d3.forceManyBody().strength(-(spacing ** 2) / 25))
    .force("x", d3.forceX(0).strength(0.08 / stretch))
    .force("y", d3.forceY(0).strength(0.08 * stretch))
    .force("collide", apart(spacing / 4))
    .tick(300);
  fitToFrame(bodies, { width, height }, 40);
  d3.forceSimulation(bodies)
    .stop()
    .force("collide", apart(spacing / 6))
    .force("inside", keepInside)
    .tick(60);
  keepInside();
}
