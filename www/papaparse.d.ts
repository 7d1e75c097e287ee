// What the page uses of Papa Parse. Its published types would bring Node's globals with them.

declare module "papaparse" {
  interface Parsed<Row> {
    data: Row[];
    errors: unknown[];
    meta: { delimiter: string; linebreak: string };
  }
  interface Writing {
    delimiter?: string;
    newline?: string;
    quotes?: (cell: unknown) => boolean;
  }
  const Papa: {
    parse<Row>(text: string, options: { skipEmptyLines: boolean }): Parsed<Row>;
    unparse(rows: unknown[][], options?: Writing): string;
  };
  export default Papa;
}
