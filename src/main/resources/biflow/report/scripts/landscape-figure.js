/** @import { Drawing, Mode, Point, View } from "./types.js" */
import { ACCENT, INK, MUTED, RULE } from "./colours.js";
import {
  addAxis,
  addRect,
  addRing,
  addText,
  addUprightText,
  figureWidth,
  startFigure,
} from "./figure.js";
import {
  formatBits,
  formatShort,
  formatSize,
  modeTitle,
  partitionShape,
  pointTitle,
} from "./format.js";
import { copiesCaption, copiesReach, drawCopies } from "./null-band.js";
import { addTooltip } from "./tooltip.js";

/**
 * @typedef {object} Panel
 * @property {string} title
 * @property {string} colour
 * @property {(point: Point) => number} value
 * @property {d3.ScaleContinuousNumeric<number, number>} y
 */
/** @typedef {d3.ScaleLinear<number, number>} InformationScale */

const PANELS_TOP = 44;
const PANEL_HEIGHT = 176;
const PANEL_GAP = 26;
const PANELS_BOTTOM = PANELS_TOP + 2 * PANEL_HEIGHT + PANEL_GAP;
const LOGARITHMIC_FROM_RATIO = 20;

/** @param {View} view */
export function drawLandscape(view) {
  const width = figureWidth("landscape");
  const svg = startFigure("landscape", {
    width,
    height: PANELS_BOTTOM + 108,
    caption: `Extra compression is what the modules save on each step. ${copiesCaption(view.points)}The bar shows the stable ${view.point.mode} scales, with a notch at each breakpoint.`,
  });
  const [low = 0, high = 1] = d3.extent(view.overview.points, (point) => point.information);
  const x = d3.scaleLinear(high > low ? [low, high] : [0, 1], [62, width - 14]);
  const panels = landscapePanels(view.overview.points);
  const chosenX = x(view.point.information);
  svg
    .append("path")
    .attr("d", `M${chosenX} ${PANELS_TOP}V${PANELS_BOTTOM + 10}`)
    .attr("stroke", INK)
    .attr("stroke-dasharray", "1 2");
  drawCopies(svg, view.points, x, panels[0].y);
  for (const panel of panels) drawPanel(svg, view, x, panel);
  drawScaleBar(svg, view, x);
  drawInformationAxes(svg, x);
  drawModeLegend(svg, view, (62 + width - 14) / 2);
  addPointPicker(svg, view, x, panels);
}

/**
 * @param {Point[]} points
 * @returns {Panel[]}
 */
function landscapePanels(points) {
  const [leastSaved = 0, mostSaved = 0] = d3.extent(
    points.flatMap((point) => [point.extraCompression, ...copiesReach(point)]),
  );
  const saved =
    mostSaved - leastSaved > 1e-3 ? [leastSaved, mostSaved] : [0, mostSaved > 1e-6 ? mostSaved : 1];
  const [smallest = 1, largest = 1] = d3.extent(points, (point) => point.effectiveModuleSize);
  const sizes =
    largest > LOGARITHMIC_FROM_RATIO * smallest
      ? d3.scaleLog().domain([smallest / 1.2, largest * 1.2])
      : d3.scaleLinear().domain([0, largest]).nice(4);
  return [
    {
      title: "Extra compression (bits)",
      colour: "#0072b2",
      value: (point) => point.extraCompression,
      y: d3.scaleLinear(saved, [PANELS_TOP + PANEL_HEIGHT, PANELS_TOP]).nice(4),
    },
    {
      title: "Effective module size (nodes)",
      colour: "#d55e00",
      value: (point) => point.effectiveModuleSize,
      y: sizes.range([PANELS_BOTTOM, PANELS_BOTTOM - PANEL_HEIGHT]),
    },
  ];
}

/**
 * @param {Drawing} svg
 * @param {View} view
 * @param {InformationScale} x
 * @param {Panel} panel
 */
function drawPanel(svg, view, x, { title, colour, value, y }) {
  const [left, right] = x.range();
  const ticks = "base" in y ? logarithmicTicks(y) : y.ticks(4);
  svg
    .append("path")
    .attr("d", ticks.map((tick) => `M${left} ${Math.round(y(tick)) + 0.5}H${right}`).join(""))
    .attr("stroke", RULE)
    .lower();
  addAxis(
    svg,
    d3
      .axisLeft(y)
      .tickValues(ticks)
      .tickFormat((tick) => d3.format(+tick >= 1000 ? "~s" : "~g")(tick)),
    left,
    0,
  );
  addUprightText(svg, 9, d3.mean(y.range()) ?? 0, title);
  const byMode = d3.groups(view.overview.points, (point) => point.mode);
  for (const [mode, points] of d3.sort(byMode, ([mode]) => mode === view.point.mode)) {
    /** @type {[number, number][]} */
    const corners = points.map((point) => [x(point.information), y(value(point))]);
    drawCurve(svg, mode, colour, corners, corners);
  }
  addRing(svg, x(view.point.information), y(value(view.point)));
}

/** @param {d3.ScaleContinuousNumeric<number, number>} y */
function logarithmicTicks(y) {
  const [low, high] = y.domain();
  const round = high / low < 300 ? /^[125]e/ : /^1e/;
  return y.ticks().filter((tick) => round.test(tick.toExponential(0)));
}

/**
 * @param {Drawing} svg
 * @param {Mode} mode
 * @param {string} colour
 * @param {[number, number][]} corners
 * @param {[number, number][]} dots
 */
function drawCurve(svg, mode, colour, corners, dots) {
  const solid = mode === "hierarchical";
  const curve = svg
    .append("g")
    .attr("class", mode)
    .attr("stroke", colour)
    .attr("fill", solid ? colour : "#ffffff");
  curve
    .append("path")
    .attr("d", d3.line()(corners))
    .attr("fill", "none")
    .attr("stroke-width", 1.8)
    .attr("stroke-dasharray", solid ? null : "5 3");
  for (const [x, y] of dots)
    curve.append("circle").attr("cx", x).attr("cy", y).attr("r", 2.6).attr("stroke-width", 1.2);
}

/**
 * @param {Drawing} svg
 * @param {View} view
 * @param {InformationScale} x
 */
function drawScaleBar(svg, view, x) {
  const top = PANELS_BOTTOM + 12;
  addText(svg, x.range()[0] - 8, top + 10, "Scale", "end");
  for (const scale of view.scales) {
    const width = x(scale.to) - x(scale.from);
    const chosen = scale.from <= view.point.information && view.point.information <= scale.to;
    const winner = view.overview.points[scale.point];
    const bar = addRect(svg, x(scale.from) + 0.75, top, Math.max(1, width - 1.5), 20)
      .attr("rx", 2)
      .attr("fill", chosen ? ACCENT : "#d3dae0")
      .attr("cursor", "pointer")
      .on("click", () => view.choose(winner));
    addTooltip(bar, () => [
      `Scale ${scale.number}`,
      `I from ${formatShort(scale.from)} to ${formatShort(scale.to)}`,
      partitionShape(winner),
    ]);
    const notches = scale.ranges.slice(1).map((range) => `M${x(range.from)} ${top + 17}v3`);
    svg
      .append("path")
      .attr("d", notches.join(""))
      .attr("stroke", "#ffffff")
      .attr("stroke-width", 1.5);
    if (width > 7 * String(scale.number).length + 5) {
      addText(svg, x(scale.from) + width / 2, top + 10, String(scale.number), "middle")
        .attr("font-size", 11)
        .attr("fill", chosen ? "#ffffff" : INK);
    }
  }
}

/**
 * @param {Drawing} svg
 * @param {InformationScale} x
 */
function drawInformationAxes(svg, x) {
  const [left, right] = x.range();
  const ticks = x.ticks(right - left > 500 ? 10 : 5);
  addAxis(
    svg,
    d3
      .axisTop(x)
      .tickValues(ticks)
      .tickFormat((tick) => d3.format(".3~f")(alphaAt(+tick))),
    0,
    PANELS_TOP - 6,
  );
  addText(svg, (left + right) / 2, 8, "Flipping rate α", "middle");
  addAxis(
    svg,
    d3.axisBottom(x).tickValues(ticks).tickFormat(d3.format("~g")),
    0,
    PANELS_BOTTOM + 38,
  );
  addText(svg, (left + right) / 2, PANELS_BOTTOM + 72, "Node-type information I (bits)", "middle");
}

/** @param {number} information */
function alphaAt(information) {
  let alpha = 0.25;
  for (let step = 0.125; step > 1e-9; step /= 2) {
    const left = 1 + alpha * Math.log2(alpha) + (1 - alpha) * Math.log2(1 - alpha);
    alpha += left > information ? step : -step;
  }
  return alpha;
}

/**
 * @param {Drawing} svg
 * @param {View} view
 * @param {number} middle
 */
function drawModeLegend(svg, view, middle) {
  const modes = [...new Set(view.overview.points.map((point) => point.mode))];
  const y = PANELS_BOTTOM + 96;
  modes.forEach((mode, position) => {
    const x = middle - 58 * modes.length + 128 * position;
    drawCurve(
      svg,
      mode,
      MUTED,
      [
        [x, y],
        [x + 30, y],
      ],
      [[x + 15, y]],
    );
    addText(svg, x + 36, y, modeTitle(mode));
  });
}

/**
 * @param {Drawing} svg
 * @param {View} view
 * @param {InformationScale} x
 * @param {Panel[]} panels
 */
function addPointPicker(svg, view, x, panels) {
  /** @param {MouseEvent} event */
  const nearest = (event) => {
    const [pointerX, pointerY] = d3.pointer(event, svg.node());
    const { y, value } = panels[pointerY < PANELS_TOP + PANEL_HEIGHT + PANEL_GAP / 2 ? 0 : 1];
    // The column counts most, and the mode stays as it is where the curves coincide.
    /** @param {Point} point */
    const distance = (point) =>
      1000 * Math.abs(x(point.information) - pointerX) +
      Math.abs(y(value(point)) - pointerY) +
      (point.mode === view.point.mode ? 0 : 1);
    return d3.least(view.overview.points, distance) ?? view.point;
  };
  const [left, right] = x.range();
  const area = addRect(
    svg,
    left - 10,
    PANELS_TOP - 6,
    right - left + 20,
    PANELS_BOTTOM - PANELS_TOP + 14,
  )
    .attr("fill", "none")
    .attr("pointer-events", "all")
    .attr("cursor", "pointer")
    .on("click", (event) => view.choose(nearest(event)));
  addTooltip(area, (event) => {
    const point = nearest(event);
    return [
      `${modeTitle(point.mode)}, ${pointTitle(point)}`,
      `Saves ${formatBits(point.extraCompression)} bits with ${partitionShape(point)}`,
      `Effective size ${formatSize(point.effectiveModuleSize)} nodes`,
    ];
  });
}
