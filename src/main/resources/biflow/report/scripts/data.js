/**
 * Reads one of the page's data elements. A large one holds deflated JSON as a Base64 string.
 * @param {string} name
 * @returns {Promise<any>}
 */
export async function loadData(name) {
  const value = JSON.parse(d3.select(`#data-${name}`).text());
  if (typeof value !== "string") return value;
  const binary = atob(value);
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);
  const inflated = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"));
  return new Response(inflated).json();
}

/** @param {string} name */
export function hasData(name) {
  return document.getElementById(`data-${name}`) !== null;
}
