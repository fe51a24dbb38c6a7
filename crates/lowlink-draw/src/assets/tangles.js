
// What is left of the tangles once the ticked edges are gone.

// The parts of a tangle that still hold a cycle, largest first, by Tarjan's algorithm with a stack of its own.
function piecesOf(component) {
  const { members } = component;
  const counts = (edge) => !edge.isTicked && edge.target.component === component;
  const [order, low, open, pieces] = [new Map(), new Map(), [], []];
  const enter = (vertex) => {
    low.set(vertex, order.size);
    order.set(vertex, order.size);
    return { vertex, next: 0, start: open.push(vertex) - 1 };
  };
  for (const root of members) {
    const path = order.has(root) ? [] : [enter(root)];
    while (path.length > 0) {
      const frame = path.at(-1);
      const { vertex } = frame;
      const edge = vertex.outgoing[frame.next];
      if (edge && counts(edge) && !order.has(edge.target)) {
        path.push(enter(edge.target));
      } else if (edge) {
        if (counts(edge)) low.set(vertex, Math.min(low.get(vertex), low.get(edge.target)));
        frame.next++;
      } else if (low.get(path.pop().vertex) === order.get(vertex)) {
        const piece = open.splice(frame.start);
        piece.forEach((member) => low.set(member, Infinity));
        if (piece.length > 1 || vertex.outgoing.some((loop) => loop.target === vertex && counts(loop))) pieces.push(piece);
      }
    }
  }
  return pieces.sort((a, b) => b.length - a.length);
}

const tickListeners = [];
const offered = components.filter((component) => component.isOfInterest);
const main = offered[0];

// Gives each member its `state`: "main" in the largest piece of the main tangle, "other" on another cycle.
function retangle(component, pieces = piecesOf(component)) {
  component.pieces = pieces;
  component.members.forEach((member) => (member.state = undefined));
  pieces.forEach((piece, at) => piece.forEach((member) => (member.state = component === main && at === 0 ? "main" : "other")));
}

components.forEach((component) => retangle(component, [component.members]));
const tally = (members, state) => members.reduce((sum, member) => sum + (member.state === state), 0);
