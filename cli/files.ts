export * from "../library/files.ts";
