import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { createServer, type Server } from "node:http";
import { type AddressInfo, isIPv6 } from "node:net";
import { networkInterfaces } from "node:os";
import { join } from "node:path";
import { CommandError } from "../command-error";
import type { Terminal } from "../terminal";
import { siteHandler } from "./site-handler";

const USUAL_PORTS = Array.from({ length: 20 }, (_, index) => 3000 + index);

export type ServeOptions = { port?: number; host: string };

/** Resolves once the site is being served. */
export async function serve(folder: string, { port, host }: ServeOptions, terminal: Terminal): Promise<Server> {
  if (!existsSync(join(folder, "index.html"))) {
    throw new CommandError(`There is no built site in ${folder}. Run \`npm run build\`, or \`npm start\`.`);
  }
  // Node takes an empty host to mean every address.
  if (host.trim() === "") throw new CommandError("--host needs an address, such as 127.0.0.1 or 0.0.0.0.");
  const basePath = basePathOf(folder);
  const server = createServer(siteHandler(folder, basePath));
  await listen(server, port === undefined ? USUAL_PORTS : [port], host);

  const urlAt = (name: string): string =>
    `http://${isIPv6(name) ? `[${name}]` : name}:${(server.address() as AddressInfo).port}${basePath}/`;
  const isEverywhere = host === "0.0.0.0" || host === "::";
  terminal.out(`Roundtrip is at ${urlAt(isEverywhere ? "127.0.0.1" : host)}`);
  for (const address of isEverywhere ? Object.values(networkInterfaces()).flat() : []) {
    if (address?.family === "IPv4" && !address.internal) terminal.out(`On your network: ${urlAt(address.address)}`);
  }
  terminal.out("Press Ctrl+C to stop.");
  return server;
}

function basePathOf(folder: string): string {
  const file = join(folder, "build.json");
  try {
    return existsSync(file) ? (JSON.parse(readFileSync(file, "utf8")).basePath ?? "") : "";
  } catch {
    throw new CommandError(`${file} is damaged. Run \`npm run build\` again.`);
  }
}

async function listen(server: Server, ports: number[], host: string): Promise<void> {
  for (const port of ports) {
    try {
      await once(server.listen(port, host), "listening");
      return;
    } catch (error) {
      const { code, message } = error as NodeJS.ErrnoException;
      if (code === "EADDRINUSE") continue;
      if (code === "EACCES") throw new CommandError(`Port ${port} needs more rights. Choose a higher one with --port.`);
      throw new CommandError(`Cannot listen on "${host}". Is it an address of this machine? (${message})`);
    }
  }
  const taken = ports.length === 1 ? `Port ${ports[0]} is` : `Ports ${ports[0]} to ${ports.at(-1)} are`;
  throw new CommandError(`${taken} already in use. Stop the other server, or choose another with --port.`);
}
