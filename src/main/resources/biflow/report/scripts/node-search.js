/** @import { PartitionView } from "./types.js" */
import { counted, formatCount, formatFlow, measuresText } from "./format.js";
import { isLoneNode, pathOf } from "./tree.js";

const MATCHES_SHOWN = 8;

/** Finds nodes by name, whatever the case and accents, and remembers the one that was picked. */
export class NodeSearch {
  /** @type {number | undefined} */
  found;
  /** @type {number[]} */
  #matches = [];
  /** @type {string[] | undefined} */
  #keys;
  #query = "";

  /**
   * @param {PartitionView} view
   * @param {() => void} onChange Called when another node is picked.
   */
  draw(view, onChange) {
    const input = d3.select(`#${view.prefix}search`);
    input.on("input", () => {
      this.#search(view, input.property("value"));
      this.draw(view, onChange);
      onChange();
    });
    d3.select(`#${view.prefix}search-status`).text(this.#status(view));
    d3.select(`#${view.prefix}matches`)
      .selectAll("li")
      .data(this.#matches.length > 1 ? this.#matches.slice(0, MATCHES_SHOWN) : [])
      .join((enter) => enter.append("li").call((item) => item.append("button").append("bdi")))
      .select("button")
      .attr("class", (node) => `side side-${view.nodes.sides[node]}`)
      .attr("aria-pressed", (node) => node === this.found)
      .on("click", (_, node) => {
        this.found = node;
        this.draw(view, onChange);
        onChange();
      })
      .select("bdi")
      .text((node) => view.nodes.names[node]);
  }

  /**
   * @param {PartitionView} view
   * @param {string} text
   */
  #search({ nodes }, text) {
    const keys = (this.#keys ??= nodes.names.map(searchKey));
    const query = (this.#query = searchKey(text.trim()));
    /** @param {number} node */
    const closeness = (node) => (keys[node] === query ? 2 : Number(keys[node].startsWith(query)));
    this.#matches = query
      ? d3
          .range(keys.length)
          .filter((node) => keys[node].includes(query))
          .sort(
            (one, other) =>
              closeness(other) - closeness(one) || nodes.flows[other] - nodes.flows[one],
          )
      : [];
    this.found = this.#matches[0];
  }

  /** @param {PartitionView} view */
  #status({ overview, nodes, tree, measuresOf }) {
    if (!this.#query) return "";
    const isolated = nodes.isolated.filter((name) => searchKey(name).includes(this.#query));
    const named =
      isolated.find((name) => searchKey(name) === this.#query) ??
      (this.found === undefined ? isolated[0] : undefined);
    const aside = named === undefined ? "" : `“${named}” has no links, so it is in no module. `;
    if (this.found === undefined) {
      const listed = nodes.names.length + nodes.isolated.length;
      const complete =
        listed === overview.isolatedNodes + d3.sum(overview.sides, (side) => side.nodes);
      return (
        aside ||
        (complete
          ? "No node has that in its name."
          : `None of the ${formatCount(listed)} nodes named in this page matches. The .tree files have the rest.`)
      );
    }
    const others = this.#matches.length - 1;
    const module = tree.moduleOf[this.found];
    return (
      `${aside}“${nodes.names[this.found]}” has ${formatFlow(nodes.flows[this.found])} of the flow and ${isLoneNode(module) ? "stands alone as" : "is in"} module ${pathOf(module).join(":")}.` +
      (measuresOf ? ` ${measuresText(measuresOf(this.found))}.` : "") +
      (others > 0 ? ` The search matches ${counted(others, "other node")}.` : "")
    );
  }
}

/** @param {string} name */
function searchKey(name) {
  return name
    .normalize("NFKD")
    .replace(/[\u0300-\u036f]/g, "")
    .toLowerCase();
}
