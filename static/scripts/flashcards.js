// Deals the page's cards in a random order. One that is missed comes back until it is known.
"use strict";

(() => {
  const RETURNS_AFTER = { again: 3, hard: 10 }; // so many other cards
  const cards = [...document.querySelectorAll("template[data-card]")];
  const part = (id) => document.getElementById(id);
  const table = part("flashcard");
  let deck;

  function deal(numbers) {
    const queue = [];
    for (const number of numbers) queue.splice(Math.floor(Math.random() * (queue.length + 1)), 0, number);
    deck = { size: cards.length, queue, missed: [] };
  }

  function show() {
    // The history entry keeps the place through a reload, or a look at the sign's page.
    history.replaceState({ deck }, "");
    part("known").textContent = part("deck-progress").value = cards.length - deck.queue.length;
    part("deck-done").hidden = deck.queue.length > 0;
    table.replaceChildren(deck.queue.length ? cards[deck.queue[0]].content.cloneNode(true) : "");
    if (!deck.queue.length) summarise();
    (table.querySelector(".prompt") ?? part("deck-done").querySelector("h2")).focus({ preventScroll: true });
    window.scrollTo(0, 0);
  }

  function summarise() {
    const links = deck.missed.map((number) => cards[number].content.querySelector(".sign-card"));
    const bySign = new Map(links.map((link) => [link.getAttribute("href"), link.cloneNode(true)]));
    part("missed").replaceChildren(...bySign.values());
    part("at-once").textContent = cards.length - deck.missed.length;
    part("repeat-missed").hidden = !deck.missed.length;
  }

  table.addEventListener("submit", (event) => {
    event.preventDefault();
    const grade = event.submitter.value;
    const number = deck.queue.shift();
    if (grade in RETURNS_AFTER) deck.queue.splice(RETURNS_AFTER[grade], 0, number);
    if (grade === "again" && !deck.missed.includes(number)) deck.missed.push(number);
    show();
    table.querySelector(".subject [data-play]")?.click();
  });

  part("deck-done").addEventListener("click", ({ target }) => {
    if (!target.matches("button")) return;
    deal(target.id === "repeat-missed" ? deck.missed : cards.keys());
    show();
  });

  deck = history.state?.deck;
  if (deck?.size !== cards.length) deal(cards.keys());
  show();
})();
