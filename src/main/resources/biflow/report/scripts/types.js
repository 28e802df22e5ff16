// The data that the Java classes of this package write, and what the scripts make of it.

/** @typedef {"hierarchical" | "two-level"} Mode */
/** @typedef {0 | 1} Side Left or right. */
/** @typedef {[number, number, number]} Link The positions of its two ends, and its flow. */

/**
 * @typedef {object} Overview
 * @property {{noun: string, nodes: number}[]} sides What one node is called, and how many have links.
 * @property {number} isolatedNodes
 * @property {number} markovTime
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
 * @property {number} topModules Of two or more nodes, as are the leaf modules.
 * @property {number} leafModules
 * @property {number} loneNodes
 * @property {number} partition Points with the same partition share this number.
 * @property {string} tree Its .tree file.
 * @property {Trust} trust
 * @property {Copies} [copies] Only with a null model.
 */

/**
 * @typedef {object} Copies The extra compression of the null model's copies.
 * @property {number} tested The network's own, searched as a copy is.
 * @property {number} mean
 * @property {number} standardDeviation
 * @property {number} [z]
 * @property {number} p
 */

/**
 * @typedef {object} Trust
 * @property {number} trials
 * @property {number} reachedBest
 * @property {number} shortest
 * @property {number} mean
 * @property {number} longest
 * @property {number} standardDeviation
 * @property {number} refinementGain
 * @property {number} rounds
 * @property {number} lastGain
 * @property {"nothing" | "more-trials" | "more-refinement"} advice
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
 * @property {{insideShare: number, confidence: number}} [quality] Only of a recommended module.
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
 * @typedef {object} Candidate A way of finding modules, and what it gained on hidden links.
 * @property {string} label
 * @property {"landscape" | "other-time" | "joined"} kind
 * @property {number} [information] Missing if it starts from single nodes.
 * @property {number} modules
 * @property {number} gain
 * @property {number} error
 * @property {boolean} chosen
 */

/**
 * @typedef {object} PackedRecommendation All measures are in hundredths.
 * @property {PackedTree} tree
 * @property {number[]} insideShares Of each of the tree's modules but the root.
 * @property {number[]} moduleConfidences
 * @property {number[]} confidences Of each listed node.
 * @property {(number | null)[]} z
 * @property {number[]} c
 * @property {number[]} roles Positions in the role plot's list.
 */

/**
 * @typedef {object} RolePlot
 * @property {number} hubZ
 * @property {number} connectorC
 * @property {{name: string, nodes: number}[]} roles Peripheral, connector, module hub, network hub.
 * @property {RoleMark[]} marks By descending flow.
 */

/**
 * @typedef {{name: string, side: Side} & Record<"module" | "role" | "z" | "c" | "nodes", number>} RoleMark
 *   A node, and the number of nodes that it stands for.
 */

/** @typedef {{confidence: number, role: string, z: number | null, c: number}} NodeMeasures */

/**
 * @typedef {object} PartitionView All that is drawn for any one partition.
 * @property {"" | "recommended-"} prefix What the ids of its elements start with.
 * @property {Overview} overview
 * @property {Nodes} nodes
 * @property {Tree} tree
 * @property {{matrix: Matrix, map?: ModuleMap}} figures
 * @property {Colouring} colourOf
 * @property {(node: number) => NodeMeasures} [measuresOf] Only for the recommended partition.
 */

/**
 * @typedef {object} PointView
 * @property {Point} point
 * @property {Point[]} points Those of its mode.
 * @property {Scale[]} scales Those of its mode.
 * @property {Column[]} columns Those of its mode.
 * @property {Figures} figures
 * @property {(point: Point) => void} choose
 */

/** @typedef {PartitionView & PointView} View All that is drawn for the chosen point. */

/** @typedef {(path: number[]) => string} Colouring The colour of the main module above a module. */
/** @typedef {d3.Selection<any, any, any, any>} Drawing */

export {};
