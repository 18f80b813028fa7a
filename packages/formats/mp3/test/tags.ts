/** ID3v2 tags that today's programs no longer write, built as the specifications describe them. Each is titled "Tÿ". */
import { crc32, deflateSync } from "node:zlib";
import { hex } from "@binfmt/format-kit";

export const join = (...parts) =>
  new Uint8Array(
    Buffer.concat(parts.map((part) => Buffer.from(part, typeof part === "string" ? "latin1" : undefined))),
  );
export const u32 = (n) => hex(n.toString(16).padStart(8, "0"));
export const synchsafe = (n) => [21, 14, 7, 0].map((shift) => (n >> shift) & 0x7f);
const unsync = (bytes) =>
  [...bytes].flatMap((byte, at) =>
    byte === 0xff && !(bytes[at + 1] % 0xe0 && bytes[at + 1] < 0xe0) ? [byte, 0] : byte,
  );

export const frame2 = (id, data) => join(id, u32(data.length).slice(1), data);
export const frame3 = (id, data, flags = 0) => join(id, u32(data.length), [0, flags], data);
export const frame4 = (id, data, flags = 0) => join(id, synchsafe(data.length), [0, flags], data);
export function tag(version, flags, ...parts) {
  const body = join(...parts);
  const header = join([version, 0, flags], synchsafe(body.length));
  return join("ID3", header, body, flags & 0x10 ? join("3DI", header) : "");
}

const TITLE = "\0T\xff";
const WIDE_TITLE = "\x01\xff\xfeT\0\xff\0";
const ARTIST = `\0${"a".repeat(200)}`;
const FRAMES3 = join(frame3("TIT2", TITLE), frame3("TPE1", ARTIST));
const FRAMES4 = join(frame4("TIT2", TITLE), frame4("TPE1", ARTIST));
const PADDING = new Uint8Array(20);
const crc35 = (n) => join([n >>> 28], synchsafe(n));
const with3 = (title) => tag(3, 0, title, frame3("TPE1", ARTIST));
const with4 = (title, flags = 0) => tag(4, flags, title, frame4("TPE1", ARTIST));

export const TAGS = {
  "2.2": tag(2, 0, frame2("TT2", TITLE), frame2("TP1", ARTIST), PADDING),
  "2.2, unsynchronised": tag(2, 0x80, unsync(join(frame2("TT2", WIDE_TITLE), frame2("TP1", ARTIST)))),
  "2.3, unsynchronised": tag(3, 0x80, unsync(join(frame3("TIT2", WIDE_TITLE), frame3("TPE1", ARTIST)))),
  "2.3, big-endian UTF-16": with3(frame3("TIT2", "\x01\xfe\xff\0T\0\xff\0\0")),
  "2.3, UTF-16 ended by one byte": with3(frame3("TIT2", `${WIDE_TITLE}\0`)),
  "2.3, compressed": with3(frame3("TIT2", join(u32(3), deflateSync(join(TITLE), { level: 0 })), 0x80)),
  "2.3, with a checksum": tag(3, 0x40, u32(10), [0x80, 0], u32(20), u32(crc32(FRAMES3)), FRAMES3, PADDING),
  "2.3, lacking its extended header": tag(3, 0x40, FRAMES3),
  "2.3, with junk for padding": tag(3, 0, FRAMES3, "\0\0old text"),
  "2.4, unsynchronised": with4(frame4("TIT2", join(synchsafe(7), unsync(join(WIDE_TITLE))), 0x03), 0x80),
  "2.4, said to be unsynchronised": with4(frame4("TIT2", "\x01\xfe\xff\0\0T\0\xff"), 0x80),
  "2.4, compressed": with4(frame4("TIT2", join(synchsafe(3), deflateSync(join(TITLE))), 0x09)),
  "2.4, with a checksum": tag(4, 0x40, u32(12), [1, 0x20, 5], crc35(crc32(join(FRAMES4, PADDING))), FRAMES4, PADDING),
  "2.4, with a footer": tag(4, 0x10, FRAMES4),
  "2.4, with plain sizes": tag(
    4,
    0,
    frame3("TPE1", ARTIST),
    frame3("TALB", ARTIST.padEnd(300, "b")),
    frame3("TIT2", TITLE),
    PADDING,
  ),
  "2.3, and then 2.4": join(tag(3, 0, FRAMES3), tag(4, 0, FRAMES4)),
};
