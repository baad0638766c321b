// Owns up to answers that had not reached the server when the attempt ended.
"use strict";

(() => {
  const { home, seq } = JSON.parse(document.getElementById("exam-state").textContent);
  const outbox = new ExamOutbox(home);
  const late = [...outbox.entries.values()];
  const lost = late.filter((entry) => !entry.flag && entry.seq > seq[entry.number]);
  const notice = document.getElementById("exam-lost");
  notice.hidden = !lost.length;
  notice.querySelector("b").textContent = lost.map((entry) => entry.number).sort((a, b) => a - b).join(", ");
  late.forEach((entry) => outbox.drop(entry));
})();
