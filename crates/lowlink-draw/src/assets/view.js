// The picture's elements, and pan and zoom.

const byId = (id) => document.getElementById(id);
const data = JSON.parse(byId("data").textContent);
const canvas = byId("canvas");
const world = byId("world");

// Indexed as the data refers to them.
const nodes = [...world.querySelectorAll(".node")];
const regions = [...world.querySelectorAll(".region")];
const captions = [...world.querySelectorAll(".caption")];
const [links, counts] = [[], []];
for (const link of world.querySelectorAll("[data-link]")) links[link.dataset.link] = link;
for (const label of world.querySelectorAll("[data-count]")) counts[label.dataset.count] = label;

// Strings among the children become text nodes, so no name is ever read as markup.
function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

// Type is 13 pixels or more, which this scale leaves at 11.
const LEGIBLE = 0.85;
// `refit` is how to place the picture again when its frame changes, until the user moves it.
const view = { x: 0, y: 0, scale: 1, refit: null };

function moveView(x, y, scale) {
  Object.assign(view, { x, y, scale, refit: null });
  world.setAttribute("transform", `translate(${x} ${y}) scale(${scale})`);
}

function showArea(x, y, width, height, minScale, maxScale) {
  const frame = canvas.getBoundingClientRect();
  const room = (length) => Math.max(length - 24, 40);
  const scale = Math.max(Math.min(room(frame.width) / width, room(frame.height) / height, maxScale), minScale);
  moveView(frame.width / 2 - (x + width / 2) * scale, frame.height / 2 - (y + height / 2) * scale, scale);
}

function fit() {
  showArea(0, 0, ...data.size, 0, 1.3);
  view.refit = fit;
}

// Shows less rather than smaller: what cannot be read whole opens on what matters most.
function openView() {
  fit();
  const first = world.querySelector(".subject, .conflict") ?? world.querySelector(data.steps ? ".node" : ".node.h0") ?? nodes[0];
  if (view.scale < LEGIBLE && first) {
    const [box, frame] = [first.getBBox(), canvas.getBoundingClientRect()];
    const start = (middle, size, room) => {
      const slack = room - size * LEGIBLE;
      return slack > 0 ? slack / 2 : Math.max(Math.min(room / 2 - middle * LEGIBLE, 12), slack - 12);
    };
    const x = start(box.x + box.width / 2, data.size[0], frame.width);
    moveView(x, start(box.y + box.height / 2, data.size[1], frame.height), LEGIBLE);
  }
  view.refit = openView;
}

// Moves to some elements, unless they can be read where they are.
function reveal(shapes) {
  if (shapes.length === 0 || canvas.clientWidth === 0) return;
  const frame = canvas.getBoundingClientRect();
  const boxes = shapes.map((shape) => shape.getBoundingClientRect());
  const [left, top] = ["left", "top"].map((side) => Math.min(...boxes.map((box) => box[side])) - frame[side]);
  const right = Math.max(...boxes.map((box) => box.right)) - frame.left;
  const bottom = Math.max(...boxes.map((box) => box.bottom)) - frame.top;
  if (view.scale >= LEGIBLE && left >= 0 && top >= 0 && right <= frame.width && bottom <= frame.height) return;
  const area = [left - view.x, top - view.y, right - left, bottom - top];
  showArea(...area.map((length) => length / view.scale), LEGIBLE, Math.max(view.scale, 1));
}

// The point is in the window's coordinates; without one, it is the middle of the picture.
function zoom(factor, point) {
  const frame = canvas.getBoundingClientRect();
  const [x, y] = point ? [point.x - frame.left, point.y - frame.top] : [frame.width / 2, frame.height / 2];
  const scale = Math.min(Math.max(view.scale * factor, 0.01), 8);
  moveView(x - ((x - view.x) * scale) / view.scale, y - ((y - view.y) * scale) / view.scale, scale);
}

const pointers = new Map();
let dragged = 0;

canvas.addEventListener("pointerdown", (event) => {
  if (event.button !== 0) return;
  pointers.set(event.pointerId, event);
  dragged = 0;
});
addEventListener("pointermove", (event) => {
  const before = pointers.get(event.pointerId);
  if (!before) return;
  pointers.set(event.pointerId, event);
  dragged += Math.hypot(event.x - before.x, event.y - before.y);
  const other = [...pointers.values()].find((pointer) => pointer !== event);
  const distance = (pointer) => Math.hypot(pointer.x - other.x, pointer.y - other.y) || 1;
  if (other) zoom(distance(event) / distance(before), other);
  else moveView(view.x + event.x - before.x, view.y + event.y - before.y, view.scale);
});
for (const type of ["pointerup", "pointercancel"]) {
  addEventListener(type, (event) => pointers.delete(event.pointerId));
}
canvas.addEventListener("wheel", (event) => {
  event.preventDefault();
  const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30);
  zoom(Math.exp(-pixels * (event.ctrlKey ? 0.01 : 0.002)), event);
}, { passive: false });

const keys = { "+": () => zoom(1.3), "=": () => zoom(1.3), "-": () => zoom(1 / 1.3), 0: fit };
addEventListener("keydown", (event) => {
  if (event.ctrlKey || event.metaKey || event.altKey || event.target.type === "search" || !keys[event.key]) return;
  // In the panel, the arrow keys scroll.
  if (event.defaultPrevented || (event.key.startsWith("Arrow") && event.target.closest?.("#panel"))) return;
  event.preventDefault();
  keys[event.key]();
});
byId("zoom-in").onclick = keys["+"];
byId("zoom-out").onclick = keys["-"];
byId("fit").onclick = fit;
new ResizeObserver(() => view.refit?.()).observe(canvas);
openView();
