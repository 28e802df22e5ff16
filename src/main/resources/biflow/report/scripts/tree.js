/** @import { Module, Nodes, PackedTree, Tree } from "./types.js" */

const LEADERS = 3;

/**
 * @param {PackedTree} packed
 * @param {Nodes} nodes
 * @param {number[]} byFlow The nodes by descending flow.
 * @returns {Tree}
 */
export function unpackTree(packed, nodes, byFlow) {
  const modules = nestModules(packed);
  let position = 0;
  const moduleOf = packed.moduleSteps.map((step) => modules[(position += step)]);
  for (const node of byFlow) {
    moduleOf[node].members.push(node);
    const side = nodes.sides[node];
    /** @type {Module | null} */
    let module = moduleOf[node];
    for (; module && module.leaders[side].length < LEADERS; module = module.parent) {
      module.leaders[side].push(node);
    }
  }
  if (!packed.totals) addUpModules(modules, nodes);
  return { root: modules[0], modules, moduleOf };
}

/**
 * @param {Module[]} modules Parents before their children.
 * @param {Nodes} nodes
 */
function addUpModules(modules, { flows, sides }) {
  for (const module of [...modules].reverse()) {
    for (const node of module.members) {
      module.flow += flows[node];
      module.nodeCounts[sides[node]]++;
    }
    for (const child of module.children) {
      module.flow += child.flow;
      module.nodeCounts[0] += child.nodeCounts[0];
      module.nodeCounts[1] += child.nodeCounts[1];
    }
  }
}

/** @param {PackedTree} packed */
function nestModules({ depths, totals }) {
  /** @type {Module[]} */
  const latestAtDepth = [];
  return depths.map((depth, position) => {
    const parent = depth > 0 ? latestAtDepth[depth - 1] : null;
    const rank = totals?.ranks[position] ?? (parent ? ++parent.submodules : 0);
    /** @type {Module} */
    const module = {
      parent,
      children: [],
      depth,
      rank,

      flow: totals?.flows[position] ?? 0,
      submodules: totals?.submodules[position] ?? 0,
      nodeCounts: [totals?.leftNodes[position] ?? 0, totals?.rightNodes[position] ?? 0],
      leaders: [[], []],
      members: [],
    };
    parent?.children.push(module);
    latestAtDepth[depth] = module;
    return module;
  });
}

/**
 * A module's top module, and so on down to itself.
 * @param {Module} module
 * @returns {Module[]}
 */
export function lineage(module) {
  return module.parent ? [...lineage(module.parent), module] : [];
}

/**
 * Its ranks from the top module down, which name it in the .tree file.
 * @param {Module} module
 */
export function pathOf(module) {
  return lineage(module).map((step) => step.rank);
}

/** @param {Module} module */
export function isLoneNode({ nodeCounts }) {
  return nodeCounts[0] + nodeCounts[1] === 1;
}

/**
 * 2 for a partition without submodules.
 * @param {Tree} tree
 */
export function levelsOf({ modules }) {
  return 1 + (d3.max(modules, (module) => module.depth) ?? 1);
}
