// A hit in the text has the address #find=word+word. Here it is found, marked and shown.
{
  const startsIn = (hash) => hash.match(/^#find=([\w.,+]+)$/)?.[1].split("+") ?? [];
  const pattern = (start) => new RegExp(`\\b(?:${start.replaceAll(".", "\\.")})\\w*`, "gi");

  // The first block that has the most of the words. Prose comes before code.
  moonmaj.hitIn = (article, hash) => {
    const score = ({ textContent }) =>
      startsIn(hash).filter((start) => pattern(start).test(textContent)).length;
    const blocks = ["p, dt, h1, h2, h3", "pre"].flatMap((s) => [...article.querySelectorAll(s)]);
    return blocks.filter(score).sort((a, b) => score(b) - score(a))[0];
  };

  function mark(node, words) {
    if (node instanceof Text) {
      for (const { index, 0: word } of [...node.data.matchAll(words)].reverse()) {
        const range = new Range();
        range.setStart(node, index);
        range.setEnd(node, index + word.length);
        range.surroundContents(moonmaj.element("mark", { className: "highlighted" }));
      }
    } else if (!node.matches(".math")) {
      for (const child of [...node.childNodes]) {
        mark(child, words);
      }
    }
  }

  const hit = moonmaj.hitIn(document.querySelector("article") ?? document, location.hash);
  if (hit) {
    mark(hit, pattern(startsIn(location.hash).join("|")));
    moonmaj.unfold(hit);
    hit.closest(".chunk")?.classList.add("opened");
    (hit.querySelector("mark") ?? hit).scrollIntoView({ block: "center", behavior: "instant" });
  }
}
