declare module 'flow-enums-runtime' {
  export default function Enum(members: object): {
    isValid(input: unknown): boolean;
    cast(input: unknown): unknown;
    getName(input: unknown): string | undefined;
  };
}

declare module 'enum' {
  export interface Item {
    key: string;
    value: number;
    has(other: Item): boolean;
  }
  export default class Enum {
    constructor(members: object);
    get(input: unknown): Item | undefined;
    isDefined(input: unknown): boolean;
  }
}
