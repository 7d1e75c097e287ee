// The tags' types in React's JSX and in Vue's templates.

// biome-ignore-all lint/suspicious/noTsIgnore: these come with the element, also to projects that lack their types
/** @ts-ignore */
import type * as React from "react";
/** @ts-ignore */
import type * as Vue from "vue";
import type { Format, Rings } from "../api/types.js";
import type { PolypackWorksheet } from "../worksheet/worksheet.js";
import type { PolypackEvents } from "./events.js";
import type { PolypackPlayground } from "./playground.js";
import type { Settings } from "./state/attributes.js";

type Values = Omit<Settings, "shape" | "format"> & { shape: string | Rings; format: Format };

/** The element's attributes. Each number may also be written as text. */
export type PolypackAttributes = {
  [Name in keyof Values]?: Values[Name] | `${Extract<Values[Name], number>}` | undefined;
};

type WorksheetAttributes = { name?: string; student?: string | number | undefined };

type Listener<Name extends keyof PolypackEvents> = (event: PolypackEvents[Name]) => void;
/** React adds these, and a `shape` that is an object, only where it did not render on a server. */
type ReactListeners = { [Name in keyof PolypackEvents as `on${Name}`]?: Listener<Name> };
type VueListeners = {
  [Name in keyof PolypackEvents as Name extends `polypack-${infer What}`
    ? `onPolypack${Capitalize<What>}`
    : never]?: Listener<Name>;
};

/** @ts-ignore */
declare module "react" {
  namespace JSX {
    interface IntrinsicElements {
      "polypack-playground": React.HTMLAttributes<PolypackPlayground> &
        React.RefAttributes<PolypackPlayground> &
        PolypackAttributes &
        ReactListeners;
      "polypack-worksheet": React.HTMLAttributes<PolypackWorksheet> &
        React.RefAttributes<PolypackWorksheet> &
        WorksheetAttributes;
    }
  }
}

declare module "vue" {
  interface GlobalComponents {
    "polypack-playground": new () => PolypackPlayground & {
      $props: Vue.HTMLAttributes & PolypackAttributes & VueListeners;
    };
    "polypack-worksheet": new () => PolypackWorksheet & {
      $props: Vue.HTMLAttributes & WorksheetAttributes;
    };
  }
}
