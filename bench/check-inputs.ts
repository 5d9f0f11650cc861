// Seeded repositories for the benchmark of `check`, as the texts of their files by path.

export type Repository = Map<string, string>;

type Random = () => number;

function seeded(seed: number): Random {
  let state = seed;
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  };
}

const WORDS =
  `order user invoice team task project ticket payment report device alert session plan token board
  comment file job label member page queue region review role run step store tag view`.split(/\s+/);

const capital = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);

/** A name of plain words that no other number has. */
function wordsFor(number: number): string[] {
  return [...(number + WORDS.length).toString(WORDS.length)].map(
    (digit) => WORDS[Number.parseInt(digit, WORDS.length)] as string,
  );
}

const nameFor = (number: number): string => `${wordsFor(number).map(capital).join('')}Kind`;

const times = <T>(count: number, make: (at: number) => T): T[] =>
  Array.from({ length: count }, (_, at) => make(at));

const membersFor = (number: number): string[] => times(8, (at) => wordsFor(number * 8 + at).join('_'));

const pythonEnum = (name: string, members: string[]): string =>
  `class ${name}(str, enum.Enum):\n${members.map((one) => `    ${one.toUpperCase()} = "${one}"\n`).join('')}\n\n`;

const typescriptEnum = (name: string, members: string[]): string =>
  `export enum ${name} {\n${members.map((one) => `  ${one.toUpperCase()} = '${one}',\n`).join('')}}\n\n`;

const union = (name: string, members: string[]): string =>
  `export type ${name} = ${members.map((one) => `'${one}'`).join(' | ')};\n\n`;

const constant = (name: string, members: string[]): string =>
  `export const ${name} = [${members.map((one) => `'${one}'`).join(', ')}] as const;\n\n`;

const component = (a: string, b: string, at: number): string => `interface ${capital(a)}Props${at} {
  ${a}Id: string;
  onSelect?: (id: string) => void;
}

/** Lists the ${b}s of one ${a}, the newest first. */
export function ${capital(a)}List${at}({ ${a}Id, onSelect }: ${capital(a)}Props${at}) {
  const [query, setQuery] = useState('');
  const { data, isLoading } = useQuery(['${b}', ${a}Id], () => client.get(\`/${a}s/\${${a}Id}/${b}s\`));
  const shown = useMemo(() => (data ?? []).filter((one) => /^\\w/.test(one.name) && one.name.includes(query)), [data]);
  if (isLoading) return <Spinner className="mx-auto h-4 w-4 text-gray-500" />;
  return (
    <section className="flex flex-col gap-2 rounded-md border p-4">
      <input value={query} placeholder="Search" onChange={(event) => setQuery(event.target.value)} />
      {shown.length === 0 && <p>There aren't any ${b}s yet.</p>}
      {shown.map((${b}) => (
        <Row key={${b}.id} title={${b}.name} onClick={() => onSelect?.(${b}.id)} />
      ))}
    </section>
  );
}

`;

const service = (a: string, b: string, at: number): string => `class ${capital(a)}Request${at}(BaseModel):
    ${a}_id: str
    limit: int = Field(default=50, description="The most ${b}s to return")


async def list_${a}_${b}s_${at}(session: Session, request: ${capital(a)}Request${at}) -> list[dict]:
    """List the ${b}s of one ${a}, the newest first."""
    ${a} = await session.get(models.${capital(a)}, request.${a}_id)
    if ${a} is None:
        raise NotFoundError(f"There is no ${a} {request.${a}_id}")
    rows = await session.scalars(
        select(models.${capital(b)}).where(models.${capital(b)}.owner_id == ${a}.id).limit(request.limit)
    )
    results = []
    for row in rows:
        # Deleted rows stay in the table, and aren't shown.
        if row.deleted_at is None:
            results.append({"id": row.id, "name": row.name, "tags": [tag.name for tag in row.tags]})
    log.info("listed ${b}s", count=len(results))
    return results


`;

const WEB_IMPORTS = `import { useMemo, useState } from 'react';
import { useQuery } from '@tanstack/react-query';
import { client, Row, Spinner } from '@/shared';

`;

const API_IMPORTS = `import enum

from pydantic import BaseModel, Field
from sqlalchemy import select

from api import models
from api.shared import NotFoundError, Session, log


`;

/**
 * Three files in five are TSX and the rest Python, of 5 kB on average with a long tail. One in ten has an enum, and
 * most Python enums have a copy, one in twenty of which has drifted. None is a test, which `check` would leave out.
 */
export function application(fileCount: number): Repository {
  const random = seeded(1);
  const word = (): string => WORDS[Math.floor(random() * WORDS.length)] as string;
  const files: Repository = new Map([['.gitignore', 'node_modules\ndist/\n*.py[cod]\n*.log\n.env\n']]);
  for (let at = 0; at < fileCount; at++) {
    const [isWeb, number] = [at % 5 < 3, Math.floor(at / 25)];
    const size = Math.ceil(1 / (random() + 0.004) - 0.5);
    const code = times(size, (part) => (isWeb ? component : service)(word(), word(), part)).join('');
    const members = membersFor(number).slice(isWeb && number % 20 === 0 ? 1 : 0);
    const path = `${wordsFor(Math.floor(at / 10)).join('/')}/${word()}_${at}`;
    let declared = '';
    if (at % 25 === 3) declared = pythonEnum(nameFor(number), members);
    else if (at % 25 === 0) declared = (number % 2 ? union : typescriptEnum)(nameFor(number), members);
    else if (at % 50 === 1) declared = constant(`TABS_${at}`, membersFor(fileCount + at));
    if (isWeb) files.set(`web/${path}.tsx`, WEB_IMPORTS + declared + code);
    else files.set(`api/${path}.py`, API_IMPORTS + declared + code);
  }
  return files;
}

/** Half of the enums in each language, as pairs that `describe` names and fills, so many to a file. */
function pairs(count: number, perFile: number, describe: (at: number) => [string, string[]]): Repository {
  const files: Repository = new Map();
  for (let at = 0; at < count / 2; at++) {
    const [name, members] = describe(at);
    const [web, api] = [`web/m${Math.floor(at / perFile)}.ts`, `api/m${Math.floor(at / perFile)}.py`];
    files.set(web, (files.get(web) ?? '') + typescriptEnum(name, members.slice(at % 20 ? 0 : 1)));
    files.set(api, (files.get(api) ?? 'import enum\n\n') + pythonEnum(name, members));
  }
  return files;
}

/** Each makes a repository of this many enums. The last four would punish comparing every enum with every other. */
export const SHAPES: Record<string, (count: number) => Repository> = {
  'enums, all different': (count) => pairs(count, 10, (at) => [nameFor(at), membersFor(at)]),
  'enums, all called Status': (count) => pairs(count, 1, (at) => ['Status', membersFor(at)]),
  'enums with the same 8 members': (count) => pairs(count, 10, (at) => [nameFor(at), membersFor(0)]),
  'copies of one enum': (count) => pairs(count, 1, () => [nameFor(0), membersFor(0)]),
  'enums in one file a language': (count) => pairs(count, count, (at) => [nameFor(at), membersFor(at)]),
};
