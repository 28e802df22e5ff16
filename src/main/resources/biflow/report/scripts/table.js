/** @import { Drawing } from "./types.js" */

/**
 * @template Row
 * @typedef {object} TableColumn
 * @property {string} title
 * @property {(row: Row) => string} [text]
 * @property {(cell: Drawing, row: Row) => void} [draw]
 * @property {(row: Row) => void} [onClick] Makes the text a button.
 * @property {boolean} [words] Whether it is set flush left.
 */

/**
 * Fills a table. While the rows stay the same it only moves the highlight, so that a button keeps
 * the keyboard's focus.
 * @template Row
 * @param {string} id
 * @param {{columns: TableColumn<Row>[], rows: Row[], isChosen: (row: Row) => boolean}} content
 */
export function drawTable(id, { columns, rows, isChosen }) {
  const table = d3.select(`#${id}`);
  if (table.datum() !== rows[0]) {
    table.datum(rows[0]).selectChildren().remove();
    const head = table.append("thead").append("tr");
    for (const { title, words = false } of columns)
      head.append("th").attr("scope", "col").classed("words", words).text(title);
    const body = table.append("tbody");
    for (const row of rows) {
      const line = body.append("tr");
      for (const column of columns) fillCell(line.append("td"), column, row);
    }
  }
  table.selectAll("tbody tr").attr("aria-current", (_, position) => isChosen(rows[position]));
}

/**
 * @template Row
 * @param {Drawing} cell
 * @param {TableColumn<Row>} column
 * @param {Row} row
 */
function fillCell(cell, { text, draw, onClick, words = false }, row) {
  cell.classed("words", words);
  const holder = onClick
    ? cell
        .append("button")
        .attr("class", "link")
        .on("click", () => onClick(row))
    : cell;
  holder.text(text?.(row) ?? "");
  draw?.(cell, row);
}
