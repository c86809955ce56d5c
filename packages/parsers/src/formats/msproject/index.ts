import { refuse } from "@ogive/models/internal";
import type { Reading, ReadOptions } from "../../options";
import type { Source } from "../../source";

export async function read(_source: Source, _options: ReadOptions): Promise<Reading> {
  return refuse("not-supported", "Reading a Microsoft Project file is not supported yet.");
}
