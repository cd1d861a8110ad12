// ES5, so that it runs where the game's own script cannot even be parsed.
(function () {
  function explain(text) {
    var message = document.createElement('p');
    message.className = 'cannot-run';
    message.setAttribute('role', 'alert');
    message.appendChild(document.createTextNode(text));
    document.body.appendChild(message);
  }

  // Both came with Chromium 85, Firefox 79 and Safari 14.
  if (!String.prototype.replaceAll || typeof Promise === 'undefined' || !Promise.any) {
    explain(
      'This browser is too old for Wavecade. Update it, or open this page in Chrome 85 or later, Edge, Firefox or Safari.'
    );
    return;
  }
  window.addEventListener('load', function () {
    if (!window.wavecade) explain('Wavecade could not start. Check the connection, then reload this page.');
  });
})();
