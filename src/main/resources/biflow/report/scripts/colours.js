/** @import { Colouring, Column } from "./types.js" */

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
 * The colours of each column. Its largest main modules get one, and keep the one that most of their
 * flow had in the column before.
 * @param {Column[]} columns
 * @returns {Colouring[]}
 */
export function colourings(columns) {
  /** @type {string[]} */
  let before = [];
  return columns.map(({ main: { modules, ribbons } }) => {
    const byFlow = d3.sort(d3.range(modules.length), (band) => -modules[band].flow);
    const coloured = byFlow.slice(0, MODULE_COLOURS.length);
    /** @type {string[]} */
    const colours = [];
    for (const [source, target] of d3.sort(ribbons, ([, , flow]) => -flow)) {
      if (coloured.includes(target) && before[source] && !colours.includes(before[source])) {
        colours[target] ??= before[source];
      }
    }
    const unused = MODULE_COLOURS.filter((colour) => !colours.includes(colour));
    const free = d3.sort(unused, (colour) => before.includes(colour));
    for (const band of coloured) colours[band] ??= free.shift() ?? UNCOLOURED;
    before = colours;
    return (path) => {
      const above = coloured.find((band) =>
        modules[band].path.every((rank, level) => rank === path[level]),
      );
      return above === undefined ? UNCOLOURED : colours[above];
    };
  });
}

/**
 * @param {number[]} ranks Of a two-level partition's modules, the largest first.
 * @returns {Colouring}
 */
export function flatColouring(ranks) {
  const coloured = ranks.slice(0, MODULE_COLOURS.length);
  return ([rank]) => MODULE_COLOURS[coloured.indexOf(rank)] ?? UNCOLOURED;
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
