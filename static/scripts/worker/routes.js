// Which requests the service worker answers. It stores no response: all that it can give
// comes from the one downloaded copy. Whatever is not listed here goes by untouched.

const REFERENCE = /^\/(?:(?:aspects|aspects\/kinds|aspects\/sheets|rules|offline|offline\/cards|offline\/lessons)(?:\/[\w-]+)?\/?)?$/;
// A question's picture has a longer, disguised name.
const FILE = /^\/(?:static\/|pictures\/[0-9a-f]{12}\/)/;
// Where the menus lead. These are passed to the network, only to explain a failure.
const FRONT_DOOR = /^\/(?:practice|scenarios|classes|exams|account|seen)\/$/;
const EXAM = /^\/exams\//;

const PATIENCE = 3000; // ms
const SHORT_PATIENCE = 400; // for a while after the network has let us down
const GRUDGE = 30_000;
let doubtUntil = 0;
let downUntil = 0;

const inDoubt = () => Date.now() < doubtUntil || !navigator.onLine;
const isDown = () => Date.now() < downUntil || !navigator.onLine;

// Notes a request that failed outright. One that is only slow does not count.
function watched(fetching) {
  fetching.then(
    () => (downUntil = 0),
    (error) => error.name === "AbortError" || (downUntil = Date.now() + GRUDGE),
  );
  return fetching;
}

// The server's whole answer if it comes in time, and otherwise the stored one.
async function freshOrStored(request, findStored) {
  const doubted = inDoubt();
  const abandon = new AbortController();
  const fresh = watched(fetch(request, { signal: abandon.signal })).then(async (response) => {
    await response.clone().arrayBuffer(); // a train can enter a tunnel after the headers
    return response;
  });
  const late = new Promise((resolve) => setTimeout(resolve, doubted ? SHORT_PATIENCE : PATIENCE));
  const response = await Promise.race([fresh, late]).catch(() => {});
  if (response && response.status < 500) {
    if (request.mode === "navigate") doubtUntil = 0;
    return response;
  }
  if (!doubted) doubtUntil = Date.now() + GRUDGE;
  const stored = await findStored();
  if (!stored) return fresh;
  abandon.abort();
  return stored;
}

async function explained(answer, url) {
  try {
    return await answer;
  } catch (error) {
    const pages = await StoredPages.open(url);
    if (!pages) throw error;
    return pages.needsServer();
  }
}

// Static files and pictures never change under one address, so the copy comes first.
async function file(request, url) {
  const copy = await openCopy();
  const stored = storedFile(copy, url.pathname, request.headers.get("Range"));
  if (stored) return stored;
  const smaller = storedFile(copy, url.pathname.replace(/\/\d+(?=\.(png|webp)$)/, "/240"));
  return smaller ? freshOrStored(request, () => smaller) : fetch(request);
}

function answer(request, url) {
  const navigating = request.mode === "navigate";
  if (REFERENCE.test(url.pathname)) {
    const target = request.headers.get("HX-Target");
    const page = freshOrStored(request, async () => (await StoredPages.open(url))?.answer(url, target));
    return navigating ? explained(page, url) : page;
  }
  if (FILE.test(url.pathname)) return file(request, url);
  if (isStudyPicture(request, url)) return studyPicture(request, url);
  if (navigating && COURSE.test(url.pathname)) return explained(courseOrCopy(request, url), url);
  if (navigating && (FRONT_DOOR.test(url.pathname) || (isDown() && !EXAM.test(url.pathname)))) {
    return explained(watched(fetch(request)), url);
  }
  return undefined;
}

self.addEventListener("fetch", (event) => {
  const url = new URL(event.request.url);
  if (event.request.method !== "GET" || url.origin !== location.origin) return;
  const response = answer(event.request, url);
  if (response) event.respondWith(response);
});

// If the download fails, so does the installation, and the old worker stays with its copy.
self.addEventListener("install", (event) => event.waitUntil(saveCopy().then(() => self.skipWaiting())));
self.addEventListener("activate", (event) => event.waitUntil(dropOldCopies().then(() => self.clients.claim())));
self.addEventListener("message", (event) => event.waitUntil(chooseLanguage(event.data.language)));
