const library = () => require('./index.js').library(__dirname);
exports.loadTemplate = async (...args) => (await library()).loadTemplate(...args);
exports.validate = async (...args) => (await library()).validate(...args);
exports.build = async (...args) => (await library()).build(...args);
exports.plan = async (...args) => (await library()).plan(...args);
exports.format = async (...args) => (await library()).format(...args);
exports.evaluate = async (...args) => (await library()).evaluate(...args);
