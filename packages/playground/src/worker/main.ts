import { COMMANDS, SETTINGS } from "@ringmat/commands";
import type { Reply, Request } from "../messages.ts";
import { answer } from "./answer.ts";

const post = (reply: Reply): void => self.postMessage(reply);

self.addEventListener("message", ({ data }: MessageEvent<Request>) => answer(data, post));
// The page gets the table without its functions, and so never loads the library.
post({ kind: "catalogue", catalogue: JSON.parse(JSON.stringify({ topics: COMMANDS, settings: SETTINGS })) });
