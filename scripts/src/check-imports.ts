import { importFaults } from "./imports";
import { ROOT } from "./workspace";

for (const fault of importFaults(process.argv[2] ?? ROOT)) {
  console.error(fault);
  process.exitCode = 1;
}
