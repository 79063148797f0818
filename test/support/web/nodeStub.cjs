// Stands in for Node's modules, which Jest's matchers need only to print excerpts of source files.
module.exports = {
  formatStackTrace: (stack) => stack,
  separateMessageFromStack: (stack) => ({ stack }),
};
