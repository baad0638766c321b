// Downloads, keeps and reads the offline copy. sigtrainer/offline/bundle.py writes it.
// The files of this folder are served as one script, after the constant SITE.

const COPY = `sigtrainer-copy-${SITE.edition}`;
const CHOICES = "sigtrainer-choices";
const FIRST_BYTE_WITHIN = 240_000; // ms; a busy server may have to draw every picture first
const NEXT_BYTE_WITHIN = 45_000;
const MEDIA_TYPES = {
  css: "text/css; charset=utf-8",
  js: "text/javascript; charset=utf-8",
  png: "image/png",
  svg: "image/svg+xml",
  wav: "audio/wav",
  webp: "image/webp",
};

async function download() {
  const progress = new BroadcastChannel("sigtrainer-progress");
  const stall = new AbortController();
  let timer;
  const expect = (within) => {
    clearTimeout(timer);
    timer = setTimeout(() => stall.abort(), within);
  };
  try {
    expect(FIRST_BYTE_WITHIN);
    const ask = () => fetch(SITE.bundle, { cache: "no-store", signal: stall.signal });
    let response = await ask();
    // A proxy may tire of waiting while the server goes on drawing.
    for (let tries = 3; tries && response.status === 504; tries--) response = await ask();
    if (!response.ok) throw new Error(`${SITE.bundle} answered ${response.status}`);
    const total = Number(response.headers.get("Content-Length"));
    const reader = response.body.getReader();
    const chunks = [];
    let received = 0;
    for (let chunk; (chunk = (await reader.read()).value); ) {
      expect(NEXT_BYTE_WITHIN);
      chunks.push(chunk);
      received += chunk.length;
      if (total) progress.postMessage(received / total);
    }
    return new Blob(chunks);
  } finally {
    clearTimeout(timer);
    progress.close();
  }
}

async function unpack(packed) {
  const stream = packed.stream().pipeThrough(new DecompressionStream("gzip"));
  const bytes = new Uint8Array(await new Response(stream).arrayBuffer());
  let at = bytes.indexOf(10) + 1;
  const copy = JSON.parse(new TextDecoder().decode(bytes.subarray(0, at)));
  copy.files = new Map(copy.files.map(([address, size]) => [address, bytes.subarray(at, (at += size))]));
  return copy;
}

async function saveCopy() {
  const packed = await download();
  await unpack(packed); // gzip's checksum refuses half a file, and a hotspot's sign-in page
  try {
    await (await caches.open(COPY)).put(SITE.bundle, new Response(packed));
  } catch (error) {
    await caches.delete(COPY);
    throw error;
  }
}

async function dropOldCopies() {
  for (const name of await caches.keys()) {
    if (name.startsWith("sigtrainer-copy-") && name !== COPY) await caches.delete(name);
  }
}

let opened;

// The copy, or undefined if the browser has thrown it away.
function openCopy() {
  opened ??= caches
    .match(SITE.bundle, { cacheName: COPY })
    .then(async (response) => unpack(await response.blob()))
    .catch(() => (opened = undefined));
  return opened;
}

// A worker cannot read the language cookie in every browser, so pages tell it their language.
async function chosenLanguage() {
  const kept = await caches.match("/offline/language", { cacheName: CHOICES });
  return kept ? kept.text() : SITE.languages[0];
}

async function chooseLanguage(language) {
  if (!SITE.languages.includes(language) || language === (await chosenLanguage())) return;
  await (await caches.open(CHOICES)).put("/offline/language", new Response(language));
}

function storedFile(copy, address, range) {
  const bytes = copy?.files.get(address);
  if (!bytes) return undefined;
  const headers = { "Content-Type": MEDIA_TYPES[address.split(".").pop()], "Accept-Ranges": "bytes" };
  const [, first, last] = /^bytes=(\d*)-(\d*)$/.exec(range) ?? [];
  const backwards = first && last && Number(first) > Number(last);
  if ((!first && !last) || backwards) return new Response(bytes, { headers });
  // Safari plays a sound only if it gets the range that it asked for.
  const start = first ? Number(first) : Math.max(bytes.length - Number(last), 0);
  const part = bytes.subarray(start, first && last ? Number(last) + 1 : undefined);
  if (!part.length) {
    return new Response(null, { status: 416, headers: { "Content-Range": `bytes */${bytes.length}` } });
  }
  headers["Content-Range"] = `bytes ${start}-${start + part.length - 1}/${bytes.length}`;
  return new Response(part, { status: 206, headers });
}
