// Saves and removes the offline copy. Until somebody asks for it there is no service worker.
"use strict";

(() => {
  const workers = "DecompressionStream" in window ? navigator.serviceWorker : undefined;
  const all = (selector) => document.querySelectorAll(selector);
  const toast = document.getElementById("offline-toast");
  const language = document.documentElement.lang;
  const DECLINED = "offline-declined";
  const syncScript = document.currentScript.dataset.sync;
  const keepInStep = () => import(syncScript).then((module) => module.start()).catch(() => {});
  let invitation;

  function show(state) {
    for (const part of all("[data-copy]")) part.hidden = !part.dataset.copy.split(" ").includes(state);
  }

  const ownCaches = async () => (await caches.keys()).filter((name) => name.startsWith("sigtrainer-"));
  const isSaved = async () =>
    Boolean((await workers.getRegistration())?.active) && (await ownCaches()).some((name) => name.includes("-copy-"));

  // A worker downloads its copy as it installs, and is discarded if that fails.
  async function follow(worker) {
    show("saving");
    const bar = document.querySelector("[data-copy=saving] progress");
    bar.removeAttribute("value");
    const channel = new BroadcastChannel("sigtrainer-progress");
    channel.onmessage = ({ data }) => (bar.value = data);
    while (!["activated", "redundant"].includes(worker.state)) {
      await new Promise((changed) => worker.addEventListener("statechange", changed, { once: true }));
    }
    channel.close();
    if (worker.state === "activated") keepInStep();
    show(worker.state === "activated" ? "saved" : (await isSaved()) ? "outdated" : "failed");
  }

  async function save() {
    if (toast) toast.hidden = false;
    if (!workers) return show("unsupported");
    show("saving");
    try {
      localStorage.removeItem(DECLINED);
      let registration = await workers.getRegistration();
      if (await isSaved()) {
        await registration.update().catch(() => {});
      } else if (!registration?.installing) {
        // Under its old address the browser would revive a worker whose copy is gone.
        registration = await workers.register(`/service-worker.js?asked=${Date.now()}`);
      }
      const worker = registration.installing ?? registration.waiting ?? registration.active;
      worker.postMessage({ language });
      navigator.storage?.persist?.();
      await follow(worker);
    } catch {
      show("failed");
    }
  }

  const actions = {
    save,
    close: () => (toast.hidden = true),
    reload: () => location.reload(),
    install(button) {
      button.hidden = true;
      invitation.prompt();
    },
    async remove() {
      localStorage.setItem(DECLINED, "1");
      await (await workers.getRegistration())?.unregister();
      for (const name of await ownCaches()) await caches.delete(name);
      show("unsaved");
    },
  };

  document.addEventListener("click", (event) => {
    const button = event.target.closest("[data-offline]");
    if (!button) return;
    event.preventDefault();
    actions[button.dataset.offline](button);
  });

  window.addEventListener("appinstalled", save);
  window.addEventListener("beforeinstallprompt", (event) => {
    invitation = event;
    for (const button of all("[data-offline=install]")) button.hidden = false;
  });

  // The server did not see this change of language, so it could not set its cookie.
  if (all(".stored-copy").length && new URLSearchParams(location.search).get("lang") === language) {
    document.cookie = `django_language=${language}; path=/; max-age=31536000; samesite=lax`;
  }

  async function start() {
    const registration = await workers.getRegistration();
    const saved = await isSaved();
    registration?.active?.postMessage({ language });
    show(saved ? "saved" : "unsaved");
    if (saved || Object.keys(localStorage).some((key) => key.startsWith("offline-entry"))) keepInStep();
    const installed = matchMedia("(display-mode: standalone)").matches;
    if (installed && !saved && !localStorage.getItem(DECLINED)) return save();
    if (toast || !registration) return;
    // The page about the copy also shows a renewal.
    if (!registration.installing) await registration.update().catch(() => {});
    if (registration.installing) await follow(registration.installing);
  }

  if (workers) start().catch(() => show("unsupported"));
  else show("unsupported");
})();
