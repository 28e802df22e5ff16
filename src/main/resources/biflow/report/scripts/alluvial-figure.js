/** @import { Band } from "./alluvial-layout.js" */
/** @import { Bands, Column, Drawing, Link, View } from "./types.js" */
import { stackBands } from "./alluvial-layout.js";
import { CHOSEN, MUTED, colourings } from "./colours.js";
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
import { formatShort } from "./format.js";
import { addTooltip } from "./tooltip.js";

/** @typedef {"main" | "leaf"} Level */

const FLOW_HEIGHT = 380;
const BAND_WIDTH = 10;
const BANDS_LEFT = 44;
const NAME_ROOM = 130;

/**
 * @param {View} view
 * @param {Level} [level] By default, the one that the reader last picked.
 */
export function drawAlluvial(view, level = d3.select("#alluvial-levels").datum() ?? "main") {
  d3.select("#alluvial-levels").datum(level).property("hidden", !view.columns[0].leaf);
  drawSwitch("alluvial-levels", {
    options: /** @type {Level[]} */ (["main", "leaf"]),
    chosen: level,
    title: (option) => (option === "main" ? "Main modules" : "Leaf modules"),
    onChange: (option) => drawAlluvial(view, option),
  });
  drawColumns(
    view,
    view.columns.map((column) => column[level] ?? column.main),
  );
}

/**
 * @param {View} view
 * @param {Bands[]} levels One for each column.
 */
function drawColumns(view, levels) {
  const { columns, points } = view;
  // Where small modules hold most of the flow, their band is cut off to leave room for the rest.
  const named = d3.max(levels, ({ modules }) => d3.sum(modules, (module) => module.flow)) || 1;
  const visibleFlow = Math.min(1, 1.2 * named);
  const unit = FLOW_HEIGHT / visibleFlow;
  const stacks = stackBands(levels, colourings(columns), unit);
  const bottom = (d3.max(stacks.flat(), (band) => band.y + band.height) ?? 0) - unit + FLOW_HEIGHT;
  const titles = columns.map((column) => columnTitles(view, column));
  const narrowest = 10 + (d3.max(titles.flat(), (title) => textWidth(title, 11)) ?? 0);
  const margins = BANDS_LEFT + BAND_WIDTH + NAME_ROOM + 6;
  const width = Math.max(figureWidth("alluvial"), margins + narrowest * (columns.length - 1));
  const caption = alluvialCaption(columns.length, visibleFlow);
  const svg = startFigure("alluvial", { width, height: bottom + 72, caption }).attr(
    "transform",
    "translate(0 8)",
  );
  addRect(svg.append("clipPath").attr("id", "visible-flow"), 0, 0, width, bottom);
  drawFlowScale(svg, visibleFlow, unit);
  addText(
    svg,
    BANDS_LEFT + (width - margins) / 2,
    bottom + 54,
    "Node-type information I (bits)",
    "middle",
  );

  const x = d3.scaleLinear([0, columns.length - 1], [BANDS_LEFT, BANDS_LEFT + width - margins]);
  const chosen = columns.findIndex((column) => points.indexOf(view.point) <= column.last);
  stacks.forEach((bands, position) => {
    const group = svg
      .append("g")
      .attr("cursor", "pointer")
      .on("click", () => view.choose(points[columns[position].first]));
    drawColumnTitle(
      group,
      titles[position],
      [x(position) + BAND_WIDTH / 2, bottom + 5, narrowest],
      position === chosen,
    );
    const visible = group.append("g").attr("clip-path", "url(#visible-flow)");
    if (position > 0) {
      const ribbons = levels[position].ribbons.map(
        ([from, to, flow]) => /** @type {Link} */ ([from, to, unit * flow]),
      );
      drawRibbons(visible, ribbons, stacks[position - 1], bands, [
        x(position - 1) + BAND_WIDTH,
        x(position),
      ]);
    }
    for (const { y, height, colour, lines } of bands) {
      addTooltip(
        addRect(visible, x(position), y, BAND_WIDTH, Math.max(0.5, height)).attr("fill", colour),
        () => lines,
      );
    }
  });
  nameBands(svg, stacks[stacks.length - 1], x(stacks.length - 1) + BAND_WIDTH + 5, bottom);
}

/**
 * @param {number} columns
 * @param {number} visibleFlow
 */
function alluvialCaption(columns, visibleFlow) {
  if (columns === 1)
    return "The partition is the same at every grid point, so no module splits or merges.";
  const cut =
    visibleFlow < 1 ? " The pale band of all smaller modules is cut off at the bottom." : "";
  return `Each column is a partition, and ribbons follow the flow of its modules into the next. Names are those of the last column’s leading nodes.${cut} Pick a column to choose it.`;
}

/**
 * A bar for scale, since the gaps between the bands would put an axis off.
 * @param {Drawing} svg
 * @param {number} visibleFlow
 * @param {number} unit
 */
function drawFlowScale(svg, visibleFlow, unit) {
  const share = d3.tickStep(0, visibleFlow, 4);
  svg
    .append("path")
    .attr("d", `M26 0.5h-4V${unit * share}h4`)
    .attr("fill", "none")
    .attr("stroke", MUTED);
  addUprightText(svg, 10, 0, `${d3.format("~%")(share)} of the flow`, "end");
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
 * @param {Drawing} group
 * @param {string[]} lines
 * @param {[number, number, number]} place
 * @param {boolean} chosen
 */
function drawColumnTitle(group, lines, [middle, top, width], chosen) {
  addRect(group, middle - width / 2, top, width, 8 + 13 * lines.length)
    .attr("rx", 3)
    .attr("fill", chosen ? CHOSEN : "#ffffff");
  lines.forEach((line, position) =>
    addText(group, middle, top + 11 + 13 * position, line, "middle")
      .attr("font-size", 11)
      .attr("font-weight", chosen ? "bold" : null)
      .attr("fill", chosen ? null : MUTED),
  );
}

/**
 * The tallest bands first, each if its name has room.
 * @param {Drawing} svg
 * @param {Band[]} bands
 * @param {number} x
 * @param {number} bottom
 */
function nameBands(svg, bands, x, bottom) {
  /** @type {number[]} */
  const taken = [];
  for (const { y, height, name = "smaller modules" } of d3.sort(bands, (band) => -band.height)) {
    const middle = (y + Math.min(y + height, bottom)) / 2;
    if (taken.every((other) => Math.abs(other - middle) >= 13)) {
      addText(svg, x, middle, fitted(name, NAME_ROOM, 11)).attr("font-size", 11);
      taken.push(middle);
    }
  }
}

/**
 * @param {Drawing} group
 * @param {Link[]} ribbons With their thickness in place of their flow.
 * @param {Band[]} sources
 * @param {Band[]} targets
 * @param {[number, number]} span
 */
function drawRibbons(group, ribbons, sources, targets, [left, right]) {
  const starts = sources.map((band) => band.y);
  const ends = targets.map((band) => band.y);
  const ribbon = d3.area().curve(d3.curveBumpX).digits(2);
  for (const [from, to, thickness] of d3.sort(
    ribbons,
    ([from]) => sources[from].y,
    ([, to]) => targets[to].y,
  )) {
    const outline = ribbon.y0(([, y]) => y + thickness)([
      [left, starts[from]],
      [right, ends[to]],
    ]);
    group
      .append("path")
      .attr("d", outline)
      .attr("fill", blend(group, sources[from].colour, targets[to].colour))
      .attr("fill-opacity", sources[from].name && targets[to].name ? 0.48 : 0.22);
    starts[from] += thickness;
    ends[to] += thickness;
  }
}

/**
 * A fill that turns from one colour into another.
 * @param {Drawing} svg
 * @param {string} from
 * @param {string} to
 */
function blend(svg, from, to) {
  const id = `blend${d3.rgb(from).formatHex()}${d3.rgb(to).formatHex()}`.replaceAll("#", "-");
  if (!document.getElementById(id)) {
    const gradient = svg.append("linearGradient").attr("id", id);
    gradient.append("stop").attr("offset", 0).attr("stop-color", from);
    gradient.append("stop").attr("offset", 1).attr("stop-color", to);
  }
  return `url(#${id})`;
}
