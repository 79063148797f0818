declare module 'react-native/Libraries/BatchedBridge/BatchedBridge' {
  const BatchedBridge: {
    getCallableModule(name: string): Record<string, (event: object) => void>;
  };
  export default BatchedBridge;
}
