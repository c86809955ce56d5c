// Loaded before each sample. Ogive carries on without a rate that it cannot fetch, so throwing would go unnoticed.
globalThis.fetch = (url) => {
  console.error(`A sample tried to fetch ${url}.`);
  process.exit(70);
};
