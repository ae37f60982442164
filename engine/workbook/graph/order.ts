import type { Vertex } from './cell';

let walks = 0;
const FINISHED = -1;

/**
 * Visits the roots and all that depends on them, precedents first. Vertices that refer to each other come together,
 * as a cycle. This is Tarjan's algorithm, with no recursion, so a chain may be of any length.
 *
 * A visit may find that its vertex has more precedents. It then returns those of them that it had to create, and the
 * vertex is visited again after them all.
 */
export function walkAffected(
  roots: readonly Vertex[],
  visit: (vertex: Vertex) => readonly Vertex[] | undefined,
  visitCycle: (vertices: Vertex[]) => void,
): void {
  const walk = ++walks;
  const affected: Vertex[] = [];
  const include = (vertex: Vertex): void => {
    if (vertex.walk === walk) return;
    vertex.walk = walk;
    vertex.visit = 0;
    affected.push(vertex);
  };
  roots.forEach(include);
  for (let i = 0; i < affected.length; i++) affected[i].forEachDependent(include);

  const open: Vertex[] = [];
  const path: Vertex[] = [];
  const nextPrecedent: number[] = [];
  const lowest: number[] = [];
  const enter = (vertex: Vertex): void => {
    vertex.visit = open.push(vertex);
    path.push(vertex);
    nextPrecedent.push(0);
    lowest.push(Infinity);
  };

  const finish = (vertex: Vertex): void => {
    vertex.visit = FINISHED;
    const created = visit(vertex);
    if (!created) return;
    created.forEach(include);
    enter(vertex);
  };

  const isReady = (precedent: Vertex): boolean => precedent.walk !== walk || precedent.visit === FINISHED;
  for (let i = 0; i < affected.length; i++) {
    const start = affected[i];
    if (start.visit !== 0) continue;
    if (start.precedents.every(isReady)) finish(start);
    else enter(start);
    while (path.length > 0) {
      const depth = path.length - 1;
      const vertex = path[depth];
      if (nextPrecedent[depth] < vertex.precedents.length) {
        const precedent = vertex.precedents[nextPrecedent[depth]++];
        if (isReady(precedent)) continue;
        if (precedent.visit === 0) enter(precedent);
        else lowest[depth] = Math.min(lowest[depth], precedent.visit);
        continue;
      }
      const reach = lowest[depth];
      path.pop();
      nextPrecedent.pop();
      lowest.pop();
      if (reach < vertex.visit) lowest[depth - 1] = Math.min(lowest[depth - 1], reach);
      else if (reach === vertex.visit) {
        const cycle = open.splice(vertex.visit - 1);
        for (const member of cycle) member.visit = FINISHED;
        visitCycle(cycle);
      } else {
        open.pop();
        finish(vertex);
      }
    }
  }
}
