/** What a struct's own attributes and `#pragma pack` ask for. */
export interface Packing {
  pack?: number;
  packed?: boolean;
  aligned?: number;
}

export function roundUp(value: number, multiple: number): number {
  return Math.ceil(value / multiple) * multiple;
}
