// The module's plural rules, against those of Node's Intl.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { Catalogue, initSync, message } from "../../build/wasm/polypack.js";

initSync({ module: readFileSync(new URL("../../build/wasm/polypack_bg.wasm", import.meta.url)) });

const TAGS =
  `am ar be bn br bs ca cs cy da de el en es et fa fi fil fr ga gd gv he hi hr hu hy is it ja
  ka kk ko lt lv mk mt nl pl pt pt-PT ro ru sk sl sr sv sw th tr uk ur vi zh-Hant`.split(/\s+/);
const FORMS = ["zero", "one", "two", "few", "many"].map((form) => `[${form}] ${form}`);
const CATALOGUE = `cells = { $cells ->\n ${FORMS.join("\n ")}\n *[other] other\n }`;

const small = Array.from({ length: 320 }, (_, count) => count);
const large = [1e3, 1e5, 1e6, 2e6, 1e9, 1e15].flatMap((base) =>
  [0, 1, 2, 5, 11, 22, 103, 112].map((more) => base + more),
);

test("plurals agree with Intl.PluralRules", () => {
  for (const tag of TAGS) {
    new Catalogue(tag, CATALOGUE).speak();
    const form = (count) => message("cells", ["cells"], [count]).replace(/\p{Cf}/gu, "");
    const rules = new Intl.PluralRules(tag);
    for (const count of [...small, ...large])
      assert.equal(form(count), rules.select(count), `${tag} ${count}`);
    // Intl takes no count past 2^53, but no rule tells 10^30 from 10^9.
    for (const count of small)
      assert.equal(form(10n ** 30n + BigInt(count)), rules.select(1e9 + count), `${tag} ${count}`);
  }
});

test("the table for the native build's rules is what Intl.PluralRules says", () => {
  const text = readFileSync(new URL("../fixtures/plurals.txt", import.meta.url), "utf8");
  const [counts, ...rows] = text
    .trim()
    .split("\n")
    .map((line) => line.split(" "));
  for (const [tag, initials] of rows) {
    const forms = counts.map((count) => new Intl.PluralRules(tag).select(Number(count)));
    assert.equal(forms.map((form) => (form === "other" ? "-" : form[0])).join(""), initials, tag);
  }
});
