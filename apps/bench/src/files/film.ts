/** A Matroska file with a cue point for each cluster, so that a longer title moves every offset. */

/** `id` is hex. */
function element(id: string, ...parts: Uint8Array[]): Buffer {
  return sized(id, Buffer.concat(parts));
}

function sized(id: string, content: Buffer): Buffer {
  const width = [1, 2, 3, 4].find((bytes) => content.length < 2 ** (7 * bytes) - 1) as number;
  const size = Buffer.alloc(width);
  size.writeUIntBE(2 ** (7 * width) + content.length, 0, width);
  return Buffer.concat([Buffer.from(id, "hex"), size, content]);
}

function number(id: string, value: number): Buffer {
  const digits = value.toString(16);
  return element(id, Buffer.from(digits.length % 2 ? `0${digits}` : digits, "hex"));
}

const text = (id: string, value: string) => element(id, Buffer.from(value));

const FRAMES_IN_CLUSTER = 10;

export function film(clusters: number): Uint8Array {
  const frame = (time: number) => element("a3", Uint8Array.of(0x81, 0, time, 0x80), Buffer.alloc(200, time));
  const frames = Array.from({ length: FRAMES_IN_CLUSTER }, (_, time) => frame(time));
  const parts = [
    element("1549a966", number("2ad7b1", 1_000_000), text("7ba9", "Film")),
    element("1654ae6b", element("ae", number("d7", 1), number("73c5", 1), number("83", 1), text("86", "V_MJPEG"))),
  ];
  const cues: Buffer[] = [];
  for (let index = 0, position = Buffer.concat(parts).length; index < clusters; index++) {
    const timestamp = number("e7", index * FRAMES_IN_CLUSTER);
    const places = element("b7", number("f7", 1), number("f1", position), number("f0", timestamp.length));
    cues.push(element("bb", number("b3", index * FRAMES_IN_CLUSTER), places));
    const cluster = element("1f43b675", timestamp, ...frames);
    parts.push(cluster);
    position += cluster.length;
  }
  parts.push(sized("1c53bb6b", Buffer.concat(cues)));
  return Buffer.concat([element("1a45dfa3", text("4282", "matroska")), sized("18538067", Buffer.concat(parts))]);
}
