// The types of what `withPorthole` makes importable. To get them, put this in any `.d.ts` file:
// /// <reference types="react-native-porthole/imports" />

declare module '*.html' {
  const page: import('react-native-porthole/page').LocalPage;
  export default page;
}

// TypeScript reads a `.page.ts` or `.page.tsx` file itself, so that declares its own default export.
declare module '*.page.js' {
  const page: import('react-native-porthole/page').LocalPage;
  export default page;
}

declare module '*.page.jsx' {
  const page: import('react-native-porthole/page').LocalPage;
  export default page;
}

declare module '*.webjs' {
  const script: string;
  export default script;
}

declare module '*.filters' {
  const rules: import('react-native-porthole/rules').CompiledRules;
  export default rules;
}

declare module '*.filters.txt' {
  const rules: import('react-native-porthole/rules').CompiledRules;
  export default rules;
}

// These are for imports inside a page.

declare module '*.wasm' {
  const url: string;
  export default url;
}

declare module '*?url' {
  const url: string;
  export default url;
}

declare module '*?raw' {
  const text: string;
  export default text;
}

declare module '*.css' {}
