// Follows a short method, such as `__new__`, step by step. Any step whose effect is not certain stops it.

import { unknowable } from '../../constants.js';
import type { Project } from '../project.js';
import { dottedName, type Expression, type Parameter, type Step } from '../syntax/tree.js';
import type { Locals } from './rules.js';
import { is, isTrue, itemsOf, tolerantly, type Value } from './values.js';

function localsOf(parameters: Parameter[], args: Value[], project: Project): Locals {
  const pending = [...args];
  const locals: Locals = new Map();
  for (const { name, takes, fallback } of parameters) {
    if (takes === 'rest') locals.set(name, pending.splice(0));
    else if (takes === 'keywords') locals.set(name, { type: 'dict', pairs: [] });
    else if (pending.length) locals.set(name, pending.shift() as Value);
    else
      locals.set(
        name,
        fallback ? tolerantly(() => project.evaluate(fallback)) : unknowable('lacks an argument'),
      );
  }
  return pending.length ? unknowable('has too many arguments') : locals;
}

/** What the method returns, or `undefined` if it runs to its end. */
export function follow(method: Expression, args: Value[], project: Project): Value | undefined {
  const definition = project.evaluate(method);
  if (!is(definition, 'function') || !definition.code) return unknowable('is worked out by code');
  const stop = (): never => unknowable(`is worked out by ${definition.name}`);
  if (
    definition.decorators.some(
      (one) => !/method$|property$|Attribute$|^override$/.test(dottedName(one).at(-1) ?? ''),
    )
  )
    stop();
  const locals = localsOf(definition.code.parameters, args, project);
  // Variables change between steps, so no result is remembered from one to the next.
  const evaluate = (expression: Expression): Value => project.evaluateWith(locals)(expression);

  function assign(target: Expression, value: Value): void {
    if (target.type === 'name') locals.set(target.name, value);
    else if (target.type === 'tuple') {
      const items = tolerantly(() => itemsOf(value));
      for (const [index, item] of target.items.entries())
        assign(
          item,
          !Array.isArray(items)
            ? items
            : items.length === target.items.length
              ? (items[index] as Value)
              : stop(),
        );
    } else {
      const object = target.type === 'attribute' ? evaluate(target.object) : null;
      if (target.type === 'attribute' && is(object, 'instance')) object.attributes.set(target.name, value);
      else stop();
    }
  }

  function run(steps: Step[]): Value | undefined {
    for (const step of steps) {
      if (step.type === 'return') return evaluate(step.value);
      if (step.type === 'assign') {
        const value = tolerantly(() => evaluate(step.value));
        for (const target of step.targets) assign(target, value);
      } else if (step.type !== 'if') stop();
      // A check of the arguments either passes, or there is no enum.
      else if (step.no.length || step.yes[0]?.type !== 'raise') {
        const result = run(isTrue(evaluate(step.test)) ? step.yes : step.no);
        if (result !== undefined) return result;
      }
    }
    return undefined;
  }

  const result = tolerantly(() => run(definition.code?.steps ?? []));
  return is(result, 'unknown') ? stop() : result;
}
