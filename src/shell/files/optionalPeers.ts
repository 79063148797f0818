// Metro lets a module be absent only if its `require` stands directly in a `try`.

interface ExpoAsset {
  Asset: { fromModule(id: number): { downloadAsync(): Promise<{ localUri: string }> } };
}

interface ExpoFileSystem {
  File: new (uri: string) => { base64(): Promise<string> };
}

declare function require(name: string): unknown;

export function expoAsset(): ExpoAsset | undefined {
  try {
    return require('expo-asset') as ExpoAsset;
  } catch {
    return undefined;
  }
}

export function expoFileSystem(): ExpoFileSystem | undefined {
  try {
    return require('expo-file-system') as ExpoFileSystem;
  } catch {
    return undefined;
  }
}
