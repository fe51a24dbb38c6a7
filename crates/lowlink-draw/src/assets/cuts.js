
// The cuts to tick, and how the map and the meter follow them.

const FIRST_CUTS = [10, 3];
const MAX_PIECES = 40;
const cuts = offered.flatMap((component) => {
  component.cuts = component.cut.map(([list, size, left], at) => {
    return { component, edges: list.map((edge) => edges[edge]), size, left, rank: at + 1, isTicked: false };
  });
  return component.cuts;
});
const onLink = links.map(() => []);
edges.forEach((edge) => onLink[edge.link]?.push(edge));

function cutRow(cut) {
  const [{ source, target }] = cut.edges;
  const onchange = () => tick([cut], cut.box.checked);
  const ariaLabel = `Cut ${source.name} → ${target.name}`;
  cut.box = element("input", { type: "checkbox", checked: cut.isTicked, disabled: !isComplete, ariaLabel, onchange });
  const onclick = () => {
    pointAt(cut.edges);
    showEdges(`${source.short} → ${target.short}`, cut.edges);
  };
  const times = cut.size > 1 ? ` ×${number(cut.size)}` : "";
  const inner = ({ short }) => without(cut.component.folder, short);
  const ends = element("button", { onclick }, name(inner(source)), name(`→ ${inner(target)}${times}`));
  const left = element("span", { className: "left" }, cut.left === null ? "" : number(cut.left));
  if (cut.left !== null) left.style.setProperty("--share", `${(100 * cut.left) / cut.component.size}%`);
  return element("li", {}, element("label", {}, cut.box, `${cut.rank}.`), ends, left);
}

function tick(list, isTicked) {
  for (const cut of list) {
    cut.isTicked = isTicked;
    cut.edges.forEach((edge) => (edge.isTicked = isTicked));
    if (cut.box) cut.box.checked = isTicked;
  }
  new Set(list.map((cut) => cut.component)).forEach((component) => retangle(component));
  paintMeter();
  paintMap();
  tickListeners.forEach((listener) => listener());
}

function paintMeter() {
  const largest = main.pieces[0]?.length ?? 0;
  const ticked = cuts.filter((cut) => cut.isTicked).length;
  byId("meter-label").textContent = ticked > 0 ? `Largest part left of tangle #${main.number}` : `Vertices in tangle #${main.number}`;
  byId("largest").textContent = ticked > 0 ? `${number(main.size)} → ${number(largest)}` : number(main.size);
  const sizes = main.pieces.map((piece) => piece.length);
  const rest = sizes.splice(MAX_PIECES).reduce((sum, size) => sum + size, 0);
  byId("pieces").replaceChildren(...[...sizes, rest].filter(Boolean).map((size) => {
    const piece = element("span", { title: count(size, "vertex", "vertices") });
    piece.style.width = `${(100 * size) / main.size}%`;
    return piece;
  }));
  const tangled = offered.flatMap((component) => component.pieces).reduce((sum, piece) => sum + piece.length, 0);
  const where = offered.length < components.length + unlisted.components ? " in the tangles below" : " in all";
  byId("progress").textContent = `${number(ticked)} of ${count(cuts.length, "cut")} ticked; ${number(tangled)} on cycles${where}.`;
  byId("tick-next").disabled = byId("tick-all").disabled = ticked === cuts.length;
  byId("tick-none").disabled = ticked === 0;
}

function paintMap() {
  nodes.forEach((node, index) => {
    const members = inNode[index];
    const [inMain, inOthers] = [tally(members, "main"), tally(members, "other")];
    const isFolder = node.matches(".folder");
    node.classList.toggle("freed", members.some((member) => member.component) && inMain + (isFolder ? 0 : inOthers) === 0);
    if (!isFolder) return;
    if (node.matches(".h0")) node.querySelector(".share").textContent = `${number(inMain)} of ${number(members.length)}`;
    const inside = members.flatMap((member) => member.outgoing).filter((edge) => edge.target.node === index);
    node.querySelector(".inside")?.replaceChildren(inside.filter((edge) => edge.isCut && !edge.isTicked).length);
    const [all, others, first] = node.querySelectorAll(".gauge rect");
    others.setAttribute("width", (all.getAttribute("width") * (inMain + inOthers)) / members.length);
    first.setAttribute("width", (all.getAttribute("width") * inMain) / members.length);
  });
  onLink.forEach((list, index) => {
    const isGone = list.length > 0 && list.every((edge) => edge.isTicked);
    for (const shape of [links[index], counts[index]]) shape?.classList.toggle("gone", isGone);
    const waiting = list.filter((edge) => edge.isCut && !edge.isTicked).length;
    counts[index]?.querySelector("tspan, .cut > text")?.replaceChildren(waiting);
  });
}

if (cuts.length > 0) {
  const title = cuts[0].left === null ? "Edges to cut, too many to rank" : "Cuts, best first";
  const heading = element("h2", { className: "columns" }, title, element("span", { className: "quiet" }, cuts[0].left === null ? "" : "largest tangle left"));
  byId("components").append(heading);
  byId("meter").hidden = !isComplete;
  if (!isComplete) byId("components").append(quiet("This graph is too large for the page to hold, so cuts cannot be ticked."));
  paintMeter();
  byId("tick-all").onclick = () => tick(cuts, true);
  byId("tick-none").onclick = () => tick(cuts, false);
  byId("tick-next").onclick = keys.n = () => {
    const next = cuts.find((cut) => !cut.isTicked);
    if (!next || !isComplete) return;
    tick([next], true);
    next.box?.scrollIntoView({ block: "nearest" });
  };
} else if (offered.length > 0) {
  byId("components").append(element("h2", {}, "Cyclic components"));
} else if (data.hasMatrix) {
  byId("components").append(element("h2", {}, "Nothing to cut"), quiet("Click a vertex, an arrow or a cell to list its edges."));
}
for (const component of offered) {
  const first = FIRST_CUTS[component === main ? 0 : 1];
  const list = paged(element("ol", { className: "cuts" }), component.cuts, component.cutSize, first, cutRow);
  byId("components").append(componentButton(component), ...list);
}
if (offered.length > 0 && unlisted.components > 0) byId("components").append(quiet(`and ${count(unlisted.components, "more tangle")}`));
