/** @import { Column } from "./types.js" */

export const INK = "#1d2329";
export const MUTED = "#58626c";
export const RULE = "#e3e6e9";
export const ACCENT = "#00609a";
export const CHOSEN = "#e7f1f8";
export const UNCOLOURED = "#b9c0c7";

// Paul Tol's "muted" scheme, which readers with any common colour blindness can tell apart.
const MODULE_COLOURS = [
  "#44aa99",
  "#cc6677",
  "#332288",
  "#ddcc77",
  "#88ccee",
  "#882255",
  "#117733",
  "#aa4499",
  "#999933",
];

/**
 * For each column, the colour of a top module by its rank. The largest modules get a colour, and
 * keep the one that most of their flow had in the column before.
 * @param {Column[]} columns
 * @returns {((top: number) => string)[]}
 */
export function colourings(columns) {
  /** @type {string[]} */
  let before = [];
  return columns.map(({ top: bands }) => {
    const coloured = Math.min(bands.modules.length, MODULE_COLOURS.length);
    /** @type {string[]} */
    const colours = [];
    for (const [source, target] of d3.sort(bands.ribbons, ([, , flow]) => -flow)) {
      if (target < coloured && !colours[target] && !colours.includes(before[source])) {
        colours[target] = before[source];
      }
    }
    const unused = MODULE_COLOURS.filter((colour) => !colours.includes(colour));
    const free = d3.sort(unused, (colour) => before.includes(colour)).reverse();
    for (let band = 0; band < coloured; band++) colours[band] ??= free.pop() ?? UNCOLOURED;
    before = colours;
    return (top) => colours[top - 1] ?? UNCOLOURED;
  });
}

/**
 * @param {string} colour
 * @param {number} strength From 0 for white to 1 for the colour itself.
 */
export function tint(colour, strength) {
  return d3.interpolateRgb("#ffffff", colour)(strength);
}

/** @param {string} background */
export function readableOn(background) {
  return d3.lab(background).l < 54 ? "#ffffff" : INK;
}
