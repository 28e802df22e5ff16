// The data that the Java classes of this package write, and what the scripts make of it.

/** @typedef {"hierarchical" | "two-level"} Mode */
/** @typedef {0 | 1} Side Left or right. */
/** @typedef {[number, number, number]} Link The positions of its two ends, and its flow. */

/**
 * @typedef {object} Overview
 * @property {{noun: string, nodes: number}[]} sides What one node is called, and how many have links.
 * @property {number} isolatedNodes
 * @property {Point[]} points
 * @property {Scale[]} groups
 */

/**
 * @typedef {object} Point
 * @property {Mode} mode
 * @property {number} information
 * @property {number} alpha
 * @property {number} codelength
 * @property {number} oneLevelCodelength
 * @property {number} extraCompression
 * @property {number} effectiveModuleSize
 * @property {number} levels
 * @property {number} topModules
 * @property {number} leafModules
 * @property {number} partition Points with the same partition share this number.
 * @property {string} tree Its .tree file.
 * @property {Trust} trust
 */

/**
 * @typedef {object} Trust
 * @property {number} trials
 * @property {number} reachedBest
 * @property {number} shortest
 * @property {number} mean
 * @property {number} longest
 * @property {number} standardDeviation
 * @property {"repeated" | "settled" | "too-few-trials" | "unsettled"} verdict
 * @property {boolean} moreTrialsAdvised
 * @property {string} explanation
 */

/**
 * @typedef {object} Span
 * @property {number} from
 * @property {number} to
 * @property {number} fromAlpha
 * @property {number} toAlpha
 * @property {number} point The position in the overview of a point with its partition.
 * @property {number} [similarity] Adjusted mutual information with the range before.
 */

/** @typedef {Span & {mode: Mode, number: number, ranges: Span[]}} Scale */

/**
 * @typedef {object} Nodes The listed nodes. Elsewhere a node is its position in these arrays.
 * @property {string[]} names
 * @property {Side[]} sides
 * @property {number[]} flows
 * @property {string[]} isolated
 * @property {Link[]} [links] Only for a network small enough to draw.
 */

/**
 * @typedef {object} PackedTree
 * @property {number[]} depths Of each module, depth first from the root.
 * @property {number[]} moduleSteps Each node's module, less that of the node before.
 * @property {Record<"ranks" | "submodules" | "flows" | "leftNodes" | "rightNodes", number[]>} [totals]
 *   Only when some nodes are not listed.
 */

/**
 * @typedef {object} Module
 * @property {Module | null} parent
 * @property {Module[]} children
 * @property {number} depth
 * @property {number} rank Among its siblings, from 1.
 * @property {number} flow
 * @property {number} submodules Listed or not.
 * @property {number[]} nodeCounts On each side, listed or not.
 * @property {number[][]} leaders On each side, by descending flow.
 * @property {number[]} members The listed nodes directly in it, by descending flow.
 */

/** @typedef {{root: Module, modules: Module[], moduleOf: Module[]}} Tree */
/** @typedef {{path: number[], leader: string, flow: number, nodes: number}} ModuleLabel */
/** @typedef {{modules: ModuleLabel[], links: Link[]}} ModuleMap */

/**
 * @typedef {object} Matrix
 * @property {number} rows
 * @property {number} columns
 * @property {string[]} [rowNames] Only when each row is one node.
 * @property {string[]} [columnNames]
 * @property {string} shades A digit for each cell, row by row: 0 if empty, else 1 to 6.
 * @property {number} lightest
 * @property {number} heaviest
 * @property {MatrixBox[]} boxes
 */

/** @typedef {{path: number[], main: boolean} & Record<"row" | "column" | "rows" | "columns", number>} MatrixBox */

/**
 * @typedef {object} Block
 * @property {number[]} path Of its module; of several, the first.
 * @property {boolean} index
 * @property {number} codebooks
 * @property {number} useRate
 * @property {number} bits
 */

/** @typedef {{matrix: Matrix, map: ModuleMap, codebooks: Record<number, Block[]>}} Figures */

/**
 * @typedef {object} Bands One position past the modules stands for all smaller ones.
 * @property {ModuleLabel[]} modules
 * @property {Link[]} ribbons From the column before.
 */

/**
 * @typedef {object} Column Of the alluvial diagram.
 * @property {number} first Its first point, counted within the mode.
 * @property {number} last
 * @property {Bands} main
 * @property {Bands} [leaf] Only when some partition of the mode is nested.
 */

/**
 * @typedef {object} View All that is drawn for the chosen point.
 * @property {Overview} overview
 * @property {Nodes} nodes
 * @property {Point} point
 * @property {Point[]} points Those of its mode.
 * @property {Scale[]} scales Those of its mode.
 * @property {Column[]} columns Those of its mode.
 * @property {Tree} tree
 * @property {Figures} figures
 * @property {Colouring} colourOf
 * @property {(point: Point) => void} choose
 */

/** @typedef {(path: number[]) => string} Colouring The colour of the main module above a module. */
/** @typedef {d3.Selection<any, any, any, any>} Drawing */

export {};
