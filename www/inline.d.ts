/** Text that scripts/bundle.mjs puts into the bundle. */
declare module "inline:*" {
  const text: string;
  export default text;
}
