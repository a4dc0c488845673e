// RenderCV passes LaTeX (version 1) and Typst (version 2) through to its typesetter. The usual commands become Markdown.

const SYMBOLS = new Map(
  Object.entries({
    ...{ times: "×", pm: "±", sim: "~", approx: "≈", cdot: "·", bullet: "•", textbar: "|", mid: "|", euro: "€" },
    ...{ leq: "≤", geq: "≥", rightarrow: "→", to: "→", alpha: "α", beta: "β", mu: "μ", dagger: "†", circ: "°" },
    ...{ LaTeX: "LaTeX", TeX: "TeX", newline: "\n", hfill: " ", quad: " ", textasciitilde: "~" },
  }),
);

const COMMANDS: [RegExp, string][] = [
  [/\\textbf\{([^{}]*)\}|#strong\[([^[\]]*)\]/g, "**$1$2**"],
  [/\\(?:textit|emph)\{([^{}]*)\}|#emph\[([^[\]]*)\]/g, "*$1$2*"],
  [/\\href\{([^{}]*)\}\{([^{}]*)\}|#link\("([^"]*)"\)\[([^[\]]*)\]/g, "[$2$4]($1$3)"],
  [/\\textsuperscript\{([^{}]*)\}|#super\[([^[\]]*)\]|\${1,2}\^\{?(\w+)\}?\${1,2}/g, "<sup>$1$2$3</sup>"],
  [/\\textsubscript\{([^{}]*)\}|#sub\[([^[\]]*)\]|\${1,2}_\{?(\w+)\}?\${1,2}/g, "<sub>$1$2$3</sub>"],
  [/\\(?:underline|textsc|texttt|textrm|mbox|url)\{([^{}]*)\}/g, "$1"],
  [/#(?:underline|smallcaps|text|box|highlight)(?:\([^()]*\))?\[([^[\]]*)\]/g, "$1"],
  [/\\[hv]space\*?\{[^{}]*\}|#(?:[hv]|pagebreak)\([^()]*\)/g, " "],
  [/#linebreak\(\)/g, "\n"],
  [/``([^`]*?)(?:''|"|”)/g, "“$1”"],
  [/(?<= )---(?= )/g, "—"],
  [/(?<=[ \d])--(?=[ \d])/g, "–"],
  [/\\([%&$#])/g, "$1"],
  [/\${1,2}([|:<>])\${1,2}/g, "$1"],
];

/** Whether the text still has a command or a formula, which will show as typed. */
export function hasCommand(text: string): boolean {
  return /\\[a-z]{2,}|(?<!\S)#[a-z][\w.]*[([]|\$\$.+\$\$/.test(text);
}

export function typesettingToMarkdown(text: string): string {
  const withSymbols = text.replace(
    /\${1,2}\\([a-zA-Z]+)\${1,2}|\\([a-zA-Z]+)(?:\{\})?/g,
    (whole, inFormula?: string, bare?: string) => SYMBOLS.get(inFormula ?? bare ?? "") ?? whole,
  );
  const convert = (from: string): string =>
    COMMANDS.reduce((result, [command, markdown]) => result.replace(command, markdown), from);
  // The second pass reaches a command that has another inside it.
  return convert(convert(withSymbols));
}
