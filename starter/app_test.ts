import assert from "node:assert/strict";
import { models, testApplication } from "blockform";
import visitorsBook from "./app.ts";

for (const [index, model] of models.entries()) {
  Deno.test(`a badge is given out only once on ${model}`, async () => {
    await using operator = await testApplication(visitorsBook, { model });
    const Badge = String(100 + index);
    await operator.fill({ Name: "Ada", Badge });
    await operator.press("Enter");
    assert.match(operator.screen, /Welcome, Ada/);

    await operator.fill({ Name: "Grace", Badge });
    await operator.press("Enter");
    assert.match(operator.screen, /Ada has that badge/);
  });
}
