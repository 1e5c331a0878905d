declare module 'virtual:common-icons' {
  const icons: Record<string, { body: string }>;
  export default icons;
}

declare module 'comlink/dist/esm/node-adapter.mjs' {
  export default function nodeEndpoint(port: object): import('comlink').Endpoint;
}
