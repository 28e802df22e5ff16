/** @import { Bands, Column, Drawing, View } from "./types.js" */
import { CHOSEN, MUTED, UNCOLOURED, colourings, tint } from "./colours.js";
import { drawSwitch } from "./controls.js";
import {
  addRect,
  addText,
  addUprightText,
  figureWidth,
  fitted,
  startFigure,
  textWidth,
} from "./figure.js";
import { formatFlow, formatShort, moduleLines } from "./format.js";
import { addTooltip } from "./tooltip.js";

/** @typedef {"top" | "leaf"} Level */
/** @typedef {{flow: number, colour: string, lines: string[], name: string, y: number}} Band */

const FLOW_HEIGHT = 380;
const BAND_GAP = 2;
const BAND_WIDTH = 10;
const BANDS_TOP = 8;
const NAME_ROOM = 130;

/**
 * @param {View} view
 * @param {Level} [wanted] By default, the level that the reader last picked.
 */
export function drawAlluvial(view, wanted = d3.select("#alluvial-levels").datum() ?? "leaf") {
  const { columns, points } = view;
  const nested = columns[0].leaf !== undefined;
  const level = nested ? wanted : "top";
  d3.select("#alluvial-levels").datum(wanted).property("hidden", !nested);
  drawSwitch("alluvial-levels", {
    options: /** @type {Level[]} */ (["leaf", "top"]),
    chosen: wanted,
    title: (option) => (option === "top" ? "Top modules" : "Leaf modules"),
    onChange: (option) => drawAlluvial(view, option),
  });
  const levels = columns.map((column) => column[level] ?? column.top);
  const stacks = stackBands(levels, colourings(columns));
  const titles = columns.map((column) => columnTitles(view, column));
  const narrowest = 8 + (d3.max(titles.flat(), (title) => textWidth(title, 11)) ?? 0);
  const width = Math.max(
    figureWidth("alluvial"),
    60 + NAME_ROOM + narrowest * (columns.length - 1),
  );
  const bottom = d3.max(stacks.flat(), (band) => band.y + FLOW_HEIGHT * band.flow) ?? 0;
  const svg = startFigure("alluvial", {
    width,
    height: bottom + 64,
    caption:
      columns.length === 1
        ? "The partition is the same at every grid point, so no module splits or merges."
        : "Each column is a partition, and ribbons follow the flow of its modules into the next. Colours are those of the top modules; the pale band at the bottom, if any, holds all smaller modules. Pick a column to choose it.",
  });
  const x = d3.scalePoint(d3.range(columns.length), [44, width - NAME_ROOM - BAND_WIDTH - 6]);
  /** @param {number} position */
  const leftOf = (position) => x(position) ?? 0;
  addUprightText(svg, 8, bottom / 2, "Share of the flow");
  addText(
    svg,
    (44 + width - NAME_ROOM) / 2,
    bottom + 54,
    "Node-type information I (bits)",
    "middle",
  );
  columns.forEach((column, position) => {
    const at = points.indexOf(view.point);
    const chosen = column.first <= at && at <= column.last;
    const group = svg
      .append("g")
      .attr("cursor", "pointer")
      .on("click", () => view.choose(points[column.first]));
    const middle = leftOf(position) + BAND_WIDTH / 2;
    addRect(group, middle - narrowest / 2, bottom + 5, narrowest, 8 + 13 * titles[position].length)
      .attr("rx", 3)
      .attr("fill", chosen ? CHOSEN : "#ffffff");
    titles[position].forEach((title, line) =>
      addText(group, middle, bottom + 16 + 13 * line, title, "middle")
        .attr("font-size", 11)
        .attr("font-weight", chosen ? "bold" : null)
        .attr("fill", chosen ? null : MUTED),
    );
    if (position > 0)
      drawRibbons(svg, levels[position], stacks[position - 1], stacks[position], [
        leftOf(position - 1) + BAND_WIDTH,
        leftOf(position),
      ]);
    drawBands(group, stacks[position], leftOf(position), position === columns.length - 1);
  });
}

/**
 * @param {View} view
 * @param {Column} column
 */
function columnTitles({ points }, { first, last }) {
  const [from, to] = [first, last].map((position) => formatShort(points[position].information));
  return first === last ? [from] : [`${from}–`, to];
}

/**
 * Each column's bands. They are stacked in the order of the bands that feed them, so that few
 * ribbons cross.
 * @param {Bands[]} levels
 * @param {((top: number) => string)[]} colours
 */
function stackBands(levels, colours) {
  /** @type {Band[]} */
  let before = [];
  return levels.map(({ modules, ribbons }, position) => {
    const bands = modules.map((module) => ({
      flow: module.flow,
      colour: colours[position](module.path[0]),
      lines: moduleLines(module),
      name: module.leader,
      y: 0,
    }));
    /** @param {number} band */
    const source = (band) =>
      d3.sum(ribbons, ([from, to, flow]) =>
        to === band && before[from]
          ? flow * (before[from].y + (FLOW_HEIGHT * before[from].flow) / 2)
          : 0,
      ) / bands[band].flow;
    const order = d3.sort(d3.range(bands.length), source).map((band) => bands[band]);
    const flow = 1 - d3.sum(modules, (module) => module.flow);
    if (flow > 1e-5) {
      const rest = {
        flow,
        colour: tint(UNCOLOURED, 0.45),
        lines: ["Smaller modules", `${formatFlow(flow)} of the flow`],
        name: "smaller modules",
        y: 0,
      };
      bands.push(rest);
      order.push(rest);
    }
    let y = BANDS_TOP;
    for (const band of order) {
      band.y = y;
      y += FLOW_HEIGHT * band.flow + BAND_GAP;
    }
    return (before = bands);
  });
}

/**
 * @param {Drawing} group
 * @param {Band[]} bands
 * @param {number} x
 * @param {boolean} named
 */
function drawBands(group, bands, x, named) {
  let free = -Infinity;
  for (const { flow, colour, lines, name, y } of d3.sort(bands, (band) => band.y)) {
    const height = FLOW_HEIGHT * flow;
    addTooltip(
      addRect(group, x, y, BAND_WIDTH, Math.max(0.5, height)).attr("fill", colour),
      () => lines,
    );
    if (named && y + height / 2 >= free) {
      addText(group, x + BAND_WIDTH + 5, y + height / 2, fitted(name, NAME_ROOM, 11)).attr(
        "font-size",
        11,
      );
      free = y + height / 2 + 13;
    }
  }
}

/**
 * @param {Drawing} svg
 * @param {Bands} level
 * @param {Band[]} sources
 * @param {Band[]} targets
 * @param {[number, number]} span
 */
function drawRibbons(svg, { ribbons }, sources, targets, [left, right]) {
  const starts = sources.map((band) => band.y);
  const ends = targets.map((band) => band.y);
  const middle = (left + right) / 2;
  const group = svg.append("g").attr("fill-opacity", 0.42);
  for (const [from, to, flow] of d3.sort(
    ribbons,
    ([from]) => sources[from].y,
    ([, to]) => targets[to].y,
  )) {
    const [start, end, thickness] = [starts[from], ends[to], FLOW_HEIGHT * flow];
    group
      .append("path")
      .attr("fill", sources[from].colour)
      .attr(
        "d",
        `M${left} ${start}C${middle} ${start} ${middle} ${end} ${right} ${end}v${thickness}C${middle} ${end + thickness} ${middle} ${start + thickness} ${left} ${start + thickness}z`,
      );
    starts[from] += thickness;
    ends[to] += thickness;
  }
}
