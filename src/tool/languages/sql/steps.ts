// All that SQL can do to an enum, with the syntax taken away.

/** A type's name as it is written: with its schema, or without. */
export type TypeName = string[];

export type TypeChange =
  /** Without labels, it is a type of another kind. */
  | { do: 'create'; type: TypeName; labels?: string[] }
  | { do: 'add'; type: TypeName; label: string; ifNotExists: boolean; beside?: string; isAfter: boolean }
  | { do: 'relabel'; type: TypeName; label: string; to: string }
  | { do: 'move'; type: TypeName; to: { schema?: string; name?: string } }
  | { do: 'drop'; type: TypeName; ifExists: boolean };

/** A change whose effect its text does not tell. */
export interface Obscure {
  do: 'obscure';
  /** Such as `dynamic SQL`. */
  cause: string;
  /** The type that it changes, if that much is plain. */
  type?: TypeName | undefined;
  /** Otherwise, each enum that this text names is in doubt. */
  text: string;
}

export type Action =
  | TypeChange
  | Obscure
  | { do: 'moveSchema'; schema: string; to?: string }
  | { do: 'setPath'; schemas: string[] | undefined; isLocal: boolean }
  | { do: 'begin' | 'commit' | 'rollback'; isChained?: boolean }
  | { do: 'savepoint' | 'release' | 'rollbackTo'; name: string }
  /** The body of a `DO` statement. */
  | { do: 'run'; steps: Step[] }
  | { do: 'try'; steps: Step[]; handlers: { conditions: string[]; steps: Step[] }[] }
  /** Without a condition, as for a loop, the steps may or may not be taken. */
  | { do: 'if'; condition?: string | undefined; yes: Step[]; no: Step[] }
  | { do: 'return' }
  | { do: 'raise'; condition: string };

export type Step = Action & { line: number };
