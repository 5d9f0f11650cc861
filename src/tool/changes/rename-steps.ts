// The order in which Postgres can rename the labels of a type.

export type Rename = [from: string, to: string];

/** Drops each rename whose new label stays taken, which may in turn block another. */
export function possibleRenames(successors: Map<string, string | undefined>): Map<string, string> {
  const claimants = new Map<string, string>();
  for (const [from, to] of successors)
    if (to !== undefined && to !== from && !claimants.has(to)) claimants.set(to, from);
  const renames = new Map([...claimants].map(([to, from]): Rename => [from, to]));
  for (const staying of [...successors.keys()].filter((label) => !renames.has(label))) {
    let blocked = claimants.get(staying);
    while (blocked !== undefined && renames.delete(blocked)) blocked = claimants.get(blocked);
  }
  return renames;
}

/** Orders renames so that each finds its new label free; labels that trade places go by way of a spare one. */
export function renameSteps(renames: Map<string, string>, labels: Iterable<string>): Rename[] {
  const taken = new Set([...labels, ...renames.values()]);
  let spare = 'renaming';
  for (let number = 2; taken.has(spare); number++) spare = `renaming_${number}`;
  const pending = new Map(renames);
  const chains: Rename[][] = [];
  for (const [first] of pending) {
    const chain: Rename[] = [];
    for (let from = first, to = pending.get(from); to !== undefined; from = to, to = pending.get(from)) {
      pending.delete(from);
      chain.push([from, to]);
    }
    const [from, to] = chain.pop() as Rename;
    chain.reverse();
    chains.push(to === first ? [[from, spare], ...chain, [spare, first]] : [[from, to], ...chain]);
  }
  return chains.flat();
}
