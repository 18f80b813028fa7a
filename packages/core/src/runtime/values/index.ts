export { clone } from "./clone.ts";
export { create } from "./create.ts";
export { equals } from "./equals.ts";
export { bestFit, fits } from "./fits.ts";
export { fromJson, fromJsonAt, Undecided } from "./from-json.ts";
export { guard } from "./guard.ts";
export { is } from "./is.ts";
export { shapeAt } from "./locate.ts";
export { toJson } from "./to-json.ts";
