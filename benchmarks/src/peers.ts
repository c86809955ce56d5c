import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const ROOT = fileURLToPath(new URL("..", import.meta.url));

const PEERS = {
  mcprojsim: { python: "3.13", requirement: "mcprojsim==0.15.2" },
  "mc-dagprop": { python: "3.12", requirement: "mc-dagprop==0.9.1" },
  ortools: { python: "3.12", requirement: "ortools" },
} as const;

type Peer = keyof typeof PEERS;

function findPython(version: string): string {
  if (spawnSync(`python${version}`, ["--version"]).status === 0) return `python${version}`;
  const pyenv = spawnSync("pyenv", ["prefix", version], { encoding: "utf8" });
  if (pyenv.status === 0) return join(pyenv.stdout.trim(), "bin", "python");
  throw new Error(`This benchmark needs Python ${version}, on the PATH or in pyenv.`);
}

function installed(peer: Peer): string {
  const environment = join(ROOT, `.venv-${peer}`);
  const python = join(environment, "bin", "python");
  const marker = join(environment, "installed");
  if (!existsSync(marker)) {
    execFileSync(findPython(PEERS[peer].python), ["-m", "venv", environment], { stdio: "inherit" });
    execFileSync(python, ["-m", "pip", "install", "--quiet", PEERS[peer].requirement], { stdio: "inherit" });
    writeFileSync(marker, PEERS[peer].requirement);
  }
  return python;
}

/** Runs a script of `peers/` in the peer's own environment, installed on first use, and gives the JSON it prints. */
export function runPeer<Answer>(peer: Peer, script: string, args: readonly (string | number)[]): Answer {
  // A BLAS core type forced from outside would slow the peer.
  const { OPENBLAS_CORETYPE: _type, OPENBLAS_L2_SIZE: _size, ...env } = process.env;
  const command = [join(ROOT, "peers", script), ...args.map(String)];
  return JSON.parse(execFileSync(installed(peer), command, { env, encoding: "utf8", maxBuffer: 2 ** 30 }));
}
