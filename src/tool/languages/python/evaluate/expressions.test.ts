import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readFolder } from '../../../../../test/support/files.js';
import { hasPython, output } from '../../../../../test/support/tools.js';
import { python } from '../index.js';

const { constantFrom: pick, oneof, tuple } = fc;
const spaced = (...parts) => tuple(...parts).map((all) => all.join(' '));
const bracketed = (part) => part.map((text) => `(${text})`);
const maybeBracketed = (part) => oneof(part, bracketed(part));

const PIECES = String.raw`a Z_ é 😀 \n \t \\ \' \x41 \101 \0 \u00e9 \U0001F600 \q {{ }} % # ß`.split(' ');
const quoted = tuple(
  pick('', '', 'r', 'u', 'f', 'R', 'rf', 'F'),
  pick('"', "'", '"""'),
  fc.array(pick(...PIECES, ' ', '\\\n'), { maxLength: 4 }),
).map(([prefix, quote, pieces]) => prefix + quote + pieces.join('') + quote);

const { anything } = fc.letrec((tie) => ({
  number: oneof(
    { maxDepth: 3 },
    oneof(
      fc.nat(40).map(String),
      pick(...'0xFF 0b101 0o17 1_000 00 9007199254740993 True False N 0.5 1e3 .25 2. 1_0.1'.split(' ')),
    ),
    maybeBracketed(spaced(tie('number'), pick(...'+ - * // % & | ^ >> / and or'.split(' ')), tie('number'))),
    maybeBracketed(spaced(pick('-', '+', '~'), tie('number'))),
    // Brackets keep these from growing beyond what Python works out quickly.
    bracketed(
      spaced(pick('2', '-3', '10', '~1', 'N'), pick('**', '<<'), pick('0', '5', '33', '70', '-1', '2 ** 2')),
    ),
    bracketed(spaced(tie('number'), pick('<', '>=', '==', '!='), tie('number'))),
    maybeBracketed(spaced(tie('number'), pick('if'), pick('N', '0', 'not S'), pick('else'), tie('number'))),
    tie('text').map((text) => `len(${text})`),
    tie('number').map((number) => `int(${number})`),
  ),
  text: oneof(
    { maxDepth: 3 },
    oneof(quoted, pick('S', 'f"{S}-{N + 1}{{"', '"%s:%d%%" % (S, N)', '"{}/{}".format(S, N)', 'S[-1]')),
    spaced(quoted, quoted),
    spaced(tie('text'), pick('+'), tie('text')),
    spaced(tie('text'), pick('*'), pick('2', '0', '-1')),
    spaced(
      bracketed(tie('text')),
      pick('.lower()', '.upper()', '.title()', '.capitalize()', '.replace("_", "$&")'),
    ),
    tie('number').map((number) => `str(${number})`),
  ),
  anything: oneof(
    { maxDepth: 2 },
    oneof(tie('number'), tie('text')),
    tie('number'),
    tie('text'),
    fc
      .array(tie('anything'), { maxLength: 3 })
      .map((items) => `(${items.map((item) => `${item},`).join(' ')})`),
    tuple(quoted, tie('anything')).map(([key, value]) => `{${key}: [${value}, None]}`),
  ),
}));

const CONSTANTS = 'N = 7\nS = "it\'s a_b"\n';

const SCRIPT = `${CONSTANTS}
import json, sys, warnings
warnings.simplefilter("ignore")
def encode(value):
    if type(value) is int and abs(value) >= 2 ** 53: return {"$bigint": str(value)}
    if isinstance(value, (tuple, list)): return [encode(item) for item in value]
    return {key: encode(item) for key, item in value.items()} if isinstance(value, dict) else value
def result(source):
    try: return {"value": encode(eval(source))}
    except Exception: return {}
print(json.dumps([result(source) for source in json.load(sys.stdin)]))`;

test.runIf(hasPython())(
  'a constant expression has the value that Python gives it, or its enum is unread',
  async () => {
    const sources = fc.sample(anything, 1000);
    const results = JSON.parse(
      output('python3', ['-c', SCRIPT], { input: JSON.stringify(sources), maxBuffer: 2 ** 28 }),
    );
    const classes = sources.map((source, index) => `class E${index}(Enum):\n  A = ${source}\n`);
    const reading = await readFolder(python, {
      'a.py': `from enum import Enum\n${CONSTANTS}${classes.join('')}`,
    });
    expect(reading.declarations.length + reading.unread.length).toBe(sources.length);
    for (const { name, description } of reading.declarations) {
      const index = Number(name.slice(1));
      expect(JSON.stringify({ value: description.members[0].value }), sources[index]).toBe(
        JSON.stringify(results[index]),
      );
    }
    expect(reading.declarations.length).toBeGreaterThan(
      0.85 * results.filter((one) => 'value' in one).length,
    );
  },
);
