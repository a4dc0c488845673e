import { once } from "node:events";
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { extname } from "node:path/posix";
import { unescape } from "node:querystring";
import { Failure } from "../problems/problem.js";
import type { PlanOptions } from "../site/plan.js";
import { BLANK_PAGE, EVENTS_PATH, withPreviewTools } from "./browser-side.js";
import { LiveSite, type Listener, type Revision } from "./live-site.js";

const USUAL_PORT = 8080;
const LOCAL_HOST = /^(([\w-]+\.)*localhost|127\.0\.0\.1)(:\d+)?$/;
/** The browser tells other files by their content. */
const TYPES: Record<string, string> = {
  ".html": "text/html; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".svg": "image/svg+xml",
  ".jpg": "image/jpeg",
  ".pdf": "application/pdf",
  ".json": "application/json",
  ".md": "text/plain; charset=utf-8",
  ".txt": "text/plain; charset=utf-8",
};

export interface Preview {
  url: string;
  close(): Promise<void>;
}

/** Serves the site on loopback, from memory, and has open pages reload when it changes. Throws a Failure. */
export async function startPreview(
  options: PlanOptions,
  port: number | undefined,
  listener: Listener,
): Promise<Preview> {
  const server = await listen(port);
  const url = `http://localhost:${(server.address() as AddressInfo).port}/`;
  const followers = new Set<ServerResponse>();
  const announce = (to: ServerResponse, { id }: Revision): boolean => to.write(`retry: 500\ndata: ${id}\n\n`);
  const live = new LiveSite(
    { ...options, url },
    {
      onProblems: (problems) => listener.onProblems(problems),
      onRevision(revision) {
        listener.onRevision(revision);
        for (const follower of followers) announce(follower, revision);
      },
    },
  );

  async function answer(request: IncomingMessage, response: ServerResponse): Promise<unknown> {
    // Or a page from elsewhere could read the preview, by pointing a name of its own at this machine.
    if (!LOCAL_HOST.test(request.headers.host ?? "")) return response.writeHead(403).end(`Open ${url}`);
    const [path = "/"] = (request.url ?? "/").split("?");
    const revision = await live.latest;
    if (path !== EVENTS_PATH) return serve(revision, path, response);
    followers.add(response.on("close", () => followers.delete(response)));
    return announce(response.writeHead(200, { "Content-Type": "text/event-stream" }), revision);
  }
  server.on("request", (request, response) => void answer(request, response));

  return {
    url,
    close() {
      server.close().closeAllConnections();
      return live.close();
    },
  };
}

async function serve(revision: Revision, address: string, response: ServerResponse): Promise<unknown> {
  const { site } = revision;
  const path = unescape(address).replace(/\/$/, "/index.html").slice(1);
  const send = (status: number, name: string, content: string | Uint8Array): unknown =>
    response
      .writeHead(status, {
        "Content-Type": TYPES[extname(name)] ?? "application/octet-stream",
        "Cache-Control": "no-store",
      })
      .end(content);
  if (site?.pages.has(`${path}/index.html`)) return response.writeHead(302, { Location: `${address}/` }).end();

  const recipe = site?.files.get(path);
  const file = recipe && (await revision.make(recipe));
  if (file !== undefined) return send(200, path, file);

  const render = recipe ? undefined : (site?.pages.get(path) ?? site?.pages.get("404.html"));
  const html = render && (await revision.make(render));
  const status = html === undefined ? 500 : site?.pages.has(path) ? 200 : 404;
  return send(status, "page.html", withPreviewTools(html ?? BLANK_PAGE, revision.id, revision.problems()));
}

/** Without a port of the user's choosing, any free one serves if the usual one is taken. */
async function listen(port: number | undefined): Promise<Server> {
  const server = createServer().listen(port ?? USUAL_PORT, "127.0.0.1");
  try {
    await once(server, "listening");
    return server;
  } catch {
    if (port === undefined) return listen(0);
    const message = `port ${port} is in use, or may not be used`;
    throw new Failure({ code: "port-taken", message, hint: "Choose another with --port, or leave the flag out." });
  }
}
