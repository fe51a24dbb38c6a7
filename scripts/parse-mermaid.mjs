#!/usr/bin/env node
// Mermaid's own reading of flowcharts, for the tests. Takes a JSON list of texts on standard input, and prints
// for each its nodes as [id, text] and its links as [start, end, type, stroke, text], or else the error.
import { readFileSync } from "node:fs";
import purifier from "dompurify";

// It needs a browser, and only matters to drawing.
Object.assign(purifier, { addHook() {}, sanitize: (text) => text });
const { default: mermaid } = await import("mermaid");

// Until it draws, Mermaid keeps the entity code `#35;` as `ﬂ°°35¶ß`.
const decoded = (text) => text.replace(/ﬂ°°(\d+)¶ß/g, (_, code) => String.fromCodePoint(code));

const results = [];
for (const text of JSON.parse(readFileSync(0, "utf8"))) {
  try {
    await mermaid.parse(text);
    const { db } = await mermaid.mermaidAPI.getDiagramFromText(text);
    results.push({
      nodes: [...db.getVertices().values()].map((node) => [node.id, decoded(node.text ?? "")]),
      links: db.getEdges().map((link) => [link.start, link.end, link.type, link.stroke, link.text]),
    });
  } catch (error) {
    results.push(String(error));
  }
}
console.log(JSON.stringify(results));
