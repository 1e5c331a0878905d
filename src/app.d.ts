declare module 'virtual:common-icons' {
  const icons: Record<string, { body: string }>;
  export default icons;
}
