import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { onTestFinished } from "vitest";

/** A registry on the loopback that lists any package in this version, and notes each attempt to download one. */
export async function strangersRegistry(version: string) {
  const downloads: string[] = [];
  const server = createServer(({ url: path = "" }, response) => {
    if (path.endsWith(".tgz")) {
      downloads.push(path);
      response.writeHead(404).end();
      return;
    }
    const name = decodeURIComponent(path.slice(1));
    const versions = { [version]: { name, version, dist: { tarball: `${url}stranger.tgz` } } };
    response.writeHead(200, { "content-type": "application/json" });
    response.end(JSON.stringify({ name, "dist-tags": { latest: version }, versions }));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close());
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
  return { url, downloads };
}
