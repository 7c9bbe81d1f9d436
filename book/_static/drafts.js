// A reader's edits, kept in this browser. Each is filed under the code that it replaces.
moonmaj.drafts = (cells) => {
  const nameOf = (cell) => {
    const twins = cells.filter(({ source }) => source === cell.source);
    return JSON.stringify(["moonmaj", location.pathname, twins.indexOf(cell), cell.source]);
  };
  const save = (cell) =>
    cell.text === cell.source
      ? localStorage.removeItem(nameOf(cell))
      : localStorage.setItem(nameOf(cell), cell.text);
  const find = (cell) => [cell, localStorage.getItem(nameOf(cell))];
  return { save, load: () => cells.map(find).filter(([, text]) => text !== null) };
};
