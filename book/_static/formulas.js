// Shrinks a displayed formula if one of its terms is wider than the page.
moonmaj.fitFormulas = (root = document) => {
  const formulas = [...root.querySelectorAll(".formula")];
  for (const formula of formulas) formula.style.fontSize = "";
  const ratios = formulas.map((formula) => {
    const widths = [...formula.querySelectorAll(".math")].map((term) => term.offsetWidth);
    return (formula.parentElement.clientWidth - 2) / Math.max(...widths);
  });
  formulas.forEach((formula, i) => {
    if (ratios[i] > 0 && ratios[i] < 1) formula.style.fontSize = `${ratios[i]}em`;
  });
};

// Settles when the page's formulas have their final size.
moonmaj.typeset = Promise.resolve(window.MathJax?.startup?.promise).then(() => {
  addEventListener("resize", () => moonmaj.fitFormulas());
  addEventListener("toggle", ({ target }) => moonmaj.fitFormulas(target), true);
  moonmaj.fitFormulas();
});
