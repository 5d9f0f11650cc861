import type { Files } from '../../model/context.js';
import { emptyReading, mergeReadings, type Reading } from '../../model/reading.js';
import { loadGrammar } from '../tree-sitter.js';
import { addCandidate, type Candidate, candidatesIn } from './declarations.js';
import { membersOf } from './enums/members.js';
import { isNamedLikeEnum } from './enums/traits.js';
import { problemsIn } from './problems.js';
import { openProject, type Project } from './project.js';
import { type Sieve, sieveOf } from './sieve.js';
import { type Sources, sourcesOf } from './sources.js';
import { parseAbridged } from './syntax/file.js';

/** An enum without members that is meant as a base, though what derives from it may lie outside the folder. */
function isUnusedBase({ definition }: Candidate, project: Project): boolean {
  if (definition?.type !== 'class' || !project.traits.get(definition)?.isEnum) return false;
  const members = membersOf(definition, project);
  const hasMethods = definition.body.bindings.some(({ value }) => value.type === 'function');
  return members instanceof Map && !members.size && (hasMethods || isNamedLikeEnum(definition.name));
}

/** `makeSieve` lets a test compare the cheap test with parsing everything. */
export async function readFiles(
  paths: string[],
  files: Files,
  makeSieve: (sources: Sources) => Sieve = sieveOf,
): Promise<Reading> {
  const sources = sourcesOf(paths, files);
  const sieve = makeSieve(sources);
  const passed = paths.filter(sieve.passes);
  if (!passed.length) return emptyReading();
  const project = openProject(await loadGrammar('python'), files, sources, sieve, parseAbridged);
  // All candidates come first, since whether an enum is a base depends on the files after it.
  const found = passed.map((path) => candidatesIn(project.fileAt(path), project));
  const readings = passed.map((path, index) => {
    const candidates = found[index] as Candidate[];
    const reading = problemsIn(
      project.fileAt(path),
      candidates.map(({ binding }) => binding.value),
      project,
    );
    for (const one of candidates) if (!isUnusedBase(one, project)) addCandidate(reading, one, project);
    return reading;
  });
  return mergeReadings(readings);
}
