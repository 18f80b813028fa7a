/** Times, always in UTC. DOS has no time zone, so its times stand as they are stored. */
import { fail } from "../runtime/errors.ts";
import type { Notation } from "./notation.ts";

const INSTANT =
  /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d)(?::(\d\d)(?:\.(\d+))?)? ?(?:Z|UTC|([+-])([01]\d|2[0-3])(?::?([0-5]\d))?)?)?$/i;

/** To the second, without the zone. `undefined` beyond the years 0000 to 9999. */
function isoOf(unixSeconds: number): string | undefined {
  return /^\d{4}-.{14}/.exec(new Date(unixSeconds * 1000).toJSON() ?? "")?.[0];
}

/** `Date` would take February 30 for a day in March, so the result is spelled out again and compared. */
function unixSecondsOf(iso: string): number | undefined {
  const seconds = Date.parse(`${iso}Z`) / 1000;
  return isoOf(seconds) === iso ? seconds : undefined;
}

/** A count of ticks since the start of `year`, with `decimals` places of a second. */
function instants(year: number, decimals: number): Notation<bigint> {
  const perSecond = 10n ** BigInt(decimals);
  const epoch = BigInt(Date.UTC(year, 0) / 1000);
  return {
    expected: "a time such as 2024-03-01T12:30:00Z",
    print(ticks) {
      const rest = ((ticks % perSecond) + perSecond) % perSecond;
      const iso = isoOf(Number((ticks - rest) / perSecond + epoch));
      const fraction = rest ? `.${String(rest).padStart(decimals, "0").replace(/0+$/, "")}` : "";
      return iso && `${iso}${fraction}Z`;
    },
    parse(text) {
      const match = INSTANT.exec(text);
      if (!match) return undefined;
      const [, date, clock = "00:00", second = "00", fraction = "", sign, zoneHours = "0", zoneMinutes = "0"] = match;
      const local = unixSecondsOf(`${date}T${clock}:${second}`) ?? fail("invalid", `there is no such time as ${text}`);
      if (/[1-9]/.test(fraction.slice(decimals)))
        fail("range", `${text} is too exact: this holds ${decimals ? `${decimals} decimal places` : "whole seconds"}`);
      const zone = (sign === "-" ? -60 : 60) * (60 * Number(zoneHours) + Number(zoneMinutes));
      return (BigInt(local - zone) - epoch) * perSecond + BigInt(fraction.slice(0, decimals).padEnd(decimals, "0"));
    },
  };
}

export const time = /* @__PURE__ */ instants(1970, 0);
export const mactime = /* @__PURE__ */ instants(1904, 0);
export const filetime = /* @__PURE__ */ instants(1601, 7);

const twoDigits = (parts: bigint[], separator: string) =>
  parts.map((part) => String(part).padStart(2, "0")).join(separator);
const isHalf = (number: bigint) => number >= 0n && number <= 0xffffn;
const isDate = (date: string) => unixSecondsOf(`${date}T00:00:00`) !== undefined;
const isClock = (clock: string) => unixSecondsOf(`1980-01-01T${clock}`) !== undefined;

export const dosdate: Notation<bigint> = {
  expected: "a date such as 2024-03-01",
  print(bits) {
    const date = twoDigits([1980n + (bits >> 9n), (bits >> 5n) & 15n, bits & 31n], "-");
    return isHalf(bits) && isDate(date) ? date : undefined;
  },
  parse(text) {
    if (!/^\d{4}-\d\d-\d\d$/.test(text)) return undefined;
    if (!isDate(text)) fail("invalid", `there is no such date as ${text}`);
    const [year, month, day] = text.split("-").map(BigInt);
    const bits = ((year - 1980n) << 9n) | (month << 5n) | day;
    return isHalf(bits) ? bits : fail("range", `${text} is out of range (1980-01-01 to 2107-12-31)`);
  },
};

export const dostime: Notation<bigint> = {
  expected: "a time of day such as 12:30:00",
  print(bits) {
    const clock = twoDigits([bits >> 11n, (bits >> 5n) & 63n, (bits & 31n) * 2n], ":");
    return isHalf(bits) && isClock(clock) ? clock : undefined;
  },
  parse(text) {
    if (!/^\d\d?:\d\d(:\d\d)?$/.test(text)) return undefined;
    const [hour, minute, second = 0n] = text.split(":").map(BigInt);
    if (!isClock(twoDigits([hour, minute, second], ":"))) fail("invalid", `there is no such time as ${text}`);
    if (second % 2n) fail("range", `${text} is too exact: a DOS time has even seconds`);
    return (hour << 11n) | (minute << 5n) | (second / 2n);
  },
};
