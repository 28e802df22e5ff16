/** @import { Column, Nodes, Overview, Point, View } from "./types.js" */
import { drawAlluvial } from "./alluvial-figure.js";
import { drawCodebooks } from "./codebook-figure.js";
import { colourings } from "./colours.js";
import { drawControls } from "./controls.js";
import { loadData } from "./data.js";
import { drawLandscape } from "./landscape-figure.js";
import { drawMatrix } from "./matrix-figure.js";
import { drawModuleList } from "./module-list.js";
import { drawModuleMap } from "./module-map-figure.js";
import { drawNesting } from "./nesting-figure.js";
import { drawNetwork } from "./network-figure.js";
import { NodeSearch } from "./node-search.js";
import { drawPointSummary } from "./point-summary.js";
import { drawStableRanges, widestFirst } from "./stable-ranges.js";
import { hideTooltip } from "./tooltip.js";
import { unpackTree } from "./tree.js";
import { drawTrust } from "./trust-table.js";

const QUICKLY_LAID_OUT = 300;

/** Lets the browser paint and take input. */
function pause() {
  return new Promise((resolve) => setTimeout(resolve, 20));
}

/** Holds the chosen point, and redraws the page when it changes. */
class Page {
  #overview;
  #nodes;
  #nodesByFlow;
  #search = new NodeSearch();
  /** @type {Point | undefined} */
  #wanted;
  /** @type {View | undefined} */
  #view;

  /**
   * @param {Overview} overview
   * @param {Nodes} nodes
   */
  constructor(overview, nodes) {
    this.#overview = overview;
    this.#nodes = nodes;
    this.#nodesByFlow = d3
      .range(nodes.flows.length)
      .sort((one, other) => nodes.flows[other] - nodes.flows[one]);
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
    drawNesting(view, (module) => {
      drawModuleList(view, module);
      document.querySelector(".holds-found > summary")?.scrollIntoView({ block: "nearest" });
    });
    this.#search.draw(view, () => {
      this.#listModules(view);
      if (view.nodes.links) this.#drawNetwork(view);
    });
    this.#listModules(view);
    drawMatrix(view);
    drawCodebooks(view);
    drawAlluvial(view);
    drawTrust(view);
    if (view.nodes.names.length > QUICKLY_LAID_OUT) await pause();
    if (view.point === this.#wanted) this.#drawNetwork(view);
  }

  /** @param {View} view */
  #listModules(view) {
    const { found } = this.#search;
    drawModuleList(view, view.tree.moduleOf[found ?? -1], found);
  }

  /** @param {View} view */
  #drawNetwork(view) {
    if (view.nodes.links) drawNetwork(view, view.nodes.links, this.#search.found);
    else drawModuleMap(view);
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
  return winners.find((point) => point.leafModules > 1) ?? winners[0];
}

async function openPage() {
  /** @type {Overview} */
  const overview = await loadData("overview");
  const page = new Page(overview, await loadData("nodes"));
  d3.select("#results").property("hidden", false);
  await page.choose(openingPoint(overview));
  let width = document.body.clientWidth;
  new ResizeObserver(() => {
    if (width !== document.body.clientWidth) requestAnimationFrame(() => page.draw());
    width = document.body.clientWidth;
  }).observe(document.body);
}

// A sweep that was stopped before its first trial has no data.
if (document.getElementById("data-overview")) openPage();
