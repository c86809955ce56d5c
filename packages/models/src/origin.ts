import { type Diagnostic, OgiveError } from "./diagnostics";

/** Adds the file, line and column to diagnostics that have a path. */
export type Locate = (diagnostics: readonly Diagnostic[]) => Diagnostic[];

// Kept beside the model and not in it, so that a model stays plain data.
const origins = new WeakMap<object, Locate>();

/** Records where a model was read from, so that a fault found in it later still gets its place. */
export function rememberOrigin<Model extends object>(model: Model, locate: Locate | undefined): Model {
  if (locate) origins.set(model, locate);
  return model;
}

/** For a copy of a model that keeps every list in its order. */
export function inheritOrigin<Model extends object>(copy: Model, original: object): Model {
  return rememberOrigin(copy, origins.get(original));
}

/** The diagnostics, placed in the file that the model was read from, if it was. */
export function locatedIn(model: object, diagnostics: readonly Diagnostic[]): Diagnostic[] {
  return origins.get(model)?.(diagnostics) ?? [...diagnostics];
}

/** Throws for problems whose paths lead into a model. */
export function refuseIn(model: object, problems: readonly Diagnostic[]): never {
  throw new OgiveError(locatedIn(model, problems));
}
