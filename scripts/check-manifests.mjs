// Names each published package whose package.json lacks something: node scripts/check-manifests.mjs [--fix]
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { mended, publicPackages, wrongFields } from "./manifests.mjs";

const fix = process.argv.includes("--fix");
for (const found of publicPackages()) {
  const wrong = wrongFields(found);
  if (!wrong.length) continue;
  console.error(`${found.folder}/package.json: ${fix ? "mended" : "wrong"} ${wrong.join(", ")}`);
  if (fix) writeFileSync(join(found.path, "package.json"), `${JSON.stringify(mended(found), null, 2)}\n`);
  else process.exitCode = 1;
}
if (process.exitCode) console.error("To mend them, run: node scripts/check-manifests.mjs --fix");
