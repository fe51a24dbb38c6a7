
// Plays the frames of a search. Each holds only changes, so any step is shown by replaying from the start.

const { frames, lists } = data.steps;
const names = data.catalogue.vertices.map(([name]) => name);
const nodeClasses = nodes.map((node) => node.getAttribute("class"));
let position = 0;

function replay(end) {
  const state = { nodes: [], notes: [], links: [], lists: lists.map(() => []), found: [], reversed: false };
  for (const frame of frames.slice(0, end + 1)) {
    if ("reversed" in frame) Object.assign(state, { reversed: frame.reversed, links: [] });
    for (const [node, value] of frame.states ?? []) state.nodes[node] = value;
    for (const [node, note] of frame.notes ?? []) state.notes[node] = note;
    for (const [list, members] of frame.lists ?? []) state.lists[list] = members;
    if (frame.linkState) state.links[frame.link] = frame.linkState;
    if (frame.component) state.found.push(frame.component);
  }
  return state;
}

function paint(state, frame) {
  canvas.classList.toggle("reversed", state.reversed);
  nodes.forEach((node, index) => {
    node.setAttribute("class", `${nodeClasses[index]} ${state.nodes[index] ?? "unseen"}`);
    node.classList.toggle("focus", frame.focus?.includes(index) ?? false);
    node.querySelector(".note").textContent = state.notes[index] ?? "";
  });
  links.forEach((link, index) => {
    link.setAttribute("class", `link ${state.links[index] ?? ""} ${frame.link === index ? "focus" : ""}`);
  });
  regions.forEach((region, index) => {
    const isFound = state.found.some((component) => component.region === index);
    for (const shape of [region, captions[index]]) shape.classList.toggle("found", isFound);
  });
}

function fillPanel(state) {
  const chips = (members) => members.map((member) => element("span", {}, names[member]));
  const list = (members, index) => [
    element("h2", {}, lists[index]),
    members.length === 0 ? element("p", { className: "quiet" }, "empty")
      : element("div", { id: `list-${index}`, className: "chips" }, ...chips(members)),
  ];
  const component = ({ members, region }) => {
    const item = element("li", { className: "chips" }, ...chips(members));
    if (region !== null) item.style.borderColor = getComputedStyle(regions[region].firstChild).stroke;
    return item;
  };
  byId("panel").replaceChildren(
    ...state.lists.flatMap(list),
    element("h2", {}, `Components found: ${state.found.length}`),
    element("ol", { id: "found" }, ...state.found.map(component)),
  );
}

function goTo(step) {
  const last = frames.length - 1;
  position = Math.min(Math.max(step, 0), last);
  const [state, frame] = [replay(position), frames[position]];
  paint(state, frame);
  fillPanel(state);
  byId("sentence").textContent = frame.sentence;
  byId("counter").textContent = `Step ${position} of ${last}`;
  Object.assign(byId("position"), { max: last, value: position });
  byId("first").disabled = byId("back").disabled = position === 0;
  byId("next").disabled = byId("last").disabled = position === last;
  // Someone who sees only a part is taken along.
  if (view.scale >= LEGIBLE) reveal((frame.focus ?? []).map((node) => nodes[node]));
}

byId("first").onclick = keys.Home = () => goTo(0);
byId("back").onclick = keys.ArrowLeft = keys.PageUp = () => goTo(position - 1);
byId("next").onclick = keys.ArrowRight = keys.PageDown = () => goTo(position + 1);
byId("last").onclick = keys.End = () => goTo(Infinity);
byId("position").oninput = ({ target }) => goTo(target.valueAsNumber);
canvas.classList.add("steps");
goTo(0);
