declare module "@11ty/eleventy" {
  export class Eleventy {
    constructor(
      input: string,
      output: string,
      options: { configPath: false; quietMode: boolean; config: (config: never) => void },
    );
    toJSON(): Promise<{ inputPath: string; url: string; content: string }[]>;
  }
}
