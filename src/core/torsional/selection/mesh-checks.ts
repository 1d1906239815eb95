import { quote } from "../../base/errors";
import { formatQuantity } from "../../base/format";
import { type Check, toVerify } from "../../model/check";
import { isMesh } from "../train/model";
import { meanTorqueAt } from "../train/springs";
import type { Train } from "../train/train";
import { acrossTolerances, isCoupling, type Running } from "./running";
import { describeWorst, Measure, Sweeper } from "./worst-case";

/**
 * Teeth part when the vibratory torque passes the mean torque, and the train is then no longer linear. This notes each
 * mesh where that happens in the running range. In `train` the meshes are shafts; `torque` is the first station's.
 */
export function meshChecks(train: Train, torque: number, running: Running): Check[] {
  const sweeper = new Sweeper(train, running.excitation);
  const show = (value: number): string => formatQuantity(value, "torque", running.units);
  return train.shafts
    .filter(({ station }) => isMesh(station))
    .flatMap((shaft) => {
      const { station } = shaft;
      const measure = new Measure(sweeper.above(running.range));
      acrossTolerances(train.shafts.filter(isCoupling), running, () => sweeper.sweep(shaft, [measure]));
      const [{ worst }, mean] = [measure, meanTorqueAt(station, torque) ?? 0];
      if (worst.torque <= mean) return [];
      const topic = { id: `mesh ${station.name}`, name: `Gear mesh (${station.name})` };
      const note = `At ${describeWorst(worst)}, the torque reverses at the mesh to ${quote(station.name)}: ±${show(worst.torque)} on a mean of ${show(mean)}. The teeth will hammer: ask the gear's maker.`;
      return [{ ...toVerify(topic, note, "Input"), required: worst.torque, allowed: mean, kind: "torque" as const }];
    });
}
