import { refuse } from '../core/errors.js';
import { show } from '../core/text.js';

/** Comments and strings, which may hold anything; words; and single signs. */
const TOKEN = /\/\/.*|\/\*[\s\S]*?\*\/|(["'`])(?:\\[\s\S]|(?!\1)[^\\])*\1|[\p{ID_Continue}$#]+|\S/gu;

/** What compilers write for a class field when they target an older JavaScript. */
const FIELD_HELPER = /^(_*defineProperty|_define_property|__publicField)\d*$/;

function declaresField(source: string, key: string): boolean {
  const tokens = (source.match(TOKEN) ?? []).filter((token) => !/^\/[/*]/.test(token));
  let depth = 0;
  return tokens.some((token, at) => {
    depth += Number('{(['.includes(token)) - Number('})]'.includes(token));
    if (token !== key && !(/^["']/.test(token) && token.slice(1, -1) === key)) return false;
    const before = tokens[at - 1] as string;
    const isInBody = depth === 1 && tokens[0] === 'class';
    return isInBody
      ? /^[{};)\]'"`\p{ID_Continue}]/u.test(before) &&
          !/^(static|new|typeof)$/.test(before) &&
          !'(.'.includes(tokens[at + 1] as string)
      : tokens[at - 2] === 'this' && FIELD_HELPER.test(tokens[at - 4] as string);
  });
}

/**
 * A class field is defined on each instance, not assigned, so it would hide the prototype's accessor without
 * ever calling it. Nothing but the class's source shows this before the damage is done.
 */
export function refuseShadowing(target: object, key: PropertyKey): void {
  const owner = target.constructor;
  if (
    owner?.prototype === target &&
    typeof key === 'string' &&
    declaresField(Function.prototype.toString.call(owner), key)
  ) {
    refuse(
      owner.name,
      'BAD_FIELD',
      `the class field ${show(key)} would hide the guard. Mark it "declare" or "accessor"`,
    );
  }
}
