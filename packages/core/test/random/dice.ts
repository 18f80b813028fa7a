/** Seeded choices. */
export class Dice {
  constructor(seed) {
    this.state = Math.imul(seed, 0x9e3779b1) >>> 0;
  }

  int(min, max) {
    this.state = (this.state + 0x6d2b79f5) >>> 0;
    let mixed = Math.imul(this.state ^ (this.state >>> 16), 0x85ebca6b);
    mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
    return min + Math.floor((((mixed ^ (mixed >>> 16)) >>> 0) / 2 ** 32) * (max - min + 1));
  }

  big(min, max) {
    const wide = this.exactly(4, () => BigInt(this.int(0, 2 ** 30 - 1))).reduce((all, part) => (all << 30n) | part);
    return min + (wide % (max - min + 1n));
  }

  oneIn(count) {
    return this.int(1, count) === 1;
  }

  pick(items) {
    return items[this.int(0, items.length - 1)];
  }

  exactly(length, make) {
    return Array.from({ length }, (_, index) => make(index));
  }

  times(max, make) {
    return this.exactly(this.int(0, max), make);
  }

  bytes(length = this.pick([0, 1, 1, 3, 3, 4, 130])) {
    return Uint8Array.from({ length }, (_, i) => (i < 4 ? this.pick([0, 1, 10, 13, this.int(0, 255)]) : i));
  }

  text(letters = ["a", "Z", "é", "€", "😀"]) {
    return this.times(5, () => this.pick(letters)).join("");
  }
}
