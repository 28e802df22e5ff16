/** @import { Bands, Colouring } from "./types.js" */
import { UNCOLOURED, tint } from "./colours.js";
import { formatFlow, moduleLines } from "./format.js";

/**
 * @typedef {object} Band
 * @property {number} y
 * @property {number} height
 * @property {string} colour
 * @property {string[]} lines For its tooltip.
 * @property {string} [name] Of its leading node; the band of all smaller modules has none.
 */

const BAND_GAP = 2;

/**
 * Each column's bands. They are stacked in the order of the bands that feed them, so that few
 * ribbons cross.
 * @param {Bands[]} columns
 * @param {Colouring[]} colours
 * @param {number} unit The height of all flow.
 */
export function stackBands(columns, colours, unit) {
  /** @type {Band[]} */
  let before = [];
  return columns.map(({ modules, ribbons }, position) => {
    /** @type {Band[]} */
    const bands = modules.map((module) => ({
      y: 0,
      height: unit * module.flow,
      colour: colours[position](module.path),
      lines: moduleLines(module),
      name: module.leader,
    }));
    /** @param {number} band */
    const fedFrom = (band) => {
      const [source] = d3.greatest(ribbons, ([, to, flow]) => (to === band ? flow : 0)) ?? [];
      return before[source ?? -1]?.y ?? 0;
    };
    const order = d3.sort(d3.range(bands.length), fedFrom).map((band) => bands[band]);
    const flow = 1 - d3.sum(modules, (module) => module.flow);
    if (flow > 1e-5) {
      const lines = ["Smaller modules", `${formatFlow(flow)} of the flow`];
      const rest = { y: 0, height: unit * flow, colour: tint(UNCOLOURED, 0.55), lines };
      bands.push(rest);
      order.push(rest);
    }
    let y = 0;
    for (const band of order) {
      band.y = y;
      y += band.height + BAND_GAP;
    }
    before = bands;
    return bands;
  });
}
