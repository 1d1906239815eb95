import { describeBriefly, invalid } from "../../../src/core/base/errors";
import { cellMessage } from "../../../src/functions/boundary/guard";
import { selectCoupling } from "../../../src/index";

test("a program gets the argument, the cause and the remedy", () => {
  expect(() => selectCoupling({ power: 15, speed: 1450, application: 1, maxSpeed: 1000 })).toThrow(
    expect.objectContaining({
      kind: "invalid",
      argument: "maxSpeed",
      cause: "is below speed (1450 rpm).",
      remedy: "Give the highest speed that the drive reaches.",
    }),
  );
});

test("in a row of a range, the argument becomes the column", () => {
  expect(invalid("Inertia", "is negative.", "Drop the sign.").inRow("model", 3)).toMatchObject({
    argument: "model",
    row: 3,
    column: "Inertia",
    message: "model row 3: Inertia is negative. Drop the sign.",
  });
});

test("a cell's message is cut in its cause, and the error's own is whole", () => {
  const error = invalid("table", `${"is very long ".repeat(40)}to the end.`, "Shorten it.");
  expect(error.message).toMatch(/to the end\. Shorten it\.$/);
  expect(cellMessage(error)).toMatch(/^table is very long .*… Shorten it\.$/);
  expect(cellMessage(error)).toHaveLength(254);
});

test("a remedy that is too long itself leaves room to name the argument", () => {
  const message = describeBriefly({ argument: "table", cause: "is wrong.", remedy: "Do it. ".repeat(50) }, 100);
  expect(message).toMatch(/^table is wrong\. Do it\..*…$/);
  expect(message).toHaveLength(100);
});
