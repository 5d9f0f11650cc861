/** `Files` for a reader, from an object of paths without the leading slash and their texts. */
export function filesOf(texts) {
  return {
    textOf: (path) => (Object.hasOwn(texts, path.slice(1)) ? texts[path.slice(1)] : undefined),
    labelOf: (path) => path.slice(1),
  };
}

/** What a language makes of these files, as if they were a folder. */
export function readFolder(language, texts) {
  const paths = Object.keys(texts).filter((path) => language.extensions.includes(path.split('.').at(-1)));
  return language.readFiles(paths.map((path) => `/${path}`).sort(), filesOf(texts));
}

/** Each enum's values by name, with an alias as `{ alias }`. */
export function recordsOf({ declarations }) {
  const recordOf = ({ members }) =>
    Object.fromEntries(
      members.map(({ name, value, alias }) => [name, alias === undefined ? value : { alias }]),
    );
  return Object.fromEntries(declarations.map(({ name, description }) => [name, recordOf(description)]));
}
