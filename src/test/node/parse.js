// Prints what the parser makes of the .tree, .ftree or .clu file that is named as the argument.
const { readFileSync } = require("node:fs");
const { parseClu, parseTree } = require("@mapequation/infomap-parser");

const file = process.argv[2];
const text = readFileSync(file, "utf8");
const parsed = file.endsWith(".clu") ? parseClu(text) : parseTree(text, undefined, file.endsWith(".ftree"));
console.log(JSON.stringify(parsed));
