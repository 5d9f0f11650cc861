/** Each measurement imports its own copy of this module, so that no contender meets another's type feedback. */
export function loop(operation: (input: never) => unknown, inputs: readonly unknown[]): number {
  let found = 0;
  for (let at = 0; at < inputs.length; at++) {
    const result = operation(inputs[at] as never);
    if (result !== undefined && result !== false) found++;
  }
  return found;
}
