const { QPromise } = require('rxjs-qt');

// The suite leaves rejections unhandled on purpose.
process.on('unhandledRejection', () => {});
process.on('rejectionHandled', () => {});

exports.resolved = QPromise.resolve;
exports.rejected = QPromise.reject;
exports.deferred = () => {
  const deferred = {};
  deferred.promise = new QPromise((resolve, reject) => Object.assign(deferred, { resolve, reject }));
  return deferred;
};
