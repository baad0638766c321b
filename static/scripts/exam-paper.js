// Writing an exam: moves between questions without the network, and saves every change.
"use strict";

(() => {
  const CLOCK_EVERY = 15000;
  const LOAD_EVERY = 12000; // faster than anybody answers, and gentle on a hall's server
  const TYPING_PAUSE = 500;
  const one = (selector, within = document) => within.querySelector(selector);
  const state = JSON.parse(one("#exam-state").textContent);
  const paper = one("#exam-paper");
  const desk = one("#exam-desk");
  const links = [...paper.querySelectorAll(".numbers a")];
  const last = links.length + 1; // the page for handing in
  const pages = new Map();
  const loading = new Map();
  const recovered = new Map(); // answers that an earlier page left unsent
  const hints = new Map();
  const outbox = new ExamOutbox(state.home, heard);
  let current = Number(paper.dataset.number);
  let highest = Math.max(0, ...Object.values(state.seq), ...Object.values(state.flagSeq));
  let skew, ends, trouble, leaving, gone, checking, clockTimer;

  // The clock

  function setClock({ left, now }) {
    const moved = Date.now() + 1000 * left - ends;
    if (moved > 45000 && Math.abs(now - Date.now() - skew) < 45000) one("#exam-extra").hidden = false;
    skew = now - Date.now();
    ends = Date.now() + 1000 * left;
    // A saved answer brings the time too, so only a page that has been quiet asks for it.
    clearInterval(clockTimer);
    clockTimer = setInterval(checkClock, CLOCK_EVERY);
  }

  function tick() {
    const left = Math.max(0, Math.ceil((ends - Date.now()) / 1000));
    const timer = one("[role=timer]", paper);
    timer.textContent = `${Math.floor(left / 60)}:${String(left % 60).padStart(2, "0")}`;
    timer.classList.toggle("short", left <= 120);
    if (left <= 2 && left > 0) outbox.flush();
    if (!left) checkClock();
  }

  // Only the server says that time is up: it may have been extended.
  async function checkClock() {
    if (checking || gone) return;
    checking = true;
    const { status, reply } = await outbox.ask("clock/");
    checking = false;
    if (status === 200 && reply) {
      if (!reply.left) return leave(state.home);
      if (reply.seq > highest && !outbox.entries.size) return leave(location.href);
      setClock(reply);
      if (!outbox.entries.size) trouble = null;
    } else {
      trouble = status === 401 || status === 404 ? "signed-out" : "offline";
    }
    paint();
  }

  function leave(address) {
    gone = true;
    location.replace(address);
  }

  // Answers and flags

  function post(number, flag, body, delay) {
    highest = Math.max(highest + 1, Math.round(Date.now() + skew));
    const path = flag ? `${number}/flag/` : `${number}/`;
    outbox.put({ path, number, flag, body: String(body), seq: highest }, delay);
    paint();
  }

  function answer(form, delay) {
    const body = new URLSearchParams(new FormData(form));
    body.delete("csrfmiddlewaretoken");
    const pressed = one("button.option[aria-pressed=true]", form);
    if (pressed) body.set("response", pressed.value);
    const number = Number(form.closest("[data-page]").dataset.page);
    hints.delete(number);
    post(number, false, body, delay);
  }

  function fill(page, body) {
    const given = new URLSearchParams(body);
    const values = given.getAll("response");
    for (const button of page.querySelectorAll("button.option")) {
      button.setAttribute("aria-pressed", values.includes(button.value));
    }
    page.querySelectorAll("select, #response").forEach((field, at) => { field.value = values[at] ?? ""; });
    for (const box of page.querySelectorAll("[type=checkbox]")) box.checked = values.includes(box.value);
    for (const lamp of page.querySelectorAll("[type=radio]")) lamp.checked = lamp.value === (given.get(lamp.name) ?? "");
    for (const lamp of page.querySelectorAll("[data-lamp]")) lamp.className = `lamp ${given.get(lamp.dataset.lamp) ?? ""}`;
  }

  function heard(what, entry, reply) {
    if (what === "over") return leave(state.home);
    trouble = what === "saved" || what === "refused" ? null : what;
    if (what === "saved") setClock(reply);
    if (!trouble && !entry.flag) {
      if (what === "saved") links[entry.number - 1].classList.toggle("done", reply.complete);
      hints.set(entry.number, { what, text: reply.hint });
    }
    paint();
    if (leaving && !outbox.entries.size) depart(leaving);
  }

  // Handing in, or opening a scenario, waits until every answer has been saved.
  function depart(form) {
    leaving = outbox.entries.size ? form : null;
    if (leaving) {
      outbox.flush();
      paint();
    } else {
      gone = true;
      form.submit();
    }
  }

  // The page

  function paint() {
    const unsent = (number) => outbox.entries.has(`${number}/`);
    links.forEach((link, at) => {
      link.classList.toggle("unsent", unsent(at + 1));
      link.ariaCurrent = at + 1 === current ? "step" : null;
    });
    const classes = links[current - 1]?.classList;
    const hint = hints.get(current);
    let shown = classes?.contains("done") ? "saved" : "blank";
    if (!classes) shown = outbox.entries.size ? "saving" : "all-saved";
    else if (unsent(current)) shown = "saving";
    else if (hint?.what === "refused") shown = "refused";
    else if (hint?.text) shown = "partial";
    if (shown === "saving" && trouble) shown = "unsent";
    const status = one("#exam-status");
    const words = `${status.getAttribute(`data-${shown}`)} ${(!unsent(current) && hint?.text) || ""}`;
    if (status.textContent !== words) status.textContent = words;
    status.dataset.state = shown;
    one("#exam-offline").hidden = trouble !== "offline";
    one("#exam-signed-out").hidden = trouble !== "signed-out";
    one("#exam-holding").hidden = !leaving;
    one("[name=flagged]", desk)?.setAttribute("aria-pressed", classes.contains("flagged"));
    one("#exam-waiting").textContent = links.filter((link) => !link.matches(".done")).length;
    one("#exam-flagged").textContent = links.filter((link) => link.matches(".flagged")).length;
  }

  function keep(page) {
    const number = Number(page.dataset.page);
    if (pages.has(number)) return;
    if (recovered.has(number)) fill(page, recovered.get(number));
    pages.set(number, page);
  }

  async function load(number) {
    if (!loading.has(number)) loading.set(number, outbox.ask(`${number}/batch/`));
    const { status, html } = await loading.get(number);
    loading.delete(number);
    if (status === 409) leave(state.home);
    if (status !== 200 || !html) return;
    // Pictures load while the questions wait here, so they too outlast the connection.
    const holder = document.createElement("div");
    holder.innerHTML = html;
    // A track diagram brings its script, which innerHTML does not run.
    for (const { src } of holder.querySelectorAll("script[type=module]")) import(src).catch(() => {});
    holder.querySelectorAll("[data-page]").forEach(keep);
  }

  async function loadAhead() {
    const numbers = links.map((_, at) => at + 1).filter((number) => !pages.has(number));
    if (!numbers.length) return;
    await load(numbers.find((number) => number > current) ?? numbers[0]);
    setTimeout(loadAhead, LOAD_EVERY * (0.5 + Math.random()));
  }

  let wanted;
  async function show(number, remember = true) {
    wanted = number;
    leaving = null;
    outbox.flush();
    if (number < last && !pages.has(number)) await load(number);
    if (wanted !== number) return;
    const missing = number < last && !pages.has(number);
    one("#exam-unreachable").hidden = !missing;
    if (missing) return window.scrollTo(0, 0);
    current = number;
    desk.replaceChildren(...(number < last ? [pages.get(number)] : []));
    one("#exam-hand-in").hidden = number < last;
    if (remember) history.pushState(number, "", `${state.home}${number < last ? number : "hand-in"}/`);
    paint();
    window.scrollTo(0, 0);
    (one("#response", desk) ?? one(".prompt", desk) ?? one("#exam-hand-in h2")).focus({ preventScroll: true });
  }

  paper.addEventListener("click", (event) => {
    const link = event.target.closest("[data-go]");
    if (!link) return;
    event.preventDefault();
    show(Number(link.dataset.go));
  });

  paper.addEventListener("submit", (event) => {
    event.preventDefault();
    const { target: form, submitter: button } = event;
    if ("leave" in form.dataset) return depart(form);
    if (button?.name === "flagged") {
      post(current, true, `flagged=${Number(links[current - 1].classList.toggle("flagged"))}`);
    } else if (button?.name === "clear" || button?.matches(".option")) {
      fill(desk, button.name === "clear" ? "" : `response=${button.value}`);
      answer(one("[data-answer]", desk));
    } else {
      show(current + 1); // Enter in a text field, whose content is in the outbox already
    }
  });

  desk.addEventListener("input", ({ target }) => target.id === "response" && answer(target.form, TYPING_PAUSE));
  desk.addEventListener("change", ({ target }) => target.id !== "response" && answer(target.form));
  addEventListener("popstate", (event) => event.state && show(event.state, false));
  addEventListener("online", () => { outbox.flush(); checkClock(); });
  addEventListener("pageshow", (event) => event.persisted && location.reload());
  addEventListener("beforeunload", (event) => outbox.entries.size && !gone && event.preventDefault());
  document.addEventListener("visibilitychange", () => (document.hidden ? outbox.sendAll() : checkClock()));

  // What a crash left unsent goes again, unless the server has something newer.
  for (const entry of [...outbox.entries.values()]) {
    if (entry.seq <= ((entry.flag ? state.flagSeq : state.seq)[entry.number] ?? 0)) outbox.drop(entry);
    else if (entry.flag) links[entry.number - 1].classList.toggle("flagged", entry.body.endsWith("1"));
    else recovered.set(entry.number, entry.body);
    highest = Math.max(highest, entry.seq);
  }
  paper.classList.add("scripted");
  desk.querySelectorAll("[data-page]").forEach(keep);
  // A new paper may bring the batch that follows its first question.
  const brought = one("#exam-first-batch");
  if (brought) loading.set(2, { status: 200, html: brought.innerHTML });
  history.replaceState(current, "");
  setClock(state);
  tick();
  paint();
  outbox.flush();
  setInterval(tick, 1000);
  setTimeout(loadAhead, 3000 * Math.random());
})();
