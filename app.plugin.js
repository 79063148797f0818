module.exports = require('./lib/plugin/withPorthole').default;
