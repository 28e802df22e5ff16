/** @import { PartitionView } from "./types.js" */
import { drawMatrix } from "./matrix-figure.js";
import { drawModuleList } from "./module-list.js";
import { drawModuleMap } from "./module-map-figure.js";
import { drawNesting } from "./nesting-figure.js";
import { drawNetwork } from "./network-figure.js";
import { NodeSearch } from "./node-search.js";

const QUICKLY_LAID_OUT = 300;

/** Lets the browser paint and take input. */
export function pause() {
  return new Promise((resolve) => setTimeout(resolve, 20));
}

/** The figures, the list and the search that the recommended and the chosen partition each have. */
export class PartitionPanel {
  #search = new NodeSearch();

  /**
   * @param {PartitionView} view
   * @param {() => boolean} isWanted Whether the network, which is slow, is still worth drawing.
   */
  async draw(view, isWanted = () => true) {
    drawNesting(view, (module) => {
      drawModuleList(view, module);
      document
        .querySelector(`#${view.prefix}modules .holds-found > summary`)
        ?.scrollIntoView({ block: "nearest" });
    });
    this.#search.draw(view, () => {
      this.#listModules(view);
      if (view.nodes.links) this.#drawNetwork(view);
    });
    this.#listModules(view);
    drawMatrix(view);
    if (view.nodes.names.length > QUICKLY_LAID_OUT) await pause();
    if (isWanted()) this.#drawNetwork(view);
  }

  /** @param {PartitionView} view */
  #listModules(view) {
    const { found } = this.#search;
    drawModuleList(view, view.tree.moduleOf[found ?? -1], found);
  }

  /** @param {PartitionView} view */
  #drawNetwork(view) {
    if (view.nodes.links) drawNetwork(view, view.nodes.links, this.#search.found);
    else if (view.figures.map) drawModuleMap(view.figures.map, view.colourOf);
  }
}
