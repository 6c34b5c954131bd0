/** Puts off making something until it is first asked for, so that a script which never needs it starts sooner. */
export function lazy<Made extends object>(make: () => Made): () => Made {
  let made: Made | undefined;
  return () => {
    made ??= make();
    return made;
  };
}
