/** @import { Candidate, Column, Nodes, Overview, Point, View } from "./types.js" */
import { drawAlluvial } from "./alluvial-figure.js";
import { drawCodebooks } from "./codebook-figure.js";
import { colourings } from "./colours.js";
import { drawControls } from "./controls.js";
import { hasData, loadData } from "./data.js";
import { isSingleModule } from "./format.js";
import { drawGains } from "./gain-figure.js";
import { drawLandscape } from "./landscape-figure.js";
import { PartitionPanel, pause } from "./partition-panel.js";
import { drawPointSummary } from "./point-summary.js";
import { openRecommendation } from "./recommendation.js";
import { drawStableRanges, widestFirst } from "./stable-ranges.js";
import { hideTooltip } from "./tooltip.js";
import { unpackTree } from "./tree.js";
import { drawTrust } from "./trust-table.js";

/** Holds the chosen point, and redraws the landscape's part of the page when it changes. */
class Explorer {
  #overview;
  #nodes;
  #nodesByFlow;
  #panel = new PartitionPanel();
  /** @type {Point | undefined} */
  #wanted;
  /** @type {View | undefined} */
  #view;

  /**
   * @param {Overview} overview
   * @param {Nodes} nodes
   * @param {number[]} nodesByFlow
   */
  constructor(overview, nodes, nodesByFlow) {
    this.#overview = overview;
    this.#nodes = nodes;
    this.#nodesByFlow = nodesByFlow;
  }

  /** @param {Point} point */
  choose = async (point) => {
    this.#wanted = point;
    d3.select("#results").attr("aria-busy", true);
    drawControls(this.#overview.points, point, this.choose);
    // While the slider is dragged, let it move on before drawing a point that it has left.
    if (this.#view) await pause();
    if (point !== this.#wanted) return;
    const view = await this.#load(point);
    if (point !== this.#wanted) return;
    this.#view = view;
    await this.draw();
    if (point === this.#wanted) d3.select("#results").attr("aria-busy", false);
  };

  async draw() {
    const view = this.#view;
    if (!view) return;
    hideTooltip();
    drawLandscape(view);
    drawPointSummary(view);
    drawStableRanges(view);
    drawCodebooks(view);
    drawAlluvial(view);
    drawTrust(view);
    await this.#panel.draw(view, () => view.point === this.#wanted);
  }

  /**
   * @param {Point} point
   * @returns {Promise<View>}
   */
  async #load(point) {
    const overview = this.#overview;
    const points = overview.points.filter((other) => other.mode === point.mode);
    /** @type {Column[]} */
    const columns = await loadData(`alluvial-${point.mode}`);
    return {
      prefix: "",
      overview,
      nodes: this.#nodes,
      point,
      points,
      scales: overview.groups.filter((scale) => scale.mode === point.mode),
      columns,
      tree: unpackTree(await loadData(`tree-${point.partition}`), this.#nodes, this.#nodesByFlow),
      figures: await loadData(`figures-${point.partition}`),
      colourOf:
        colourings(columns)[columns.findIndex((column) => points.indexOf(point) <= column.last)],
      choose: this.choose,
    };
  }
}

/**
 * The widest scale of the first mode, unless that is a single module and another is not.
 * @param {Overview} overview
 */
function openingPoint({ points, groups }) {
  const scales = groups.filter((scale) => scale.mode === points[0].mode);
  const winners = widestFirst(scales).map((scale) => points[scale.point]);
  return winners.find((point) => !isSingleModule(point)) ?? winners[0];
}

/** Shows the part of the page with the held-out gains, and returns what draws it. */
async function openEvidence() {
  /** @type {Candidate[]} */
  const candidates = await loadData("candidates");
  d3.select("#evidence").property("hidden", false);
  return () => drawGains(candidates);
}

async function openPage() {
  /** @type {Overview} */
  const overview = await loadData("overview");
  /** @type {Nodes} */
  const nodes = await loadData("nodes");
  const byFlow = d3
    .range(nodes.flows.length)
    .sort((one, other) => nodes.flows[other] - nodes.flows[one]);
  /** @type {(() => unknown)[]} */
  const parts = [];
  if (hasData("recommended")) parts.push(await openRecommendation(overview, nodes, byFlow));
  if (hasData("candidates")) parts.push(await openEvidence());
  for (const draw of parts) await draw();
  const explorer = new Explorer(overview, nodes, byFlow);
  parts.push(() => explorer.draw());
  d3.select("#results").property("hidden", false);
  await explorer.choose(openingPoint(overview));
  let width = document.body.clientWidth;
  new ResizeObserver(() => {
    if (width !== document.body.clientWidth) parts.forEach((draw) => requestAnimationFrame(draw));
    width = document.body.clientWidth;
  }).observe(document.body);
}

// A sweep that was stopped before its first trial has no data.
if (hasData("overview")) openPage();
