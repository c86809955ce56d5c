import { readFileSync, writeFileSync } from "node:fs";
import type { Plugin } from "esbuild";
import { noticesOf } from "../../../scripts/bootstrap/notices.mjs";

const PACKAGE_FOLDER = /^.*node_modules\/(?:@[^/]+\/)?[^/]+/;

const folders = new Set<string>();

/** Notes each library that goes into the bundle. */
export const findLibraries: Plugin = {
  name: "find-libraries",
  setup(build) {
    build.initialOptions.metafile = true;
    build.onEnd(({ metafile }) => {
      for (const input of Object.keys(metafile?.inputs ?? {})) {
        const folder = PACKAGE_FOLDER.exec(input)?.[0];
        if (folder) folders.add(folder);
      }
    });
  },
};

export function writeNotices(file: string): void {
  const libraries = [...folders].map((folder) => {
    const { name, version, license, author } = JSON.parse(readFileSync(`${folder}/package.json`, "utf8"));
    return { name, version, license, authors: author?.name ?? author, folder };
  });
  writeFileSync(file, noticesOf("The files in this folder contain code of these libraries.", libraries));
}
