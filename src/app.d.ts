declare module 'virtual:common-icons' {
  const url: string;
  export default url;
}

declare module 'comlink/dist/esm/node-adapter.mjs' {
  export default function nodeEndpoint(port: object): import('comlink').Endpoint;
}

declare namespace App {
  interface PageState {
    /** The link that led to a study promised results, so those of an earlier visit will not do. */
    runsStudy?: boolean;
  }
}
