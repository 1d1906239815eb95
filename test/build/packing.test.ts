import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { unpackCatalog } from "../../src/build/packing/catalog";
import { packFiles, readCatalogFiles } from "../../src/build/packing/catalog-loader";
import { pack } from "../../src/build/packing/pack";
import { Reader, Writer } from "../../src/build/packing/range-coder";
import { byKey } from "../../src/build/packing/sentence-keys";
import { takeSentences } from "../../src/build/packing/sentences";
import { unpack } from "../../src/build/packing/unpack";
import { ROOT } from "../support/bundle";

const SEEDED = { seed: 1, numRuns: 60 };

describe("the packed catalog", () => {
  const files = readCatalogFiles(ROOT);
  const catalog = { tables: [...files.tables.values()], others: [...files.others.values()] };
  const packed = packFiles(files);

  test("gives back each file", () => {
    expect(catalog.tables.length).toBeGreaterThan(100);
    expect(JSON.parse(JSON.stringify(unpackCatalog(packed)))).toEqual(catalog);
  });

  test("is at least a quarter smaller than gzip alone makes it", () => {
    const sizeOf = (value) => gzipSync(JSON.stringify(value)).length;
    expect(sizeOf(packed)).toBeLessThan(0.75 * sizeOf(catalog));
  });
});

test("ragged rows, empty lists, any text and objects that lack fields come back", () => {
  const cell = fc.oneof(fc.constantFrom(1.5, 0, null, false, "N·m 𝜔"), fc.string({ unit: "binary", maxLength: 3 }));
  const rows = fc.array(fc.array(cell, { maxLength: 2 }), { maxLength: 3 });
  const object = fc.record({ a: rows, b: cell }, { requiredKeys: [] });
  const values = fc.array(fc.oneof(cell, rows, object, fc.array(object, { maxLength: 4 })), { maxLength: 3 });
  fc.assert(
    fc.property(values, values, (...parts) => expect([...unpack(pack(parts))]).toEqual(parts)),
    SEEDED,
  );
});

test("more characters than a symbol can tell apart stop the build", () => {
  const text = String.fromCharCode(...Array.from({ length: 300 }, (_, index) => 0x400 + index));
  expect(() => pack([[text]])).toThrow("at most 256 can be packed");
});

test("the coder reads what it wrote, however unlikely the answers are", () => {
  const question = fc.tuple(fc.constantFrom(1, 7, 2048, 4095), fc.boolean());
  fc.assert(
    fc.property(fc.array(question, { maxLength: 300, size: "max" }), (questions) => {
      const writer = new Writer();
      for (const [chance, answer] of questions) writer.code(chance, answer);
      const reader = new Reader(writer.toString());
      expect(questions.map(([chance]) => [chance, reader.code(chance)])).toEqual(questions);
    }),
    SEEDED,
  );
});

test("a script does the same with its sentences taken out, and keeps its keys, patterns and earlier part", () => {
  const early = 'const a="stands before the list is there";';
  const source = `${early}switch(a){case"a label of a case here":return}return[a,a?"the first of two texts":'the "second" of two texts',
    {"a key that is a sentence":1,"a method that is one too"(){}}["a key that is a sentence"],\`\${a} and then some more words\`,"with an escape\\n in the text","(?=a pattern with words)"]`;
  const { script, sentences } = takeSentences(source, "list", early.length);
  expect(sentences).toEqual([
    "a label of a case here",
    "the first of two texts",
    'the "second" of two texts',
    "a key that is a sentence",
    " and then some more words",
  ]);
  expect(new Function("list", script)(byKey(sentences))).toEqual(new Function(source)());
});
