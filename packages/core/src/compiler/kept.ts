/** Under these keys a tracing reader notes, and a careful writer asks for, what an edit must keep. */
export type KeptKey = number | string;

/** Whatever follows the root. */
export const AFTER_ROOT: KeptKey = "after root";

/** Whether a region ran to the end without its marker. The region's own id has its unread end. */
export const lackedMarker = ({ id }: { id: number }): KeptKey => `${id} lacked marker`;

/** The bytes of a `via` field before they were decoded. */
export const encodedBytes = ({ id }: { id: number }): KeptKey => `${id} encoded`;

/** All the bytes of a union. */
export const UNION: KeptKey = "union";

/** The bytes of a value that has several spellings. A `oneof` has its alternative under its own id. */
export const spelledBytes = ({ id, kind }: { id: number; kind: string }): KeptKey =>
  kind === "oneof" ? `${id} spelled` : id;
