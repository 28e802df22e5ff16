/** @import { Block, Drawing, View } from "./types.js" */
import { INK, MUTED, tint } from "./colours.js";
import { addAxis, addRect, addText, addUprightText, figureWidth, startFigure } from "./figure.js";
import { counted, formatBits } from "./format.js";
import { addTooltip } from "./tooltip.js";

const BLOCKS_TOP = 46;
const BLOCKS_BOTTOM = 270;
const BLOCKS_LEFT = 44;
const CODES_GAP = 30;

/**
 * The one-level code and the modular code side by side, on the same scales.
 * @param {View} view
 */
export function drawCodebooks({ overview, point, figures, colourOf }) {
  const blocks = figures.codebooks[overview.points.indexOf(point)];
  const width = figureWidth("codebooks");
  const merged = blocks.some((block) => block.codebooks > 1);
  const svg = startFigure("codebooks", {
    width,
    height: BLOCKS_BOTTOM + 44,
    caption: `A block is a codebook, and its area is the bits that it adds to each step. Pale blocks name modules and solid ones name nodes.${merged ? " Codebooks too narrow to see are joined, at their mean entropy." : ""} The modules save the difference in area, ${formatBits(point.extraCompression)} bits.`,
  });
  const totalUse = d3.sum(blocks, (block) => block.useRate);
  const unit = (width - BLOCKS_LEFT - CODES_GAP - 10) / (1 + totalUse);
  const tallest = Math.max(point.oneLevelCodelength, ...blocks.map(entropyOf), 0.1);
  const y = d3.scaleLinear([0, tallest], [BLOCKS_BOTTOM, BLOCKS_TOP]).nice(5);
  addAxis(svg, d3.axisLeft(y).ticks(5, "~f"), BLOCKS_LEFT - 4, 0);
  addUprightText(svg, 8, (BLOCKS_TOP + BLOCKS_BOTTOM) / 2, "Entropy (bits per use)");
  addText(svg, (BLOCKS_LEFT + width) / 2, BLOCKS_BOTTOM + 35, "Use rate (uses per step)", "middle");

  const oneLevel = startCode(
    svg,
    "One level",
    point.oneLevelCodelength,
    d3.scaleLinear([0, 1], [BLOCKS_LEFT, BLOCKS_LEFT + unit]),
  );
  addRect(
    oneLevel.attr("class", "one-level"),
    BLOCKS_LEFT,
    y(point.oneLevelCodelength),
    unit,
    y(0) - y(point.oneLevelCodelength),
  ).attr("fill", "#8b959f");

  const start = BLOCKS_LEFT + unit + CODES_GAP;
  const x = d3.scaleLinear([0, totalUse], [start, start + unit * totalUse]);
  const modular = startCode(svg, "With modules", point.codelength, x).attr("class", "modular");
  let used = 0;
  for (const block of blocks) {
    const colour = block.path.length === 0 ? INK : colourOf(block.path);
    const top = y(entropyOf(block));
    const rect = addRect(modular, x(used), top, unit * block.useRate, y(0) - top)
      .attr("fill", block.index ? tint(colour, 0.4) : colour)
      .attr("stroke", "#ffffff")
      .attr("stroke-width", Math.min(1, (unit * block.useRate) / 6));
    addTooltip(rect, () => blockLines(block));
    used += block.useRate;
  }
}

/** @param {Block} block */
function entropyOf({ bits, useRate }) {
  return useRate > 1e-9 ? bits / useRate : 0;
}

/**
 * Draws a code's title and axis, and returns the group for its blocks.
 * @param {Drawing} svg
 * @param {string} title
 * @param {number} bits
 * @param {d3.ScaleLinear<number, number>} x
 */
function startCode(svg, title, bits, x) {
  const [left, right] = x.range();
  addText(svg, left, 10, title).attr("font-weight", "bold");
  addText(svg, left, 26, `${formatBits(bits)} bits`).attr("fill", MUTED);
  addAxis(
    svg,
    d3.axisBottom(x).ticks(Math.max(1, (right - left) / 80), "~f"),
    0,
    BLOCKS_BOTTOM + 3,
  );
  return svg.append("g");
}

/** @param {Block} block */
function blockLines(block) {
  const kind = block.index ? "index codebook" : "module codebook";
  const single =
    block.path.length > 0 ? `The ${kind} of ${block.path.join(":")}` : `The top ${kind}`;
  return [
    block.codebooks === 1 ? single : counted(block.codebooks, `small ${kind}`),
    `${formatBits(block.useRate)} uses × ${formatBits(entropyOf(block))} bits = ${formatBits(block.bits)} bits`,
  ];
}
