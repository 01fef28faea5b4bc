// What the tests of homework share.

export const EXERCISES = ["H₀ and day length", "Ångström's a and b, with RMSE and MBE", "Estimating from temperature"];
export const CLASS_LIST = "Class list, or number of students";
export const SHEETS = "Download question sheets (.docx)";
export const KEY = "Download marking key (.xlsx)";

/** Each could be taken for a formula, a number, markup, a link or a field. */
export const AWKWARD_NAMES = ["=1+1", "@SUM(A1)", "-2+3", "007", '</w:t><b>&amp; "x"', "<!-- written here -->", "H₀ Table 1", "https://example.org/?a=1&b#c", "محمد", "李明"];

export async function makeHomework(app, list) {
  await app.press("Learn");
  await app.press("Homework");
  await app.type(CLASS_LIST, list);
}
