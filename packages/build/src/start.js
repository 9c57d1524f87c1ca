import "./refresh.js";
import { pathToFileURL } from "node:url";
import { inRoot } from "./paths.js";

// npm runs scripts in the project's root, but a file's name is relative to where the user stands.
process.chdir(process.env.INIT_CWD ?? ".");
await import(pathToFileURL(inRoot("dist/bin/ringmat.js")).href);
