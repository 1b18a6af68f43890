// web/tools/site.mjs supplies these.
declare const STYLE: string;
declare const SHELL: string;
declare const NOTICES: string;
declare const PACKED_WASM: string;
declare function hullscopeProgram(): void;
declare function createHullscopeModule(settings: object): Promise<import("./engine").Classes>;
