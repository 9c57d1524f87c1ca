// Shows the view that the address asks for.

import { LOADING_FAILED } from "../protocol/messages.ts";
import { showSheet } from "../sheet/view.ts";
import { byId } from "../widgets/dom.ts";
import { questionOf } from "../widgets/link.ts";
import { firstReply } from "../widgets/pool.ts";
import { say } from "../widgets/status.ts";

/** The page is stored for offline use once the first answer had the network to itself. */
const QUIET_MS = 500;

let leaving = new AbortController();

async function followAddress(): Promise<void> {
  leaving.abort();
  leaving = new AbortController();
  const { signal } = leaving;
  const question = questionOf(location.hash);
  // Links of the form may leave out `op`, and hold only a matrix or an option.
  const view =
    "sheet" in question
      ? "sheet"
      : "practice" in question
        ? "practice"
        : Object.keys(question).length > 0
          ? "form"
          : "sheet";
  for (const link of byId("views").querySelectorAll("a")) link.ariaCurrent = link.dataset.view === view ? "page" : null;
  // The old answer must not pass for that of the new address.
  document.getElementById("result")?.setAttribute("aria-busy", "true");
  say("");
  try {
    const show =
      view === "sheet"
        ? showSheet
        : view === "form"
          ? (await import("../form/view.ts")).showForm
          : (await import("../practice/view.ts")).showPractice;
    if (!signal.aborted) await show(question, signal);
  } catch (error) {
    say(LOADING_FAILED);
    throw error;
  }
}

// Any change of the address that the page did not make itself fires this, a link's too.
addEventListener("popstate", followAddress);
void followAddress();
// Without a secure origin there is no service worker, and the page then needs the network.
void firstReply.then(() =>
  setTimeout(() => navigator.serviceWorker?.register("./service-worker.js").catch(() => undefined), QUIET_MS),
);
