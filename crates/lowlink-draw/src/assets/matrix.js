
// The matrix, which folds. Only what is in view is drawn, so its size does not matter.

function shape(tag, attributes, ...children) {
  const made = document.createElementNS(canvas.namespaceURI, tag);
  for (const pair of Object.entries(attributes)) made.setAttribute(...pair);
  made.append(...children);
  return made;
}

// At most three characters.
const brief = (value) => (value < 1000 ? String(value) : `${Math.floor(value / 1000)}k`);

function startMatrix() {
  const [COLUMN, FOLD_WIDTH, LABEL_COLUMNS] = [7.25, 7, 28];
  const [frame, sheet] = [byId("matrix"), shape("svg", { class: "lowlink" })];
  const spacer = frame.appendChild(element("div", { id: "sheet" }, sheet));
  const focus = new Set(data.catalogue.focus.map((vertex) => vertices[vertex]));

  // Every part is a stretch of `order`.
  const [order, branches] = [[], []];
  const grow = (given, parent) => {
    const part = { parent, start: order.length, depth: parent ? parent.depth + 1 : 0 };
    if (Array.isArray(given)) {
      const vertex = vertices[given[0]];
      order.push(Object.assign(vertex, { part }));
      Object.assign(part, { vertex, label: given[1], name: vertex.short });
    } else {
      branches.push(Object.assign(part, given, { startsOpen: given.isOpen }));
      part.parts = given.parts.map((child) => grow(child, part));
    }
    return Object.assign(part, { end: order.length });
  };
  const top = data.outline.map((part) => grow(part, null));
  const membersOf = (part) => order.slice(part.start, part.end);

  let rows, opened, cells, left, width, height;
  const cursor = { row: 0, column: 0, isShown: false };

  function arrange() {
    [rows, opened] = [[], []];
    const add = (part) => {
      part.first = rows.length;
      if (part.isOpen) part.parts.forEach(add);
      (part.isOpen ? opened : rows).push(part);
      part.last = rows.length - 1;
    };
    top.forEach(add);
    rows.forEach((row, at) => membersOf(row).forEach((member) => (member.row = at)));
    cells = rows.map(() => new Map());
    for (const edge of edges.filter(({ source, target }) => source.part && target.part)) {
      const [row, column] = [cells[edge.source.row], edge.target.row];
      (row.get(column) ?? row.set(column, []).get(column)).push(edge);
    }
    const most = (measure) => rows.reduce((longest, row) => Math.max(longest, measure(row)), 0);
    const labels = most((row) => row.depth * FOLD_WIDTH + (columns(row.label) + size(row).length) * COLUMN);
    left = Math.ceil(labels + String(rows.length).length * COLUMN + 26);
    resize();
  }

  const columns = (label) => Math.min(label.length + (label.match(/[^\0-\u2e7f]/g)?.length ?? 0), LABEL_COLUMNS);
  const size = (row) => (row.vertex ? "" : ` (${number(row.end - row.start)})`);

  // Cells grow to fill the window, and never shrink below what their numbers need.
  function resize() {
    const within = (room, least, most) => Math.max(least, Math.min(Math.floor(room), most));
    width = within((frame.offsetWidth - left - 4) / rows.length, Math.max(20, String(rows.length).length * 9), 36);
    height = within((frame.offsetHeight - 2) / (rows.length + 2), 18, Math.min(width, 28));
    spacer.style.width = `${left + rows.length * width + 2}px`;
    spacer.style.height = `${(rows.length + 2) * height}px`;
    paint();
  }

  const box = (x, y, width, height, more) => shape("rect", { x, y, width, height, ...more });
  const words = (className, x, y, text) => shape("text", { class: className, x, y: y + height / 2 + 4.2 }, text);
  const hue = (isMain) => (isMain ? "h0" : "h2");

  function look(row, column) {
    const list = cells[row].get(column) ?? [];
    const toCut = list.filter((edge) => edge.isCut);
    const waiting = toCut.filter((edge) => !edge.isTicked).length;
    if (row === column) {
      const states = new Set(membersOf(rows[row]).map((member) => member.state));
      const tint = states.has("main") || states.has("other") ? hue(states.has("main")) : "";
      return [`diagonal ${tint}`, waiting];
    }
    if (toCut.length > 0) return waiting > 0 ? ["cut", waiting] : ["ticked", toCut.length];
    return [row > column ? "kept" : `heat${[3, 10, 50].filter((step) => list.length >= step).length}`, list.length];
  }

  function paint() {
    const [across, down] = [Math.min(frame.clientWidth, spacer.offsetWidth), Math.min(frame.clientHeight, spacer.offsetHeight)];
    const x = (column) => left + column * width - frame.scrollLeft;
    const y = (row) => (row + 1) * height - frame.scrollTop;
    const inView = (offset, room, step) => {
      const first = Math.floor(offset / step);
      return Array.from({ length: Math.max(Math.min(Math.ceil(room / step) + 1, rows.length - first), 0) }, (_, at) => first + at);
    };
    const [shownRows, shownColumns] = [inView(frame.scrollTop, down, height), inView(frame.scrollLeft, across - left, width)];
    const shownOpen = opened.filter((part) => y(part.last + 2) > 0 && y(part.first) < down);
    const blocks = shownOpen.filter((part) => part.tangle !== null);
    const square = (className, { first, last, tangle }) => {
      const side = last - first + 1;
      return shape("g", { class: `${className} ${hue(tangle + 1 === main?.number)}` }, box(x(first), y(first), side * width, side * height, { rx: 2 }));
    };
    const [right, bottom] = [Math.min(x(rows.length), across), Math.min(y(rows.length), down)];
    const lines = [...shownRows.map((row) => `M0 ${y(row + 1)}H${right}`), ...shownColumns.map((column) => `M${x(column + 1)} 0V${bottom}`)];
    const drawn = [...blocks.map((block) => square("wash", block)), shape("path", { class: "grid", d: lines.join("") })];
    if (cursor.isShown) {
      drawn.push(box(0, y(cursor.row), right, height, { class: "cross" }), box(x(cursor.column), 0, width, bottom, { class: "cross" }));
    }
    for (const row of shownRows) {
      for (const column of shownColumns.filter((column) => column === row || cells[row].has(column))) {
        const [className, value] = look(row, column);
        const title = shape("title", {}, describe(row, column));
        const text = words(value < 100 ? "" : "long", x(column) + width / 2, y(row), value > 0 ? brief(value) : "");
        const area = box(x(column) + 1, y(row) + 1, width - 2, height - 2, { rx: 2 });
        drawn.push(shape("g", { class: `cell ${className}`, "data-row": row, "data-column": column }, title, area, text));
      }
    }
    for (const block of blocks) {
      const long = `#${block.tangle + 1} · ${block.extent}`;
      const caption = (block.last + 1) * width > long.length * 8 ? long : `#${block.tangle + 1}`;
      drawn.push(square("block", block), words("prose strong end", x(block.last + 1) - 4, y(block.last + 1), caption));
    }
    if (cursor.isShown) drawn.push(box(x(cursor.column), y(cursor.row), width, height, { class: "cursor", rx: 2 }));

    // The names and the numbers stay in view, over the cells.
    const mark = (at, wanted) => (cursor.isShown && at === wanted ? "strong" : "");
    drawn.push(box(0, 0, left - 1, down, { class: "paper" }));
    for (const at of shownRows) {
      const [row, indent] = [rows[at], rows[at].depth * FOLD_WIDTH];
      const weight = membersOf(row).some((member) => focus.has(member)) ? "strong" : mark(at, cursor.row);
      drawn.push(shape("g", { class: `row ${row.vertex ? "" : "folded"}`, "data-row": at },
        shape("title", {}, row.name),
        box(indent, y(at), left - indent - 1, height, { class: "paper" }),
        words("muted", indent + 2, y(at), row.vertex ? "" : "▸"),
        words(`label ${weight}`, indent + 13, y(at), row.label),
        words("muted end", left - 10 - String(rows.length).length * COLUMN, y(at), size(row)),
        words(`end ${mark(at, cursor.row)}`, left - 5, y(at), String(at + 1))));
    }
    for (const part of shownOpen) {
      const bar = box(part.depth * FOLD_WIDTH, y(part.first) + 2, FOLD_WIDTH - 2, (part.last - part.first + 1) * height - 4, { rx: 2 });
      drawn.push(shape("g", { class: "fold", "data-part": branches.indexOf(part) }, shape("title", {}, `Fold ${part.name}`), bar));
    }
    drawn.push(box(0, 0, across, height - 1, { class: "paper" }));
    for (const column of shownColumns.filter((column) => x(column) >= left - 2)) {
      drawn.push(words(`middle ${mark(column, cursor.column)}`, x(column) + width / 2, 0, String(column + 1)));
    }
    sheet.setAttribute("width", across);
    sheet.setAttribute("height", down);
    sheet.replaceChildren(...drawn);
  }

  function describe(row, column) {
    const ends = row === column ? `Inside ${rows[row].name}` : `${rows[row].name} → ${rows[column].name}`;
    return `${ends}: ${count(cells[row].get(column)?.length ?? 0, "edge")}`;
  }

  function moveTo(row, column) {
    const inside = (at) => Math.min(Math.max(at, 0), rows.length - 1);
    Object.assign(cursor, { row: inside(row), column: inside(column), isShown: true });
    const nearest = (offset, at, step, room) => Math.min(Math.max(offset, (at + 1) * step + 4 - room), at * step);
    frame.scrollTop = nearest(frame.scrollTop, cursor.row, height, frame.clientHeight - height);
    frame.scrollLeft = nearest(frame.scrollLeft, cursor.column, width, frame.clientWidth - left);
    byId("spoken").textContent = describe(cursor.row, cursor.column);
    paint();
  }

  function list() {
    const [from, to] = [rows[cursor.row], rows[cursor.column]];
    const inCell = cells[cursor.row].get(cursor.column) ?? [];
    if (from !== to) showEdges(`${from.name} → ${to.name}`, inCell);
    else if (from.vertex) showVertex(from.vertex);
    else showEdges(`Inside ${from.name}`, inCell);
  }

  function setOpen(part, isOpen) {
    if (!part?.parts) return;
    part.isOpen = isOpen;
    arrange();
    moveTo(part.last, part.last);
    moveTo(part.first, part.first);
  }

  function setAll(isOpen) {
    branches.forEach((part) => (part.isOpen = isOpen(part)));
    Object.assign(cursor, { row: 0, column: 0, isShown: false });
    arrange();
    frame.scrollTo(0, 0);
  }

  sheet.addEventListener("click", (event) => {
    const { part, row } = event.target.closest(".fold, .row")?.dataset ?? {};
    const corner = sheet.getBoundingClientRect();
    const [x, y] = [event.x - corner.left - left, event.y - corner.top - height];
    const at = [Math.floor((y + frame.scrollTop) / height), Math.floor((x + frame.scrollLeft) / width)];
    if (part) return setOpen(branches[part], false);
    if (row && !rows[row].vertex) return setOpen(rows[row], true);
    if (!row && (x < 0 || y < 0 || Math.max(...at) >= rows.length)) return;
    moveTo(...(row ? [Number(row), Number(row)] : at));
    list();
  });
  const step = (down, across) => () => (cursor.isShown ? moveTo(cursor.row + down, cursor.column + across) : moveTo(0, 0));
  const unfold = () => setOpen(rows[cursor.row], true);
  const refold = () => setAll((part) => part.startsOpen);
  const actions = {
    ArrowUp: step(-1, 0), ArrowDown: step(1, 0), ArrowLeft: step(0, -1), ArrowRight: step(0, 1),
    PageUp: step(-20, -20), PageDown: step(20, 20), Home: () => moveTo(0, 0), End: () => moveTo(Infinity, Infinity),
    "+": unfold, "=": unfold, "-": () => setOpen(rows[cursor.row].parent, false), 0: refold,
    Enter: () => (moveTo(cursor.row, cursor.column), list()),
  };
  frame.addEventListener("keydown", (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey || !actions[event.key]) return;
    event.preventDefault();
    actions[event.key]();
  });
  frame.addEventListener("scroll", paint);
  byId("unfold-all").onclick = () => setAll(() => true);
  byId("refold").onclick = refold;
  tickListeners.push(paint);
  followers.push((source, target) => {
    if (!source.part || !target.part || frame.clientWidth === 0) return;
    // A vertex is shown by itself, and an edge in the cell that holds it.
    for (let part = source.part.parent; source === target && part; part = part.parent) part.isOpen = true;
    arrange();
    frame.scrollTo(target.row * width - (frame.clientWidth - left) / 2, source.row * height - frame.clientHeight / 2);
    moveTo(source.row, target.row);
  });
  arrange();
  new ResizeObserver(resize).observe(frame);
}
