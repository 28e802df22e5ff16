/** @import { Link, Module, Tree } from "./types.js" */

/** @typedef {d3.SimulationNodeDatum & {x: number, y: number, radius: number}} Body */

/**
 * A force layout in which every module keeps together and clear of its siblings.
 * @param {Body[]} bodies One for each node; moved in place.
 * @param {Link[]} links
 * @param {Tree} tree
 * @param {{width: number, height: number}} frame
 */
export function layOutNodes(bodies, links, tree, { width, height }) {
  const spacing = Math.sqrt((width * height) / bodies.length) / 2.6;
  const degrees = d3.rollup(
    links.flatMap(([left, right]) => [left, right]),
    (ends) => ends.length,
    (node) => node,
  );
  /** @param {Link} link */
  const pull = ([left, right]) =>
    (tree.moduleOf[left] === tree.moduleOf[right] ? 0.8 : 0.25) /
    Math.min(degrees.get(left) ?? 1, degrees.get(right) ?? 1);
  const members = bodiesByModule(bodies, tree);
  startPacked(bodies, tree, { width, height });
  const ticks = Math.round(Math.min(220, 50_000 / bodies.length));
  const stretch = width / height;
  d3.forceSimulation(bodies)
    .stop()
    .alphaDecay(1 - 0.005 ** (1 / ticks))
    .force(
      "links",
      d3
        .forceLink(links.map(([source, target]) => ({ source, target })))
        .distance(spacing)
        .strength((_, at) => pull(links[at])),
    )
    .force(
      "charge",
      d3
        .forceManyBody()
        .strength(-(spacing ** 2) / 14)
        .theta(1.1),
    )
    .force("x", d3.forceX(0).strength(0.06 / stretch))
    .force("y", d3.forceY(0).strength(0.06 * stretch))
    .force("modules", (alpha) => keepModulesApart(tree, members, spacing, alpha))
    .tick(ticks);
  fitToFrame(bodies, { width, height }, 30);
  d3.forceSimulation(bodies)
    .stop()
    .force(
      "collide",
      d3.forceCollide((/** @type {Body} */ body) => body.radius + 1),
    )
    .tick(12);
}

/**
 * All bodies below each module.
 * @param {Body[]} bodies
 * @param {Tree} tree
 */
export function bodiesByModule(bodies, tree) {
  /** @type {Map<Module, Body[]>} */
  const members = new Map();
  for (const module of [...tree.modules].reverse()) {
    members.set(module, [
      ...module.members.map((node) => bodies[node]),
      ...module.children.flatMap((child) => members.get(child) ?? []),
    ]);
  }
  return members;
}

/**
 * Starts from nested circles, so that no module begins tangled in another.
 * @param {Body[]} bodies
 * @param {Tree} tree
 * @param {{width: number, height: number}} frame
 */
function startPacked(bodies, tree, { width, height }) {
  const nested = d3.hierarchy(/** @type {Module | number} */ (tree.root), (item) =>
    typeof item === "number" ? [] : [...item.children, ...item.members],
  );
  for (const { data, x, y } of d3
    .pack()
    .size([1, 1])(/** @type {d3.HierarchyNode<unknown>} */ (nested.count()))
    .leaves()) {
    Object.assign(bodies[Number(data)], { x: (x - 0.5) * width, y: (y - 0.5) * height });
  }
}

/**
 * @param {Tree} tree
 * @param {Map<Module, Body[]>} members
 * @param {number} spacing
 * @param {number} alpha
 */
function keepModulesApart(tree, members, spacing, alpha) {
  for (const parent of tree.modules) {
    const discs = parent.children.map((module) => {
      const bodies = members.get(module) ?? [];
      const [x, y] = [
        d3.mean(bodies, (body) => body.x) ?? 0,
        d3.mean(bodies, (body) => body.y) ?? 0,
      ];
      const room = spacing * 0.8 * Math.sqrt(bodies.length);
      const spread = Math.sqrt(
        d3.mean(bodies, (body) => (body.x - x) ** 2 + (body.y - y) ** 2) ?? 0,
      );
      return {
        bodies,
        x,
        y,
        room,
        radius: Math.min(room, 1.4 * spread + 0.7 * spacing),
        pushX: 0,
        pushY: 0,
      };
    });
    for (const disc of discs) {
      for (const other of discs) {
        const [dx, dy] = [disc.x - other.x, disc.y - other.y];
        const distance = Math.sqrt(dx * dx + dy * dy);
        const overlap = disc.radius + other.radius - distance;
        if (overlap > 0 && distance > 0) {
          const push = ((overlap / distance) * other.radius) / (disc.radius + other.radius);
          disc.pushX += dx * push;
          disc.pushY += dy * push;
        }
      }
      for (const body of disc.bodies) {
        const outside = Math.hypot(disc.x - body.x, disc.y - body.y) > 0.8 * disc.room ? 0.3 : 0.03;
        body.vx = (body.vx ?? 0) + alpha * (0.7 * disc.pushX + outside * (disc.x - body.x));
        body.vy = (body.vy ?? 0) + alpha * (0.7 * disc.pushY + outside * (disc.y - body.y));
      }
    }
  }
}

/**
 * Moves and stretches the bodies to fill a frame, distorting them by at most a half.
 * @param {Body[]} bodies
 * @param {{width: number, height: number}} frame
 * @param {number} margin
 */
export function fitToFrame(bodies, { width, height }, margin) {
  const [left = 0, right = 0] = d3.extent(bodies, (body) => body.x);
  const [top = 0, bottom = 0] = d3.extent(bodies, (body) => body.y);
  const across = (width - 2 * margin) / Math.max(1, right - left);
  const down = (height - 2 * margin) / Math.max(1, bottom - top);
  for (const body of bodies) {
    body.x = width / 2 + (body.x - (left + right) / 2) * Math.min(across, 1.5 * down);
    body.y = height / 2 + (body.y - (top + bottom) / 2) * Math.min(down, 1.5 * across);
    body.vx = body.vy = 0;
  }
}
