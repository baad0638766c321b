// Keeps what a form with `data-resend` could not send, also over a reload, and sends it once the
// server is back. Only for forms that the server may safely get twice, such as an answer.

const KEY = `unsent ${location.pathname}`;

const frame = /** @type {HTMLElement} */ (document.getElementById("room"));
const notice = /** @type {HTMLElement} */ (document.getElementById("room-unsent"));
const failure = /** @type {HTMLElement} */ (document.getElementById("request-failed"));

let sending = 0;

/** @param {{address: string, body: string} | null} request */
function keep(request) {
  if (request) sessionStorage.setItem(KEY, JSON.stringify(request));
  else sessionStorage.removeItem(KEY);
  notice.hidden = !request;
}

/** Sends what is kept, unless it or something newer is on its way. */
export function resend() {
  const kept = sessionStorage.getItem(KEY);
  if (!kept || sending) return;
  const { address, body } = JSON.parse(kept);
  const fields = new URLSearchParams(body);
  const values = Object.fromEntries([...fields.keys()].map((name) => [name, fields.getAll(name)]));
  // A failure leaves it kept, for the next time.
  htmx.ajax("post", address, { source: notice, swap: "none", values }).catch(() => {});
}

document.addEventListener("htmx:beforeSend", (event) => {
  const { elt, xhr, requestConfig } = /** @type {CustomEvent} */ (event).detail;
  if (!elt.matches("[data-resend]")) return;
  const body = new URLSearchParams(requestConfig.formData).toString();
  sending += 1;
  xhr.addEventListener("loadend", () => {
    sending -= 1;
    const lost = xhr.status === 0 || xhr.status >= 500;
    keep(lost ? { address: requestConfig.path, body } : null);
    if (lost) failure.hidden = true; // it asks the reader to try again
  });
});

// The site takes its complaint back at the next swap, but a room's forms swap nothing.
for (const sender of [frame, notice]) {
  sender.addEventListener("htmx:afterRequest", (event) => {
    if (/** @type {CustomEvent} */ (event).detail.successful) failure.hidden = true;
  });
}

notice.hidden = !sessionStorage.getItem(KEY);
