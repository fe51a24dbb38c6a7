
// Search, and details on a click.

const MAX_ROWS = 200;
const { components, unlisted, prefix } = data.catalogue;
const isComplete = unlisted.vertices + unlisted.edges === 0;
const without = (start, text) => (text.startsWith(start) && text.slice(start.length)) || text;
const vertices = data.catalogue.vertices.map(([name, node, negation]) => {
  return { name, short: without(prefix, name), node, negation, outgoing: [], incoming: [] };
});
const edges = data.catalogue.edges.map(([source, target, place, link, isCut]) => {
  const edge = { source: vertices[source], target: vertices[target], place, link, isCut: isCut === 1 };
  edge.source.outgoing.push(edge);
  edge.target.incoming.push(edge);
  return edge;
});
for (const component of components) {
  component.members = component.members.map((member) => vertices[member]);
  component.members.forEach((member) => (member.component = component));
}
const inNode = nodes.map(() => []);
vertices.forEach((vertex) => inNode[vertex.node]?.push(vertex));

const number = (value) => value.toLocaleString("en");
const count = (value, one, many = `${one}s`) => `${number(value)} ${value === 1 ? one : many}`;
const quiet = (words) => element("p", { className: "quiet" }, words);
// A line can break after any separator.
const name = (words) => {
  const parts = words.split(/(?<=[/.$])(?=\w{4})/).flatMap((part) => [part, element("wbr", {})]);
  return element("span", { className: "name" }, ...parts);
};
const nodesOf = (list) => list.map((vertex) => nodes[vertex?.node]).filter(Boolean);
const shapesOf = (list) => list.flatMap((edge) => [links[edge.link], counts[edge.link], ...nodesOf([edge.source, edge.target])]);
// The matrix adds itself, to follow what is chosen elsewhere.
const followers = [];
const follow = (source, target) => followers.forEach((follower) => follower(source, target));

// Shows so many items, and a button for more. `total` may be more than the page holds.
function paged(list, items, total, first, render) {
  const rest = element("p", { className: "quiet rest" });
  const showUpTo = (end) => {
    const added = items.slice(list.children.length, end).map(render);
    list.append(...added);
    const hidden = total - list.children.length;
    const onclick = () => showUpTo(list.children.length + MAX_ROWS)[0].querySelector("input, button")?.focus();
    const words = `and ${number(hidden)} more`;
    rest.replaceChildren(list.children.length < items.length ? element("button", { onclick }, words) : hidden > 0 ? words : "");
    return added;
  };
  showUpTo(first);
  return [list, rest];
}

function listing(heading, className, items, total, render) {
  if (total === 0) return [];
  const list = paged(element("ul", { className }), items, total, MAX_ROWS, (item) => element("li", {}, render(item)));
  return [element("h2", {}, heading), ...list];
}

function pointAt(list) {
  reveal(highlight(shapesOf(list)));
  follow(list[0].source, list[0].target);
}

function edgeList(heading, list, total = list.length) {
  return listing(heading, "rows", list, total, (edge) => {
    const place = element("span", { className: "quiet" }, edge.place);
    const properties = { className: edge.isCut ? "to-cut" : "", onclick: () => pointAt([edge]) };
    return element("button", properties, name(`${edge.source.short} → ${edge.target.short}`), place);
  });
}

const cutFirst = (list) => list.toSorted((a, b) => b.isCut - a.isCut);

function vertexButton(vertex) {
  const onclick = () => {
    showVertex(vertex);
    reveal(nodesOf([vertex]));
    follow(vertex, vertex);
  };
  return element("button", { onclick }, name(vertex.short));
}

function componentButton(component) {
  const onclick = () => {
    showComponent(component);
    reveal(regions[component.region] ? [regions[component.region]] : nodesOf(component.members));
  };
  const title = element("strong", {}, `#${component.number} · ${count(component.size, "vertex", "vertices")}`);
  const sample = component.whereabouts || component.members.slice(0, 4).map((member) => member.short).join(", ");
  return element("button", { className: "component", onclick }, title, element("span", { className: "quiet" }, sample));
}

// Fades all but these shapes, and gives those of them that are drawn.
function highlight(shapes, focus = []) {
  const lit = new Set(shapes.filter(Boolean));
  canvas.classList.toggle("selecting", lit.size > 0);
  for (const shape of [...nodes, ...links, ...counts].filter(Boolean)) {
    shape.classList.toggle("lit", lit.has(shape));
    shape.classList.toggle("focus", focus.includes(shape));
  }
  return [...lit];
}

function showDetails(...parts) {
  const hadFocus = byId("details").contains(document.activeElement);
  const close = element("button", { id: "close", title: "Close (Escape)", ariaLabel: "Close", onclick: showNothing }, "×");
  const partly = unlisted.edges > 0 ? [quiet("This page holds only some of the graph’s edges.")] : [];
  byId("details").replaceChildren(close, ...parts.flat(), ...partly);
  byId("details").scrollTop = 0;
  if (hadFocus) close.focus();
}

function showVertex(vertex) {
  const pair = nodesOf([vertex, vertices[vertex.negation]]);
  highlight([...pair, ...shapesOf([...vertex.outgoing, ...vertex.incoming])], pair);
  showDetails(
    element("h2", {}, name(vertex.name)),
    vertex.node === null && document.body.dataset.view === "map" ? quiet("Not in the picture.") : [],
    vertex.component ? componentButton(vertex.component) : [],
    edgeList(`${count(vertex.outgoing.length, "edge")} out`, cutFirst(vertex.outgoing)),
    edgeList(`${count(vertex.incoming.length, "edge")} in`, cutFirst(vertex.incoming)),
  );
}

function showFolder(title, members) {
  const cuts = members.flatMap((member) => member.outgoing).filter((edge) => edge.isCut);
  const [tangled, others] = [true, false].map((wanted) => members.filter((member) => Boolean(member.component) === wanted));
  showDetails(
    element("h2", {}, name(title)),
    edgeList(`${count(cuts.length, "edge")} to cut`, cuts),
    listing(`${number(tangled.length)} in tangles`, "chips", tangled, tangled.length, vertexButton),
    listing(`${number(others.length)} on no cycle`, "chips", others, others.length, vertexButton),
  );
}

function showComponent(component) {
  const { size, members, cycle, cycleLength } = component;
  const inner = members.flatMap((member) => member.outgoing).filter((edge) => edge.target.component === component);
  highlight([...nodesOf(members), ...shapesOf(inner)]);
  showDetails(
    listing(`Members of #${component.number}`, "chips", members, size, vertexButton),
    edgeList("A cycle", cycle.map((edge) => edges[edge]), cycleLength),
  );
}

function showEdges(title, list) {
  showDetails(element("h2", {}, name(title)), list.length > 0 ? edgeList(count(list.length, "edge"), cutFirst(list)) : quiet("No edge."));
}

function showLink(index) {
  const shown = edges.filter((edge) => edge.link === index);
  highlight([links[index], counts[index], ...data.links[index].map((end) => nodes[end])]);
  if (shown.length > 0) showEdges(links[index].textContent, shown);
  else showDetails(element("h2", {}, links[index].textContent), quiet("It stands for edges that are not drawn."));
}

function showNode(index) {
  const [node, members] = [nodes[index], inNode[index]];
  if (members.length === 1 && !node.matches(".folder")) return showVertex(members[0]);
  const touching = data.links.flatMap((ends, link) => (ends.includes(index) ? [links[link], counts[link], ...ends.map((end) => nodes[end])] : []));
  highlight([node, ...touching], [node]);
  showFolder(node.querySelector("title").textContent, members);
}

function showNothing() {
  highlight([]);
  if (byId("details").contains(document.activeElement)) byId("search").focus();
  byId("details").replaceChildren();
}

function search() {
  const query = byId("search").value.trim().toLowerCase();
  const matches = query ? vertices.filter((vertex) => vertex.name.toLowerCase().includes(query)) : [];
  // An exact match comes first, then what is drawn.
  const rank = ({ name, short, node }) => ([name, short].some((text) => text.toLowerCase() === query) ? 0 : node === null ? 2 : 1);
  matches.sort((a, b) => rank(a) - rank(b));
  showNothing();
  highlight(nodesOf(matches), nodesOf(matches));
  const found = listing(count(matches.length, "match", "matches"), "rows", matches, matches.length, vertexButton);
  if (query && matches.length === 0) found.push(element("h2", {}, "No match"));
  if (query && unlisted.vertices > 0) found.push(quiet(`${number(unlisted.vertices)} names are not in this page.`));
  byId("matches").replaceChildren(...found);
}

function choose(shape) {
  const region = Math.max(regions.indexOf(shape), captions.indexOf(shape));
  const link = Math.max(links.indexOf(shape), counts.indexOf(shape));
  const component = components.find((component) => component.region === region);
  if (nodes.includes(shape)) showNode(nodes.indexOf(shape));
  else if (link >= 0) showLink(link);
  else if (component) showComponent(component);
  else showNothing();
}

canvas.classList.add("explore");
for (const node of nodes) Object.assign(node, { tabIndex: 0, role: "button" });
canvas.addEventListener("click", ({ target }) => dragged <= 4 && choose(target.closest(".node, .link, .count, .region, .caption")));
canvas.addEventListener("keydown", ({ key, target }) => (key === "Enter" || key === " ") && choose(target));
canvas.addEventListener("keyup", ({ key, target }) => key === "Tab" && nodes.includes(target) && reveal([target]));
byId("search").addEventListener("input", search);
byId("search").addEventListener("keydown", ({ key }) => {
  if (key === "Enter") byId("matches").querySelector("button")?.click();
  if (key === "Escape" && byId("search").value === "") byId("search").blur();
});
keys["/"] = () => byId("search").focus();
keys.Escape = showNothing;
for (const [key, [x, y]] of Object.entries({ ArrowLeft: [1, 0], ArrowRight: [-1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] })) {
  keys[key] = () => moveView(view.x + 60 * x, view.y + 60 * y, view.scale);
}

for (const [heading, rows] of data.tables) {
  const row = ([statement, reason]) => element("li", {}, name(statement), element("span", { className: "quiet" }, reason));
  byId("components").append(element("h2", {}, heading), element("ul", { className: "table" }, ...rows.map(row)));
}
