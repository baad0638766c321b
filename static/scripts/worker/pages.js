// Puts a page together from the offline copy.

const escaped = (text) => text.replace(/[&<>"'@]/g, (char) => `&#${char.charCodeAt(0)};`);

class StoredPages {
  constructor(copy, language) {
    this.copy = copy;
    this.own = copy.languages[language];
  }

  static async open(url) {
    const copy = await openCopy();
    const asked = url.searchParams.get("lang");
    return copy && new StoredPages(copy, SITE.languages.includes(asked) ? asked : await chosenLanguage());
  }

  joined(numbers) {
    return numbers?.map((number) => this.copy.pieces[number]).join("");
  }

  page(address) {
    return this.joined(this.own.pages[address]);
  }

  response(html, status = 200) {
    const headers = {
      "Content-Type": "text/html; charset=utf-8",
      "Content-Security-Policy": this.copy.policy,
      "Cache-Control": "no-store",
    };
    return new Response(html, { status, headers });
  }

  needsServer() {
    return this.response(this.page("needs-server"), 503);
  }

  // The stored answer to a request, if there is one. `target` is the part that htmx will replace.
  answer(url, target) {
    const path = url.pathname.replace(/\/?$/, "/");
    const html = path === "/aspects/" ? this.list(url.searchParams, target) : this.plain(path, url.searchParams);
    return html && this.response(html);
  }

  plain(path, asked) {
    const html = (asked.get("night") === "1" && this.page(`${path}?night=1`)) || this.page(path);
    const values = Object.entries(this.copy.values[path] ?? {});
    const changed = values.some(([name, value]) => asked.has(name) && asked.get(name) !== value);
    return changed ? html.replace("<!--refusal-->", () => this.page("refusal")) : html;
  }

  list(asked, target) {
    const query = (asked.get("q") ?? "").trim().slice(0, this.copy.search.longest);
    if (query) {
      const results = this.results(query);
      if (target === "results") return results;
      return this.page("search").replace(/@query@|@results@/g, (mark) => (mark === "@query@" ? escaped(query) : results));
    }
    if (target === "results") return this.page("all-signs");
    const filter = ["kind", "chapter"].find((name) => asked.get(name));
    return this.page(filter ? `/aspects/?${filter}=${asked.get(filter)}` : "/aspects/");
  }

  results(query) {
    this.copy.finder ??= new Answers(this.copy.answers, this.copy.search);
    const found = this.copy.finder.search(query);
    const signs = this.copy.finder.signs(query).filter((number) => !found.includes(number));
    if (!found.length && !signs.length) return this.page("nothing-found").replaceAll("@query@", () => escaped(query));
    const html = (numbers, parts) => numbers.map((number) => this.joined(parts[number])).join("");
    const [best, more] = this.own.headings;
    return (
      (found.length ? `<p class="muted" role="status">${best}</p><ol class="found-list">${html(found, this.own.answers)}</ol>` : "") +
      (signs.length ? `<h2>${more}</h2><div class="sign-grid">${html(signs, this.own.links)}</div>` : "")
    );
  }
}
