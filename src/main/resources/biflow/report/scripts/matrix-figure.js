/** @import { Drawing, Matrix, PartitionView } from "./types.js" */
import { INK, MUTED, UNCOLOURED, tint } from "./colours.js";
import {
  addRect,
  addText,
  addUprightText,
  figureWidth,
  fitted,
  startFigure,
  textWidth,
} from "./figure.js";
import { counted, formatWeight } from "./format.js";
import { addTooltip } from "./tooltip.js";
import { levelsOf } from "./tree.js";

/** @typedef {{left: number, top: number, cell: number, named: boolean}} Grid */

const SHADES = d3.range(6).map((shade) => tint(INK, 0.17 + (0.83 * shade) / 5));
const SMALLEST_NAMED_CELL = 9;
const TITLE_ROOM = 22;

/** @param {PartitionView} view */
export function drawMatrix(view) {
  const { matrix } = view.figures;
  const { sides } = view.overview;
  const available = figureWidth(`${view.prefix}matrix`);
  const grid = matrixGrid(matrix, available);
  const [width, height] = [matrix.columns * grid.cell, matrix.rows * grid.cell];
  const lumped = !matrix.rowNames || !matrix.columnNames;
  const svg = startFigure(`${view.prefix}matrix`, {
    width: Math.min(available, Math.max(grid.left + width + 2, 340)),
    height: grid.top + height + 44,
    caption: `Nodes are ordered by module, and within it by flow. Boxes outline the ${levelsOf(view.tree) > 2 ? "main and the leaf " : ""}modules; links outside them join different modules.${lumped ? " Neighbouring nodes share a row or column, and a cell adds up their links." : ""}`,
  });
  /** @param {number} side @param {number} lines */
  const title = (side, lines) =>
    counted(sides[side].nodes, sides[side].noun) +
    (sides[side].nodes > lines
      ? `, about ${d3.format(",.2~r")(sides[side].nodes / lines)} to a ${side ? "column" : "row"}`
      : "");
  addUprightText(svg, 8, grid.top, fitted(title(0, matrix.rows), Math.max(height, 40)), "end");
  addText(svg, grid.left, 8, fitted(title(1, matrix.columns), available - grid.left));
  if (grid.named) drawMatrixNames(svg, matrix, grid);
  const cells = svg.append("g").attr("transform", `translate(${grid.left} ${grid.top})`);
  drawBoxes(cells, view, grid.cell, "fill");
  drawCells(cells, matrix, grid.cell);
  const frame = addRect(cells, 0, 0, width, height)
    .attr("fill", "none")
    .attr("stroke", UNCOLOURED)
    .attr("pointer-events", "all");
  drawBoxes(cells, view, grid.cell, "stroke");
  addTooltip(frame, (event) => {
    const [x, y] = d3
      .pointer(event, cells.node())
      .map((offset) => Math.max(0, Math.floor(offset / grid.cell)));
    return cellLines(matrix, Math.min(y, matrix.rows - 1), Math.min(x, matrix.columns - 1));
  });
  drawShadeLegend(svg, matrix, TITLE_ROOM, grid.top + height + 24);
}

/**
 * Names get room only if the cells stay large enough to stand beside them.
 * @param {Matrix} matrix
 * @param {number} available
 * @returns {Grid}
 */
function matrixGrid({ rows, columns, rowNames = [], columnNames = [] }, available) {
  /** @param {string[]} names */
  const room = (names) =>
    TITLE_ROOM +
    Math.ceil(
      Math.min(170, 0.38 * available, (d3.max(names, (name) => textWidth(name, 11)) ?? -8) + 8),
    );
  /** @param {number} left @param {number} tallest */
  const cellSize = (left, tallest) =>
    Math.min(24, (available - left - 2) / columns, tallest / rows);
  const namedCell = Math.floor(cellSize(room(rowNames), 1100));
  return namedCell >= SMALLEST_NAMED_CELL && rowNames.length + columnNames.length > 0
    ? { left: room(rowNames), top: room(columnNames), cell: namedCell, named: true }
    : { left: TITLE_ROOM, top: TITLE_ROOM, cell: cellSize(TITLE_ROOM, 700), named: false };
}

/**
 * @param {Drawing} svg
 * @param {Matrix} matrix
 * @param {Grid} grid
 */
function drawMatrixNames(svg, { rowNames, columnNames }, { left, top, cell }) {
  const size = Math.min(11, cell - 1);
  const names = svg.append("g").attr("font-size", size);
  rowNames?.forEach((name, row) =>
    addText(
      names,
      left - 5,
      top + (row + 0.5) * cell,
      fitted(name, left - TITLE_ROOM - 5, size),
      "end",
    ),
  );
  columnNames?.forEach((name, column) =>
    addUprightText(
      names,
      left + (column + 0.5) * cell,
      top - 5,
      fitted(name, top - TITLE_ROOM - 5, size),
      "start",
    ),
  );
}

/**
 * One path for each shade, since 20,000 elements would make the page slow.
 * @param {Drawing} cells
 * @param {Matrix} matrix
 * @param {number} cell
 */
function drawCells(cells, { shades, columns }, cell) {
  const inset = cell > 6 ? 0.12 : 0;
  const side = 1 - 2 * inset;
  const paths = SHADES.map(() => "");
  for (let at = 0; at < shades.length; at++) {
    if (shades[at] !== "0") {
      paths[Number(shades[at]) - 1] +=
        `M${(at % columns) + inset} ${Math.floor(at / columns) + inset}h${side}v${side}h-${side}z`;
    }
  }
  paths.forEach((path, shade) =>
    cells
      .append("path")
      .attr("d", path)
      .attr("transform", `scale(${cell})`)
      .attr("fill", SHADES[shade])
      .attr("shape-rendering", inset ? null : "crispEdges"),
  );
}

/**
 * @param {Drawing} cells
 * @param {PartitionView} view
 * @param {number} cell
 * @param {"fill" | "stroke"} part
 */
function drawBoxes(cells, { figures, colourOf }, cell, part) {
  const boxes = cells
    .append("g")
    .attr("fill", "none")
    .attr("fill-opacity", 0.16)
    .attr("pointer-events", "none");
  for (const { path, main, row, column, rows, columns } of figures.matrix.boxes) {
    addRect(boxes, column * cell, row * cell, columns * cell, rows * cell)
      .attr(part, colourOf(path))
      .attr("stroke-width", main ? 1.8 : 0.9);
  }
}

/**
 * @param {Matrix} matrix
 * @param {number} row
 * @param {number} column
 */
function cellLines({ shades, columns, rowNames, columnNames, lightest, heaviest }, row, column) {
  const shade = Number(shades[row * columns + column]);
  /** @param {number} step */
  const bound = (step) =>
    formatWeight(lightest ** (1 - step / SHADES.length) * heaviest ** (step / SHADES.length));
  const weight =
    heaviest > lightest
      ? `Weight between ${bound(shade - 1)} and ${bound(shade)}`
      : `Weight ${formatWeight(heaviest)}`;
  return [
    `${rowNames?.[row] ?? `Row ${row + 1}`} × ${columnNames?.[column] ?? `column ${column + 1}`}`,
    shade ? weight : "No link",
  ];
}

/**
 * @param {Drawing} svg
 * @param {Matrix} matrix
 * @param {number} left
 * @param {number} y
 */
function drawShadeLegend(svg, { lightest, heaviest }, left, y) {
  const graded = heaviest > lightest;
  const title = graded ? `Weight (log scale): ${formatWeight(lightest)}` : "Link:";
  const shades = graded ? SHADES : SHADES.slice(-1);
  const legend = svg.append("g").attr("fill", MUTED);
  const x = left + textWidth(title) + 6;
  addText(legend, left, y, title);
  shades.forEach((shade, step) =>
    addRect(legend, x + 14 * step, y - 6, 13, 12).attr("fill", shade),
  );
  if (graded) addText(legend, x + 14 * shades.length + 5, y, formatWeight(heaviest));
}
