/** @import { Matrix, Nodes, Overview, PackedRecommendation, RolePlot } from "./types.js" */
/** @import { PartitionView } from "./types.js" */
import { flatColouring } from "./colours.js";
import { loadData } from "./data.js";
import { PartitionPanel } from "./partition-panel.js";
import { drawRoles } from "./role-figure.js";
import { isLoneNode, unpackTree } from "./tree.js";

/**
 * Shows the part of the page with the recommended partition.
 * @param {Overview} overview
 * @param {Nodes} nodes
 * @param {number[]} nodesByFlow
 * @returns {Promise<() => Promise<void>>} What draws it.
 */
export async function openRecommendation(overview, nodes, nodesByFlow) {
  /** @type {PackedRecommendation} */
  const packed = await loadData("recommended");
  /** @type {{matrix: Matrix, roles: RolePlot}} */
  const figures = await loadData("figures-recommended");
  const tree = unpackTree(packed.tree, nodes, nodesByFlow);
  tree.root.children.forEach((module, position) => {
    module.quality = {
      insideShare: packed.insideShares[position] / 100,
      confidence: packed.moduleConfidences[position] / 100,
    };
  });
  const modules = tree.root.children.filter((module) => !isLoneNode(module));
  /** @type {PartitionView} */
  const view = {
    prefix: "recommended-",
    overview,
    nodes,
    tree,
    figures,
    colourOf: flatColouring(modules.map((module) => module.rank)),
    measuresOf: (node) => {
      const z = packed.z[node];
      return {
        confidence: packed.confidences[node] / 100,
        role: figures.roles.roles[packed.roles[node]].name,
        z: z === null ? null : z / 100,
        c: packed.c[node] / 100,
      };
    },
  };
  const panel = new PartitionPanel();
  d3.select("#recommended").property("hidden", false);
  return () => {
    drawRoles(view, figures.roles);
    return panel.draw(view);
  };
}
