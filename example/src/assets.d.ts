/// <reference types="react-native-porthole/imports" />

declare module '*.ttf' {
  const source: number;
  export default source;
}
