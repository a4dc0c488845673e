/** The part of Eleventy's configuration that the plugin uses. Eleventy ships no types for it. */
export interface EleventyConfig {
  addGlobalData(name: string, data: () => Promise<unknown>): unknown;
  addTemplateFormats(format: string): unknown;
  addExtension(format: string, options: object): unknown;
  addTemplate(path: string, content: string, data: object): unknown;
  addWatchTarget(path: string): unknown;
  on(event: "eleventy.before" | "eleventy.after", listener: (build: EleventyBuild) => unknown): unknown;
  ignores: Set<string>;
}

export interface EleventyBuild {
  directories: { output: string };
  outputMode: string;
  runMode: string;
  results?: (RenderedPage | undefined)[];
}

export interface RenderedPage {
  inputPath: string;
  url: string;
  content: string;
}
