export interface Ordering<Node> {
  /** Each node comes after those that it depends on, as far as cycles allow. */
  readonly order: readonly Node[];
  /** The members of each cycle, each depending on the next and the last on the first. */
  readonly cycles: readonly (readonly Node[])[];
}

/** A depth-first walk with a stack of its own, since a chain of locals may be thousands long. */
export function dependencyOrder<Node>(
  nodes: Iterable<Node>,
  dependenciesOf: (node: Node) => readonly Node[],
): Ordering<Node> {
  const order: Node[] = [];
  const cycles: Node[][] = [];
  const states = new Map<Node, 'open' | 'done'>();
  const stack: { readonly node: Node; readonly rest: Iterator<Node> }[] = [];
  const enter = (node: Node): void => {
    states.set(node, 'open');
    stack.push({ node, rest: new Set(dependenciesOf(node)).values() });
  };
  for (const start of nodes) {
    if (!states.has(start)) enter(start);
    for (let top = stack.at(-1); top !== undefined; top = stack.at(-1)) {
      const next = top.rest.next();
      if (next.done) {
        stack.pop();
        states.set(top.node, 'done');
        order.push(top.node);
      } else if (!states.has(next.value)) {
        enter(next.value);
      } else if (states.get(next.value) === 'open') {
        const path = stack.map(({ node }) => node);
        cycles.push(path.slice(path.indexOf(next.value)));
      }
    }
  }
  return { order, cycles };
}
