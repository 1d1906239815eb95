import dimensionsFile from "../../../../catalog/lk/dimensions.json";
import materialsFile from "../../../../catalog/lk/materials.json";
import performanceFile from "../../../../catalog/lk/performance.json";
import universalElementsFile from "../../../../catalog/lk/universal-elements.json";
import { Table } from "../../catalog/table";

export const performance = new Table(performanceFile);
export const materials = new Table(materialsFile);
export const dimensions = new Table(dimensionsFile);
export const universalElements = new Table(universalElementsFile);
