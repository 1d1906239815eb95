import itemNumbersFile from "../../../../catalog/jaw/item-numbers.json";
import ratingsFile from "../../../../catalog/jaw/ratings.json";
import serviceFactorsFile from "../../../../catalog/jaw/service-factors.json";
import speedsFile from "../../../../catalog/jaw/speeds.json";
import spidersFile from "../../../../catalog/jaw/spiders.json";
import { Table } from "../../catalog/table";

export const serviceFactors = new Table(serviceFactorsFile);
export const spiders = new Table(spidersFile);
export const ratings = new Table(ratingsFile);
export const speeds = new Table(speedsFile);
export const itemNumbers = new Table(itemNumbersFile);
