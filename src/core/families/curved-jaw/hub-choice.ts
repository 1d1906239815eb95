import type { Vocabulary } from "../../reading/quantities/cells";

export const ALUMINUM = ["aluminium", "alu", "Al"];

/** What the `hub` option asks for; either half may be open. */
export interface HubChoice<Style extends string, Material extends string> {
  readonly style?: Style | undefined;
  readonly material?: Material | undefined;
}

/** The `hub` option of a family whose hubs are named by a style, a material or both, in either order. */
export class HubChoices<Style extends string, Material extends string> {
  readonly vocabulary: Vocabulary;
  private readonly meanings = new Map<string | undefined, HubChoice<Style, Material>>();

  constructor(styles: Vocabulary<Style>, materials: Vocabulary<Material>) {
    const vocabulary: Record<string, string[]> = {};
    const add = (meaning: HubChoice<Style, Material>, spellings: readonly string[]): void => {
      const name = [meaning.material, meaning.style].filter(Boolean).join(" ");
      vocabulary[name] = spellings.flatMap((spelling) => [spelling, `${spelling} hub`, `${spelling} hubs`]);
      this.meanings.set(name, meaning);
    };
    const styleNames = Object.keys(styles) as Style[];
    const materialNames = Object.keys(materials) as Material[];
    for (const style of styleNames) add({ style }, [style, ...styles[style]]);
    for (const material of materialNames) add({ material }, [material, ...materials[material]]);
    for (const material of materialNames) {
      for (const style of styleNames) {
        const pairs = [material, ...materials[material]].flatMap((first) =>
          [style, ...styles[style]].flatMap((second) => [`${first} ${second}`, `${second} ${first}`]),
        );
        add({ style, material }, pairs);
      }
    }
    this.vocabulary = vocabulary;
  }

  meaning(hub: string | undefined): HubChoice<Style, Material> {
    return this.meanings.get(hub) ?? {};
  }
}
