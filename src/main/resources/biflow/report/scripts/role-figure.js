/** @import { Drawing, PartitionView, RoleMark, RolePlot } from "./types.js" */
import { INK, MUTED } from "./colours.js";
import { addAxis, addText, addUprightText, figureWidth, startFigure } from "./figure.js";
import { counted, formatCount, formatMeasure } from "./format.js";
import { placeLabels } from "./labels.js";
import { addSideSymbol, drawSideLegend } from "./network-figure.js";
import { addTooltip } from "./tooltip.js";

const ROLES_TOP = 24;
const ROLES_BOTTOM = 324;

/**
 * z against c, cut into the four roles.
 * @param {PartitionView} view
 * @param {RolePlot} plot
 */
export function drawRoles(view, plot) {
  const { marks, roles, hubZ, connectorC } = plot;
  const width = figureWidth("roles");
  const svg = startFigure("roles", {
    width,
    height: ROLES_BOTTOM + 84,
    caption: rolesCaption(plot),
  });
  const x = d3.scaleLinear([-0.02, 1], [44, width - 10]);
  const [lowest = 0, highest = 0] = d3.extent(marks, (mark) => mark.z);
  const top = Math.max(hubZ + 1, highest);
  const margin = 0.05 * (top - lowest);
  const y = d3.scaleLinear(
    [Math.min(-1, lowest) - margin, top + margin],
    [ROLES_BOTTOM, ROLES_TOP],
  );
  addAxis(svg, d3.axisLeft(y).ticks(6, "~f"), x.range()[0], 0);
  addAxis(svg, d3.axisBottom(x).ticks(5, "~f"), 0, ROLES_BOTTOM);
  addUprightText(svg, 8, (ROLES_TOP + ROLES_BOTTOM) / 2, "z: links inside its module");
  addText(svg, x(0.5), ROLES_BOTTOM + 52, "c: spread over modules", "middle");
  svg
    .append("path")
    .attr("d", `M${x(connectorC)} ${ROLES_TOP}V${ROLES_BOTTOM}M${x.range()[0]} ${y(hubZ)}H${x(1)}`)
    .attr("stroke", MUTED)
    .attr("stroke-dasharray", "4 3");
  roles.forEach(({ name, nodes }, role) => {
    const [connects, hub] = [role % 2 === 1, role > 1];
    const title = role === 0 ? `${formatCount(nodes)} ${name}` : counted(nodes, name);
    addText(
      svg,
      x(connects ? 1 : 0),
      hub ? 10 : ROLES_BOTTOM + 32,
      title,
      connects ? "end" : "start",
    )
      .attr("font-weight", "bold")
      .attr("fill", MUTED);
  });
  const radius = marks.length > 500 ? 2.8 : 4;
  const spots = marks.map((mark) => ({ ...mark, x: x(mark.c), y: y(mark.z), radius }));
  for (const spot of [...spots].reverse()) drawRoleMark(svg, view, plot, spot);
  const notable = d3.sort(
    spots.filter((spot) => spot.role > 0),
    (spot) => -Math.max(spot.z / hubZ, spot.c / connectorC),
  );
  const most = Math.min(notable.length, Math.floor(width / 45));
  placeLabels(svg, [...notable, ...spots.filter((spot) => spot.role === 0)], {
    left: x.range()[0],
    top: ROLES_TOP - 4,
    width,
    height: ROLES_BOTTOM,
    most,
  });
  drawSideLegend(svg, view, width, ROLES_BOTTOM + 74);
}

/** @param {RolePlot} plot */
function rolesCaption({ marks, roles }) {
  const drawn = d3.sum(marks, (mark) => mark.nodes);
  const missing = d3.sum(roles, (role) => role.nodes) - drawn;
  return (
    "Colours are modules. The limits are the customary ones, which were set for unweighted networks." +
    (drawn > marks.length ? " Nodes that would cover each other share a mark." : "") +
    (missing > 0
      ? ` A node that is alone on its side of a module has no z, which leaves ${formatCount(missing)} counted but not drawn.`
      : "")
  );
}

/**
 * @param {Drawing} svg
 * @param {PartitionView} view
 * @param {RolePlot} plot
 * @param {RoleMark & {x: number, y: number, radius: number}} spot
 */
function drawRoleMark(svg, { colourOf }, { roles }, spot) {
  const symbol = addSideSymbol(svg, spot.side, spot.x, spot.y, spot.radius)
    .attr("fill", colourOf([spot.module]))
    .attr("stroke", INK)
    .attr("stroke-width", 0.4);
  addTooltip(symbol, () => [
    spot.name + (spot.nodes > 1 ? ` and ${counted(spot.nodes - 1, "other")}` : ""),
    `Module ${spot.module}, ${roles[spot.role].name}`,
    `z = ${formatMeasure(spot.z)}, c = ${formatMeasure(spot.c)}`,
  ]);
}
