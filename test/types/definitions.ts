// Random definitions of every kind and form, as text that is both TypeScript and JavaScript.

import fc from 'fast-check';

export const NAMES = ['A', 'B', 'Cc', 'D_e', 'F', 'G', 'H', 'I', 'J', 'K', 'L', 'M'];
const KINDS = ['StrEnum', 'IntEnum', 'Enum', 'Flag', 'IntFlag', 'Enumeration'];

/** Functions that hide from the types what their arguments are. */
export const HIDING = {
  number: (value) => value,
  string: (value) => value,
  list: (items) => items,
  record: (object) => object,
};

export const HIDING_TYPES = `
declare function number(value: number): number;
declare function string(value: string): string;
declare function list<const Item>(items: readonly Item[]): Item[];
declare function record<const Value>(object: Record<string, Value>): Record<string, Value>;`;

const isFlags = (kind) => kind.endsWith('Flag');

/** One definition, from a stream of random numbers. Many are refused when they run, and those are dropped. */
function definitionFrom(numbers) {
  const below = (count) => numbers.next().value % count;
  const oneOf = (items) => items[below(items.length)];
  const sometimes = (text, oneIn) => (below(oneIn) ? [] : [text]);
  const kind = oneOf(KINDS);
  const suffix = below(5) ? '' : 'n';
  let used = 0;
  /** Whether a base has values that the types do not know, which an extension must then not repeat. */
  let isHidden = false;
  const fresh = () => 2 ** (24 - used);

  /** The types take a computed value for a distinct one, and in flags for one bit, so those are. */
  function value() {
    const computed = 2 ** (8 + used);
    if (isHidden) return kind === 'StrEnum' ? `'f${used}'` : fresh() + suffix;
    if (kind === 'StrEnum') return oneOf(["'a'", "'b'", "'x'", "'y'", "'A'", `string('s${used}')`]);
    const small = [1, 2, 4, 8, 16, 3, 0, 7, 9].map((integer) => integer + suffix);
    if (isFlags(kind)) return oneOf([...small, '32', ...(suffix ? [] : [`number(${computed})`])]);
    const integers = [...small, '-1', '-5', '99', '5n', '5', `number(${computed})`];
    const others = [
      "'a'",
      "'5'",
      'true',
      'null',
      '1.5',
      '[1]',
      used ? '2.5' : 'Infinity',
      `string('s${used}')`,
    ];
    return oneOf(kind === 'IntEnum' || below(2) ? integers : others);
  }

  function declared() {
    const earlier = () => `'${NAMES[below(used + 1)]}'`;
    const union = isFlags(kind) ? `alias(${earlier()}, ${earlier()})` : 'auto()';
    const bare = oneOf([value, value, value, () => 'auto()', () => `alias(${earlier()})`, () => union])();
    const more = kind === 'StrEnum' ? `'old${used}'` : `${2 ** (25 + (used % 5))}${suffix}`;
    const attributes = [
      `label: 'l${used}'`,
      "label: () => 'now'",
      'label: undefined',
      `valueAliases: [${more}]`,
    ];
    return below(4) ? bare : `member(${bare}, { ${oneOf(attributes)} })`;
  }

  function members() {
    const form = oneOf(['object', 'object', 'list', 'list', 'names', 'words']);
    const items = Array.from({ length: 1 + below(4) }, () => {
      const name = NAMES[used];
      const text = {
        object: () => `${name}: ${declared()}`,
        list: () => (below(2) ? `'${name}'` : `['${name}', ${declared()}]`),
        names: () => `'${name}'`,
        words: () =>
          kind === 'StrEnum' || below(2)
            ? name
            : `${name}=${isHidden ? fresh() : oneOf([1, 2, 4, 8, 64, '0x10'])}`,
      }[form]();
      used++;
      return text;
    }).join(', ');
    if (form === 'words') return kind === 'Enumeration' ? `'${items.split(/[,=]/)[0]}'` : `'${items}'`;
    if (form === 'object') return below(8) ? `{ ${items} }` : `record({ ${items} })`;
    return below(8) ? `[${items}]` : `list([${items}])`;
  }

  function options(isBase) {
    const numbered =
      kind === 'StrEnum' ? [] : sometimes(`start: ${oneOf([1, 2, 8])}${suffix}`, suffix ? 2 : 5);
    const rule =
      kind === 'StrEnum' ? 'autoName' : isFlags(kind) ? 'autoUnused' : oneOf(['autoUnused', 'autoHash']);
    const hasJson = isBase && (kind === 'Enum' || kind === 'Flag');
    return `{ ${[
      ...numbered,
      ...(isBase ? sometimes(`auto: ${rule}`, 7) : []),
      ...sometimes("order: 'value'", 8),
      ...(hasJson ? sometimes("json: 'name'", 5) : []),
      ...(isFlags(kind) ? sometimes(`boundary: '${oneOf(['strict', 'conform', 'eject', 'keep'])}'`, 3) : []),
    ].join(', ')} }`;
  }

  const named = kind === 'Enumeration' ? '' : "'E', ";
  const steps = [() => `${kind}(${named}${members()}, ${options(true)})`];
  // A combination that is written as a number hides its members from the types, which refuse to pick it.
  const hasMask = (base) => isFlags(kind) && /[ =(][0379]n?\b/.test(base);
  // Among names known only at run time, the types take a chosen one for a member, and not an alias.
  const known = (base) => (/list\(|record\(/.test(base) ? 'A' : NAMES[below(used)]);
  const chosen = (base) =>
    below(6) && !hasMask(base) ? `['${known(base)}']` : `list([string('${NAMES[below(used)]}')])`;
  const composers = [
    (base) => `extend(${base}, 'X${used}', ${members()}, ${options(false)})`,
    (base) => `extend(${base}, 'X${used}', ${members()})`,
    (base) => `pick(${base}, ${chosen(base)})`,
    (base) => `omit(${base}, ${chosen(base)})`,
    ...(kind === 'StrEnum' || kind === 'IntEnum' ? [(base) => `allowUnknown(${base})`] : []),
  ];
  for (let count = below(3); count; count--) steps.push(oneOf(composers));
  return steps.reduce((base, step) => {
    isHidden = /auto[(:]|list\(|record\(|Enumeration|number\(|Infinity|\.5/.test(base);
    return step(base);
  }, '');
}

export function sampleDefinitions(count) {
  const streams = fc.sample(fc.noBias(fc.array(fc.nat(), { minLength: 300, maxLength: 300 })), count);
  return streams.map((numbers) => definitionFrom(numbers.values()));
}
