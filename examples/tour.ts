import { statSync } from 'node:fs';
import { STATUS_CODES } from 'node:http';
import { constants } from 'node:os';
import { alias, EnumValueError, IntEnum, IntFlag, member, StrEnum } from 'enumerant';

console.log("Enums built at run time from Node's own tables");
const HttpStatus = IntEnum(
  'HttpStatus',
  Object.entries(STATUS_CODES).map(([code, label = code]) => {
    const name = label.toUpperCase().replace(/\W+/g, '_');
    return [name, member(Number(code), { label })] as const;
  }),
);
const Signal = IntEnum('Signal', constants.signals);
console.log(`  ${HttpStatus.$size} statuses, and 404 is ${HttpStatus.$nameOf(404)}`);
console.log(`  ${Signal.$size} signals, with the aliases`, Signal.$aliases);

console.log("\nA file's mode bits as flags");
const Mode = IntFlag(
  'Mode',
  {
    OWNER_R: 0o400,
    OWNER_W: 0o200,
    OWNER_X: 0o100,
    GROUP_R: 0o40,
    GROUP_W: 0o20,
    GROUP_X: 0o10,
    OTHER_R: 0o4,
    OTHER_W: 0o2,
    OTHER_X: 0o1,
    RUNNABLE: alias('OWNER_X', 'GROUP_X', 'OTHER_X'),
  },
  { boundary: 'conform' },
);
const mode = Mode.$from(statSync('package.json').mode);
console.log(`  package.json is ${Mode.$format(mode)}; runnable: ${Mode.$hasAny(mode, Mode.RUNNABLE)}`);

console.log('\nText as people type it');
const Status = StrEnum('Status', ['DRAFT', 'ON_HOLD', 'DONE']);
console.log(`  " On hold " is ${Status.$parse(' On hold ')}`);
console.log(`  "too many requests" is ${HttpStatus.$parse('too many requests')}`);

console.log('\nA typo');
try {
  Status.$from('dnoe');
} catch (error) {
  if (!(error instanceof EnumValueError)) throw error;
  console.log(`  ${error.message}`);
}
