/**
 * Ogive is on no registry, where anybody could publish under its names. An optional peer is the one kind of
 * dependency that package managers do not install, so a sibling can only come from the tarball that the user names.
 */
function beforePacking({ scripts, devDependencies, dependencies = {}, ...manifest }) {
  const entries = Object.entries(dependencies);
  const isSibling = ([name]) => name.startsWith("@ogive/");
  const siblings = entries.filter(isSibling);
  return {
    ...manifest,
    dependencies: Object.fromEntries(entries.filter((entry) => !isSibling(entry))),
    peerDependencies: Object.fromEntries(siblings),
    peerDependenciesMeta: Object.fromEntries(siblings.map(([name]) => [name, { optional: true }])),
  };
}

module.exports = { hooks: { beforePacking } };
