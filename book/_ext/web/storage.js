// A browser may forbid storage. The theme and the search need it, so they get one that forgets.
for (const name of ["localStorage", "sessionStorage"]) {
  try {
    window[name].setItem("moonmaj", "");
  } catch {
    const value = { getItem: () => null, setItem() {}, removeItem() {} };
    Object.defineProperty(window, name, { value });
  }
}
