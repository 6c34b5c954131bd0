// The page tree: mdast, plus the few things that a man page says and Markdown cannot.
// `.SH` is a heading of depth 2, `.SS` of depth 3; `.RS` and `.IP` outside a list are an `indent`.
import type { BlockContent, Node, Paragraph, Parent, PhrasingContent } from 'mdast';

/** What `.TH` and the NAME section, or front matter, say of a page. */
export interface PageInfo {
  /** The `.TH` title, else the first name or heading, else the file's stem. */
  title: string;
  /** `n`, `3`, `3tcl`; empty for a Markdown guide. */
  section: string;
  version: string;
  /** The product: `Tcl`, `Tk`. */
  source: string;
  /** The volume: `Tcl Built-In Commands`. */
  manual: string;
  /** Every name before the dash in NAME. */
  names: string[];
  summary: string;
  keywords: string[];
  /** For a page that is only `.so other`: the path that it names. Its tree is empty. */
  aliasOf?: string;
}

/** Offsets `start` to `end` of a code block's value are in this font. Roman text has no run. */
export interface FontRun {
  start: number;
  end: number;
  bold: boolean;
  italic: boolean;
}

/**
 * How doctools reads a stretch of its source: as text between commands, or as a word of one. `none` is for what a
 * command gives, such as the value of a variable, which cannot be rewritten in its place.
 */
export type Quoting = 'text' | 'braces' | 'quotes' | 'bare' | 'none';

/**
 * Characters `start` to `end` of a code block's value came from `sourceStart` to `sourceEnd` of the decoded file,
 * on `line`. Where the two lengths are equal they match one to one; otherwise the source is an escape or a macro call.
 */
export interface SourceSpan {
  start: number;
  end: number;
  sourceStart: number;
  sourceEnd: number;
  line: number;
  /** The included file that it is in, if it is not in the page's own. */
  file?: string;
  /** Only in doctools. */
  quoting?: Quoting;
}

/** A `.\" doctest: ...` comment, `<!-- doctest: ... -->` in Markdown, or `[comment {doctest: ...}]` in doctools. */
export interface Directive {
  /** What follows `doctest:`, trimmed. */
  text: string;
  /** The comment lines right below it, without their comment marks: the code of a `setup`. */
  body: string[];
  line: number;
  /** The included file that it is in, if it is not in the page's own. */
  file?: string;
}

export interface DefinitionList extends Parent {
  type: 'definitionList';
  children: DefinitionItem[];
}

/** One `.TP`, `.IP tag`, `.OP` or `.AP`: its terms (several when tags are stacked), then one description. */
export interface DefinitionItem extends Parent {
  type: 'definitionItem';
  children: (DefinitionTerm | DefinitionDescription)[];
}

export interface DefinitionTerm extends Parent {
  type: 'definitionTerm';
  /** From `.OP`. The children hold the switch. `label` is what stands before it in a page that spells all this out. */
  option?: { databaseName: string; databaseClass: string; label?: string };
  /** From `.AP`. The children hold all three, as `man` shows them. */
  argument?: { type: string; name: string; direction: string };
  children: PhrasingContent[];
}

export interface DefinitionDescription extends Parent {
  type: 'definitionDescription';
  children: BlockContent[];
}

/** The body of the SYNOPSIS section. Its lines are paragraphs, or parts of one between `break` nodes. */
export interface Synopsis extends Parent {
  type: 'synopsis';
  children: BlockContent[];
}

/** Unfilled text that is no example (`.nf`, `.DS`): spaces and tabs count, and `break` nodes end its lines. */
export interface Display extends Parent {
  type: 'display';
  children: PhrasingContent[];
}

export interface Indent extends Parent {
  type: 'indent';
  children: BlockContent[];
}

/** `.SO` to `.SE`, below its STANDARD OPTIONS heading. */
export interface StandardOptions extends Node {
  type: 'standardOptions';
  /** The page that describes them. */
  page: string;
  options: string[];
}

/** Words between `.VS` and `.VE` inside one paragraph. Whole blocks carry `data.since` instead. */
export interface VersionMark extends Parent {
  type: 'versionMark';
  version: string;
  children: PhrasingContent[];
}

/** `.UL`. */
export interface Underline extends Parent {
  type: 'underline';
  children: PhrasingContent[];
}

/** HTML's `<details>`. The first child is its summary. */
export interface Details extends Parent {
  type: 'details';
  open: boolean;
  children: [Paragraph, ...BlockContent[]];
}

interface PageBlocks {
  details: Details;
  definitionList: DefinitionList;
  synopsis: Synopsis;
  display: Display;
  indent: Indent;
  standardOptions: StandardOptions;
}

interface PagePhrases {
  versionMark: VersionMark;
  underline: Underline;
}

declare module 'mdast' {
  interface BlockContentMap extends PageBlocks {}
  interface PhrasingContentMap extends PagePhrases {}
  interface RootContentMap extends PageBlocks, PagePhrases {
    definitionItem: DefinitionItem;
    definitionTerm: DefinitionTerm;
    definitionDescription: DefinitionDescription;
  }

  interface Data {
    /** On a node from a file that a doctools page includes: the path of that file, which its position is in. */
    file?: string;
    /** The `.VS` argument (maybe empty) on a block that lies wholly between `.VS` and `.VE`. */
    since?: string;
    /** On code or a display: the columns that `.ta` gave its tabs. */
    tabStops?: number[];
    /** On a display or a table: it is between `.DS` and `.DE`, which indent it. */
    indented?: boolean;
    /** On a cell that is not aligned like its column, or a paragraph or heading with HTML's `align`. */
    align?: 'left' | 'center' | 'right';
    /** The names that HTML's `id` and `<a name>` give this place. */
    anchors?: string[];
  }

  interface BlockquoteData {
    /** The quote is one of GitHub's alerts, such as `> [!NOTE]`. */
    alert?: 'note' | 'tip' | 'important' | 'warning' | 'caution';
  }

  interface HtmlData {
    /** The node is the bare start or end tag of this element, and the other is among its siblings. */
    element?: 'kbd' | 'samp' | 'sub' | 'sup' | 'mark';
  }

  /** In pixels, from an `<img>`. */
  interface ImageData {
    width?: number;
    height?: number;
  }

  interface TableData {
    /** False when the first row is data like the rest. A Markdown table leaves it unset, and has a header. */
    header?: boolean;
    /** How many rows the header has, if more than one. */
    headerRows?: number;
  }

  /** Every row has a cell in every column, also where cells are joined. */
  interface TableCellData {
    /** How many columns the cell takes, if more than one. */
    colSpan?: number;
    /** How many rows the cell takes, if more than one. */
    rowSpan?: number;
    /** The cell is empty, and its room belongs to one to its left or above it. */
    covered?: boolean;
  }

  interface LinkData {
    /** From doctools, whose pages show the address in square brackets where others have angle brackets. */
    bracketed?: boolean;
  }

  interface ListItemData {
    /** The bullet or number as a roff page writes it: `•`, `[1]`, `(2)`. */
    label?: string;
  }

  interface RootData {
    page?: PageInfo;
    /** Every directive in the page, in order, whether or not an example follows it. */
    directives?: Directive[];
  }

  /** A code node starts at its `.CS`, `.EX` or opening fence. */
  interface CodeData {
    /** What doctests run: `.CS`, `.EX` in a Tcl section, `example`, a `tcl` fence, an unlabelled fence in Tcl's own dialect. */
    example?: boolean;
    fonts?: FontRun[];
    spans?: SourceSpan[];
    /** The directives since the previous example. */
    directives?: Directive[];
  }
}
