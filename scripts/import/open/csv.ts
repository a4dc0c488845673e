import { parse } from "csv-parse/sync";
import { messageOf } from "../../problems/problem.js";
import { decode } from "../../read/decode.js";
import type { Node } from "../../tree/tree.js";
import type { Account } from "../account.js";
import { objectNode, textNode } from "./nodes.js";
import { damaged, LIMITS, overLimit } from "./refusal.js";
import type { PackedFile } from "./zip.js";

/** The files of a LinkedIn export that are part of a résumé. No other is opened, so messages and contacts stay shut. */
const TABLES = [
  ...["Profile", "Profile Summary", "Email Addresses", "PhoneNumbers", "Positions", "Education", "Skills", "Languages"],
  ...["Certifications", "Projects", "Publications", "Patents", "Honors", "Courses", "TestScores", "Organizations"],
  ...["Volunteering", "Recommendations_Received"],
];
const MOST_ROWS = 5000;
const MOST_NAMED = 40;

/** The rows of each table, at paths such as `Positions/csv`. */
export function readTables(files: readonly PackedFile[], account: Account): Node {
  const fold = (name: string): string => name.toLowerCase().replace(/^.*\/|[ _-]/g, "");
  const depthOf = ({ path }: PackedFile): number => path.split("/").length;
  const visible = files.filter(({ path }) => !/\/$|(^|\/)(\.[^./]|__MACOSX)/.test(path));
  visible.sort((a, b) => depthOf(a) - depthOf(b));
  const chosen = new Map(
    TABLES.map((table) => [visible.find(({ path }) => fold(path) === fold(`${table}.csv`)), table]),
  );

  const unopened = visible.filter((file) => !chosen.has(file)).map(({ path }) => path.replace(/^.*\//, ""));
  const more = unopened.length > MOST_NAMED ? [`${unopened.length - MOST_NAMED} more files`] : [];
  for (const name of [...unopened.slice(0, MOST_NAMED), ...more])
    account.leaveOut(name, "it is not one of the résumé's files, so it was not opened");

  return objectNode(
    [...chosen].flatMap(([file, table]): [string, Node][] =>
      file ? [[table, objectNode(rowsOf(file).map((row) => ["csv", row]))]] : [],
    ),
  );
}

function rowsOf(file: PackedFile): Node[] {
  const { text } = decode(file.read(LIMITS.csvBytes));
  // Some of LinkedIn's files start with a paragraph of notes.
  const table = text.replace(/^Notes:[^]*?\n\s*\n/, "");
  // A spreadsheet program may have saved the file again, with semicolons.
  const delimiter = /^[^,\n]*;/.test(table) ? ";" : ",";
  let rows: string[][];
  try {
    const lenient = { relax_column_count: true, relax_quotes: true, skip_empty_lines: true };
    rows = parse(table.replace(/\r\n?/g, "\n"), { ...lenient, delimiter, to: MOST_ROWS + 2 });
  } catch (error) {
    throw damaged(`${file.path} is damaged: ${messageOf(error)}`);
  }
  const [header = [], ...records] = rows;
  if (records.length > MOST_ROWS) throw overLimit(`${file.path} has more rows than the limit of ${MOST_ROWS}`);
  return records.map((cells) =>
    objectNode(cells.map((cell, at) => [header[at] || `column ${at + 1}`, textNode(cell)])),
  );
}
