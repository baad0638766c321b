// The offline search: the server's index and its answers to the usual queries, without its
// allowance for typos. sigtrainer/offline/search.py supplies the data.

const CITATIONS = [
  [/^(?:cl|clan(?:ak|ka|ku)?|art|article) ?(\d+)(?: (?:(?:st|stav\w*|tocka|t|para\w*) ?)?(\d+))?$/, "article $1 $2"],
  [/^(?:slik[aeiu]|sl|fig|figure|picture) ?(?:br |broj )?0*(\d+) ?([a-d]?)$/, "figure $1$2"],
  [/^(?:kod|code|sifra|oznaka|znak|sz|broj|br) ?0*(\d+) ?([a-d]?)$/, "code $1$2"],
  [/^0*(\d+) ?([a-d]?)$/, "$1$2"],
];
const WEAKEST = 0.5; // a match that scores less than this share of the best is noise

function wordsOf(text) {
  const bare = text.toLowerCase().replaceAll("đ", "d").normalize("NFKD").replace(/\p{M}/gu, "");
  return bare.replaceAll("dj", "d").match(/[a-z0-9]+/g) ?? [];
}

class Finder {
  constructor(index) {
    this.index = index;
    this.answers = new Map(Object.entries(index.answers));
    this.terms = new Map(Object.entries(index.terms));
    this.termOf = new Map([...this.terms].flatMap(([term, [words]]) => words.map((word) => [word, term])));
    this.synonyms = Object.entries(index.synonyms).map(([term, words]) => [term, new RegExp(`^(?:${words})$`)]);
  }

  // The numbers of the documents that match, best first.
  search(query) {
    const words = wordsOf(query.replace(/^(\d+)\.?\s*\((\d+)\)$/, "article $1 $2"));
    const text = words.join(" ");
    const citation = CITATIONS.find(([pattern]) => pattern.test(text));
    const cited = citation ? text.replace(...citation).trim() : text;
    if (this.answers.has(cited)) return this.answers.get(cited);
    if (/^(article|figure) \d/.test(cited)) return [];
    const said = words
      .map((word, place) => (word.length === 1 && /^(slov|letter)/.test(words[place - 1]) ? `letter-${word}` : word))
      .filter((word) => !this.index.fillers.includes(word))
      .slice(0, this.index.mostWords);
    const terms = said.map((word) => this.synonym(word) ?? word);
    const lamps = terms.filter((term) => term !== "light" && term !== "steady").join(" ");
    const aboutLamps = terms.every((term) => Object.hasOwn(this.index.synonyms, term));
    return (aboutLamps && this.answers.get(lamps)) || this.ranked(said);
  }

  synonym(word) {
    return this.synonyms.find(([, pattern]) => pattern.test(word))?.[0];
  }

  // The terms that a typed word may stand for, and how sure each is.
  candidates(word) {
    const meant = this.synonym(word);
    const term = meant ?? this.termOf.get(word) ?? word;
    const found = new Map(this.terms.has(term) ? [[term, 1]] : []);
    if ((meant && found.size) || !/^[a-z]{2,}$/.test(word)) return found;
    const sureness = found.size ? 0.5 : 0.8;
    // An unknown word loses up to three letters, which are most likely its ending.
    for (let end = word.length; end === word.length || (!found.size && end >= Math.max(4, word.length - 3)); end--) {
      const stem = word.slice(0, end);
      for (const [longer, other] of this.termOf) {
        if (longer.startsWith(stem) && !found.has(other)) found.set(other, sureness);
      }
    }
    return found;
  }

  ranked(words) {
    const matches = new Map();
    for (const word of words) {
      const best = new Map();
      for (const [term, sureness] of this.candidates(word)) {
        const [, numbers, weights] = this.terms.get(term);
        numbers.forEach((number, place) => best.set(number, Math.max(best.get(number) ?? 0, weights[place] * sureness)));
      }
      const rarity = Math.log(2 + this.index.signs / best.size);
      for (const [number, weight] of best) matches.set(number, [...(matches.get(number) ?? []), weight * rarity]);
    }
    const scores = [...matches]
      .filter(([, parts]) => parts.length * 2 >= words.length)
      .map(([number, parts]) => [number, parts.reduce((a, b) => a + b) * (parts.length / words.length) ** 3])
      .sort((a, b) => b[1] - a[1] || a[0] - b[0]);
    return scores.filter(([, score]) => score >= WEAKEST * scores[0][1]).map(([number]) => number);
  }
}
