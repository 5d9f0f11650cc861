// One version of a document, and the ways to find in it a place that another version has.

import type { Declaration } from '../../model/declaration.js';
import { pascalCase } from '../../model/names.js';
import { emptyReading } from '../../model/reading.js';
import { isMapping } from '../tree.js';
import { AllowedValues } from './allowed.js';
import { declare } from './declare.js';
import type { SchemaDocument } from './document.js';
import { referenceOf, type Schema, textAt, typesOf } from './keywords.js';
import { type NamedEnum, nameEnums } from './naming.js';
import type { Path } from './paths.js';
import { findPlaces, type Places } from './places.js';
import { variantsOf } from './variants.js';
import type { View } from './views.js';

const ANYTHING: Schema = new Map();
/** Finding a place by its name takes time that grows with the square of the name's length. */
const MAX_NAME = 1024;

export class Version {
  readonly schemas: AllowedValues;
  readonly enums: NamedEnum[];
  readonly starts: Places['starts'];
  /** Those that the command's flags have left. */
  readonly selected: Map<string, Declaration>;
  private readonly byView = new Map<View, NamedEnum>();
  private readonly startsByName = new Map<string, View[]>();
  private readonly counterparts = new Map<Path, View | undefined>();
  private readonly byWords = new Map<View, Map<string, View[]>>();

  constructor(document: SchemaDocument, declarations: Declaration[]) {
    this.schemas = new AllowedValues(document);
    const places = findPlaces(this.schemas);
    this.enums = nameEnums(places, this.schemas);
    this.starts = places.starts;
    this.selected = new Map(
      declarations.filter((one) => one.schemaDocument === document).map((one) => [one.name, one]),
    );
    for (const one of this.enums)
      for (const { view } of one.places) this.byView.set(this.schemas.unwrap(view), one);
    for (const { path, view } of this.starts)
      this.startsByName.get(path.inPascalCase)?.push(view) ??
        this.startsByName.set(path.inPascalCase, [view]);
  }

  enumAt(view: View): NamedEnum | undefined {
    return this.byView.get(this.schemas.unwrap(view));
  }

  /** The declaration of what a place holds. One is made where the document names none. */
  declarationAt(view: View, name: string): Declaration | undefined {
    const known = this.selected.get(this.enumAt(view)?.name ?? '');
    if (known) return known;
    const [reading, inner] = [emptyReading(), this.schemas.unwrap(view)];
    const place = {
      file: this.schemas.document.context.label,
      line: isMapping(inner) ? inner.line : undefined,
    };
    declare(reading, { name, place }, view, this.schemas);
    return reading.declarations[0];
  }

  /** An object that lists no property, or a list that says nothing of its items. */
  private isFreeForm(view: View, type: string): boolean {
    const inner = this.schemas.unwrap(view);
    if (!isMapping(inner) || this.schemas.operandsOf(inner).length || this.schemas.partsOf(inner).size)
      return false;
    const isLimited = ['properties', 'items', 'enum', 'const'].some((key) => inner.has(key));
    const types = typesOf(inner);
    return (
      !isLimited &&
      referenceOf(inner) === undefined &&
      textAt(inner, 'additionalProperties') !== 'false' &&
      (!types.length || types.includes(type))
    );
  }

  /** A part of a view, or what covers it where the view does not list it. */
  partAt(view: View, key: string): View | undefined {
    const parts = this.schemas.partsOf(view);
    const isProperty = key.startsWith('properties/');
    const part = parts.get(key) ?? (isProperty ? parts.get('additionalProperties') : undefined);
    if (part) return part.view;
    const type =
      key === 'items' ? 'array' : isProperty || key === 'additionalProperties' ? 'object' : undefined;
    return type && this.isFreeForm(view, type) ? ANYTHING : undefined;
  }

  /** What stands where another version has this path. An operation or a named schema is followed when it moves. */
  counterpartOf(path: Path): View | undefined {
    if (!path.outer) return this.schemas.document.root;
    if (this.counterparts.has(path)) return this.counterparts.get(path);
    const { key, position, qualifier = '' } = path.step;
    const outer = this.counterpartOf(path.outer);
    let view = outer;
    if (outer && key.startsWith('variant/'))
      view = variantsOf(outer, this.schemas).byLabel.get(qualifier) ?? outer;
    else if (outer && key) view = this.partAt(outer, key);
    const [moved, another] = (position === 'instead' && this.startsByName.get(path.inPascalCase)) || [];
    view ??= another ? undefined : moved;
    this.counterparts.set(path, view);
    return view;
  }

  private partsByWords(view: View): Map<string, View[]> {
    const known = this.byWords.get(view);
    if (known) return known;
    const parts = new Map<string, View[]>();
    for (const { words, position, view: inner } of this.schemas.partsOf(view).values()) {
      const text = pascalCase(...words);
      if (!position) parts.get(text)?.push(inner) ?? parts.set(text, [inner]);
    }
    this.byWords.set(view, parts);
    return parts;
  }

  /** For each length of the start of a name, the places that it leads to from those that are given. */
  private spread(name: string, given: (length: number) => View[] | undefined): Set<View>[] {
    const reached = Array.from({ length: name.length + 1 }, (_, length) => new Set(given(length)));
    for (const [at, views] of reached.entries()) {
      for (const view of views) {
        const parts = this.partsByWords(view);
        for (let end = at; end <= name.length; end++)
          for (const inner of parts.get(name.slice(at, end)) ?? []) reached[end]?.add(inner);
      }
    }
    return reached;
  }

  /** The places that an inline enum of this name could stand at. A lock file knows no more than the name. */
  placesCalled(name: string): View[] {
    const wanted = pascalCase(name);
    if (wanted.length > MAX_NAME) return [];
    const { root } = this.schemas.document;
    const reached = this.spread(wanted, (length) =>
      length ? this.startsByName.get(wanted.slice(0, length)) : [root],
    );
    const places = [...(reached.at(-1) ?? [])];
    if (places.length) return places;
    // A variant's label comes last in a name, wherever the union is.
    return reached.flatMap((views, at) =>
      [...views].flatMap((view) =>
        [...variantsOf(view, this.schemas).byLabel].flatMap(([label, variant]) => {
          const suffix = pascalCase(label);
          if (!suffix || !wanted.endsWith(suffix)) return [];
          const rest = wanted.slice(at, -suffix.length);
          return [...(this.spread(rest, (length) => (length ? undefined : [variant])).at(-1) ?? [])];
        }),
      ),
    );
  }
}
