/** @import { Point } from "./types.js" */
import { modeTitle, pointTitle } from "./format.js";

/**
 * A row of radio buttons. It keeps its elements, and so the keyboard's focus, when drawn again.
 * @template {string} T
 * @param {string} id
 * @param {{options: T[], chosen: T, title: (option: T) => string, onChange: (option: T) => void}} settings
 */
export function drawSwitch(id, { options, chosen, title, onChange }) {
  d3.select(`#${id}`)
    .selectAll("label")
    .data(options)
    .join((enter) => {
      const label = enter.append("label");
      label.append("input").attr("type", "radio").attr("name", id).attr("value", String);
      label.append("span").text(title);
      return label;
    })
    .select("input")
    .property("checked", (option) => option === chosen)
    .on("change", (_, option) => onChange(option));
}

/**
 * @param {Point[]} allPoints
 * @param {Point} point
 * @param {(point: Point) => void} choose
 */
export function drawControls(allPoints, point, choose) {
  const byMode = d3.group(allPoints, (other) => other.mode);
  const points = byMode.get(point.mode) ?? [];
  drawSwitch("modes", {
    options: [...byMode.keys()],
    chosen: point.mode,
    title: modeTitle,
    onChange: (mode) =>
      choose(
        d3.least(byMode.get(mode) ?? [], (other) =>
          Math.abs(other.information - point.information),
        ) ?? point,
      ),
  });
  d3.select("#information")
    .attr("max", points.length - 1)
    .attr("aria-valuetext", pointTitle(point))
    .property("disabled", points.length === 1)
    .property("value", points.indexOf(point))
    .on("input", () => choose(points[+d3.select("#information").property("value")]));
  d3.select("#chosen").text(pointTitle(point));
}
