// What scripts/build/page.js provides.

/** Whether this is dist/firedrill.html, which has no neighbours. */
declare const SINGLE_FILE: boolean;
/** Where the site is published, or the empty string. */
declare const PUBLIC_ADDRESS: string;

declare module 'firedrill:examples' {
  export interface Example {
    /** Its path under maps/, without the extension. */
    name: string;
    /** The folder under maps/ that holds it, or the empty string. */
    collection: string;
    title: string;
    description: string;
    /** Fetches its text. */
    load(): Promise<string>;
  }

  export const examples: Example[];
  /** The text of the built-in drill. */
  export const builtInDrill: string;
}

declare module '*.svg' {
  const url: string;
  export default url;
}

declare module '*.css';
