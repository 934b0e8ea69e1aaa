import { createServer as createHttpServer } from "node:http";
import { type AddressInfo, connect, createServer, type Server, type Socket } from "node:net";
import { pipeline, Transform } from "node:stream";
import { siteHandler } from "@/cli/serve/site-handler";

export type Host = { url: string; bytesSent(): number; stop(): void };

async function listen(server: Server): Promise<number> {
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  server.unref();
  return (server.address() as AddressInfo).port;
}

/** One line that every connection shares. The browser's own throttling would miss its workers. */
function slowLine(port: number, megabits: number): Server {
  let freeAt = 0;
  const paced = (): Transform =>
    new Transform({
      transform(chunk: Buffer, _encoding, done) {
        const now = performance.now();
        // A timer fires late, and without this allowance the line would idle for as long.
        freeAt = Math.max(freeAt, now - 5) + (chunk.length * 8) / (megabits * 1000);
        setTimeout(() => done(null, chunk), freeAt - now);
      },
    });
  return createServer({ noDelay: true }, (client) => {
    const host = connect(port, "127.0.0.1");
    pipeline(client, host, paced(), client, () => host.destroy());
  });
}

/** Serves a folder as `roundtrip serve` does, on loopback, at full speed or at `megabits` a second. */
export async function startHost(folder: string, megabits?: number): Promise<Host> {
  const server = createHttpServer(siteHandler(folder, ""));
  const sockets: Socket[] = [];
  server.on("connection", (socket) => sockets.push(socket));
  const port = await listen(server);
  const line = megabits ? slowLine(port, megabits) : null;
  return {
    url: `http://localhost:${line ? await listen(line) : port}/`,
    bytesSent: () => sockets.reduce((sum, { bytesWritten }) => sum + bytesWritten, 0),
    stop() {
      line?.close();
      server.close().closeAllConnections();
    },
  };
}
