export default { other: '{english}' };
