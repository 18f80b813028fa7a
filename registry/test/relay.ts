import { once } from "node:events";
import { connect, createServer, type Socket } from "node:net";
import { onTestFinished } from "vitest";

const QUERY = "Q".charCodeAt(0);

/** Stands between the registry and the tests' PostgreSQL, and fails on request. */
export async function relayTo(databaseUrl: string) {
  const url = new URL(databaseUrl);
  const target = { host: url.hostname, port: Number(url.port) };
  const sockets = new Set<Socket>();
  const relay = {
    url: "",
    /** "silent" passes nothing on and closes nothing; "cutting" closes each connection at its first query. */
    mode: "passing" as "passing" | "silent" | "cutting",
    cuts: 0,
    dropAll() {
      for (const socket of sockets) socket.destroy();
    },
  };
  const server = createServer({ allowHalfOpen: true }, (near) => {
    const far = connect(target);
    for (const [from, to] of [
      [near, far],
      [far, near],
    ]) {
      sockets.add(from);
      from.on("error", () => {});
      for (const event of ["end", "close"]) from.on(event, () => relay.mode !== "silent" && to.destroy());
      from.on("data", (chunk) => {
        if (relay.mode === "cutting" && from === near && chunk[0] === QUERY) {
          relay.cuts++;
          near.destroy();
        } else if (relay.mode !== "silent") to.write(chunk);
      });
    }
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  url.host = `127.0.0.1:${server.address().port}`;
  relay.url = url.href;
  onTestFinished(() => {
    server.close();
    relay.dropAll();
  });
  return relay;
}
