// Puts the places that a query names before Sphinx's results, and sets the formulas in all.
{
  const having = (key) => Search._index.places.filter((place) => place[key]);

  // Accents and punctuation go. Few keyboards have a prime, a raised digit or a Greek letter.
  function words(text) {
    const { greek } = Search._index;
    const plain = text
      .replace(/['’](?!s\b)/g, "′")
      .normalize("NFKD")
      .replace(/\p{M}/gu, "");
    const spelled = [...plain].map((sign) => (sign in greek ? ` ${greek[sign]} ` : sign));
    return (
      spelled
        .join("")
        .toLowerCase()
        .match(/[a-z]+|\d+/g) ?? []
    );
  }

  // "thm" and "prop" abbreviate a kind: their letters stand in it, in order.
  function abbreviates(word, kind) {
    const pattern = new RegExp(`^${[...word].join(".*")}`, "i");
    return word.length > 1 && !stopwords.has(word) && pattern.test(kind);
  }

  // A place's label must stand in the query, with no other number. Its kind is preferred.
  function byName(query) {
    const typed = ` ${words(query).join(" ")} `;
    const named = having("name").map((place) => [place, ...place.name.split(/ (.*)/)]);
    const found = [];
    for (const [place, kind, label] of named) {
      const own = words(label);
      const rest = words(typed.replace(` ${own.join(" ")} `, " "));
      const hasKind = rest.some((word) => abbreviates(word, kind));
      const isNumber = /\d/.test(label) && own.length > 1;
      const isWhole = rest.length < words(typed).length && !/\d/.test(rest.join());
      if (isWhole && (hasKind || isNumber || !rest.length)) {
        // Brackets mean an equation or a step. Only their case tells φ from Φ, and "phi" is φ.
        const hasBrackets = query.startsWith("(") === /Equation|Step/.test(kind);
        const signs = [hasKind, query.includes(label), hasBrackets, label === label.toLowerCase()];
        found.push([`${own.length}${signs.map(Number)}`, place]);
      }
    }
    return found.sort(([a], [b]) => b.localeCompare(a)).map(([, place]) => place);
  }

  // The places whose `key` has every word of the query, the closest first.
  function byWords(key, query) {
    const stems = (text) => words(text).map((word) => new Stemmer().stemWord(word));
    const wanted = stems(query);
    const has = (text) => wanted.length && wanted.every((word) => stems(text).includes(word));
    const extra = (place) =>
      stems(place[key].split(";")[0]).filter((word) => word.length > 1 && !wanted.includes(word));
    const found = having(key)
      .filter((place) => has(`${place[key]} ${place[key].replaceAll("-", "")}`))
      .map((place) => ({ ...place, extra: extra(place).length }));
    return key === "person" ? found : found.sort((a, b) => a.extra - b.extra);
  }

  function placesFor(query) {
    const code = having("code").filter(
      ({ code }) => code === query.replace(/^moonmaj\.|\(\)$/g, ""),
    );
    const [terms, titles, people] = ["term", "title", "person"].map((key) => byWords(key, query));
    if (people.length) {
      return [...code, ...titles, ...terms, ...people];
    }
    if (/^[a-z]{2,}$/i.test(query)) {
      const definitions = terms.filter(({ extra }) => !extra); // of this very word
      return [...definitions, ...code, ...terms, ...byName(query), ...titles];
    }
    return [...code, ...byName(query), ...terms, ...titles];
  }

  function result({ page, anchor, name, title, term, person, code }) {
    const { docnames, titles } = Search._index;
    const shown = (name ?? term ?? person ?? code).replace(";", ",");
    const note = title && !name.includes(title) ? ` (${title})` : "";
    return [
      page,
      `${titles[docnames.indexOf(page)]} > ${shown}${note}`,
      anchor ? `#${anchor}` : "",
      null,
      0,
      page,
      "title",
    ];
  }

  const search = Search._performSearch;
  Search._performSearch = (typed, stems, ...rest) => {
    localStorage.removeItem("sphinx_highlight_terms"); // its marks would split formulas
    for (const number of typed.match(/\b\d+([.,]\d+)*\b/g) ?? []) {
      stems.add(number); // Sphinx would leave it out
    }
    // The stem of "family" is "famili", which does not begin that word.
    const starts = [...stems].map((stem) => stem.replace(/(?<=...)i$/, ""));
    const inText = search(typed, stems, ...rest).map(([page, title, anchor, ...others]) => [
      page,
      title,
      anchor || `#find=${starts.join("+")}`,
      ...others,
    ]);
    const all = [...placesFor(typed.trim()).map(result), ...inText.reverse()];
    const addresses = all.map(([page, , anchor]) => page + anchor);
    return all.filter((_, i) => addresses.indexOf(addresses[i]) === i).reverse(); // the last shows first
  };
}

// Sphinx would cut the page's text at any character, also inside a formula.
Search.makeSearchSummary = (html, _, anchor) => {
  const page = new DOMParser().parseFromString(html, "text/html");
  const place = page.getElementById(anchor.slice(1)) ?? page.querySelector("article");
  const paragraph =
    moonmaj.hitIn(place, anchor) ??
    place.closest("p") ??
    place.querySelector(place.matches(".chunk") ? "pre" : "p");
  const summary = moonmaj.element("p", { className: "context" });
  for (const hidden of paragraph?.querySelectorAll(".unfold, .rest") ?? []) {
    hidden.remove(); // all of a docstring but its first line
  }
  for (const part of [...(paragraph?.childNodes ?? [])]) {
    if (summary.textContent.length > 280) {
      summary.append(" …");
      break;
    }
    summary.append(part);
  }
  for (const link of summary.querySelectorAll("a")) {
    link.replaceWith(...link.childNodes);
  }
  for (const formula of summary.querySelectorAll(".math")) {
    formula.classList.add("nohighlight");
  }
  return summary;
};

new MutationObserver((changes) => {
  const added = changes.flatMap(({ addedNodes }) => [...addedNodes]);
  const results = added.filter((node) => node.matches?.("li, p.context"));
  for (const link of results.flatMap((result) => [...result.querySelectorAll("a")])) {
    if (link.textContent.includes("\\(")) {
      link.classList.add("nohighlight"); // a mark would split its formula
    }
  }
  if (results.length) {
    moonmaj.typeset = moonmaj.typeset.then(() => window.MathJax?.typesetPromise?.(results));
  }
}).observe(document.getElementById("search-results"), { childList: true, subtree: true });
