const { DefinePlugin } = require('webpack');
const { merge } = require('webpack-merge');
const common = require('./webpack.common');

module.exports = merge(common, {
  mode: 'development',
  devtool: 'cheap-module-source-map',
  plugins: [new DefinePlugin({ HAS_SERVICE_WORKER: 'false' })],
  devServer: {
    host: 'localhost',
    static: false,
    hot: false,
    onListening: ({ server }) => console.log(`Wavecade is at http://localhost:${server.address().port}/`),
  },
  infrastructureLogging: { level: 'warn' },
});
