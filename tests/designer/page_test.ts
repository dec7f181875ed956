import { browserTests } from "../support/browser.ts";
import { accessSteps } from "./page/access.ts";
import { canvasSteps } from "./page/canvas.ts";
import { filesSteps } from "./page/files.ts";
import { inspectorSteps } from "./page/inspector.ts";
import { safetySteps } from "./page/safety.ts";
import { structureSteps } from "./page/structure.ts";
import { folderSteps } from "./page/whole_folder.ts";

browserTests("in the designer", async (step) => {
  const editing = [canvasSteps, inspectorSteps, structureSteps];
  for (const steps of [...editing, filesSteps, folderSteps, safetySteps, accessSteps]) {
    await steps(step);
  }
});
