import js from "@eslint/js";
import globals from "globals";

export default [
  js.configs.recommended,
  { files: ["loader.js"], languageOptions: { sourceType: "script", globals: { ...globals.browser, wasm_bindgen: "readonly" } } },
  { files: ["service-worker.js"], languageOptions: { sourceType: "script", globals: { ...globals.serviceworker, SITE: "readonly" } } },
];
