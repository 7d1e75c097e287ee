// The tag's types in React's JSX and in Vue's templates. They come with the element, so they must
// also compile where neither is installed: the empty interfaces stand in, or merge with the real ones.

import type {} from "react";
import type {} from "vue";
import type { Format, Rings } from "../api/types.js";
import type { PolypackEvents } from "./events.js";
import type { PolypackPlayground } from "./playground.js";
import type { Settings } from "./settings.js";

type Values = Settings & {
  shape: string | Rings;
  example: string;
  filled: string;
  format: Format;
  at: string;
};

/** The element's attributes. Each number may also be written as text. */
export type PolypackAttributes = {
  [Name in keyof Values]?: Values[Name] | `${Extract<Values[Name], number>}` | undefined;
};

type Listener<Name extends keyof PolypackEvents> = (event: PolypackEvents[Name]) => void;
type ReactListeners = { [Name in keyof PolypackEvents as `on${Name}`]?: Listener<Name> };
type VueListeners = {
  [Name in keyof PolypackEvents as Name extends `polypack-${infer What}`
    ? `onPolypack${Capitalize<What>}`
    : never]?: Listener<Name>;
};

declare module "react" {
  interface HTMLAttributes<T> {}
  interface ClassAttributes<T> {}
  namespace JSX {
    interface IntrinsicElements {
      "polypack-playground": HTMLAttributes<PolypackPlayground> &
        ClassAttributes<PolypackPlayground> &
        PolypackAttributes &
        ReactListeners;
    }
  }
}

declare module "vue" {
  interface HTMLAttributes {}
  interface GlobalComponents {
    "polypack-playground": new () => PolypackPlayground & {
      $props: HTMLAttributes & PolypackAttributes & VueListeners;
    };
  }
}
