// Checksums, each beside the plainest code for it.
import { createHash } from "node:crypto";

const total = (numbers) => numbers.reduce((sum, each) => sum + each, 0);

function words(bytes, size, order) {
  const padded = Buffer.concat([bytes, Buffer.alloc((size - (bytes.length % size)) % size)]);
  return Array.from({ length: padded.length / size }, (_, i) => padded[`readUInt${order}`](i * size, size));
}

const onesSum = (numbers) => numbers.reduce((sum, each) => (sum + each > 0xffff ? sum + each - 0xffff : sum + each), 0);

function fletcher(numbers, modulus) {
  const high = total(numbers.map((each, i) => each * (numbers.length - i)));
  return (high % modulus) * (modulus + 1) + (total(numbers) % modulus);
}

function modbus(bytes) {
  let crc = 0xffff;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? (crc >> 1) ^ 0xa001 : crc >> 1;
  }
  return crc;
}

const digest = (name, size) => [`${name}(@)`, (b) => createHash(name).update(b).digest().join(), `bytes(${size})`];

const CHECKSUMS = [
  ['crc(@, "CRC-16/MODBUS")', modbus],
  ["crc(@, 16, 0x8005, 0xffff, true, true, 0)", modbus],
  ["internetChecksum(@)", (b) => 0xffff - onesSum(words(b, 2, "BE"))],
  ["onesSum16le(@)", (b) => onesSum(words(b, 2, "LE"))],
  ["onesSum16be(@)", (b) => onesSum(words(b, 2, "BE"))],
  ["sum16le(@)", (b) => total(words(b, 2, "LE")) % 2 ** 16],
  ["sum16be(@)", (b) => total(words(b, 2, "BE")) % 2 ** 16],
  ["sum32le(@)", (b) => total(words(b, 4, "LE")) % 2 ** 32],
  ["sum32be(@)", (b) => total(words(b, 4, "BE")) % 2 ** 32],
  ["xorSum(@)", (b) => b.reduce((all, byte) => all ^ byte, 0)],
  ["fletcher16(@)", (b) => fletcher([...b], 255)],
  ["fletcher32(@)", (b) => fletcher(words(b, 2, "LE"), 65535)],
  digest("md5", 16),
  digest("sha1", 20),
  digest("sha256", 32),
];

export function checksumGroup(m, f) {
  const [call, sumOf, type = "u32"] = m.pick(CHECKSUMS);
  const ownSize = Number(type.match(/\((\d+)/)?.[1] ?? 4);
  const [covered, bytesOf] = m.pick([
    [f, (data) => data],
    [`raw(${f}n) + zeros(2) + ${f}`, (data) => [data.length, 0, 0, ...data]],
    [`zeroed(${f}c, ${f}n, ${f})`, (data) => [data.length, ...new Uint8Array(ownSize), ...data]],
  ]);
  const clause = m.pick(["=", "default"]);
  const sum = `${f}c: ${type} ${clause} ${call.replace("@", covered)}${clause === "default" ? " repair" : ""}`;
  return m
    .holding(f, { make: () => m.bytes() }, `${f}n: u8`, sum, `${f}: bytes(${f}n) holds "png" when ${f}n == 8`)
    .knowing((value) => String(value[`${f}c`]) === String(sumOf(Uint8Array.from(bytesOf(value[f])))));
}
