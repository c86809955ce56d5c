/** Builds a value when it is first asked for. A command then pays only for the schemas that it uses. */
export function once<Value>(build: () => Value): () => Value {
  let value: Value | undefined;
  return () => {
    value ??= build();
    return value;
  };
}
